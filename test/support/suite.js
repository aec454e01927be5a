// uvu suites that count their results, and that run on the mock, on a board's firmware or on the Linux Espruino.
// A suite's body gets `test` and the class of board. docs/testing.md describes the variants of `test`.
import { suite as uvuSuite } from "uvu";
import { MockBoard } from "../../dist/mock.js";
import { FirmwareBoard } from "./firmware-board.js";
import { STM32_FIRMWARE } from "./firmware.js";
import { closeBoards } from "./open-boards.js";
import { ESPRUINO_BIN, RealBoard } from "./real-board.js";
import { readSelection } from "./selection.js";

const RIGS = {
  host: { Board: MockBoard, suffix: "", command: "npm test", sweepCommand: "npm run test:sweeps" },
  board: {
    Board: FirmwareBoard,
    suffix: ", on firmware",
    command: "npm run test:board",
    sweepCommand: "npm run test:board -- --sweeps",
    lacks: !STM32_FIRMWARE && "STM32_FIRMWARE is not set",
  },
  espruino: {
    Board: RealBoard,
    suffix: ", on Espruino",
    command: "npm run test:espruino",
    sweepCommand: "npm run test:espruino -- --sweeps",
    lacks: !ESPRUINO_BIN && "ESPRUINO_BIN is not set",
  },
};

/** `notRun` counts the tests that were skipped, by reason. */
const emptyTally = () => ({ passed: 0, failed: 0, notRun: {} });
let tally = emptyTally();

/** The counts since the last call. */
export function takeTally() {
  const taken = tally;
  tally = emptyTally();
  return taken;
}

let selection = readSelection([]);
export const select = (chosen) => void (selection = chosen);

const skip = (reason) => void (tally.notRun[reason] = (tally.notRun[reason] ?? 0) + 1);

/** A warning from the mock fails the test, unless the test has asked for it with `onWarning`. */
const counted = (run) => async () => {
  const { warn } = console;
  const warnings = [];
  console.warn = (warning) => warnings.push(warning);
  try {
    await run();
    if (warnings.length) throw new Error(warnings[0]);
    tally.passed++;
  } catch (error) {
    tally.failed++;
    throw error;
  } finally {
    console.warn = warn;
  }
};

function define(rig, name, body, { skipBecause, allSweeps = false } = {}) {
  const { Board, suffix, command, sweepCommand, lacks = skipBecause } = RIGS[rig];
  const isChosen = selection.rigs.includes(rig);
  // Only the everyday command says what it leaves to the others.
  const isEveryday = selection.rigs.includes("host") && !selection.sweeps;
  if (!isChosen && !isEveryday) return;

  const suite = uvuSuite(name + suffix);
  let isEmpty = true;
  const add = (isSweep, title, run) => {
    if (selection.sweeps && !isSweep) return;
    if (lacks) return skip(lacks);
    if (!isChosen || isSweep !== selection.sweeps) return skip(`${isSweep ? sweepCommand : command} runs them`);
    suite(title, counted(run));
    isEmpty = false;
  };
  const test = (title, run) => add(allSweeps, title, run);
  test.sweep = (title, run) => add(true, title, run);
  test.sweepUnless = (isSample) => (isSample ? test : test.sweep);
  test.exceptOnFirmware = (title, run) => void (rig !== "board" && test(title, run));
  suite.after.each(closeBoards);
  body(test, Board);
  if (!isEmpty) suite.run();
}

export const onHost = (name, body, skipBecause) => define("host", name, body, { skipBecause });
export const onFirmware = (name, body) => define("board", name, body);
export const onEspruino = (name, body) => define("espruino", name, body);

/** On the mock and on real interpreters. The emulator takes seconds for each test, so there they are all sweeps. */
export function onBoth(name, body) {
  onHost(name, body);
  onEspruino(name, body);
  define("board", name, body, { allSweeps: true });
}
