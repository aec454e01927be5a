// To call a built-in that has bound arguments writes outside a buffer on the firmware's stack. Every other test fails on
// the mock's warning of that, so between them they show that the module and the menu make no such call.
import * as assert from "uvu/assert";
import { project } from "../support/command.js";
import { NHD } from "../support/rig.js";
import { onHost } from "../support/suite.js";

const UNSAFE = {
  "a call": 'print.bind(undefined, "a", "b")("c")',
  "a method call": "({ light: digitalWrite.bind(undefined, LED1) }).light(1)",
  "call with only this": "digitalWrite.bind(undefined, LED1, 1).call(undefined)",
  "a timer": "setTimeout(digitalWrite.bind(undefined, LED1, 1), 5)",
  "a method of a built-in class": '"a".concat.bind("a", "b")()',
  "one that was bound twice": "digitalWrite.bind(undefined).bind(undefined, LED1)(1)",
};

const SAFE = {
  "only this": '"a".concat.bind("a")("b")',
  "a script's function": "(function (a, b) {}).bind(undefined, 1)(2)",
  "a script's function, bound twice": "(function (a, b) {}).bind(undefined, 1).bind(undefined, 2)()",
  "call with an argument": "digitalWrite.bind(undefined, LED1).call(undefined, 1)",
  forEach: "[1, 0].forEach(digitalWrite.bind(undefined, LED1))",
  connect: `require("CharOLED").connect.bind(undefined, { model: "${NHD}", bus: "4bit", powerUpMs: 0 })()`,
};

onHost("built-ins with bound arguments", (test, Board) => {
  function warningsOf(script) {
    const heard = [];
    const board = new Board({ onWarning: (warning) => heard.push(warning) });
    board.run(`\n${script}`, "app.js");
    assert.equal(board.advance(10).warnings, heard);
    return heard;
  }

  for (const [name, script] of Object.entries(UNSAFE))
    test(`${name} gets a warning, with its line`, () => {
      const [warning, ...more] = warningsOf(script);
      assert.match(warning, /^app\.js:2: calls a built-in function that has bound arguments/);
      assert.equal(more, []);
    });

  for (const [name, script] of Object.entries(SAFE))
    test(`${name} gets none`, () => assert.equal(warningsOf(script), []));

  test("run warns once for each line, and the script goes on", async () => {
    const script = `var oled = require("CharOLED").connect({ model: "${NHD}", bus: "4bit" });
      for (var i = 0; i < 3; i++) oled.show(Math.max.bind(undefined, 7)(i));`;
    const { code, out, err } = await project({ "app.js": script }).charoled("run", "app.js");
    assert.equal([code, out.trim()], [0, "7"]);
    assert.match(err, /^charoled: warning: app\.js:2: calls a built-in [^\n]+\n$/);
  });
});
