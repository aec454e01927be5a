// Lays a chip's view out as dots: five by eight a cell, without the gaps between cells.
import type { Cell, View } from "../chips/chip.js";

const CELL = { width: 5, height: 8 };

export interface Size {
  cols: number;
  rows: number;
}

/** A US2066's glyph row blinks whole with bit 7 set, or only its leftmost dot with bit 6. */
const withBlink = (row: number): number => (row & 0x80 ? 0 : row & 0x40 ? row & 15 : row);

function cellRows(cell: Cell, view: View, hasCursor: boolean): number[] {
  const rows = cell.rows.map((row) => (view.glyphBlink && view.blinkPhase ? withBlink(row) : row) & 31);
  if (!hasCursor) return rows;
  if (view.cursor === "invert") return rows.map((row) => (view.blinkPhase ? row : row ^ 31));
  if (view.blinkPhase && (view.cursor === "blink" || view.cursor === "block")) return rows.fill(31);
  return view.cursor === "line" || view.cursor === "block" ? rows.fill(31, -1) : rows;
}

export function drawGlass(view: View, { cols, rows }: Size): boolean[][] {
  const width = cols * CELL.width;
  const dots = Array.from({ length: rows * CELL.height }, () => Array<boolean>(width).fill(false));
  if (!view.on) return dots;
  const light = (x: number, y: number): void => {
    if (x >= 0 && x < width && y < dots.length) dots[y][x] = true;
  };

  view.graphics?.forEach((band, row) =>
    band.forEach((column, x) => {
      for (let y = 0; y < CELL.height; y++) if ((column >> y) & 1) light(x, row * CELL.height + y);
    }),
  );
  let top = 0;
  view.text.forEach(({ cells, tall, cursorAt }, row) => {
    const scale = tall ? 2 : 1;
    cells.forEach((cell, col) => {
      const glyph = cellRows(cell, view, col === cursorAt);
      for (let y = 0; y < glyph.length * scale; y++)
        for (let x = 0; x < CELL.width; x++)
          if ((glyph[Math.floor(y / scale)] >> (cell.garbled ? x : 4 - x)) & 1)
            light(col * CELL.width + x - (view.dotOffsets[row] ?? 0), top + y);
    });
    top += CELL.height * scale;
  });

  const { orientation, reverse } = view;
  if (orientation === "flipped" || orientation === "rotated") dots.reverse();
  if (orientation === "mirrored" || orientation === "rotated") for (const row of dots) row.reverse();
  return dots.map((row) => row.map((lit) => lit !== reverse));
}

/** Adds the gap that the glass has round each cell. A gap is undefined: neither lit nor a dark dot. */
export function withGaps(dots: boolean[][]): (boolean | undefined)[][] {
  const spaced = <T>(items: T[], size: number, gap: T): T[] => [
    gap,
    ...items.flatMap((item, i) => (i % size === size - 1 ? [item, gap] : [item])),
  ];
  const rows = dots.map((row) => spaced<boolean | undefined>(row, CELL.width, undefined));
  return spaced(
    rows,
    CELL.height,
    rows[0].map(() => undefined),
  );
}

/** A lit dot's red, green and blue. The least brightness still glows. */
export const litColour = (brightness: number): number[] =>
  [90, 220, 255].map((full) => Math.round(full * (0.4 + 0.6 * brightness)));
