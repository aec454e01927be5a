// A board with a display wired to it and connected as `oled`. Every kind of board knows these pins.
import * as assert from "uvu/assert";
import { STAND_INS } from "./firmware-pins.js";

export const NHD = "NHD-0216KZW-AB5";
export const DM = "DM-OLED2004-610";
export const SO = "SO1602AWGB-UC-WB-U";
/** A US2066 with every bus. */
export const CW = "NHD-0216CW";
export const CW4 = "NHD-0420CW";
export const WS0010_MODELS = { [NHD]: [16, 2], SOC1602C: [16, 2], SOC4002A: [40, 2], [DM]: [20, 4] };

const LOW = ["D8", "D9", "D10", "D11"];
const HIGH = ["D4", "D5", "D6", "D7"];
const SERIAL = { cs: "D0", scl: "D1", sdi: "D2" };
const spi = (device, baud, spareMiso) => ({
  pins: SERIAL,
  readPins: { sdo: "D3" },
  options: ({ cs, scl, sdi, sdo }) => {
    const miso = sdo ?? spareMiso;
    const pins = pinSource({ sck: scl, mosi: sdi, miso });
    return `cs: ${cs}, busy: ${!!sdo}, spi: (bus = ${device}, bus.setup({ ${pins}, mode: 3, baud: ${baud} }), bus)`;
  },
});
const i2c = (device, bitrate) => ({
  pins: { scl: "D0", sda: "D1" },
  options: ({ scl, sda }, polled) =>
    `busy: ${polled}, i2c: (bus = ${device}, bus.setup({ scl: ${scl}, sda: ${sda}, bitrate: ${bitrate} }), bus)`,
});

/** A PCF8574 is made for 100 kHz. The other chips take 400, which software I2C would overshoot. */
const PCF8574_HZ = 1e5;
const FAST_I2C = { software: i2c("new I2C()", 2.5e5), hardware: i2c("I2C2", 4e5) };

const BUSES = {
  "4bit": { pins: { rs: "D0", e: "D2", data: HIGH }, readPins: { rw: "D1" } },
  "8bit": { pins: { rs: "D0", e: "D2", data: [...LOW, ...HIGH] }, readPins: { rw: "D1" } },
  "8080x4": { pins: { rs: "D0", wr: "D1", data: HIGH }, readPins: { rd: "D2" } },
  "8080x8": { pins: { rs: "D0", wr: "D1", data: [...LOW, ...HIGH] }, readPins: { rd: "D2" } },
  serial: { pins: SERIAL, readPins: { sdo: "D3" } },
  spi: spi("new SPI()", 2e6),
  i2c: i2c("new I2C()", PCF8574_HZ),
  "hardware spi": spi("SPI1", 2e6),
  "hardware i2c": i2c("I2C2", PCF8574_HZ),
};

const mcp23008 = (kind) => ({ ...kind, backpack: "mcp23008" });
const MCP23008_BUSES = { mcp23008: mcp23008(FAST_I2C.software), "hardware mcp23008": mcp23008(FAST_I2C.hardware) };

const withReset = (kind) => ({ ...kind, pins: { ...kind.pins, reset: "D3" } });

/** Where a US2066 is wired in another way. Only reading a MISO makes a software SPI slow enough for it. */
const US2066_BUSES = {
  "4bit": withReset(BUSES["4bit"]),
  "8080x4": withReset(BUSES["8080x4"]),
  spi: spi("new SPI()", 5e5, "D3"),
  "hardware spi": spi("SPI1", 5e5),
  i2c: FAST_I2C.software,
  "hardware i2c": FAST_I2C.hardware,
};

export const isUs2066 = (model) => [SO, CW, CW4].includes(model);

/** Hardware SPI and I2C do nothing on the Linux Espruino. */
const worksOn = (Board) => (bus) => Board.name !== "RealBoard" || !bus.startsWith("hardware");

/** The buses that can read. */
export const busesOf = (Board) => Object.keys(BUSES).filter(worksOn(Board));

export const isI2c = ({ bus }) => /i2c|mcp23008/.test(bus);
export const isParallel = ({ bus }) => /^(4bit|8bit|8080)/.test(bus);

/** Every bus of both controllers, polled and not. `model` is the WS0010. */
export const setupsOf = (Board, model = NHD) => [
  ...busesOf(Board)
    .flatMap((bus) => [
      { bus, model },
      { bus, model: isI2c({ bus }) ? SO : model === DM ? CW4 : CW },
    ])
    .flatMap((setup) => [true, false].map((polled) => ({ ...setup, polled }))),
  ...Object.keys(MCP23008_BUSES)
    .filter(worksOn(Board))
    .map((bus) => ({ bus, model, polled: false })),
];

/** Between them: each bus, each controller, polled and not. */
const KINDS_OF_SETUP = [
  [NHD, "4bit", true],
  [NHD, "8080x8", false],
  [NHD, "serial", true],
  [NHD, "hardware spi", false],
  [NHD, "hardware i2c", false],
  [NHD, "hardware mcp23008", false],
  [SO, "hardware i2c", false],
  [CW, "4bit", true],
  [CW, "serial", false],
].map(([model, bus, polled]) => ({ model, bus, polled }));

/** Every setup, but only one of each kind on the emulator, which takes seconds for each. */
export const affordableSetupsOf = (Board) => (Board.name === "FirmwareBoard" ? KINDS_OF_SETUP : setupsOf(Board));

/** One setup of each controller, for the quick tests. The others are for sweeps. */
export const isSample = ({ model, bus, polled }) =>
  isUs2066(model) ? bus === "serial" && !polled : bus === "4bit" && polled;

export const describe = ({ model, bus, polled }) => `${model} on ${bus}, ${polled ? "polled" : "write-only"}`;

/** `{ rs: "D0" }` as the source `rs: D0`. */
export const pinSource = (pins) => JSON.stringify(pins).replaceAll('"', "").slice(1, -1);

/** A script's source for a value, with its characters as typed. */
export const literal = (value) => (value === undefined ? "undefined" : JSON.stringify(value));

/** Firmware can do without globals for the stand-in pins, which would slow it and use its memory. */
export const withOwnPinNames = (Board, source) =>
  Board.name === "FirmwareBoard" ? source.replace(/\bD\d+\b/g, (pin) => STAND_INS[pin]) : source;

export function wire(
  Board,
  {
    model = NHD,
    bus = model === SO ? "i2c" : "4bit",
    polled = model !== SO && !(bus in MCP23008_BUSES),
    options,
    wiring,
    board: boardOptions,
    readings,
  } = {},
) {
  const kind = (isUs2066(model) && US2066_BUSES[bus]) || MCP23008_BUSES[bus] || BUSES[bus];
  const { backpack } = kind;
  const pins = { ...kind.pins, ...(polled && kind.readPins) };
  const board = new Board(boardOptions);
  const display = board.attach({ model, ...pins, backpack, readings, ...wiring });
  const pinOptions = withOwnPinNames(Board, (kind.options ?? pinSource)(pins, polled));
  const source = `Object.assign({ model: ${literal(model)}, ${pinOptions} }, ${literal({ backpack, ...options })})`;
  /** `more` is source for further options, and `onReady` for that argument. */
  const connectSource = (more = "", onReady) =>
    `var bus, oled = require("CharOLED").connect(Object.assign(${source}, {${more}})${onReady ? `, ${onReady}` : ""}); 0`;
  return {
    board,
    display,
    run: (code) => board.run(code),
    call: (name, ...args) => board.run(`oled.${name}(${args.map(literal)})`),
    /** The message of the error that `code` throws, or "". */
    errorOf: (code) =>
      board.run(`(function () { try { ${code}; return ""; } catch (error) { return error.message; } })()`),
    connectSource,
    connect: (more, onReady) => void board.run(connectSource(more, onReady)),
    /** The glass reads as `rows`, and is blank below them. */
    expect(rows, message) {
      const lines = display.lines();
      if (!display.shows(rows))
        assert.equal(lines, [...rows, ...lines.map(() => "")].slice(0, Math.max(rows.length, lines.length)), message);
    },
    /** The bytes that `code` writes to the chip: commands as numbers and data as characters. */
    sent(code) {
      const transfers = display.record();
      board.run(code);
      return transfers.flatMap(({ kind, byte }) =>
        kind === "command" ? [byte] : kind === "data" ? [String.fromCharCode(byte)] : [],
      );
    },
    /** Starts a stopwatch, and returns a function that lets time pass until it reads `ms`. */
    stopwatch() {
      const start = board.ms;
      return (ms) => void board.advance(Math.max(0, start + ms - board.ms));
    },
    /** Virtual milliseconds that `action` takes. */
    timed(action) {
      const before = board.ms;
      action();
      return board.ms - before;
    },
  };
}

export function connected(Board, setup) {
  const rig = wire(Board, setup);
  rig.connect();
  return rig;
}

/** Slower boards, whose waits take fewer turns of a loop. Slower still, a US2066's serial clock would be too slow. */
const CHEAP_SPEEDS = { MockBoard: 0.1, RealBoard: 0.2, FirmwareBoard: 1 };

/** For tests that are not about waits. */
export const hurried = (Board, setup = {}) => ({
  ...setup,
  options: { powerUpMs: 0, ...setup.options },
  board: { speed: CHEAP_SPEEDS[Board.name], ...setup.board },
});

export const started = (Board, setup) => connected(Board, hurried(Board, setup));

/** The most that a call may take to give up on the busy flag. On firmware the script's own time comes on top. */
export const stuckFlagMs = (Board) => (Board.name === "FirmwareBoard" ? 200 : 100);

/** All that can be seen, but for the phase of the chip's own blinking. */
export function looks({ display }) {
  const { on, brightness, cursor } = display.view();
  const still = Object.assign(Object.create(display), { view: () => ({ ...display.view(), blinkPhase: false }) });
  return { dots: still.dots(), cursor, cursorAt: cursor !== "off" && display.cursor(), brightness: on && brightness };
}

/** A script's source for a string of exactly these bytes. */
export const byteString = (bytes) => `"${Buffer.from(bytes).toString("hex").replace(/../g, "\\x$&")}"`;

/** The dots of one cell, as a glyph's rows. */
export const cellDots = (display, x, y) =>
  display
    .dots()
    .slice(y * 8, y * 8 + 8)
    .map((row) => row.substr(x * 5, 5));

export const HEART = [".....", ".#.#.", "#####", "#####", ".###.", "..#..", ".....", "#...#"];
export const glyph = (seed) => Array.from({ length: 8 }, (_, y) => (seed * 7 + y * 11 + 3) % 32);
export const picture = (rows) =>
  rows.map((row) => row.toString(2).padStart(5, "0").replaceAll("0", ".").replaceAll("1", "#"));
