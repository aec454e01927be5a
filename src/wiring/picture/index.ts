// A wiring guide as a picture: the board, the module's header, and a wire for each connection.
import { GAP, isSupply, type PinLayout } from "../../data/pin-layout.js";
import type { Board } from "../../data/profile.js";
import { UNWIRED, type WiringGuide } from "../guide.js";
import { arrange, type Net } from "./arrange.js";
import { shapeBoard } from "./board.js";
import { drawBoard, drawBoardPins, drawHeader, drawHeaderPins, drawTags, drawWires, headerOutline } from "./draw.js";
import { boundsOf, type Box, boxAround, grown, LINE_HEIGHT, NAME_SIZE } from "./geometry.js";
import { route } from "./route.js";
import { STYLE } from "./style.js";
import { element, escaped, rectangle, textFrom } from "./svg.js";
import { wrap } from "./text.js";

interface Drawing {
  markup: string[];
  bounds: Box;
}

const MARGIN = 20;
const HEADING_SIZE = 14;
const MOST_HEADING_LINES = 3;

function netsOf({ rows }: WiringGuide): Net[] {
  const boardPins = new Set(rows.map(({ boardPin }) => boardPin).filter((pin) => pin !== UNWIRED));
  return [...boardPins].map((boardPin) => ({
    boardPin,
    rows: [...rows.keys()].filter((row) => rows[row].boardPin === boardPin),
  }));
}

/** For a board whose layout is not known: only the pins that are used, each level with its row of the header. */
function plainBlock({ rows }: WiringGuide, nets: Net[]): PinLayout {
  const names = rows.map((_, row) => nets.find((net) => net.rows[0] === row)?.boardPin ?? GAP);
  return { left: [], right: [names], across: [] };
}

function drawWiring(board: Board, guide: WiringGuide): Drawing {
  const { rows, part } = guide;
  const nets = netsOf(guide);
  const shape = shapeBoard(board.title, board.layout ?? plainBlock(guide, nets));
  const arrangement = arrange(shape, nets, rows.length);
  const { routes, headerLeft } = route(shape, arrangement);
  const heights = rows.map((_, row) => arrangement.rowY(row));
  const header = headerOutline(part, headerLeft, heights);
  const signals = new Map<Net | undefined, string>(
    nets.map((net) => [net, isSupply(net.boardPin) ? net.boardPin : rows[net.rows[0]].label.split("_")[0]]),
  );
  const corners = routes.flatMap(({ wires }) => wires.flat()).map((point) => boxAround(point, 0, 0));
  return {
    bounds: boundsOf([shape.outline, shape.tab?.box ?? shape.outline, header, ...corners]),
    markup: [
      ...drawBoard(shape),
      ...drawHeader(part, header),
      ...routes.map((each) => drawWires(each, signals.get(each.feed.net)!)),
      ...routes.flatMap((each) => drawTags(each, signals.get(each.feed.net)!)),
      drawBoardPins(shape.pads, (pad) => signals.get(arrangement.feeds.find((feed) => feed.pad === pad)?.net)),
      drawHeaderPins(rows, headerLeft, heights, (row) => signals.get(nets.find((net) => net.rows.includes(row)))),
    ],
  };
}

/** How to get from the picture to the parts. */
export function pictureKey({ layout }: Board, guide: WiringGuide): string {
  const board = layout ? "The board is seen from above." : "The board's pins are not in their order: go by name.";
  const header = guide.rows[0].number ? "" : " The header's order may differ from this.";
  const joints = netsOf(guide).some(({ rows }) => rows.length > 1) ? " Wires join only at a dot." : "";
  return board + header + joints;
}

function withCaptions({ markup, bounds }: Drawing, heading: string, notes: string[]): Drawing {
  const { left } = bounds;
  const width = bounds.right - left;
  const above = wrap(heading, HEADING_SIZE, width, MOST_HEADING_LINES);
  const below = notes.flatMap((note) => wrap(note, NAME_SIZE, width));
  const top = bounds.top - MARGIN - above.length * LINE_HEIGHT;
  const notesTop = bounds.bottom + MARGIN;
  return {
    bounds: { ...bounds, top, bottom: notesTop + below.length * LINE_HEIGHT },
    markup: [
      ...above.map((text, i) => textFrom("strong", text, [left, top + (i + 0.5) * LINE_HEIGHT], HEADING_SIZE)),
      ...markup,
      ...below.map((text, i) => textFrom("muted", text, [left, notesTop + (i + 0.5) * LINE_HEIGHT], NAME_SIZE)),
    ],
  };
}

function asSvg({ markup, bounds }: Drawing, title: string): string {
  const paper = grown(bounds, MARGIN);
  const [left, top] = [Math.floor(paper.left), Math.floor(paper.top)];
  const [width, height] = [Math.ceil(paper.right - left), Math.ceil(paper.bottom - top)];
  const children = [
    element("title", {}, escaped(title)),
    element("style", {}, STYLE),
    rectangle("paper", { left, top, right: left + width, bottom: top + height }, 0),
    ...markup,
  ];
  const frame = {
    xmlns: "http://www.w3.org/2000/svg",
    role: "img",
    width,
    height,
    viewBox: `${left} ${top} ${width} ${height}`,
  };
  return `${element("svg", frame, `\n${children.join("\n")}\n`)}\n`;
}

/** The drawing alone, for a page that has the guide's words beside it. */
export const barePicture = (board: Board, guide: WiringGuide): string => asSvg(drawWiring(board, guide), guide.heading);

/** An SVG file to wire from, with the guide's heading and notes. */
export function wiringPicture(board: Board, guide: WiringGuide): string {
  const notes = [pictureKey(board, guide), ...guide.notes];
  return asSvg(withCaptions(drawWiring(board, guide), guide.heading, notes), guide.heading);
}
