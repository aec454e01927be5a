// No click is lost while the menu draws.
import { join } from "node:path";
import * as assert from "uvu/assert";
import { project, ROOT } from "../support/command.js";
import { wireByProfile } from "../support/profile-rig.js";
import { AFTER_EDITING, AFTER_SCROLLING, KNOB_MODEL, knobScript, quickTurn, SETTLE_MS } from "../support/quick-turn.js";
import { NHD } from "../support/rig.js";
import { onFirmware } from "../support/suite.js";
import { typeUpload } from "../support/typed-upload.js";

const PINS = ["A0", "A1", "A4"];
const START_MS = 2500;
/** An ESP32 counts about 25 fewer than this rig, and so has 600 to spare of the 2,318 that it may boot with. */
const EXAMPLE_BLOCKS = 1740;

const press = (board) => board.setInput("A4", 0).runFor(100).setInput("A4", 1).runFor(500);

function turn(board, edges) {
  edges.forEach(([pin, level, ms], i) => board.setInput(pin, level).runFor(i < edges.length - 1 ? ms : SETTLE_MS));
}

onFirmware("a knob on the Pico", (test) => {
  for (const bus of ["4bit", "i2c"])
    test(`on ${bus}, 30 clicks a second all count, editing and scrolling, and show within ${SETTLE_MS} ms`, async () => {
      const { board, display, connect } = wireByProfile({ model: KNOB_MODEL, bus, modules: { CharOLED: "" } });
      await typeUpload(board, join(project({ "app.js": knobScript(connect, PINS) }).folder, "app.js"));
      press(board.advance(START_MS));
      turn(board, quickTurn(PINS));
      assert.equal(display.lines(), AFTER_EDITING);
      turn(press(board), quickTurn(PINS));
      assert.equal(display.lines(), AFTER_SCROLLING);
      assert.equal(board.run("E.getErrorFlags()"), []);
    });

  test("the example takes a time, in the blocks that an ESP32 can spare", async () => {
    const { board, display } = wireByProfile({ model: NHD, bus: "4bit", modules: { CharOLED: "" } });
    await typeUpload(board, join(ROOT, "examples/menu.js"), "--fit");
    const clicks = (count) => turn(board, quickTurn(PINS).slice(0, count * 6));
    press(board.advance(START_MS));
    for (const count of [3, 1, 5]) {
      clicks(count);
      press(board);
      const usage = board.run("process.memory().usage");
      assert.ok(usage <= EXAMPLE_BLOCKS, `${usage} blocks`);
    }
    assert.equal(display.lines(), [" Mode        Eco", ">Start     07:35"]);
  });
});
