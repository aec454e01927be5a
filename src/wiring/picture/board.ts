// Where the board and each of its pins are drawn.
import { GAP, type PinLayout } from "../../data/pin-layout.js";
import { type Box, boxAround, FOOT, LINE_HEIGHT, NAME_SIZE, PAD_HEIGHT, PITCH, type Point, RIM } from "./geometry.js";
import { textWidth, wrap } from "./text.js";

export interface BoardPad {
  name: string;
  box: Box;
  /** The edge of the board by which its wire leaves. */
  edge: "left" | "right" | "bottom";
  /** The start of that wire. From the last point, its way to that edge is clear. */
  lead: Point[];
}

export interface BoardShape {
  outline: Box;
  /** The socket or plug that sticks out at the top. */
  tab?: { name: string; box: Box };
  titleLines: string[];
  pads: BoardPad[];
}

export const TITLE_SIZE = 13;
const LEAST_WIDTH = 140;
const MIDDLE_WIDTH = 48;
const PAD_GAP = 4;
const TAB_HEIGHT = 24;
const MOST_TITLE_LINES = 3;

const padWidth = (names: string[], padding: number): number =>
  Math.ceil(Math.max(0, ...names.map((name) => textWidth(name, NAME_SIZE)))) + padding;

/** `columns` start with the outer one. A wire from the inner one passes under the pad beside it. */
function sidePads(columns: string[][], edge: "left" | "right", edgeX: number, width: number): BoardPad[] {
  const inwards = edge === "left" ? 1 : -1;
  return columns.flatMap((names, depth) => {
    const x = edgeX + inwards * (RIM + width / 2 + depth * (width + PAD_GAP));
    return names.map((name, row): BoardPad => {
      const y = row * PITCH;
      const fromOuter: Point[] = [[x - (inwards * width) / 2, y]];
      const fromInner: Point[] = [
        [x, y + PAD_HEIGHT / 2],
        [x, y + PITCH / 2],
      ];
      return { name, edge, box: boxAround([x, y], width, PAD_HEIGHT), lead: depth ? fromInner : fromOuter };
    });
  });
}

function acrossPads(names: string[], [middle, y]: Point, width: number): BoardPad[] {
  return names.map((name, i) => {
    const x = middle + (i - (names.length - 1) / 2) * (width + PAD_GAP);
    return { name, edge: "bottom", box: boxAround([x, y], width, PAD_HEIGHT), lead: [[x, y + PAD_HEIGHT / 2]] };
  });
}

export function shapeBoard(title: string, { top, left, right, across, acrossAt }: PinLayout): BoardShape {
  const columns = [...left, ...right];
  const sidePad = padWidth(columns.flat(), 12);
  const acrossPad = padWidth(across, 6);
  const sidesWidth = 2 * Math.max(left.length, right.length) * (sidePad + PAD_GAP);
  const acrossWidth = across.length * (acrossPad + PAD_GAP) + (acrossAt ? sidesWidth + PITCH : 0);
  const width = Math.max(LEAST_WIDTH, sidesWidth + MIDDLE_WIDTH, acrossWidth) + 2 * RIM;
  const acrossRow = acrossAt ? acrossAt - 1 : Math.max(0, ...columns.map(({ length }) => length));
  const pads = [
    ...sidePads(left, "left", 0, sidePad),
    ...sidePads(right.toReversed(), "right", width, sidePad),
    ...acrossPads(across, [width / 2, acrossRow * PITCH], acrossPad),
  ].filter(({ name }) => name !== GAP);

  const titleLines = wrap(title, TITLE_SIZE, width - 2 * RIM, MOST_TITLE_LINES);
  const outline = {
    left: 0,
    top: -PITCH - titleLines.length * LINE_HEIGHT,
    right: width,
    bottom: Math.max(...pads.map(({ box }) => box.bottom)) + FOOT,
  };
  const tabCentre: Point = [width / 2, outline.top - TAB_HEIGHT / 2];
  const tab = top ? { name: top, box: boxAround(tabCentre, padWidth([top], 32), TAB_HEIGHT) } : undefined;
  return { outline, tab, titleLines, pads };
}
