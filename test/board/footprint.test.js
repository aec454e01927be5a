import * as assert from "uvu/assert";
import { BUDGET, trimmedBuild } from "../../bench/budgets.js";
import { footprintOf, FOOTPRINTS } from "../../bench/footprint.js";
import { QUIET } from "../support/firmware-board.js";
import { wireByProfile } from "../support/profile-rig.js";
import { DM } from "../support/rig.js";
import { onFirmware } from "../support/suite.js";

onFirmware("footprint", (test) => {
  for (const footprint of FOOTPRINTS.filter(({ atMost }) => atMost))
    test(`${footprint.name}: at most ${footprint.atMost} blocks on the Pico`, () => {
      const { blocks } = footprintOf(footprint);
      assert.ok(blocks <= footprint.atMost, `${blocks} blocks`);
    });

  const original = (CharOLED) => wireByProfile({ board: "original", model: DM, bus: "4bit", modules: { CharOLED } });

  test("the least build runs from the Original's RAM, sent as Espruino's tools send a module", () => {
    const { board, display, connect } = original("");
    board.type(`${QUIET}Modules.addCached("CharOLED",${JSON.stringify(trimmedBuild("original", {}))});\n`);
    board.run(`${connect} oled.show(["From", "RAM"])`);
    assert.equal(display.lines(), ["From", "RAM", "", ""]);
    assert.equal(board.run('[require("Storage").list(), E.getErrorFlags()]'), [[], []]);
  });

  test("a build with widgets fits the Original's Storage, and draws them from there", () => {
    const source = trimmedBuild("original", { extras: ["widgets"] });
    assert.ok(source.length <= BUDGET.widgetsBytes, `${source.length} bytes`);
    const { board, display, connect } = original(source);
    board.run(`${connect} oled.line(0, "21.5°C"); oled.bar(0, 1, 4, 0.5); oled.sparkline(0, 2, 2, [0, 1])`);
    assert.equal(display.lines(), ["21.5°C", "██", "▁█", ""]);
  });
});
