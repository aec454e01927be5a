// The space between the board and the header. Each wire goes in level, up or down a lane of its own, and out level.
import { PITCH } from "./geometry.js";

/** The heights at which a wire enters and leaves the channel. */
export interface Passage {
  from: number;
  to: number;
}

/** How much harder each of these makes a picture to read. */
const CROSSING = 1;
const RUNNING_CLOSE = 2;
const KINK = 0.5;
const BEND = 0.2;

const spans = ({ from, to }: Passage, y: number): boolean => (y - from) * (y - to) < 0;

/** Between their lanes, the left one's way out lies beside the right one's way in. */
function pairCost(left: Passage, right: Passage): number {
  const gap = Math.abs(left.to - right.from);
  if (gap === 0) return Infinity;
  const crossings = Number(spans(left, right.from)) + Number(spans(right, left.to));
  return crossings * CROSSING + (gap < PITCH / 2 ? RUNNING_CLOSE : 0);
}

function ownCost({ from, to }: Passage): number {
  if (from === to) return 0;
  return Math.abs(from - to) < PITCH / 2 ? KINK : BEND;
}

/** Orders the lanes from the left, by putting each where it costs least. The cost is Infinity if two wires merge. */
export function orderLanes<Wire extends Passage>(wires: Wire[]): { lanes: Wire[]; cost: number } {
  const lanes: Wire[] = [];
  let cost = 0;
  for (const wire of wires) {
    const costAt = (place: number): number =>
      lanes.reduce((sum, other, i) => sum + (i < place ? pairCost(other, wire) : pairCost(wire, other)), 0);
    const costs = [...lanes.keys(), lanes.length].map(costAt);
    const least = Math.min(...costs);
    lanes.splice(costs.indexOf(least), 0, wire);
    cost += least + ownCost(wire);
  }
  return { lanes, cost };
}
