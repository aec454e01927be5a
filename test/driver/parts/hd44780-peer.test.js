// Generated calls, played on CharOLED and on Espruino's HD44780 module, whose source PEER_MODULE names.
import { readFileSync } from "node:fs";
import fc from "fast-check";
import * as assert from "uvu/assert";
import { hd44780Calls } from "../../support/hd44780-calls.js";
import { DM, hurried, looks, NHD } from "../../support/rig.js";
import { onBoth, onHost } from "../../support/suite.js";

const { PEER_MODULE } = process.env;

/** The peer never waits, so its chip needs no time; and it is otherwise as an HD44780 is. */
const READINGS = { byteUs: 0, clearUs: 0, clearGoesHome: true, lineCells: 40, functionSet: "always" };
const OURS = { rs: "D0", e: "D2", data: ["D4", "D5", "D6", "D7"] };
const THEIRS = { rs: "D1", e: "D3", data: ["D8", "D9", "D10", "D11"] };

const BLANK_GLYPHS = "for (var slot = 0; slot < 8; slot++) LCD.createChar(slot, [0, 0, 0, 0, 0, 0, 0, 0])";

// Without the peer, the host says why its tests are skipped.
(PEER_MODULE ? onBoth : onHost)(
  "beside HD44780",
  (test, Board) => {
    function pair(model) {
      const modules = { HD44780: readFileSync(PEER_MODULE, "latin1") };
      const board = new Board(hurried(Board, { board: { modules, strict: false } }).board);
      const [ours, theirs] = [OURS, THEIRS].map((pins) => board.attach({ model, ...pins, readings: READINGS }));
      const both = (source) =>
        board.run(`${["oled", "lcd"].map((name) => source.replaceAll("LCD", name)).join(";")}; 0`);
      return {
        chip: ours.chip,
        play(calls) {
          theirs.powerCycle();
          board.advance(2);
          board.run(`var lcd = require("HD44780").connect(D1, D3, D8, D9, D10, D11), oled = require("CharOLED").connect(
            { model: "${model}", rs: D0, e: D2, data: [D4, D5, D6, D7], raw: true, wrap: false, waitUs: 0, powerUpMs: 0 }); 0`);
          both(BLANK_GLYPHS);
          for (const call of calls) {
            both(`LCD.${call}`);
            assert.equal(
              looks({ display: ours }),
              looks({ display: theirs }),
              `${call}: ${ours.lines()} | ${theirs.lines()}`,
            );
          }
        },
      };
    }

    for (const model of [NHD, DM, "SOC4002A"]) {
      const agree = (numRuns, seed) => {
        const { chip, play } = pair(model);
        const calls = fc.array(hd44780Calls(chip), { minLength: 2, maxLength: 40, size: "max" });
        fc.assert(fc.property(calls, play), { seed, numRuns, endOnFailure: Board.name !== "MockBoard" });
      };
      const title = `${model}: generated calls leave the same glass after each`;
      test(title, () => agree(Board.name === "FirmwareBoard" ? 3 : 15, 1));
      if (Board.name === "MockBoard") test.sweep(title, () => agree(200, 2));
    }

    for (const [title, calls] of Object.entries({
      "a column past the row's end": ["setCursor(20, 0)", 'print("third")', "setCursor(20, 1)", 'print("fourth")'],
      "a column before its start": ["setCursor(-2, 2)", 'print("abcd")', "setCursor(-1, 3)", 'print("ef")'],
      "a column past the line's end": ["setCursor(64, 0)", 'print("second")', "setCursor(44, 2)", 'print("!")'],
      "no position": [
        'print("abc")',
        "setCursor()",
        'print("d")',
        "setCursor(NaN, 1)",
        'print("e")',
        "setCursor(null, 1)",
        'print("f")',
      ],
      "a glyph printed as rows": [
        "write(0x40, 1)",
        'print("\\4\\16\\37\\4\\4\\4\\4\\1")',
        "write(0x80, 1)",
        "write(0)",
      ],
      "a glyph as a string, or as strings": [
        'createChar(0, "12345678")',
        'createChar(1, ["4", "0x1f", "0b10101", "31"])',
        'print("\\0\\1")',
      ],
      "the module's own start, sent again": [
        "write(0x28, 1)",
        "write(0x0c, 1)",
        "write(6, 1)",
        "write(1, 1)",
        'print("ok")',
      ],
      "bytes that are no whole numbers": [
        "write(65.7)",
        'write("66")',
        "write(-189)",
        "write(68, 0)",
        "write(69, false)",
      ],
      "newlines and backspaces": ['print("a\\nb\\bc\\r")'],
    }))
      test(`on a 20x4, ${title}`, () => pair(DM).play(calls));
  },
  !PEER_MODULE && "PEER_MODULE is not set",
);
