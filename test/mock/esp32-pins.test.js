// An ESP32 pulls most of its free pins up at boot, and drives a new output low for a moment before it sets it high.
import * as assert from "uvu/assert";
import { CW, NHD, pinSource } from "../support/rig.js";
import { onHost } from "../support/suite.js";

const HIGH = ["D18", "D19", "D21", "D22"];
const WIDE = ["D25", "D26", "D27", "D23", ...HIGH];
const SCREEN = ["Hello", "21.5°C"];

/** Every strobe here is pulled up. */
const WIRINGS = {
  "four lines, write-only": { rs: "D13", e: "D14", data: HIGH },
  "four lines, with R/W pulled up": { rs: "D13", rw: "D25", e: "D14", data: HIGH },
  "four lines, with RS and R/W floating": { rs: "D4", rw: "D32", e: "D14", data: HIGH },
  "eight lines": { rs: "D13", rw: "D4", e: "D14", data: WIDE },
  "8080 on four lines": { rs: "D13", wr: "D14", rd: "D25", data: HIGH },
  "8080 on four lines, write-only": { rs: "D13", wr: "D14", data: HIGH },
  "8080 on eight lines": { rs: "D13", wr: "D14", rd: "D4", data: WIDE },
  serial: { cs: "D13", scl: "D18", sdi: "D23", sdo: "D19" },
};

const connectTo = (model, pins) =>
  `var oled = require("CharOLED").connect({ model: "${model}", powerUpMs: 0, ${pinSource(pins)} }); 0;`;
const SHOW = `oled.show(${JSON.stringify(SCREEN)})`;

onHost("an ESP32's pins", (test, Board) => {
  const esp32 = () => new Board({ board: "esp32", speed: 0.5 });

  for (const model of [NHD, CW])
    for (const [name, wiring] of Object.entries(WIRINGS)) {
      // Only /RES can tell a US2066 which half of a byte is next.
      const pins = model === CW && wiring.data === HIGH ? { ...wiring, reset: "D33" } : wiring;

      test(`${model} on ${name} starts from power-on`, () => {
        const board = esp32();
        board.run(connectTo(model, pins) + SHOW);
        assert.equal(board.display.lines(), SCREEN);
      });

      test.sweep(`${model} on ${name} starts from any state`, () => {
        for (let seed = 1; seed <= 10; seed++) {
          const board = esp32();
          board.attach({ model, ...pins }).scramble(seed);
          board.run(connectTo(model, pins) + SHOW);
          assert.equal(board.display.lines(), SCREEN, `seed ${seed}`);
        }
      });
    }

  test("a first digitalWrite of 1 goes low first, and a later one does not; an STM32's never does", () => {
    const edgesOf = (board, pin) => {
      const edges = [];
      board.pins.get(pin).terminal.listeners.push((level) => edges.push(level));
      board.run(`pinMode(${pin}, "input_pullup", true); digitalWrite(${pin}, 1); digitalRead(${pin}); ${pin}.set()`);
      return edges;
    };
    assert.equal(edgesOf(esp32(), "D4"), [1, 0, 1]);
    assert.equal(edgesOf(new Board({ board: "pico" }), "B3"), [1]);
  });

  test("the stray write of an 8080 bus is a zero, and its stray read meets no output", () => {
    const pins = WIRINGS["8080 on eight lines"];
    const board = esp32();
    board.run(`[${WIDE}].forEach(pin => { pinMode(pin, "output"); pin.set(); })`);
    const display = board.advance(10).attach({ model: NHD, ...pins });
    const transfers = display.record();
    board.advance(10).run(connectTo(NHD, pins));
    const [read, write] = transfers;
    assert.equal([read.kind, write.kind, write.byte], ["status", "command", 0]);
    assert.ok(transfers[2].time - write.time > 1e6, "the start itself follows after a rest");
  });

  test("a stray read is contention all the same", () => {
    const board = esp32();
    board.attach({ model: NHD, ...WIRINGS["8080 on eight lines"] });
    assert.throws(() => board.run("D22.set(); D4.set()"), /contention/);
  });

  test("once a script has taken a strobe, its pulses are judged", () => {
    const board = esp32();
    board.attach({ model: NHD, ...WIRINGS["four lines, write-only"] });
    assert.throws(() => board.advance(10).run("D14.reset(); D14.set(); D13.reset()"), /RS changed during a pulse/);
  });

  const HARDWARE_SPI = "SPI1.setup({ sck: D18, mosi: D23, mode: 3, baud: 5e5 });";

  test("hardware SPI sends a US2066 runs of every length with no pause inside a character", () => {
    const board = esp32();
    board.run(HARDWARE_SPI + connectTo(CW, { spi: "SPI1", cs: "D13" }));
    for (let length = 1; length <= 16; length++) {
      const row = "ab"[length % 2].repeat(length);
      board.run(`oled.line(0, "${row}")`);
      assert.equal(board.display.lines(), [row, ""]);
    }
  });

  test("a short array does pause there", () => {
    const board = esp32();
    board.attach({ model: CW, cs: "D13", scl: "D18", sdi: "D23" });
    const frame = "E.toUint8Array(0xfa, new Uint8Array(12))";
    assert.throws(() => board.advance(10).run(`${HARDWARE_SPI} SPI1.send(${frame}, D13)`), /over the 20000 ns/);
  });
});
