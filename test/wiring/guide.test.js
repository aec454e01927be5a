// What `charoled wiring` says of a US2066's buses and of the MCP23008, against the controller's sheet and the mock.
import * as assert from "uvu/assert";
import { BOARD_NAMES, readBoard } from "../../dist/build.js";
import { expectFailure, project, USER_PROFILE } from "../support/command.js";
import { DM, SO } from "../support/rig.js";
import { onHost } from "../support/suite.js";

const MODEL = "NHD-0420CW";

async function guide(model, bus, board = "pico") {
  const { out, err } = await project().charoled("wiring", "--model", model, "--bus", bus, "--board", board);
  const [heading, table, notes, connect] = out.split("\n\n");
  const rows = table.split("\n").map((row) => [row.slice(5, 14).trim(), row.slice(14)]);
  return { heading, pins: Object.fromEntries(rows.slice(1)), notes, connect, err };
}

const levelsOf = (pins, labels) =>
  labels
    .split(" ")
    .map((label) => ({ GND: "0", "3.3 V": "1" })[pins[label]] ?? "x")
    .join("");

onHost("charoled wiring", (test, Board) => {
  /** The call works as printed, on the pins that the table names. */
  function expectToWork({ connect, pins }, boardName) {
    const board = new Board({ board: boardName });
    board.run(`${connect}; oled.print("ok")`);
    assert.is(board.display.lines()[0], "ok");
    const named = Object.values(pins).filter((pin) => /^[A-E]\d+$/.test(pin));
    assert.equal(new Set(named), new Set(board.display.assembly.wires.values()));
  }

  for (const [bus, select, tiedLow] of [
    ["serial", "000", "RS R/W E DB3 DB4 DB5 DB6 DB7"],
    ["i2c", "010", "SA0 R/W E DB3 DB7 /CS"],
    ["8bit", "100", "/CS"],
    ["4bit", "101", "DB0 DB1 DB2 DB3 /CS"],
    ["8080", "110", "/CS"],
  ])
    test.sweepUnless(bus === "4bit")(`a US2066 on ${bus} has BS ${select}, and no pin that floats`, async () => {
      const printed = await guide(MODEL, bus);
      assert.is(levelsOf(printed.pins, "BS2 BS1 BS0"), select);
      assert.match(levelsOf(printed.pins, `REGVDD ${tiedLow}`), /^0+$/);
      assert.is(printed.pins["/RES"], bus === "4bit" ? "A6" : "3.3 V");
      assert.not.ok(Object.values(printed.pins).includes("-"));
      expectToWork(printed, "pico");
    });

  for (const name of BOARD_NAMES)
    test.sweep(`${name}: each wiring serves a US2066, and /RES takes no reserved pin`, async () => {
      for (const bus of Object.keys(readBoard(name).wirings)) {
        const printed = await guide(MODEL, bus, name);
        assert.is(printed.err, "");
        expectToWork(printed, name);
      }
    });

  test.sweep("a board with no pin left for /RES says so", async () => {
    const used = Object.values(USER_PROFILE.wirings["4bit"].pins).flat();
    const profile = {
      ...USER_PROFILE,
      pins: { all: used.join(" ") },
      wirings: { "4bit": USER_PROFILE.wirings["4bit"] },
    };
    const { charoled } = project({ "rig.json": JSON.stringify(profile) });
    const result = await charoled("wiring", "--model", MODEL, "--bus", "4bit", "--board", "rig.json");
    expectFailure(result, 2, "has no pin left for it");
  });

  test("an MCP23008 takes the I2C pins, and its call names it", async () => {
    const printed = await guide(DM, "mcp23008");
    assert.match(printed.heading, "through an MCP23008 backpack");
    assert.match(printed.connect, 'backpack: "mcp23008"');
    expectToWork(printed, "pico");
  });

  test.sweep("a module is refused the buses that it lacks", async () => {
    const wiring = (model, bus) => project().charoled("wiring", "--model", model, "--bus", bus);
    expectFailure(await wiring(SO, "serial"), 2, "no serial wiring for the SO1602A; use i2c");
    expectFailure(await wiring(MODEL, "mcp23008"), 2, "no mcp23008 wiring for the NHD-0420CW");
  });
});
