// The examples, uploaded to a board's firmware.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { MockBoard } from "../../dist/mock.js";
import { project, ROOT } from "./command.js";
import { FirmwareBoard } from "./firmware-board.js";
import { SET_CLOCK, typeUpload } from "./typed-upload.js";

export const EXAMPLES = readdirSync(join(ROOT, "examples")).filter((file) => file.endsWith(".js"));

/** These fit the Original, in the trimmed builds that the upload chooses. */
export const ORIGINAL_EXAMPLES = ["hello.js", "clock.js", "dashboard.js", "graph.js", "title.js"];

/** Espruino throws when 512 bytes are left, and interrupts, which the emulator runs on another stack, need some too. */
export const STACK_MARGIN_BYTES = 1024;

/** A menu measures its title, and so meets letters that it must draw from deeper than any example does. */
const FOREIGN_MENU = `
var oled = require("CharOLED").connect({ model: "NHD-0216KZW-AB5", bus: "4bit" });
var menu = require("CharOLEDMenu").list(oled, { "": { title: "Łódź – Привет" }, Target: { value: 55 } });
`;

/** On the Pico. An ESP32-C3's frames are larger, and its stack may be as little as 15,000 bytes. */
export const FOREIGN_MENU_STACK_BYTES = 9768;

const WATCHED_MS = 1000;
const FRAME_MS = 50;
/** A board is slower than the mock, but its timers cannot be further on than this. */
const FRAMES = 200;
const PRESS_MS = 200;

export class RecordingMock extends MockBoard {
  wirings = [];

  attach(wiring) {
    this.wirings.push(wiring);
    return super.attach(wiring);
  }
}

const glassOf = (board) => board.display.dots().join("\n");

/** How the example is wired, and each picture that it shows on the mock in its first seconds. */
function rehearse(path, profile) {
  const mock = new RecordingMock({ board: profile });
  mock.run(SET_CLOCK);
  mock.load(path).init();
  const frames = new Set([glassOf(mock)]);
  for (let frame = 0; frame < FRAMES; frame++) frames.add(glassOf(mock.advance(FRAME_MS)));
  return { wiring: mock.wirings[0], frames };
}

function pressEachButton(board) {
  const watched = board.run('Object.values(global["\\xff"].watches).map(function (watch) { return "" + watch.pin; })');
  for (const pin of watched) {
    const resting = board.pins.get(pin).terminal.level;
    board.setInput(pin, !resting).advance(PRESS_MS).setInput(pin, resting).advance(PRESS_MS);
  }
}

/**
 * Uploads a script, watches it for a while, and presses its buttons. `glass` is from before the presses, and
 * `dotsOff` is how many of its dots differ from the nearest picture on the mock.
 */
async function runScript(path, profile) {
  const { wiring, frames } = rehearse(path, profile);
  const board = new FirmwareBoard({ board: profile, modules: { CharOLED: "" } });
  board.attach(wiring);
  await typeUpload(board, path, "--board", profile);
  board.run("if (global.onInit) onInit()");
  const glass = glassOf(board.advance(WATCHED_MS));
  const isGraphic = Boolean(board.display.view().graphics);
  const dotsOff = Math.min(...Array.from(frames, (frame) => [...frame].filter((dot, i) => dot !== glass[i]).length));
  pressEachButton(board);
  return { glass, isGraphic, dotsOff, stack: board.stack };
}

export const runExample = (file, profile) => runScript(join(ROOT, "examples", file), profile);

export const runForeignMenu = () => runScript(join(project({ "app.js": FOREIGN_MENU }).folder, "app.js"), "pico");
