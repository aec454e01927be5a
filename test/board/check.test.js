// `charoled check` over a serial port to real firmware, at 115,200 baud.
import * as assert from "uvu/assert";
import { minifiedModule, readBoard, trimmed } from "../../dist/build.js";
import { expectFault, expectVerdict, FAULT_CASES, profileWiring } from "../support/check-cases.js";
import { expectFailure, project } from "../support/command.js";
import { onSerialPort } from "../support/pty.js";
import { CW, NHD, SO } from "../support/rig.js";
import { onFirmware } from "../support/suite.js";

const MINUTE_MS = 60_000;
const SAVED = `require("CharOLED").connect({ model: "${NHD}", bus: "4bit" }).show("saved");`;
const STORAGE_STATE = `[require("Storage").getStats(),
  require("Storage").list().map(name => [name, E.CRC32(require("Storage").read(name))])]`;

onFirmware("charoled check", (test, Board) => {
  function wired(name, model, bus, files = {}, wiring = {}) {
    const board = new Board({ board: name, baud: 115_200, strict: false, modules: { CharOLED: "", ...files } });
    board.attach({ ...profileWiring(name, model, bus), ...wiring });
    return board;
  }

  /** The emulator's time also passes while the command builds, so it is more than a board needs. */
  async function check(board, model, bus) {
    const started = board.ms;
    const result = await onSerialPort(board, (port) =>
      project().charoled("check", "--model", model, "--bus", bus, "--port", port),
    );
    assert.ok(board.ms - started < MINUTE_MS, `it took ${board.ms - started} ms`);
    return result;
  }

  /** A program that is saved, and a log that takes all the Storage that is left. */
  function fullBoard(name) {
    const profile = readBoard(name);
    const CharOLED = minifiedModule(trimmed({ model: NHD, board: profile }));
    const log = "x".repeat(profile.storageKB * 1024 - CharOLED.length - 400);
    const board = wired(name, NHD, "4bit", { CharOLED, log });
    // Only now is there a display for it.
    board.run(`E.setBootCode(${JSON.stringify(SAVED)})`);
    return board;
  }

  function expectGivenBack(board, before) {
    board.advance(3000);
    assert.equal([board.display.lines(), board.run(STORAGE_STATE)], [["saved", ""], before]);
  }

  for (const name of ["pico", "original"]) {
    test(`on the ${name} with full Storage, it passes, changes no byte there, and starts the saved program`, async () => {
      const board = fullBoard(name);
      const before = board.run(STORAGE_STATE);
      const result = await check(board, NHD, "4bit");
      expectVerdict(result, 0, "No fault found.");
      assert.match(result.out, /takes every byte is [1-6]\d\d\.\n +That agrees/);
      expectGivenBack(board, before);
    });

    const sound = [
      [SO, "i2c"],
      ["DM-OLED2004-610", "i2c"],
      ["SOC4002A", "8bit"],
      [CW, "serial"],
    ];
    for (const [model, bus] of sound)
      test.sweepUnless(model === SO)(`on the ${name}, a sound ${model} on ${bus} is read back`, async () => {
        const board = wired(name, model, bus);
        expectVerdict(await check(board, model, bus), 0, "No fault found.");
        assert.equal(board.display.lines().slice(0, 2), ["CharOLED", "check OK"]);
      });

    FAULT_CASES.forEach(([model, bus, fault, sentence, headerPins], i) =>
      test.sweepUnless(!i)(`on the ${name}'s ${bus}, ${JSON.stringify(fault)} is placed`, async () => {
        const board = wired(name, model, bus);
        board.display.inject(fault);
        expectFault(await check(board, model, bus), board.display, sentence, headerPins);
      }),
    );
  }

  test.sweep("an MCP23008 backpack is left showing the pattern", async () => {
    const board = wired("pico", NHD, "i2c", {}, { backpack: "mcp23008" });
    expectVerdict(await check(board, NHD, "mcp23008"), 0, "if the glass showed the pattern");
    assert.equal(board.display.lines(), ["0U*U*U*U*U*U*U*U", "1U*U*U*U*U*U*U*U"]);
  });

  test("after Ctrl-C on the Original, Storage is as it was and the saved program runs", async () => {
    const board = fullBoard("original");
    const before = board.run(STORAGE_STATE);
    board.display.powerCycle();
    await onSerialPort(board, async (port) => {
      const run = project().start("check", "--model", NHD, "--port", port);
      await run.until("Sending the tests 50%");
      run.child.kill("SIGINT");
      assert.equal(await run.ended, [1, null]);
    });
    expectGivenBack(board, before);
  });

  const heaviest = [
    ["DM-OLED2004-610", "i2c", undefined, "No fault found."],
    ["DM-OLED2004-610", "4bit", undefined, "No fault found."],
    [NHD, "4bit", undefined, "No fault found."],
    [NHD, "i2c", undefined, "No fault found."],
    [CW, "8080", undefined, "No fault found."],
    ["SOC4002A", "8bit", { kind: "swapped", wires: ["DB0", "DB7"] }, "DB0 and DB7 are swapped"],
  ];
  for (const [model, bus, fault, verdict] of heaviest)
    test.sweepUnless(fault)(
      `a ${model} on ${bus} is refused for want of blocks, and needs no more than it asked`,
      async () => {
        const board = wired("original", model, bus);
        if (fault) board.display.inject(fault);
        const blockBytes = board.run("process.memory().blocksize");
        const takeBlocks = (count) =>
          board.run(`require("Storage").write(".boot0", "var taken = new Uint8Array(${count * blockBytes});")`);
        takeBlocks(1500);
        const refusal = await check(board, model, bus);
        expectFailure(refusal, 1, "there is no room for the check");
        const [, needed, free] = refusal.err.match(/needs (\d+) blocks, and the board has (\d+)/);
        board.advance(500);
        takeBlocks(1500 - (needed - free));
        expectVerdict(await check(board, model, bus), fault ? 1 : 0, verdict);
        assert.not.match(board.output, /\bMEMORY\b|Out of Memory/i);
      },
    );
});
