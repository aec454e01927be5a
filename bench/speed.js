// Times a workload on the Pico's firmware, in emulated milliseconds, with the module in Storage.
import { readFileSync } from "node:fs";
import { minify_sync as minify } from "terser";
import * as assert from "uvu/assert";
import { readBoard } from "../dist/build.js";
import { MockBoard } from "../dist/mock.js";
import { FirmwareBoard } from "../test/support/firmware-board.js";
import { literal, NHD, SO, wire, withOwnPinNames } from "../test/support/rig.js";

/** How many calls the mean is taken over. Each value has been used once before them. */
const ROUNDS = 4;
/** An example's history is full after this many updates. */
const EXAMPLE_WARM_UP = 12;
/** HD44780 does not wait for its own Clear. */
const CLEAR_MS = 10;

const mean = (numbers) => numbers.reduce((sum, each) => sum + each) / numbers.length;

function checkGlass(rig, { shows, lit }, value) {
  if (shows) return rig.expect(shows(value));
  const dots = rig.display.dots().flatMap((row, y) => [...row].flatMap((dot, x) => (dot === "#" ? `${x},${y}` : [])));
  assert.equal(dots.sort(), [...new Set(lit(value))].sort());
}

function timeCalls(rig, workload, work) {
  const { values, first, before = "" } = workload;
  const time = (value) => {
    rig.run(`var value = ${literal(value)}; ${before}`);
    const { ms } = rig.board.measure(work);
    checkGlass(rig, workload, value);
    return ms;
  };
  if (first) return time(values[0]);
  values.forEach(time);
  return mean(Array.from({ length: ROUNDS }, (_, round) => time(values[round % values.length])));
}

/** The glass must match the mock's after each update. */
function timeExample({ example, work, setup }) {
  const source = readFileSync(new URL(`../examples/${example}`, import.meta.url), "utf8");
  const [board, mock] = [new FirmwareBoard(), new MockBoard()];
  board.attach({ model: setup.model, ...readBoard("pico").wirings[setup.bus].pins });
  for (const each of [board, mock])
    each.run(`${source}\nclearInterval(); for (var n = 0; n < ${EXAMPLE_WARM_UP}; n++) ${work}`);
  const time = () => {
    const { ms } = board.measure(work);
    mock.run(work);
    assert.equal(board.display.dots(), mock.display.dots());
    return ms;
  };
  return mean(Array.from({ length: ROUNDS }, time));
}

/** `connect` is the source that makes the object, and `name` is the object's. */
function timeStart(rig, connect, name) {
  const { ms } = rig.board.measure(connect);
  rig.board.advance(CLEAR_MS).run(`${name}.print("ok")`);
  rig.expect(["ok"]);
  return ms;
}

export function timeOurs(workload) {
  if (workload.example) return timeExample(workload);
  const rig = wire(FirmwareBoard, workload.setup);
  if (workload.connectWith !== undefined) return timeStart(rig, rig.connectSource(workload.connectWith), "oled");
  rig.connect("powerUpMs: 0");
  rig.run(workload.prepare ?? "");
  return timeCalls(rig, workload, workload.work);
}

const PEER_CONNECTS = {
  "4bit": "connect(D0, D2, D4, D5, D6, D7)",
  "hardware i2c": "connectI2C((I2C2.setup({ scl: D0, sda: D1, bitrate: 1e5 }), I2C2))",
};

function measurePeer(workload, { model, bus }, path) {
  const modules = { HD44780: minify(readFileSync(path, "utf8"), { toplevel: true }).code };
  const rig = wire(FirmwareBoard, { model, bus, polled: false, board: { modules } });
  const connect = withOwnPinNames(FirmwareBoard, `var lcd = require("HD44780").${PEER_CONNECTS[bus]}`);
  // Its start-up is too quick for a 600 µs chip, so the chip takes no time until that is over.
  const { readings } = rig.display.chip;
  const { byteUs } = readings;
  readings.byteUs = 0;
  const startMs = timeStart(rig, connect, "lcd");
  if (workload.connectWith !== undefined) return startMs;
  rig.run("lcd.clear()");
  readings.byteUs = byteUs;
  rig.board.advance(CLEAR_MS).run(workload.peerPrepare ?? "");
  return timeCalls(rig, workload, workload.peer);
}

const peerTimes = new Map();

/**
 * Undefined where HD44780 has no way to do the work. It never polls, and where it lacks the workload's bus or chip it
 * drives a WS0010 of that size on four lines.
 */
export function timePeer(workload, path) {
  if (!workload.peer && workload.connectWith === undefined) return undefined;
  const { model, bus } = workload.setup;
  const setup = model === SO ? { model: NHD, bus: "4bit" } : { model, bus: bus in PEER_CONNECTS ? bus : "4bit" };
  const key = JSON.stringify([setup, workload.peer, workload.values]);
  if (!peerTimes.has(key)) peerTimes.set(key, measurePeer(workload, setup, path));
  return peerTimes.get(key);
}
