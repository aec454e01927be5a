import * as assert from "uvu/assert";
import { connected, NHD, SO } from "../support/rig.js";
import { onBoth } from "../support/suite.js";

const MODEL = `model: "${NHD}"`;
const PINS = "rs: D0, e: D2, data: [D4, D5, D6, D7]";
const GLYPH = "[0, 1, 2, 3, 4, 5, 6, 7]";

const BAD_OPTIONS = {
  "": "unknown model undefined",
  [`model: "HD44780", ${PINS}`]: "unknown model HD44780; use one of: NHD-0216KZW SOC1602C SOC4002A DM-OLED2004 SO1602A",
  [`model: { controller: "ST7036", cols: 16, rows: 2 }, ${PINS}`]: "unknown controller ST7036",
  [`model: { controller: "WS0010", cols: 40, rows: 4 }, ${PINS}`]: "cols must be a whole number from 1 to 20, not 40",
  [`model: { controller: "WS0010", cols: 16 }, ${PINS}`]: "rows must be",
  [`model: { controller: "WS0010", cols: 16, rows: 2, vcomh: 0 }, ${PINS}`]: "unknown model setting vcomh",
  [`${MODEL}, ${PINS}, colour: 1`]: "unknown option colour",
  [`${MODEL}, ${PINS}, address: 0x27`]: "unknown option address",
  [`${MODEL}, ${PINS}, rd: D1`]: "unknown option e",
  [`${MODEL}, e: D2, data: [D4, D5, D6, D7]`]: "rs must be a pin, not undefined",
  [`${MODEL}, ${PINS}, rw: 1`]: "rw must be a pin, not 1",
  [`${MODEL}, ${PINS}, rw: D0`]: "pin D0 is used twice",
  [`${MODEL}, rs: D0, e: D2, data: [D4, D5, D6]`]: "data must list 4 or 8 pins",
  [`${MODEL}, rs: D0, e: D2`]: "data must list 4 or 8 pins",
  [`${MODEL}, rs: D0, e: D2, data: [D4, D5, D6, "D7"]`]: "data must be a pin",
  [`${MODEL}, cs: D0, scl: D1`]: "sdi must be a pin",
  [`${MODEL}, cs: D0, spi: D1`]: "needs spi",
  [`${MODEL}, ${PINS}, busy: true`]: "busy needs the pin rw",
  [`${MODEL}, ${PINS}, waitUs: -1`]: "waitUs must be a number",
  [`${MODEL}, ${PINS}, powerUpMs: "long"`]: "powerUpMs must be a number",
  [`${MODEL}, ${PINS}, healMs: NaN`]: "healMs must be a number",
  [`${MODEL}, ${PINS}, font: "A"`]: "unknown font A; use one of: japanese european1 russian european2",
  [`${MODEL}, ${PINS}, font: "european1"`]:
    "font european1 can freeze a WS0010 on 4 bits; use 8 bits, or forceFont: true",
  [`${MODEL}, i2c: I2C1, font: "european2"`]: "can freeze",
  [`${MODEL}, ${PINS}, oneLine: true`]: "unknown oneLine true",
  [`${MODEL}, bus: "6bit"`]: "unknown bus 6bit",
  [`${MODEL}, i2c: I2C1, backpack: { rs: 0, rw: 0, e: 2, data: [4, 5, 6, 7] }`]: "backpack needs 7 different ports",
  [`${MODEL}, i2c: I2C1, backpack: { rs: 0, rw: 1, e: 8, data: [4, 5, 6, 7] }`]: "backpack.e must be",
  [`model: "${SO}"`]: "needs i2c",
  [`model: "${SO}", i2c: I2C1, address: 0x78`]: "address 0x78 is the 8-bit form of 0x3C",
  [`model: "${SO}", i2c: I2C1, address: 0x7a`]: "address must be",
  [`model: "${SO}", i2c: I2C1, oneLine: "5x8"`]: "oneLine needs a WS0010",
};

const BAD_CALLS = {
  "setCursor(16, 0)": "x must be a whole number from 0 to 15, not 16",
  "setCursor(1, 2)": "y must be",
  "setCursor(-0.5, 0)": "x must be",
  'setCursor("one", 0)': "x must be a whole number from 0 to 15, not one (string)",
  'line("a row of text that is given where its number should be")': "row must be",
  "setCursor(null, 0)": "x must be",
  "setCursor(true, 0)": "x must be",
  "setCursor(NaN, 0)": "x must be",
  "moveCursor(-9)": "x must be",
  "moveCursor()": "cells must be",
  'line(2, "é")': "row must be",
  'line(0, "\\1", "middle")': "unknown alignment middle",
  'field(10, 0, 7, "a")': "width must be a whole number from 1 to 6",
  'cursor("beam")': "unknown cursor style beam",
  [`createChar(8, ${GLYPH})`]: "slot must be",
  "createChar(0, [1, 2, 3])": "a glyph must be a list of 8 rows",
  'createChar(0, "########")': "a glyph must be a list of 8 rows",
  "createChar(0, [0, 0, 0, 0, 0, 0, 0, 256])": "glyph row must be",
  'createChar(0, [0, 0, 0, 0, 0, 0, 0, "##"])': "glyph row must be five of # and .",
  'createChar(0, [0, 0, 0, 0, 0, 0, 0, "#x#x#"])': "glyph row must be five of # and .",
  [`defineChar("ab", ${GLYPH})`]: "character must be one character",
  [`defineChar("", ${GLYPH})`]: "character must be one character",
  [`defineChar(7, ${GLYPH})`]: "character must be one character",
  [`defineChar("\\1", ${GLYPH})`]: "character must be one character",
  "write(256)": "byte must be",
  'write("A")': "byte must be",
  "setBrightness(2)": "brightness must be a number from 0 to 1",
  'setFont("gothic")': "unknown font gothic",
  "setFont()": "unknown font",
  "scroll([1])": "cells must be",
  "scroll(1, 0)": "rows needs a list",
  'setEntry("up")': "unknown direction up",
  "restore(-1)": "powerUpMs must be",
  "read(2)": "row must be",
  "read(0)": "this wiring cannot read",
  "status()": "this wiring cannot read",
  "readChar(8)": "slot must be",
  'bar(0, 0, 4, "half")': "a value must be",
  "sparkline(0, 0, 4, 7)": "values must be a list",
  'sparkline(0, 0, 4, [1, "high"])': "a value must be",
  'bigDigits(0, 0, 16, "1a")': "big digits have no a",
  'bigDigits(0, 0, 16, "12€")': "big digits have no \xe2\x82\xac",
  "bigDigits(0, 1, 16, 1)": "y must be",
  'marquee(0, 0, 4, "a long text", 0)': "stepMs must be",
  'screenSaver(1000, 2000, "input")': "options must be an object",
  "screenSaver(2000, 1000)": "offMs must be",
};

const ONLY_FOR = {
  [NHD]: {
    "setReverse(true)": "this call needs a US2066",
    'fade("out")': "this call needs a US2066",
    "scroll(1, [0])": "rows needs a list and a US2066",
    'cursor("invert")': "unknown cursor style invert",
    'setFont("european2")': "can freeze",
  },
  [SO]: {
    "graphics()": "a US2066 has no graphic mode",
    "setRotation(90)": "unknown rotation 90",
    'setDoubleHeight("both")': "unknown layout both; use one of: off top",
    'fade("in")': "unknown fade in",
    'fade("out", 16)': "step must be",
    "scrollDots(49)": "dots must be",
    "scroll(1, [2])": "row must be",
  },
};

/** Runs `code`, which must throw an Error with `reason` in it before any pin moves. */
function expectRefusal(board, code, reason) {
  const events = [];
  board.pins.onEvent = (event) => events.push(event);
  const message = board.run(
    `var said = "accepted"; try { ${code}; } catch (error) { said = error instanceof Error && error.message; } said`,
  );
  board.pins.onEvent = undefined;
  assert.ok(message.startsWith("CharOLED: ") && message.includes(reason), `${code}: ${message}`);
  assert.equal(events, [], code);
}

onBoth("bad arguments", (test, Board) => {
  test.exceptOnFirmware("connect refuses bad options before any pin moves", () => {
    const board = new Board();
    expectRefusal(board, 'require("CharOLED").connect()', "unknown model");
    for (const [options, reason] of Object.entries(BAD_OPTIONS))
      expectRefusal(board, `require("CharOLED").connect({ ${options} })`, reason);
  });

  for (const model of [NHD, SO])
    test(`${model}: a refused call changes neither the display nor the driver`, () => {
      const [rig, twin] = [0, 1].map(() => connected(Board, { model, polled: false }));
      for (const each of [rig, twin]) each.call("print", "ab€");
      for (const [call, reason] of Object.entries({ ...BAD_CALLS, ...ONLY_FOR[model] }))
        expectRefusal(rig.board, `oled.${call}`, reason);
      const carryOn = 'oled.print("БДЖЗИЛП"); oled.restore(0)';
      assert.equal(rig.sent(carryOn), twin.sent(carryOn));
      assert.is(rig.board.timers, 0);
    });

  test.exceptOnFirmware("connect leaves the user's options as they were", () => {
    const rig = connected(Board);
    assert.is(
      rig.run(`var o = { ${MODEL}, ${PINS} }; require("CharOLED").connect(o); Object.keys(o) + " " + o.data`),
      "model,rs,e,data D4,D5,D6,D7",
    );
  });
});
