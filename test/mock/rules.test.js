// Deliberately wrong drivers: each must break its rule, or that rule could never fail a test.
import * as assert from "uvu/assert";
import { bareUs2066, startedWs0010 } from "../support/bare-bus.js";
import { bareMcp23008, bareUs2066On } from "../support/bare-ports.js";
import { DM, SO, wire } from "../support/rig.js";
import { onHost } from "../support/suite.js";

const HURRIED = { speed: 100 };
const SERIAL =
  "digitalWrite([D0, D1], 3); function bits(list) { list.forEach(function (b) { digitalWrite([D1, D2, D1], 4 + 2 * b); }); }";

onHost("rules", (test, Board) => {
  const parallel = (setup) => () => startedWs0010({ ...setup, board: { strict: false, ...setup?.board } });
  const on = (bus, prepare, board) => () => {
    const rig = wire(Board, { model: DM, bus, board: { strict: false, ...board } });
    rig.board.advance(1).run(prepare);
    return rig;
  };
  const serial = (board) => on("serial", SERIAL, board);
  const us2066 = () => {
    const rig = bareUs2066();
    rig.board.strict = false;
    return rig;
  };

  const us2066On = (bus, board) => () => bareUs2066On(bus, { strict: false, ...board });
  const mcp23008 = () => bareMcp23008({ strict: false });

  const cases = [
    ["busy", "data 0x42 came while the chip was busy", parallel(), "data('A'); strobe(1, 66)"],
    ["busy", "RAM was read while", parallel(), "command(0x80); sample(1)"],
    ["busy", "instruction 0x0C", us2066, "command(1, 0x0c)"],
    [
      "contention",
      "DB7 and D7 drive the same wire",
      parallel(),
      "digitalRead(lines); digitalWrite(D7, 0); digitalWrite([D2, D1], 3)",
    ],
    [
      "pulse",
      "the pulse of E was 10 ns",
      parallel(),
      "ready(); digitalWrite(D1, 0); shiftOut(lines, { clk: D2, clkPol: true }, [6])",
    ],
    ["cycle", "the cycle of E", parallel({ board: HURRIED }), "sample(0); sample(0)"],
    ["setup", "R/W's setup time", parallel({ board: HURRIED }), "digitalWrite([D2, D1], 3)"],
    ["setup", "DB7's setup time", parallel({ board: HURRIED }), "strobe(0, 6); digitalWrite([D2, D7, D2], 3)"],
    ["hold", "DB7's hold time", parallel({ board: HURRIED }), "strobe(0, 6); digitalWrite([D7, D2, D2], 5)"],
    ["hold", "RS changed during a pulse of E", parallel(), "strobe(0, 6); digitalWrite([D0, D2], 3)"],
    ["access", "the wait for read data", parallel({ board: HURRIED }), "sample(0)"],
    ["frame", "between the two halves", parallel(), "command(0x28); wait(700); strobe(0, 0x40); strobe(1, 0x10)"],
    ["frame", "/WR and /RD are low together", on("8080x8", "digitalWrite([D1, D2], 3)"), "digitalWrite([D1, D2], 0)"],
    ["stale-read", "no address set", parallel(), "data('A'); ready(); sample(1)"],
    ["address", "0x28, past the end", parallel({ model: DM }), "command(0xa8); data('A')"],
    ["address", "past the end", us2066, "command(0x94); data('A')"],
    ["function-set", "with the display on", parallel({ readings: { functionSet: "displayOff" } }), "command(0x3a)"],
    [
      "font",
      "European font",
      parallel({ readings: { europeanFreezes: true } }),
      "command(0x29); wait(700); strobe(1, 64); strobe(1, 16)",
    ],
    ["font", "ROM was selected with the display on", us2066, "command(0x0c, 0x2a, 0x72); data([1])"],
    ["poll-after-clear", "within 2 ms", parallel(), "command(1); sample(0)", { pollAfterClearHangs: true }],
    [
      "frame",
      "/CS rose 3 bits into a byte",
      serial(),
      "digitalWrite(D0, 0); bits([1, 0, 1, 0, 1]); digitalWrite(D0, 1)",
    ],
    ["frame", "a second instruction", serial(), "digitalWrite(D0, 0); bits(new Uint8Array(18))"],
    ["frame", "must idle high", serial(), "SPI1.setup({ sck: D1, mosi: D2, mode: 0 }); SPI1.write([0x90, 0x40], D0)"],
    [
      "cycle",
      "SCL's cycle was 250 ns",
      serial(),
      "SPI1.setup({ sck: D1, mosi: D2, mode: 3, baud: 4e6 }); SPI1.write([0x90, 0x40], D0)",
    ],
    ["pulse", "SCL's low time", serial(HURRIED), "digitalWrite(D0, 0); bits([1])"],
    ["setup", "/CS's setup time", serial(HURRIED), "digitalWrite([D1, D0], 0)"],
    ["setup", "SDI's setup time", serial(HURRIED), "digitalWrite(D0, 0); bits([1])"],
    ["hold", "SDI's hold time", serial(HURRIED), "digitalWrite(D0, 0); bits([1, 0])"],
    ["hold", "/CS's hold time", serial(HURRIED), "digitalWrite(D0, 0); bits([1]); digitalWrite(D0, 1)"],
    [
      "access",
      "the wait for SDO",
      serial(HURRIED),
      "digitalWrite(D0, 0); bits([0, 1, 0, 0, 0, 0, 0, 0, 0, 0]); digitalWrite(D1, 0); digitalRead(D3)",
    ],
    ["frame", "0x48 is no control byte", us2066, "I2C1.writeTo(0x3c, 'Hi')"],
    ["cycle", "SCL's cycle was 1000 ns", us2066, "I2C1.setup({ scl: D0, sda: D1, bitrate: 1e6 }); command(0x0c)"],

    ["busy", "data 0x41 came while", us2066On("serial"), "command(1); data('A')"],
    ["busy", "instruction 0x0C came while", us2066On("4bit"), "command(1); strobe(0, 0); wait(2000); strobe(0, 12)"],
    ["busy", "RAM was read while the chip was busy", us2066On("8bit"), "command(1); read(1)"],
    ["frame", "RS or R/W differs", us2066On("8080x4"), "strobe(0, 4); strobe(1, 1)"],
    ["contention", "DB4 and D4 drive", us2066On("8080x4"), "command(6); digitalWrite(D2, 0)"],
    ["pulse", "/RES was 600 ns, under the 3000", us2066On("8bit"), "digitalWrite([D12, D12], 2)"],
    ["frame", "with no whole start byte", us2066On("serial"), "SPI1.write([0x48, 0x49], D0)"],
    ["frame", "did not end with a zero", us2066On("serial"), "SPI1.write([0xdf, 1, 4], D0)"],
    ["frame", "not followed by four zeros", us2066On("serial"), "SPI1.write([0x5f, 0x48, 0x49], D0)"],
    ["frame", "8 clocks into a byte of 16", us2066On("serial"), "SPI1.write([0x5f, 1], D0)"],
    ["cycle", "was 909 ns, under the 1000", us2066On("serial"), "clockAt(1.1e6); data('A')"],
    ["cycle", "was 20408 ns, over the 20000", us2066On("serial"), "clockAt(4.9e4); data('A')"],
    [
      "cycle",
      "over the 20000 ns that the sheet allows",
      us2066On("serial"),
      "digitalWrite(D0, 0); SPI1.write([0x5f, 1]); wait(20); SPI1.write(4)",
    ],
    ["address", "the MCP23008 has no register 0x0B", mcp23008, "set(0x0b, 0)"],
    ["setup", "RS's setup time was 0 ns", mcp23008, "set(0, 0); set(9, 6)"],
    ["cycle", "was 1000 ns, under the 2500", mcp23008, "I2C1.setup({ scl: D0, sda: D1, bitrate: 1e6 }); set(0, 0)"],
  ];
  for (const [rule, message, start, script, readings] of cases)
    test(`${rule}: ${message}`, () => {
      const rig = start();
      Object.assign(rig.display.chip.readings ?? {}, readings);
      const before = rig.board.violations.length;
      rig.run(script);
      const found = rig.board.violations.slice(before);
      assert.ok(
        found.some((each) => each.rule === rule && each.message.includes(message)),
        JSON.stringify(found),
      );
    });

  // Each of the US2066's least times, broken on a board that is a hundred times too fast.
  const US2066_TIMES = {
    "8bit": {
      "digitalWrite([D2, D0], 3)": ["RS's setup time", 13],
      "digitalWrite([D0, D2, D2], 5)": ["RS's hold time", 17],
      "digitalWrite([D2, D2], 1)": ["the pulse of E", 50],
      "digitalWrite([D2, D2, D2], 5)": ["the rest before E", 55],
      "digitalWrite([D2, D7, D2], 3)": ["DB7's setup time", 35],
      "digitalWrite([D7, D2, D2], 5)": ["DB7's hold time", 18],
      "command(6, 6)": ["the cycle of E", 400],
    },
    "8080x4": {
      "digitalWrite([D2, D2], 2)": ["the pulse of /RD", 250],
      "digitalWrite([D2, D2, D2], 2)": ["the rest before /RD", 155],
      "sample(0)": ["the wait for read data", 125],
    },
    serial: {
      "digitalWrite([D1, D0], 0)": ["/CS's setup time", 60],
      "digitalWrite([D1, D1, D0], 4)": ["SCL's low time", 400],
      "digitalWrite([D1, D1, D1, D0], 4)": ["SCL's high time", 400],
      "digitalWrite([D1, D2, D1, D0], 12)": ["SDI's setup time", 200],
      "digitalWrite([D2, D1, D1, D0], 12)": ["SDI's hold time", 20],
      "digitalWrite([D0, D1, D1, D0], 12)": ["/CS's hold time", 20],
      "digitalWrite(D0, 0); SPI1.write(0x3f); digitalWrite(D1, 0); digitalRead(D3)": ["the wait for SDO", 200],
    },
  };
  for (const [bus, scripts] of Object.entries(US2066_TIMES))
    for (const [script, [what, leastNs]] of Object.entries(scripts))
      test(`a US2066 on ${bus}: ${what} under ${leastNs} ns`, () => {
        const rig = us2066On(bus, HURRIED)();
        rig.run(script);
        const messages = rig.board.violations.map(({ message }) => message).join("\n");
        assert.match(messages, new RegExp(`^${what} was \\d+ ns, under the ${leastNs} ns`, "m"));
      });

  test("a PCF8574 above 100 kHz works, and gets one warning", () => {
    const warningsAt = (device, bitrate) => {
      const board = new Board({ onWarning() {} });
      board.run(`var i2c = ${device}; i2c.setup({ scl: B8, sda: B9, bitrate: ${bitrate} });
        var oled = require("CharOLED").connect({ model: "${DM}", i2c: i2c, busy: true, powerUpMs: 0 });
        oled.show("fast")`);
      assert.ok(board.display.shows(["fast"]));
      return board.warnings;
    };
    for (const device of ["I2C1", "new I2C()"]) {
      assert.equal(warningsAt(device, undefined), []);
      assert.match(warningsAt(device, 2e5).join("\n"), /^script:2: .* 100 kHz .* PCF8574 .* bitrate: 100000$/);
    }
    assert.is(warningsAt("I2C1", 4e5).length, 1);
  });

  test("a reset pulse under 3 µs", () => {
    const { board } = wire(Board, { model: SO, wiring: { reset: "D5" } });
    assert.throws(() => board.run("digitalWrite([D5, D5, D5], 5)"), /the pulse of \/RES/);
  });

  test("a broken rule fails the run and names the line, unless strict is off", () => {
    const wrong = "data('A');\nstrobe(1, 66)";
    assert.throws(() => startedWs0010().board.run(wrong, "app.js"), /script:4: broken bus rule \(busy\)/);
    const lenient = startedWs0010({ board: { strict: false } });
    lenient.run(wrong);
    lenient.expect(["A"]);
  });
});
