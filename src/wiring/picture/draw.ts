// The board, the header and the wires, as SVG.
import type { WiringGuide } from "../guide.js";
import { type BoardPad, type BoardShape, TITLE_SIZE } from "./board.js";
import {
  type Box,
  boxAround,
  centreOf,
  FOOT,
  LINE_HEIGHT,
  NAME_SIZE,
  PAD_HEIGHT,
  PITCH,
  type Point,
  RIM,
} from "./geometry.js";
import type { Route } from "./route.js";
import { lookOf } from "./style.js";
import { element, group, line, rectangle, textAround, textFrom } from "./svg.js";
import { textWidth } from "./text.js";

const TAG_SIZE = 11;
const TAG_HEIGHT = 13.5;
const JOINT_RADIUS = 5.5;
const HEADER_PAD_WIDTH = 62;
const LEAST_HEADER_WIDTH = 126;

/** With a signal, it has that wire's colour. */
function pad(name: string, box: Box, signal?: string): string {
  return group(signal ? `pin ${lookOf(signal)}` : "pin", [
    rectangle(signal ? "wired" : "pad", box, 4),
    textAround(signal ? "wired" : "muted", name, centreOf(box), NAME_SIZE),
  ]);
}

const titleOf = (lines: string[], outline: Box): string[] =>
  lines.map((text, i) =>
    textAround("strong", text, [centreOf(outline)[0], outline.top + (i + 1) * LINE_HEIGHT], TITLE_SIZE),
  );

export function drawBoard({ outline, tab, titleLines }: BoardShape): string[] {
  const plug = tab ? [rectangle("tab", tab.box, 2), textAround("muted", tab.name, centreOf(tab.box), NAME_SIZE)] : [];
  return [...plug, rectangle("part", outline, 8), ...titleOf(titleLines, outline)];
}

export const drawBoardPins = (pads: BoardPad[], signalAt: (pad: BoardPad) => string | undefined): string =>
  group(
    "board",
    pads.map((each) => pad(each.name, each.box, signalAt(each))),
  );

export const headerOutline = (part: string, left: number, heights: number[]): Box => ({
  left,
  top: Math.min(...heights) - PITCH - LINE_HEIGHT,
  right: left + Math.max(LEAST_HEADER_WIDTH, textWidth(part, TITLE_SIZE) + 4 * RIM),
  bottom: Math.max(...heights) + PAD_HEIGHT / 2 + FOOT,
});

export const drawHeader = (part: string, outline: Box): string[] => [
  rectangle("part", outline, 8),
  ...titleOf([part], outline),
];

export function drawHeaderPins(
  rows: WiringGuide["rows"],
  left: number,
  heights: number[],
  signalAt: (row: number) => string | undefined,
): string {
  const pins = rows.flatMap(({ number, label }, row) => {
    const box = boxAround([left + RIM + HEADER_PAD_WIDTH / 2, heights[row]], HEADER_PAD_WIDTH, PAD_HEIGHT);
    const signal = signalAt(row);
    const numbered = textFrom(
      signal ? "number" : "number muted",
      `pin ${number}`,
      [box.right + RIM, heights[row]],
      NAME_SIZE,
    );
    return [pad(label, box, signal), ...(number ? [numbered] : [])];
  });
  return group("header", pins);
}

/** The casing breaks any wire that was drawn before, so that a crossing looks like one wire lying on another. */
export function drawWires({ wires }: Route, signal: string): string {
  const look = lookOf(signal);
  const layers = look.endsWith("striped") ? ["casing", "wire", "stripe"] : ["casing", "wire"];
  const joints = wires.slice(1).map(([[cx, cy]]) => element("circle", { class: "joint", cx, cy, r: JOINT_RADIUS }));
  return group(look, [...layers.flatMap((layer) => wires.map((points) => line(layer, points))), ...joints]);
}

export function drawTags({ boardTag, headerTags, feed }: Route, signal: string): string[] {
  const tag = (text: string, centre: Point): string =>
    group(`label ${lookOf(signal)}`, [
      rectangle("tag", boxAround(centre, textWidth(text, TAG_SIZE) + 10, TAG_HEIGHT), TAG_HEIGHT / 2),
      textAround("strong", text, centre, TAG_SIZE),
    ]);
  return [tag(signal, boardTag), ...headerTags.map((centre) => tag(feed.net.boardPin, centre))];
}
