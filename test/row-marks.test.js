// `show` does not encode a row again when only its first character is new. That must never change what is shown.
import fc from "fast-check";
import * as assert from "uvu/assert";
import { connected, DM, HEART, SO } from "./support/rig.js";
import { onBoth } from "./support/suite.js";

const utf8 = (text) => Buffer.from(text).toString("latin1");

const FIRSTS = [" ", ">", "1", "*", "@", "e", "é", "\n", "\0", "ｶ", ""];
const RESTS = [
  "Start",
  "Łódź 21°C",
  "\u0301tude",
  "\uff9eｽ",
  "Кухня, and more than a row holds",
  "fourteen cellsガ",
  "a\nb",
];

onBoth("a row whose first character changes", (test, Board) => {
  for (const model of [DM, SO])
    test(`${model}: it has the dots that line gives the same text`, () => {
      const rig = connected(Board, { model, polled: false });
      rig.call("defineChar", "*", HEART);
      const dotsOf = (y) => rig.display.view().text[y].cells.map(({ rows }) => [...rows]);
      fc.assert(
        fc.property(
          fc.constantFrom(...RESTS),
          fc.array(fc.constantFrom(...FIRSTS), { minLength: 5, maxLength: 5 }),
          (rest, firsts) => {
            for (const first of firsts) {
              rig.call("show", [utf8(first + rest)]);
              rig.call("line", 1, utf8(first + rest));
              assert.equal(dotsOf(0), dotsOf(1));
            }
          },
        ),
        { seed: 3, numRuns: Board.name === "MockBoard" ? 60 : 6 },
      );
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
