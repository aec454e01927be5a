// The benchmark's rows. `work` is timed with the global `value` set to each of `values` in turn, and then the glass
// must read as `shows(value)`, or have the dots `lit(value)`. `first` times the first call instead of later ones.
// `peer` is how a program does the same with Espruino's HD44780 module. `atMost` is a target in milliseconds;
// where it is missed, `heldAt` is the figure that may not be passed.
// Two kinds of row differ: `connectWith` times the start, with those options, and `example` runs a script first.
import { builtMenu } from "../test/support/menu-rig.js";
import { DM, literal, NHD, SO } from "../test/support/rig.js";

const LETTERS = ["abcdefghijklmnopqrst", "bcdefghijklmnopqrstu", "cdefghijklmnopqrstuv", "defghijklmnopqrstuvw"];
const CAPITALS = LETTERS.map((row) => row.toUpperCase());
const twoRows = (rows) => rows.slice(0, 2).map((row) => row.slice(0, 16));
const readings = (celsius) => [
  `Kitchen       ${celsius} C`,
  "Humidity        48 %",
  "Pressure    1013 hPa",
  "Updated     12:34:56",
];

const peerRows = (count) =>
  Array.from({ length: count }, (_, y) => `lcd.setCursor(0, ${y}); lcd.print(value[${y}])`).join("; ");

const fullScreen = {
  work: "oled.show(value)",
  values: [LETTERS, CAPITALS],
  shows: (rows) => rows,
  peer: peerRows(4),
};
const smallScreen = { ...fullScreen, values: fullScreen.values.map(twoRows), peer: peerRows(2) };
const fullPrint = {
  work: "oled.setCursor(0, 0); oled.print(value)",
  values: fullScreen.values.map((rows) => rows.join("")),
  shows: (text) => text.match(/.{20}/g),
  peer: [0, 1, 2, 3].map((y) => `lcd.setCursor(0, ${y}); lcd.print(value.substr(${y * 20}, 20))`).join("; "),
};
const line = { work: "oled.line(0, value)", shows: (text) => [text] };

/** For `values` and `shows`, from pairs of a value and its rows. */
function pictured(...pairs) {
  const rows = new Map(pairs);
  return { values: [...rows.keys()], shows: (value) => rows.get(value) };
}

const bar = (...pairs) => ({
  work: "oled.bar(0, 0, 12, value)",
  ...pictured(...pairs.map(([dots, cells]) => [dots / 60, [cells]])),
});

/** The dots of a line across a 16x2's glass, from its heights at either end. */
const across = (left, right) => Array.from({ length: 80 }, (_, x) => [x, Math.round(left + ((right - left) * x) / 79)]);

const CROSS = [across(0, 15), across(15, 0)];
const NARROWING = [across(0, 7), across(15, 6)];

/** A picture is a list of lines. The board gets it as x, y, x, y and so on. */
const flip = (...pictures) => ({
  setup: { model: NHD, polled: false, readings: { byteUs: 0 }, options: { waitUs: 0 } },
  prepare: "var g = oled.graphics(); g.flip()",
  values: pictures.map((lines) => lines.flat(2)),
  before: "g.clear(); for (var i = 0; i < value.length; i += 2) g.setPixel(value[i], value[i + 1])",
  work: "g.flip()",
  lit: (value) => value.flatMap((x, i) => (i % 2 ? [] : `${x},${value[i + 1]}`)),
});

/** The display is a DM-OLED2004-610 on four lines, polled, unless `setup` says otherwise. */
export const WORKLOADS = [
  { name: "show, 80 cells", ...fullScreen, atMost: 72, heldAt: 79 },
  { name: "show, 80 cells, write-only", ...fullScreen, setup: { polled: false }, atMost: 24, heldAt: 29 },
  { name: "show, 80 cells, serial", ...fullScreen, setup: { bus: "serial" }, atMost: 130, heldAt: 137 },
  { name: "show, 80 cells, serial, write-only", ...fullScreen, setup: { bus: "serial", polled: false }, atMost: 35 },
  {
    name: "show, 80 cells, hardware SPI, write-only",
    ...fullScreen,
    setup: { bus: "hardware spi", polled: false },
    atMost: 35,
    heldAt: 36,
  },
  { name: "show, 32 cells of a 600 µs module", ...smallScreen, setup: { model: NHD }, atMost: 52 },
  {
    name: "show, 32 cells of a 600 µs module, write-only",
    ...smallScreen,
    setup: { model: NHD, polled: false },
    atMost: 44,
    heldAt: 46,
  },
  {
    name: "show, one digit changed",
    ...fullScreen,
    values: [readings("21.5"), readings("21.6")],
    atMost: 13,
    heldAt: 13.2,
  },
  {
    name: "field of one cell",
    prepare: `oled.show(${literal(readings("21.5"))})`,
    work: "oled.field(17, 0, 1, value)",
    values: ["6", "5"],
    shows: (digit) => readings(`21.${digit}`),
    peerPrepare: `var value = ${literal(readings("21.5"))}; ${peerRows(4)}`,
    peer: "lcd.setCursor(17, 0); lcd.print(value)",
    atMost: 14,
  },
  { name: "line with °", ...line, values: ["Kitchen 21.5°C", "Kitchen 21.6°C"], atMost: 20 },
  { name: "line with a word in Cyrillic", ...line, values: ["Температура 21.5°C", "Температура 21.6°C"], atMost: 30 },
  { name: "line with the first °", ...line, values: ["Kitchen 21.5°C"], first: true, atMost: 50, heldAt: 61 },
  {
    name: "line with the first six letters to draw",
    ...line,
    values: ["Излучение"],
    first: true,
    atMost: 250,
    heldAt: 650,
  },
  { name: "bar of 12 cells", ...bar([33, "██████▋"], [38, "███████▋"]), atMost: 20 },
  {
    name: "bar of 12 cells, with a new tip to draw",
    ...bar([21, "████▎"], [27, "█████▍"], [33, "██████▋"], [39, "███████▊"]),
  },
  {
    name: "sparkline of 12",
    work: "oled.sparkline(0, 0, 12, value)",
    ...pictured(
      [[3, 2, 1, 0, 1, 2, 3, 2, 1, 0, 1, 2], ["█▆▃▁▃▆█▆▃▁▃▆"]],
      [[2, 1, 0, 1, 2, 3, 2, 1, 0, 1, 2, 3], ["▆▃▁▃▆█▆▃▁▃▆█"]],
    ),
    atMost: 35,
    heldAt: 36,
  },
  {
    name: "bigDigits, one digit changed",
    work: "oled.bigDigits(0, 0, 16, value)",
    ...pictured(
      ["12:34", ["▔█  ⚌⚌█•⚌⚌█ █▂█", "▂█▂ █▂▂•▂▂█   █"]],
      ["12:35", ["▔█  ⚌⚌█•⚌⚌█ █⚌⚌", "▂█▂ █▂▂•▂▂█ ▂▂█"]],
    ),
    atMost: 45,
    heldAt: 47,
  },
  { name: "flip, two long lines on a 16x2, write-only, no waits", ...flip(CROSS, NARROWING), atMost: 80, heldAt: 87 },
  { name: "flip, the same two lines drawn and erased", ...flip(CROSS, []) },

  {
    name: "menu, moving the selection",
    setup: { board: { modules: { CharOLEDMenu: builtMenu() } } },
    prepare: `var menu = require("CharOLEDMenu").list(oled, {
      "": { title: "Boiler" }, Start: () => 0, Target: { value: 55, format: v => v + "°C" }, Eco: { value: false } })`,
    work: "menu.move(value)",
    ...pictured(
      [1, ["       Boiler", " Start", ">Target         55°C", " Eco           false"]],
      [-1, ["       Boiler", ">Start", " Target         55°C", " Eco           false"]],
    ),
    atMost: 60,
  },
  {
    name: "menu, the same with long labels in Cyrillic, 8 bits",
    setup: { bus: "8bit", board: { modules: { CharOLEDMenu: builtMenu() } }, options: { font: "russian" } },
    prepare: `var menu = require("CharOLEDMenu").list(oled, {
      "Температура подачи воды": { value: 55, format: v => v + "°C" }, "Экономичный режим дома": { value: false } })`,
    work: "menu.move(value)",
    ...pictured(
      [1, [" Температура по 55°C", ">Экономичный р false"]],
      [-1, [">Температура по 55°C", " Экономичный р false"]],
    ),
    atMost: 60,
  },

  { name: "print, 80 cells", ...fullPrint },
  { name: "print, 80 cells, write-only", ...fullPrint, setup: { polled: false } },
  { name: "show, 80 cells, 8 bits", ...fullScreen, setup: { bus: "8bit" } },
  { name: "show, 80 cells, 8 bits, write-only", ...fullScreen, setup: { bus: "8bit", polled: false } },
  { name: "show, 80 cells, backpack at 100 kHz", ...fullScreen, setup: { bus: "hardware i2c" } },
  {
    name: "show, 80 cells, backpack at 100 kHz, write-only",
    ...fullScreen,
    setup: { bus: "hardware i2c", polled: false },
  },
  {
    name: "show, 32 cells, US2066 on I2C, write-only",
    ...smallScreen,
    setup: { model: SO, bus: "hardware i2c", polled: false },
  },
  { name: "require and connect", connectWith: "" },
  { name: "require and connect, with no power-up wait", connectWith: "powerUpMs: 0" },
  { name: "one update of the dashboard example", example: "dashboard.js", work: "update()" },
].map((workload) => ({ values: [0], ...workload, setup: { model: DM, bus: "4bit", polled: true, ...workload.setup } }));
