import * as assert from "uvu/assert";
import {
  busesOf,
  cellDots,
  connected,
  CW,
  CW4,
  describe,
  DM,
  isSample,
  NHD,
  picture,
  pinSource,
  setupsOf,
  SO,
  wire,
  WS0010_MODELS,
} from "../../support/rig.js";
import { onBoth, onHost } from "../../support/suite.js";

const TEXT = "The quick brown fox jumps over the lazy dog, and 0123456789 more dogs jump over that fox";
const wrapped = (cols, rows) => Array.from({ length: rows }, (_, y) => TEXT.substr(y * cols, cols));

onBoth("buses", (test, Board) => {
  for (const [model, [cols, rows]] of Object.entries(WS0010_MODELS))
    for (const setup of setupsOf(Board, model).filter(
      (each) => each.model === model || model === NHD || each.model === CW4,
    ))
      test.sweepUnless(model === NHD || (model === DM && !setup.polled) || isSample(setup))(
        `${describe(setup)} shows wrapped text`,
        () => {
          const rig = connected(Board, setup);
          rig.expect([]);
          assert.equal(rig.run("[oled.cols, oled.rows]"), [cols, rows]);
          rig.call("print", TEXT);
          rig.expect(wrapped(cols, rows));
        },
      );

  for (const bus of busesOf(Board))
    test(`polled on ${bus}, a chip that takes 1,500 µs a byte loses nothing`, () => {
      const rig = connected(Board, { bus, readings: { byteUs: 1500 } });
      rig.call("print", TEXT);
      rig.expect(wrapped(16, 2));
      rig.call("show", ["21°C", "Ж"]);
      rig.expect(["21°C", "Ж"]);
    });

  for (const bus of ["4bit", "8bit", "8080x4", "serial", "spi"])
    test.exceptOnFirmware(`polled on ${bus}, a chip that takes 10 µs is not kept waiting`, () => {
      const rig = connected(Board, { bus, readings: { byteUs: 10 } });
      const transfers = rig.display.record();
      rig.call("print", TEXT);
      const writes = transfers.filter(({ kind }) => kind !== "status").map(({ time }) => time);
      assert.ok(writes.length >= 32);
      assert.ok(writes.every((time, i) => !i || time - writes[i - 1] < 150_000));
    });

  test.exceptOnFirmware("write-only, the sheet's time is allowed for each byte and little more", () => {
    const rig = connected(Board, { polled: false });
    const ms = rig.timed(() => rig.call("print", "0123456789"));
    assert.ok(ms > 5.4 && ms < 7.5, `${ms} ms`);
  });

  test("waitUs slows a write-only display down", () => {
    const slow = connected(Board, { polled: false, readings: { byteUs: 1500 }, options: { waitUs: 1500 } });
    slow.call("print", TEXT);
    slow.expect(wrapped(16, 2));
  });

  test.exceptOnFirmware("waitUs: 0 lets it burst", () => {
    const fast = connected(Board, { polled: false, readings: { byteUs: 0 }, options: { waitUs: 0 } });
    assert.ok(fast.timed(() => fast.call("print", TEXT)) < 3);
  });

  test("busy: false leaves a wired read pin unused", () => {
    const rig = connected(Board, { options: { busy: false } });
    const transfers = rig.display.record();
    rig.call("print", "ok");
    assert.equal(
      transfers.map(({ kind }) => kind),
      ["command", "data", "data"],
    );
  });

  test("an 8-bit SPI sends a burst under one /CS, with no extra character", () => {
    const rig = connected(Board, { model: DM, bus: "spi", polled: false });
    const before = rig.display.strobes;
    rig.call("print", "Hi");
    // Two bytes for the address, then 92 1A 40.
    assert.is(rig.display.strobes - before, 16 + 24);
    assert.equal(rig.display.lines(), ["Hi", "", "", ""]);
  });

  test("a long run of digits is text on every bus", () => {
    for (const bus of busesOf(Board)) {
      const rig = connected(Board, {
        model: "SOC4002A",
        bus,
        polled: false,
        options: { waitUs: 0 },
        readings: { byteUs: 0 },
      });
      rig.call("show", ["1234567890".repeat(4), "0"]);
      rig.expect(["1234567890".repeat(4), "0"], bus);
    }
  });

  test("serial on plain pins sends exactly ten clocks for a byte", () => {
    const rig = connected(Board, { bus: "serial", polled: false });
    const before = rig.display.strobes;
    rig.call("print", "A");
    // The address, then the letter.
    assert.is(rig.display.strobes - before, 10 + 10);
  });

  test("a US2066 gets a run of text and its address in one transaction", () => {
    const rig = connected(Board, { model: SO });
    const before = rig.display.strobes;
    rig.call("line", 1, "Hello");
    // The I2C address, 80 A0, 40, then the text.
    assert.is(rig.display.strobes - before, 9);
  });

  test("a backpack takes another address and pin map", () => {
    const given = { address: 0x3f, backpack: { rs: 4, rw: 5, e: 6, data: [0, 1, 2, 3] } };
    const rig = connected(Board, { bus: "i2c", options: given, wiring: given });
    rig.call("print", "ok");
    rig.expect(["ok"]);
    assert.is(rig.call("read", 0), "ok".padEnd(16));
  });

  test("an MCP23008 backpack takes another address, and cannot read", () => {
    const rig = connected(Board, { bus: "mcp23008", options: { address: 0x27 }, wiring: { address: 0x27 } });
    rig.call("print", "ok");
    rig.expect(["ok"]);
    assert.throws(() => rig.call("read", 0), /cannot read/);
  });

  for (const { bus } of setupsOf(Board).filter(({ model, polled }) => model === CW && polled))
    test(`a US2066 on ${bus} reads back a row, a glyph and its address`, () => {
      const rig = connected(Board, { model: CW, bus });
      rig.run('oled.createChar(2, [1, 2, 3, 4, 5, 6, 7, 8]); oled.setCursor(0, 1); oled.print("read")');
      assert.equal(rig.run("[oled.read(1).trim(), oled.readChar(2), oled.status().address, oled.status().address]"), [
        "read",
        [1, 2, 3, 4, 5, 6, 7, 8],
        0x24,
        0x24,
      ]);
    });

  test("a US2066 on four lines is refused without its reset pin", () =>
    assert.throws(() => wire(Board, { model: CW }).connect("reset: undefined"), /CharOLED: .*needs the pin reset/));

  const shared = { rs: "D0", rw: "D1", data: ["D4", "D5", "D6", "D7"] };
  const intel = { rs: "D0", data: shared.data };
  const serial = { scl: "D1", sdi: "D2", sdo: "D3" };
  const pairs = {
    "6800 lines": [
      { ...shared, e: "D2" },
      { ...shared, e: "D3" },
    ],
    "8080 lines": [
      { ...intel, wr: "D1", rd: "D2" },
      { ...intel, wr: "D8", rd: "D9" },
    ],
    "serial lines": [
      { ...serial, cs: "D0" },
      { ...serial, cs: "D4" },
    ],
  };
  const takeTurns = (board, [first, second], [one, two]) => {
    board.run(`var a = require("CharOLED").connect({ ${one} }); a.print("first é");
      var b = require("CharOLED").connect({ ${two} }); b.print("second Ж");
      for (var i = 0; i < 4; i++) { a.print(i); b.line(1, "n=" + i); }
      b.restore(0); a.print("!")`);
    assert.equal(first.lines(), ["first é0123!", ""]);
    assert.equal(second.lines().slice(0, 2), ["second Ж", "n=3"]);
  };

  for (const [name, pins] of Object.entries(pairs))
    test(`two displays that share ${name} do not disturb each other`, () => {
      const board = new Board();
      const displays = [NHD, DM].map((model, i) => board.attach({ model, ...pins[i] }));
      takeTurns(
        board,
        displays,
        [NHD, DM].map((model, i) => `model: "${model}", ${pinSource(pins[i])}`),
      );
    });

  for (const models of [
    [NHD, CW4],
    [CW, DM],
  ])
    test(`${models.join(" and ")} share serial lines`, () => {
      const pins = pairs["serial lines"];
      const board = new Board();
      const displays = models.map((model, i) => board.attach({ model, ...pins[i] }));
      takeTurns(
        board,
        displays,
        models.map((model, i) => `model: "${model}", ${pinSource(pins[i])}`),
      );
    });

  test("two displays share one SPI", () => {
    const board = new Board();
    const displays = pairs["serial lines"].map((pins) => board.attach({ model: NHD, ...pins }));
    board.run("var spi = new SPI(); spi.setup({ sck: D1, mosi: D2, miso: D3, mode: 3 })");
    takeTurns(
      board,
      displays,
      ["D0", "D4"].map((cs) => `model: "${NHD}", spi: spi, busy: true, cs: ${cs}`),
    );
  });

  test("a US2066 and a backpack share one I2C", () => {
    const board = new Board();
    const displays = [SO, NHD].map((model) => board.attach({ model, scl: "D0", sda: "D1" }));
    board.run("var i2c = new I2C(); i2c.setup({ scl: D0, sda: D1 })");
    takeTurns(
      board,
      displays,
      [SO, NHD].map((model) => `model: "${model}", i2c: i2c`),
    );
  });

  for (const bus of ["4bit", "8080x8", "serial"])
    for (const mode of ["input", "output"])
      test(`on ${bus}, pins that pinMode made ${mode} still work`, () => {
        const rig = wire(Board, { bus });
        rig.run(
          `for (var n = 0; n < 12; n++) { digitalWrite(Pin(n), ${+(bus !== "4bit")}); pinMode(Pin(n), "${mode}"); }`.replaceAll(
            "Pin(n)",
            'global["D" + n]',
          ),
        );
        rig.connect();
        rig.call("print", "ok");
        rig.expect(["ok"]);
      });
});

onHost("processor speed", (test, Board) => {
  // A US2066's serial clock has a longest cycle too, which no software SPI that slow can keep.
  for (const setup of setupsOf(Board).filter(({ model, bus }) => model !== CW || !["serial", "spi"].includes(bus)))
    test(`${describe(setup)} works on a board 5,000 times slower`, () => {
      const rig = connected(Board, { ...setup, board: { speed: 0.0002 } });
      rig.run('oled.print("old"); oled.clear(); oled.print("ok")');
      rig.expect(["ok"]);
    });

  test("setting the clock back does not prolong a wait", () => {
    const rig = connected(Board, { polled: false });
    rig.call("print", "a");
    rig.board.advance(1);
    assert.ok(rig.timed(() => rig.run('setTime(-1e6); oled.print("b")')) < 5);
    rig.expect(["ab"]);
  });
});

onBoth("quirks of the buses", (test, Board) => {
  test("glyph 0 can be defined on a chip that counts zero nibbles of data", () => {
    const rig = connected(Board, { polled: false, readings: { dataZerosSync: true } });
    rig.run('oled.createChar(0, [8, 0, 0, 0, 0, 0, 0, 0]); oled.print("\\0\\0\\0ok")');
    rig.expect(["\0\0\0ok"]);
    assert.equal(cellDots(rig.display, 0, 0), picture([8, 0, 0, 0, 0, 0, 0, 0]));
  });

  test("an 8-bit SPI adds no character", () => {
    const rig = connected(Board, { model: DM, bus: "spi", polled: false });
    assert.equal(rig.sent('oled.print("Hi")'), [0x80, "H", "i"]);
  });

  test("address 0x78 is refused as the 8-bit form of 0x3C", () =>
    assert.throws(wire(Board, { model: SO, options: { address: 0x78 } }).connect, /8-bit form of 0x3C/));
});
