// A knob that is turned against the clock, whatever the board is busy with.
import { DM } from "./rig.js";

export const CLICKS = 60;
export const SETTLE_MS = 250;
const EDGE_MS = 1000 / 30 / 4;
const BOUNCE_MS = 0.3;
/** Few of a row's cells are the same after a scroll. */
const STATIONS = ["Jazz FM", "Classical", "World news", "Pop hits", "Talk radio", "Drama", "Sport live"];
const stationAt = (place) => `${STATIONS[place % STATIONS.length]} ${place}`;

/** A script with a number to edit, and then more items than there are clicks. */
export const knobScript = (connect, [first, second, select]) => `${connect}
  var menus = require("CharOLEDMenu"), items = { "": { title: "Radio" }, Volume: { value: 0 } };
  var names = ${JSON.stringify(STATIONS)};
  for (var n = 1; n <= ${CLICKS + 2}; n++) items[names[n % names.length] + " " + n] = null;
  menus.controls(oled, { knob: [${first}, ${second}], select: ${select} });
  menus.list(oled, items);`;

export const KNOB_MODEL = DM;
export const AFTER_SCROLLING = ["       Radio", ` ${stationAt(58)}`, ` ${stationAt(59)}`, `>${stationAt(60)}`];
export const AFTER_EDITING = ["       Radio", ">Volume         [60]", ` ${stationAt(1)}`, ` ${stationAt(2)}`];

/** 30 clicks a second for two seconds, as a pin, its level and the milliseconds to the next. Each click bounces once. */
export const quickTurn = ([first, second]) =>
  Array.from({ length: CLICKS }, () => [
    [first, 0, BOUNCE_MS],
    [first, 1, BOUNCE_MS],
    [first, 0, EDGE_MS - 2 * BOUNCE_MS],
    [second, 0, EDGE_MS],
    [first, 1, EDGE_MS],
    [second, 1, EDGE_MS],
  ]).flat();
