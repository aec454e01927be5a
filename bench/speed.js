import { readFileSync } from "node:fs";
import { minify_sync as minify } from "terser";
import { MockBoard } from "../dist/mock.js";
import { RealBoard } from "../test/support/real-board.js";
import { connected, DM, literal, wire } from "../test/support/rig.js";
import { CALLGRIND, countInstructions } from "./count.js";

/** The sheets' least time for a byte, in µs: its strobes or clocks at the shortest cycle. */
const LEAST_US = { "4bit": 2 * 0.5, "8bit": 0.5, serial: 8 * 0.3, spi: 8 * 0.3, us2066: 9 * 2.5, i2c: 4 * 9 * 2.5 };

/** The work runs this many times, to and fro, after a first round that warms the interpreter up. */
const ROUNDS = 4;

function prepare(rig, { before = [], after = [], prepare = "oled.show(screens[1])" }) {
  rig.run(`var screens = ${literal([after, before])}, rows, text; ${prepare}`);
}

const nextRound = (rig, { draw = "" }, round) => rig.run(`rows = screens[${round % 2}]; text = rows.join(""); ${draw}`);

function meanCount(rig, workload) {
  const count = (round) => {
    nextRound(rig, workload, round);
    return countInstructions(rig.board, workload.work);
  };
  const first = count(0);
  const counts = workload.once ? [first] : Array.from({ length: ROUNDS }, (_, i) => count(i + 1));
  check(rig, workload);
  rig.board.close();
  return counts.reduce((sum, each) => sum + each) / counts.length;
}

function check(rig, { after, lit }) {
  if (after) rig.expect(after);
  else if (rig.display.dots().join("").replaceAll(".", "").length !== lit) throw new Error("the glass is wrong");
}

export function countOurs(workload) {
  const rig = connected(RealBoard, { ...workload.setup, board: { launcher: CALLGRIND } });
  prepare(rig, workload);
  return meanCount(rig, workload);
}

const peerCounts = new Map();

/** The peer knows no text but ASCII, and takes the same time for any byte. */
export function countPeer({ peer, before, after }, path) {
  if (peerCounts.has(peer)) return peerCounts.get(peer);
  const modules = { HD44780: minify(readFileSync(path, "utf8"), { toplevel: true }).code };
  const rig = wire(RealBoard, { model: DM, bus: peer, polled: false, board: { launcher: CALLGRIND, modules } });
  const connect =
    peer === "i2c"
      ? "connectI2C((bus = new I2C(), bus.setup({ scl: D0, sda: D1 }), bus))"
      : "connect(D0, D2, D4, D5, D6, D7)";
  // It waits neither for power-on nor for its own Clear.
  rig.board.advance(10).run(`var bus, lcd = require("HD44780").${connect}`);
  rig.board.advance(10);
  prepare(rig, { before, after, prepare: "" });
  const work = after.map((_, y) => `lcd.setCursor(0,${y});lcd.print(rows[${y}])`).join(";");
  peerCounts.set(peer, meanCount(rig, { work, after }));
  return peerCounts.get(peer);
}

/** Microseconds on the mock's fastest board, and the least that the sheet allows for the same writes. */
export function busTime(workload) {
  const { bus = "4bit", model } = workload.setup;
  const kind = model.startsWith("SO16") ? "us2066" : bus;
  const rig = connected(MockBoard, {
    ...workload.setup,
    bus: kind === "us2066" || bus === "i2c" ? "hardware i2c" : bus,
  });
  prepare(rig, workload);
  nextRound(rig, workload, 0);
  let bytes;
  const ms = rig.timed(() => (bytes = rig.sent(workload.work).length));
  check(rig, workload);
  return { us: ms * 1000, leastUs: bytes * LEAST_US[kind] };
}
