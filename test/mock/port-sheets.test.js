// The datasheets of the US2066's serial and parallel ports and of the MCP23008, played to the mock without the driver.
import * as assert from "uvu/assert";
import { bareMcp23008, bareUs2066On, US2066_BUSES } from "../support/bare-ports.js";
import { SO } from "../support/rig.js";
import { onHost } from "../support/suite.js";

const PART_ID = 0x21;
const BUSY = 0x80;

onHost("the US2066's ports", (test, Board) => {
  for (const bus of US2066_BUSES) {
    const showing = (text) => {
      const rig = bareUs2066On(bus);
      rig.run(`command(0x0c); data("${text}")`);
      return rig;
    };

    test(`${bus}: it takes text from power-on, with no wake-up nibbles`, () => {
      const rig = showing("Hi");
      rig.run('command(0xa0); data("there?")');
      rig.expect(["Hi", "there?"]);
    });

    test(`${bus}: status reads give the address and the part ID in turn, and a write starts them again`, () => {
      const rig = showing("xyz");
      assert.equal(rig.run("[0, 0, 0].map(read)"), [3, PART_ID, 3]);
      assert.equal(rig.run("command(1); [0, 0].map(read)"), [BUSY, BUSY | PART_ID]);
    });

    test(`${bus}: after a write, the first RAM read is a dummy that leaves the address alone`, () => {
      const rig = showing("xyz");
      assert.equal(rig.run("command(0x80); [1, 0, 1, 1, 0].map(read)"), [0, 0, 120, 121, 2]);
      assert.equal(rig.run("command(0x82); [1, 1].map(read)"), [0, 122]);
    });

    test(`${bus}: /RES brings back the power-on state, and while it is low the chip is deaf`, () => {
      const rig = showing("old");
      assert.equal(rig.sent('holdInReset(); data("x"); reset()'), []);
      assert.is(rig.display.view().on, false);
      rig.run('command(0x0c); data("new")');
      rig.expect(["new"]);
    });
  }

  for (const bus of ["4bit", "8080x4"])
    test(`${bus}: after a stray nibble only /RES regains the phase`, () => {
      const rig = bareUs2066On(bus);
      const wakeUps = "[0, 0, 0, 0, 0, 0, 3, 3, 3, 2].forEach(function (n) { strobe(0, n); wait(2000); })";
      rig.run(`strobe(0, 0); ${wakeUps}`);
      assert.equal(rig.sent("command(0x8c)"), [0x28]);
      assert.equal(rig.sent("reset(); command(0x8c)"), [0x8c]);
    });

  test("4bit: a scrambled chip may be halfway through a byte", () => {
    const firstBytes = [1, 2, 3, 4, 5, 6].map((seed) => {
      const rig = bareUs2066On("4bit", { strict: false });
      rig.display.scramble(seed);
      return rig.sent("command(0x8c)")[0];
    });
    assert.equal(new Set(firstBytes.map((byte) => byte === 0x8c)).size, 2);
  });

  test("8bit: Function Set's DL bit does not change the width", () =>
    assert.equal(bareUs2066On("8bit").sent("command(0x28, 0x8c)"), [0x28, 0x8c]));

  test("serial: the datasheet's example, D0 to D7 of 10110001, with the highest bit sent first", () => {
    const rig = bareUs2066On("serial");
    const frame = "SPI1.setup({ sck: D1, mosi: D2, mode: 3 }); SPI1.write([0xf8, 0b10110000, 0b00010000], D0)";
    assert.equal(rig.sent(frame), [0b10001101]);
  });

  test("serial: one start byte covers many bytes, and five ones start again, even within a byte", () => {
    const rig = bareUs2066On("serial");
    const frame = "SPI1.write([0, 0x1f, 12, 0, 15, 8, 0x5f, 15, 6, 15, 0x5f, 11, 6], D0)";
    assert.equal(rig.sent(frame), [0x0c, 0x8f, "o", "k"]);
  });

  test("serial: one start byte covers many reads", () => {
    const rig = bareUs2066On("serial");
    assert.equal(rig.run('data("xy"); command(0x80); SPI1.send([0x7f, 0, 0, 0], D0).slice(2)'), [120, 121]);
  });

  test("serial: the clock may run at either end of its range, and wait after the start byte and between bytes", () => {
    const rig = bareUs2066On("serial");
    assert.equal(rig.sent('clockAt(1e6); data("a"); clockAt(5e4); data("b")'), ["a", "b"]);
    const paused = "[0x5f, [3, 6], [4, 6]].forEach(function (part) { SPI1.write(part); wait(500); })";
    assert.equal(rig.sent(`clockAt(5e5); digitalWrite(D0, 0); ${paused}; digitalWrite(D0, 1)`), ["c", "d"]);
  });

  test("serial: /CS high drops half a byte, which is no fault after a reset of the board", () => {
    const rig = bareUs2066On("serial");
    rig.run("digitalWrite(D0, 0); SPI1.write([0x5f, 1])");
    rig.board.resume();
    assert.equal(rig.sent('digitalWrite(D0, 1); clockAt(5e5); data("b")'), ["b"]);
  });

  test("Sunlike's modules have only I2C", () => {
    for (const model of [SO, "SO2002A"])
      assert.throws(() => new Board().attach({ model, cs: "D0", scl: "D1", sdi: "D2" }), /has only I2C/);
  });
});

onHost("the MCP23008", (test, Board) => {
  const [IODIR, IPOL, IOCON, GPPU, INTF, GPIO, OLAT] = [0, 1, 5, 6, 7, 9, 10];
  const SEQOP = 0x20;
  const FOUR_BITS = `set(${GPIO}, pulses(0, [2, 2, 8, 0, 12]))`;
  const TEXT = `set(${GPIO}, pulses(1, [4, 8, 6, 9]))`;

  test("at power-on every port is an input, and the pointer steps and rolls over", () => {
    const rig = bareMcp23008();
    rig.run(`set(${IODIR}, 0x0f, 1, 2, 3, 4, ${SEQOP})`);
    rig.display.powerCycle();
    assert.equal(rig.run(`get(${IODIR}, 12)`), [0xff, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0xff]);
    assert.equal(rig.run(`set(${OLAT}, 0x80, 0x7f, 0x55); get(${OLAT}, 3)`), [0x80, 0x7f, 0x55]);
  });

  test("with SEQOP and outputs, one write clocks a row of nibbles through Adafruit's wiring", () => {
    const rig = bareMcp23008();
    rig.run(`set(${IOCON}, ${SEQOP}); set(${IODIR}, 0); ${FOUR_BITS}; ${TEXT}`);
    rig.expect(["Hi"]);
  });

  test("ports that are inputs send the display nothing", () =>
    assert.equal(bareMcp23008().sent(`set(${IOCON}, ${SEQOP}); ${FOUR_BITS}; ${TEXT}`), []));

  test("without SEQOP the levels land in one register after another", () => {
    const rig = bareMcp23008();
    assert.equal(rig.run(`set(${GPIO}, 0x81, 0x80, 0xfe, 0x11); get(${OLAT}, 3)`), [0x80, 0xfe, 0x11]);
  });

  test("GPIO writes the latch and reads the pins, with pull-ups and polarity on inputs only", () => {
    const rig = bareMcp23008();
    rig.run(`set(${GPIO}, 0x08); set(${IODIR}, 0xc1); set(${GPPU}, 0x90); set(${IPOL}, 0x48); set(${INTF}, 1, 1)`);
    assert.equal(rig.run(`get(${INTF}, 4)`), [0, 0, 0xc8, 0x08]);
  });

  test("a scrambled chip may have SEQOP set, and its ports as inputs", () => {
    const states = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12].map((seed) => {
      const rig = bareMcp23008();
      rig.run(`set(${IODIR}, 0)`);
      rig.display.scramble(seed);
      return rig.run(`get(${IODIR}, 1) + " " + get(${IOCON}, 1)`);
    });
    assert.equal([...new Set(states)].sort(), ["0 0", "0 32", "255 0", "255 32"]);
  });

  test("a backpack that the mock lacks is named", () =>
    assert.throws(
      () => new Board().attach({ model: "SOC1602C", scl: "D0", sda: "D1", backpack: "mcp23017" }),
      /no backpack mcp23017/,
    ));
});
