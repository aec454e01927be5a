// `show` does not encode a row again when only its first character is new. That must never change what is shown.
import * as assert from "uvu/assert";
import { connected, DM, HEART, SO } from "../../support/rig.js";
import { onBoth } from "../../support/suite.js";

const utf8 = (text) => Buffer.from(text).toString("latin1");

const FIRSTS = ["1", "*", "e", "é", "\n", "\0", "ｶ", ""];
const RESTS = {
  "drawn letters": "Łódź 21°C",
  "an accent": "\u0301tude",
  "a voicing mark": "\uff9eｽ",
  "a cut": "Кухня, and more than a row holds",
  "a kana at the cut": "fourteen cellsガ",
  "a line break": "a\nb",
};

onBoth("a row whose first character changes", (test, Board) => {
  for (const model of [DM, SO])
    for (const [what, rest] of Object.entries(RESTS))
      test(`${model}, with ${what}: it has the dots that line gives the same text`, () => {
        const rig = connected(Board, { model, polled: false });
        rig.call("defineChar", "*", HEART);
        const dotsOf = (y) => rig.display.view().text[y].cells.map(({ rows }) => [...rows]);
        for (const first of [" ", ...FIRSTS.flatMap((each) => [each, ">"])]) {
          rig.call("show", [utf8(first + rest)]);
          rig.call("line", 1, utf8(first + rest));
          assert.equal(dotsOf(0), dotsOf(1), JSON.stringify(first));
        }
      });

  test("what was written over it meanwhile goes", () => {
    const rig = connected(Board);
    for (const between of ['oled.field(3, 0, 2, "xx")', 'oled.marquee(2, 0, 4, "a long text")', "oled.clear()"]) {
      rig.call("show", [" Küche"]);
      rig.run(`${between}; 0`);
      rig.call("show", [">Küche"]);
      rig.board.advance(700);
      rig.expect([">Küche"], between);
    }
  });
});
