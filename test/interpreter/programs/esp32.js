// What was put to an ESP32's firmware. recorded-esp32.json holds its answers, which no rig here can take again.
import { RECORDED } from "./answers.js";
import { PRINTING } from "./cases.js";

const PINS = { A0: "D13", A4: "D14", B3: "D19", B4: "D4", B8: "D22", B9: "D21", B15: "D23", LED2: "LED1" };
const withItsPins = (source) => source.replace(/\b([AB]\d+|LED2)\b/g, (name) => PINS[name] ?? name);

export const PROGRAMS = Object.fromEntries(
  Object.entries(RECORDED).map(([group, bodies]) => [group, bodies.map(withItsPins)]),
);
export const PRINTING_SCRIPTS = PRINTING.map(withItsPins);

const WATCHED = ["D18", "D23", "D4"];
const softwareSpi = (options) => `var spi = new SPI(); spi.setup({ sck: D18, mosi: D23, ${options} });`;

/** Each native way to work pins. */
export const PIN_SCRIPTS = {
  "digitalWrite, pin to pin": "digitalWrite([D18, D23, D18, D23], 3)",
  "digitalWrite, call to call": "[1, 0, 1, 0].forEach(digitalWrite.bind(undefined, D18))",
  "digitalWrite to an input": 'pinMode(D4, "input_pullup", true); digitalWrite(D4, 1); D4.reset()',
  "digitalWrite after pinMode": 'pinMode(D4, "input_pullup"); D4.set(); pinMode(D4, "output"); D4.reset(); D4.set()',
  "shiftOut, pin to pin": "shiftOut([D18, D23], { repeat: 2 }, new Uint8Array([3, 3]))",
  "shiftOut's clock": "shiftOut(D18, { clk: D23, clkPol: true }, new Uint8Array([1, 0]))",
  ...Object.fromEntries(
    [0, 1, 2, 3].flatMap((mode) => [
      [`software SPI, mode ${mode}`, `${softwareSpi(`mode: ${mode}`)} spi.write(0x55, D4)`],
      [`software SPI, mode ${mode}, with MISO`, `${softwareSpi(`mode: ${mode}, miso: D19`)} spi.send("U5", D4)`],
    ]),
  ),
  "software I2C": "var i2c = new I2C(); i2c.setup({ scl: D18, sda: D23, bitrate: 4e5 }); i2c.writeTo(0x2a, 0x55)",
};

export const PINS_AT_REST = `digitalWrite([${WATCHED}], 0)`;

/** Returns a list that gains each later edge, as its pin and level and the nanoseconds since the one before. */
export function watchEdges(board) {
  const edges = [];
  let last;
  for (const pin of WATCHED)
    board.pins.get(pin).terminal.listeners.push((level) => {
      edges.push({ name: `${pin}=${level}`, gapNs: board.clock.now - (last ?? board.clock.now) });
      last = board.clock.now;
    });
  return edges;
}

const SEARCH = "later releases rewrote indexOf, for strings and for typed arrays";
const EVERY = "later releases mended every and map for undefined; here typed arrays refuse some and every";
const VALUE_OF = "later releases use valueOf in more operators";

/** Where that firmware differs from the mock, which follows 2v29: the reason, by group and by the program's place. */
export const DIFFERENCES = {
  "numbers as text": { 2: "this processor takes a shift by 32 as one by 0" },
  text: { 0: SEARCH },
  bytes: { 1: SEARCH },
  modules: { 3: "its version and its blocks are its own" },
  generated: {
    ...Object.fromEntries([22, 308, 920].map((place) => [place, SEARCH])),
    ...Object.fromEntries([5, 98, 386, 394, 450, 624].map((place) => [place, EVERY])),
    ...Object.fromEntries([331, 592, 628].map((place) => [place, VALUE_OF])),
    976: "it sets the minutes otherwise in the hour that summer time repeats",
  },
};
