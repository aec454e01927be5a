import * as assert from "uvu/assert";
import { BUDGET, trimmedBuild } from "../../bench/budgets.js";
import { footprintOf, FOOTPRINTS } from "../../bench/footprint.js";
import { project } from "../support/command.js";
import { FirmwareBoard, QUIET } from "../support/firmware-board.js";
import { wireByProfile } from "../support/profile-rig.js";
import { DM, pinSource } from "../support/rig.js";
import { onFirmware } from "../support/suite.js";

onFirmware("footprint", (test) => {
  for (const footprint of FOOTPRINTS.filter(({ atMost }) => atMost))
    test(`${footprint.name}: at most ${footprint.atMost} blocks on the Pico`, () => {
      const { blocks } = footprintOf(footprint);
      assert.ok(blocks <= footprint.atMost, `${blocks} blocks`);
    });

  for (const options of [["--board", "original"], ["--board", "original", "--with", "flow"], []])
    test(`${["build", ...options].join(" ")} runs from the Original's RAM, sent as Espruino's tools send a module`, async () => {
      const { charoled, read } = project();
      await charoled("build", "--model", DM, ...options);
      const board = new FirmwareBoard({ board: "original", modules: { CharOLED: "" } });
      const pins = { rs: "B3", e: "A8", data: ["C8", "C9", "C10", "C11"] };
      const display = board.attach({ model: DM, ...pins });
      board.type(`${QUIET}Modules.addCached("CharOLED",${JSON.stringify(read("CharOLED.min.js"))});\n`);
      board.run(`require("CharOLED").connect({ model: "${DM}", ${pinSource(pins)} }).show(["From", "RAM"])`);
      assert.equal(display.lines(), ["From", "RAM", "", ""]);
      assert.equal(board.run('[require("Storage").list(), E.getErrorFlags()]'), [[], []]);
    });

  test("a build with widgets fits the Original's Storage, and draws them from there", () => {
    const source = trimmedBuild("original", { extras: ["widgets"] });
    assert.ok(source.length <= BUDGET.widgetsBytes, `${source.length} bytes`);
    const { board, display, connect } = wireByProfile({
      board: "original",
      model: DM,
      bus: "4bit",
      modules: { CharOLED: source },
    });
    board.run(`${connect} oled.line(0, "21.5°C"); oled.bar(0, 1, 4, 0.5); oled.sparkline(0, 2, 2, [0, 1])`);
    assert.equal(display.lines(), ["21.5°C", "██", "▁█", ""]);
  });
});
