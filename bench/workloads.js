// Each workload sets a screen up, does the counted work, and names the screen that must result.
import { DM, NHD, SO } from "../test/support/rig.js";

const LETTERS = ["abcdefghijklmnopqrst", "bcdefghijklmnopqrstu", "cdefghijklmnopqrstuv", "defghijklmnopqrstuvw"];
const CAPITALS = LETTERS.map((row) => row.toUpperCase());
const dashboard = (reading) => [
  `Kitchen       ${reading}`,
  "Humidity        48 %",
  "Pressure    1013 hPa",
  "Updated     12:34:56",
];
const small = (rows) => rows.slice(0, 2).map((row) => row.slice(0, 16));

const full = { before: LETTERS, after: CAPITALS, work: "oled.show(rows)" };
const writeOnly = { model: DM, polled: false };
const polled = { model: DM, polled: true };

/** `peer` says how the HD44780 module is wired for the same work; `target` is how many times faster ours must be. */
export const WORKLOADS = [
  { name: "show, 80 cells, 4-bit, polled", ...full, setup: polled, peer: "4bit", target: 1.5 },
  { name: "show, 80 cells, 4-bit, write-only", ...full, setup: writeOnly, peer: "4bit", target: 3 },
  {
    name: "show, one digit, 4-bit, polled",
    ...full,
    before: dashboard("21.5 C"),
    after: dashboard("21.6 C"),
    setup: polled,
    peer: "4bit",
    target: 8,
  },
  {
    name: "show, one digit in a row with °",
    ...full,
    before: dashboard("21.5°C"),
    after: dashboard("21.6°C"),
    setup: polled,
    peer: "4bit",
  },
  {
    name: "print, 80 cells, 4-bit, polled",
    ...full,
    work: "oled.setCursor(0, 0); oled.print(text)",
    setup: polled,
    peer: "4bit",
  },
  {
    name: "print, 80 cells, 4-bit, write-only",
    ...full,
    work: "oled.setCursor(0, 0); oled.print(text)",
    setup: writeOnly,
    peer: "4bit",
  },
  ...[
    ["8-bit", "8bit", "4bit"],
    ["serial", "serial", "4bit"],
    ["software SPI", "spi", "4bit"],
    ["backpack", "i2c", "i2c"],
  ].flatMap(([name, bus, peer]) => [
    { name: `show, 80 cells, ${name}, polled`, ...full, setup: { ...polled, bus }, peer },
    { name: `show, 80 cells, ${name}, write-only`, ...full, setup: { ...writeOnly, bus }, peer },
  ]),
  { name: "show, the first ° and €", ...full, after: ["21.5°C 5 €"], setup: polled, once: true },
  {
    name: "show, 32 cells, US2066 on I2C",
    ...full,
    before: small(LETTERS),
    after: small(CAPITALS),
    setup: { model: SO },
  },
  ...[
    ["160 columns", "g.setColor(1 - g.getPixel(0, 0)).fillRect(0, 0, 79, 15)", 80 * 16],
    ["one column", "g.setPixel(40, 3, 1 - g.getPixel(40, 3))", 1],
  ].map(([name, draw, lit]) => ({
    name: `flip, ${name}, 4-bit, polled`,
    setup: { model: NHD, polled: true, readings: { byteUs: 0 } },
    prepare: "var g = oled.graphics(); g.flip()",
    draw,
    work: "g.flip()",
    lit,
  })),
];
