// The course of each wire, from an arrangement. From the left: the board, the lanes, the rails, the header.
import type { Arrangement, Feed } from "./arrange.js";
import type { BoardShape } from "./board.js";
import { type Point, RIM } from "./geometry.js";

export interface Route {
  feed: Feed;
  /** One for each row of the net. The first starts at the board, and each other on the one before it. */
  wires: Point[][];
  /** Where the signal's name goes, near the board. */
  boardTag: Point;
  /** Where the board pin's name goes, near each row. */
  headerTags: Point[];
}

/** The straight run beside a part, which carries a wire's label. */
const TAG_ROOM = 58;
const LANE = 14;
const LEAST_LANES = 5;
const RAIL = 20;

/** The wire as far as the channel. */
function leaveBoard({ pad, depth, from }: Feed): Point[] {
  const [x, y] = pad.lead.at(-1)!;
  if (pad.edge === "right") return pad.lead;
  if (pad.edge === "bottom") return [...pad.lead, [x, from]];
  const turnX = -TAG_ROOM - depth * LANE;
  return [...pad.lead, [turnX, y], [turnX, from]];
}

export function route({ outline }: BoardShape, { feeds, rowY }: Arrangement): { routes: Route[]; headerLeft: number } {
  const bent = feeds.filter(({ from, to }) => from !== to);
  // The shortest rail is nearest to the header, so that the fewest ties cross one.
  const railed = feeds.filter(({ net }) => net.rows.length > 1).sort((a, b) => b.net.rows.length - a.net.rows.length);
  const lanesLeft = outline.right + TAG_ROOM;
  const railsLeft = lanesLeft + Math.max(bent.length + 1, LEAST_LANES) * LANE;
  const headerLeft = railsLeft + Math.max(0, railed.length - 1) * RAIL + TAG_ROOM + RIM;
  const padX = headerLeft + RIM;

  // From the right, so that each wire is drawn over those that it crosses on its way out, and reaches its pin unbroken.
  const routes = [...new Set([...railed, ...feeds.toReversed()])].map((feed): Route => {
    const { pad, from, to, net } = feed;
    const laneX = lanesLeft + bent.indexOf(feed) * LANE;
    const railX = railsLeft + railed.indexOf(feed) * RAIL;
    const lane = (from === to ? [] : [from, to]).map((y): Point => [laneX, y]);
    const heights = net.rows.map(rowY);
    const ties = heights.slice(1).map((y, before): Point[] => [
      [railX, heights[before]],
      [railX, y],
      [padX, y],
    ]);
    return {
      feed,
      wires: [[...leaveBoard(feed), ...lane, [padX, to]], ...ties],
      boardTag:
        pad.edge === "left"
          ? [RIM / 2 - TAG_ROOM / 2, pad.lead.at(-1)![1]]
          : [lanesLeft - TAG_ROOM / 2 - RIM / 2, from],
      headerTags: heights.map((y) => [headerLeft - TAG_ROOM / 2, y]),
    };
  });
  return { routes, headerLeft };
}
