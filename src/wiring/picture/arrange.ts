// Chooses which way up the header goes, how high, and which wires go over the board: whatever reads best.
import { isPlaceOf } from "../../data/pin-layout.js";
import type { BoardPad, BoardShape } from "./board.js";
import { orderLanes, type Passage } from "./channel.js";
import { PITCH } from "./geometry.js";

/** A pin of the board, and the rows of the header that it goes to. */
export interface Net {
  boardPin: string;
  rows: number[];
}

/** A net's wire from the board to its first row. */
export interface Feed extends Passage {
  net: Net;
  pad: BoardPad;
  /** How many others lie between it and the board, where it goes round the left side. */
  depth: number;
}

export interface Arrangement {
  /** In the order of their lanes. */
  feeds: Feed[];
  rowY(row: number): number;
}

type Start = Omit<Feed, "to">;

const TRACK = PITCH / 2;
/** At every second step, no row of the header is level with a track, so some arrangement always merges no wires. */
const HEADER_STEP = TRACK / 2;
const ROUND_THE_BOARD = 20 * PITCH;
/** In crossings. */
const COST_OF_HEIGHT = 1 / (2 * PITCH);
const COST_OF_LENGTH = 1 / (40 * PITCH);
const COST_OF_TURNING = 1;

const leadY = ({ lead }: BoardPad): number => lead.at(-1)![1];

/** Of several pins for one supply: the nearest to the signals, and rather one that faces the header. */
function choosePads(board: BoardShape, nets: Net[]): BoardPad[] {
  const choices = nets.map(({ boardPin }) => board.pads.filter(({ name }) => isPlaceOf(boardPin, name)));
  const settled = choices.filter((pads) => pads.length === 1).flat();
  const middle = settled.reduce((sum, pad) => sum + leadY(pad), 0) / settled.length;
  const remoteness = (pad: BoardPad): number =>
    Math.abs(leadY(pad) - middle) + (pad.lead.length - 1) * PITCH + (pad.edge === "right" ? 0 : ROUND_THE_BOARD);
  return choices.map((pads) => pads.toSorted((a, b) => remoteness(a) - remoteness(b))[0]);
}

/** Each way to bring the wires to the channel. Those from the left go over or under the board, one round the other. */
function waysRound(board: BoardShape, nets: Net[]): Start[][] {
  const ends = choosePads(board, nets).map((pad, i) => ({ net: nets[i], pad, depth: 0 }));
  const at = (edge: BoardPad["edge"]): typeof ends => ends.filter(({ pad }) => pad.edge === edge);
  const left = at("left").sort((a, b) => leadY(a.pad) - leadY(b.pad));
  const bottom = at("bottom").sort((a, b) => b.pad.box.left - a.pad.box.left);
  const above = (Math.floor((board.tab?.box ?? board.outline).top / TRACK) - 1) * TRACK;
  const below = (Math.ceil(board.outline.bottom / TRACK) + 1) * TRACK;
  return [...left.keys(), left.length].map((over) => [
    ...at("right").map((end) => ({ ...end, from: leadY(end.pad) })),
    ...bottom.map((end, i) => ({ ...end, from: below + i * TRACK })),
    ...left.slice(0, over).map((end, depth) => ({ ...end, depth, from: above - depth * TRACK })),
    ...left
      .slice(over)
      .reverse()
      .map((end, depth) => ({ ...end, depth, from: below + (bottom.length + depth) * TRACK })),
  ]);
}

function* arrangements(board: BoardShape, nets: Net[], rowCount: number): Generator<Arrangement & { cost: number }> {
  const length = (rowCount - 1) * PITCH;
  for (const isTurned of [false, true])
    for (const starts of waysRound(board, nets)) {
      const heights = [0, ...starts.map(({ from }) => from), ...board.pads.map(leadY)];
      const [top, bottom] = [Math.min(...heights), Math.max(...heights)];
      const lowest = Math.max(top, bottom - length) + PITCH;
      for (let y = Math.min(top, bottom - length) - PITCH; y <= lowest; y += HEADER_STEP) {
        const rowY = (row: number): number => y + (isTurned ? length - row * PITCH : row * PITCH);
        const wires = starts.map(({ net, pad, depth, from }) => ({ net, pad, depth, from, to: rowY(net.rows[0]) }));
        const { lanes, cost } = orderLanes(wires);
        const height = Math.max(bottom, y + length) - Math.min(top, y);
        const travel = wires.reduce(
          (sum, { pad, from, to }) => sum + Math.abs(leadY(pad) - from) + Math.abs(from - to),
          0,
        );
        const plainness = height * COST_OF_HEIGHT + travel * COST_OF_LENGTH + (isTurned ? COST_OF_TURNING : 0);
        yield { feeds: lanes, rowY, cost: cost + plainness };
      }
    }
}

export const arrange = (board: BoardShape, nets: Net[], rowCount: number): Arrangement =>
  [...arrangements(board, nets, rowCount)].reduce((best, other) => (other.cost < best.cost ? other : best));
