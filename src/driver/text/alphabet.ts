// Which character each cell stands for, and which code shows it. ASCII and control bytes are their own cells. Any
// other character gets a cell from 0x80 up, for as long as it is remembered.
import type { GlyphLayout } from "../controller/controller";
import { chr, mapInPlace, toBytes, toByteString } from "../natives";
import { type Font, type Likeness, loadFont } from "./font";
import { narrowForm } from "./forms";
import { PRINTABLE_ASCII, tableOf } from "./keys";
import { Point, romCode } from "./rom";
import { createSlots, Glyphs, type Slots } from "./slots";

const enum Cell {
  FirstToken = 0x80,
  Count = 0x100,
}

const enum Memory {
  /** Characters beyond this many are forgotten once they are off the glass. */
  Kept = 72,
}

export interface Alphabet {
  readonly slots: Slots;
  /** The code point of each cell that is not plain ASCII. */
  readonly points: number[];
  /** The user's glyphs, by code point. */
  readonly defined: Bytes[];
  /** "?" when every cell is in use. A new cell has no code until `tidy`. */
  cellFor(point: number): string;
  /** Only once `cellFor` has given a cell. */
  codesOf(cells: string): string;
  /** The font, which stays loaded until `tidy`. */
  font(): Font;
  define(point: number, rows: Bytes): void;
  useRom(keys: string): void;
  /** Whether cells keep their meaning from one call to the next. That of a slot which is only borrowed does not. */
  lasts(cells: string): boolean;
  /**
   * Gives new cells their codes, and frees what the last call needed. Returns whether any cell, but for those in use,
   * has lost its meaning.
   */
  tidy(rows: string[], kept: string[]): boolean;
}

/** A code for each cell, in which ASCII is its own. */
const asciiCodes = (): TypedArray => {
  const codes = new Uint8Array(Cell.Count);
  codes.set(toBytes(PRINTABLE_ASCII), Point.Space);
  return codes;
};

export const createAlphabet = (layout: GlyphLayout): Alphabet => {
  const points: number[] = [];
  const defined: Bytes[] = [];
  /** For the cells that are drawn, the ROM's nearest code. */
  const standIns: number[] = [];
  /** It stays packed until `tidy`, or connect's own turn would be too long. */
  let rom: TypedArray | string;
  // These are made at the first character that needs them.
  let codes: TypedArray | undefined;
  let font: Font | undefined;
  let count = 0;
  /** The cells whose code is still to be found. The font takes much stack, and `cellFor` runs where little is left. */
  let unresolved: number[] = [];

  const slotCode = (slot: number): number => layout.firstSlotCode + (slot * layout.slotSize) / 8;

  const slots = createSlots(layout.slotSize, (cell, slot) => {
    const number = cell.charCodeAt(0);
    codes![number] = slot == null ? standIns[number] : slotCode(slot);
  });

  const resolve = (point: number, cell: number, table: TypedArray): void => {
    const wanted = narrowForm(point) || point;
    const code = romCode(table, wanted);
    const likeness: Likeness = code < 0 ? alphabet.font().likenessOf(wanted, table) : { code };
    const dots = defined[point] || likeness.dots;
    codes![cell] = likeness.code;
    if (dots) standIns[cell] = likeness.code;
    slots.request(chr(cell), dots);
  };

  const freeCell = (): number => {
    let cell = Math.max(points.length, Cell.FirstToken);
    if (cell == Cell.Count) for (cell = Cell.FirstToken; points[cell];) cell++;
    return cell;
  };

  const alphabet: Alphabet = {
    slots,
    points,
    defined,

    cellFor(point) {
      codes = codes || asciiCodes();
      if (point * layout.slotSize < Glyphs.Bytes) {
        codes[point] = slotCode(point);
        slots.seize(point, false);
        return chr(point);
      }
      let cell = points.indexOf(point);
      if (cell >= 0) return chr(cell);
      cell = point < Cell.FirstToken ? point : freeCell();
      if (cell == Cell.Count) return "?";
      points[cell] = point;
      count++;
      unresolved.push(cell);
      return chr(cell);
    },

    /** @hot */
    codesOf(cells) {
      const bytes = toBytes(cells);
      mapInPlace(bytes, bytes, codes!);
      return toByteString(bytes);
    },

    /** The build puts the whole font in here, which is slow to make anew. @apart */
    font() {
      font = font || loadFont();
      return font;
    },

    define(point, rows) {
      if ("" + defined[point] == "" + rows) return;
      defined[point] = rows;
      if (points.includes(point)) unresolved.push(points.indexOf(point));
    },

    useRom(keys) {
      rom = keys;
      points.forEach((_, cell) => unresolved.push(cell));
    },

    lasts: (cells) =>
      toBytes(cells)
        .slice()
        .every((cell) => !!(points[cell] || slots.taken[cell])),

    tidy(rows, kept) {
      if (typeof rom == "string") rom = tableOf(rom);
      for (const cell of unresolved) resolve(points[cell], cell, rom);
      unresolved = [];
      font = undefined;
      if (count <= Memory.Kept) return false;
      const inUse = rows.concat(kept).join("");
      for (let cell = Cell.FirstToken; count > Memory.Kept && cell < Cell.Count; cell++) {
        if (!points[cell] || inUse.includes(chr(cell))) continue;
        slots.request(chr(cell));
        delete points[cell];
        delete standIns[cell];
        count--;
      }
      return true;
    },
  };
  return alphabet;
};
