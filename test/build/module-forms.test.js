// A module is stored as text or as tokens, and may be built without the passes that cost bytes. All behave alike.
import * as assert from "uvu/assert";
import {
  asText,
  everything,
  isTokenised,
  minifiedModule,
  moduleFile,
  readBoard,
  roomOn,
  releaseFor,
  tokenise,
  trimmed,
} from "../../dist/build.js";
import { MockBoard } from "../../dist/mock.js";
import { play } from "../released/play.js";
import { SCRIPTS } from "../released/scripts.js";
import { builtModule } from "../support/built-module.js";
import { project } from "../support/command.js";
import { menuModules } from "../support/menu-rig.js";
import { DM, NHD, started } from "../support/rig.js";
import { onBoth, onHost } from "../support/suite.js";

const ORIGINAL = readBoard("original");
const widgetsFor = (model, bus) => trimmed({ board: ORIGINAL, model, bus, extras: ["widgets"] });

function once(make) {
  let made;
  return () => (made ??= make());
}

const FORMS = {
  "with keywords as tokens": once(() => tokenise(builtModule(), "keywords")),
  "with strings as tokens too": once(() => tokenise(builtModule(), "strings")),
  "without the passes for memory": once(() => minifiedModule(everything(), undefined, { speed: true })),
  "without those for speed either": once(() => minifiedModule(everything(), undefined, {})),
};

onBoth("each form of the module", (test, Board) => {
  // The Linux interpreter may be 2v19, which has no token for a string.
  for (const [name, form] of Object.entries(FORMS).filter(
    ([name]) => Board.name !== "RealBoard" || !/strings/.test(name),
  ))
    test.sweepUnless(/keywords/.test(name))(`${name}, it draws letters and widgets, and refuses by name`, () => {
      const rig = started(Board, { board: { modules: { CharOLED: form() } } });
      rig.run('oled.show("21°C Łódź"); oled.sparkline(0, 1, 2, [0, 1]); oled.marquee(4, 1, 3, "Ждём").stop()');
      rig.expect(["21°C Łódź", "▁█  Ждё"]);
      assert.match(rig.errorOf("oled.line(9)"), /^CharOLED: /);
    });
});

onHost("the forms of the module", (test) => {
  for (const [name, form] of Object.entries(FORMS))
    test.sweep(`${name}, it shows what the usual one does`, () => {
      for (const script of SCRIPTS.slice(0, 4))
        assert.equal(play(MockBoard, script, { modules: { CharOLED: form() } }), play(MockBoard, script), script.name);
    });

  test("tokens are smaller, are told from text, and give the same tokens when they have been text again", () => {
    const [keywords, strings] = Object.values(FORMS)
      .slice(0, 2)
      .map((form) => form());
    assert.ok(strings.length < keywords.length && keywords.length < builtModule().length);
    assert.equal([builtModule(), keywords, strings].map(isTokenised), [false, true, true]);
    assert.is(tokenise(asText(keywords), "keywords"), keywords);
  });

  test("so are the tokens of each of the menu's modules", () => {
    for (const [name, text] of Object.entries(menuModules("Controls", "Editors", "Timers")))
      assert.equal(
        [text, tokenise(text, "keywords"), tokenise(text, "strings")].map(isTokenised),
        [false, true, true],
        name,
      );
  });

  test.sweep("a rarely used function is kept once, as text, for every display", () => {
    const blocksOfOneMore = (CharOLED) => {
      const { board, connectSource } = started(MockBoard, { board: { modules: { CharOLED } } });
      const before = board.memory.usage;
      board.run(`var first = oled; ${connectSource()}`);
      return board.memory.usage - before;
    };
    const saved = blocksOfOneMore(FORMS["without the passes for memory"]()) - blocksOfOneMore(builtModule());
    assert.ok(saved > 300, `${saved} blocks`);
  });

  // Each was close to the Original's limit in release 7f89ba1.
  for (const [model, bus, extras] of [
    ["NHD-0216AW", "i2c", "widgets"],
    [DM, "i2c", "widgets"],
    [DM, "4bit", "raw"],
    [DM, "4bit", "heal,modes,saver"],
    [DM, "mcp23008", "text,bar,sparkline,bigdigits,marquee"],
    [DM, "4bit", "selftest,marquee"],
    [DM, "4bit", "marquee,text,modes,bar,saver"],
  ])
    test.sweep(`the ${model} on ${bus} with ${extras} fits the Original, from 2v19`, () => {
      const module = moduleFile(trimmed({ board: ORIGINAL, model, bus, extras: extras.split(",") }), ORIGINAL);
      assert.equal([module.length <= roomOn([ORIGINAL]), releaseFor(module)], [true, "2v19"]);
    });

  for (const [extras, releasedBytes] of [
    ["glyphs", 16_900],
    ["text,bar", 18_770],
  ])
    test.sweep(`with ${extras}, it leaves a script all of an Original's Storage that release 7f89ba1 did`, () => {
      const { length } = moduleFile(trimmed({ board: ORIGINAL, model: NHD, extras: extras.split(",") }), ORIGINAL);
      assert.ok(length <= releasedBytes, `${length} bytes`);
    });

  test.sweep("a file is text wherever text fits, and build says when it is not", async () => {
    assert.not.ok(isTokenised(moduleFile(widgetsFor(NHD, "4bit"), readBoard("pico"))));
    const { charoled } = project({
      "app.js": `require("CharOLED").connect({ model: "${NHD}", bus: "4bit" }).bar(0, 0, 2, 1);`,
    });
    const { out } = await charoled("build", "--model", NHD, "--with", "widgets", "--board", "original");
    assert.match(out, "It is in Espruino's tokens, for 2v19 or later");
    assert.is((await charoled("run", "app.js", "--module", "CharOLED.min.js", "--board", "original")).out, "██\n\n");
  });
});
