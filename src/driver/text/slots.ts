// Shares the glyph slots between the user's glyphs and the characters that the ROM lacks.
import { chr, toBytes, toByteString } from "../natives";
import { overwrite } from "../strings";

export const enum Glyphs {
  Bytes = 64,
  /** Every row carries this bit, which no chip shows. So a blank row is a space, and never a run of zero nibbles. */
  SpareBit = 0x20,
  /** Slot 0 starts with a lit row, which lets a check tell a blank screen from a chip that lost its power. */
  Canary = 0x15 | SpareBit,
}

export interface Slots {
  /** What glyph memory should hold. */
  readonly memory: string;
  /** For each slot, the cell that it shows. */
  readonly owners: string[];
  /** The slots that are the user's for good. */
  readonly taken: boolean[];
  /** The cells that have a drawing and no slot, as the body of a regex class. */
  readonly waiting: string;
  /** A cell on the glass was left without a slot. */
  readonly starved: boolean;
  /** Notes the dots that a cell should be drawn with. With none, it needs no slot. */
  request(cell: string, dots?: Bytes): void;
  /** Puts the user's own cell for a slot in it. With no rows the slot keeps its glyph, or is blank if it had none. */
  seize(slot: number, forGood: boolean, rows?: Bytes): void;
  /** Changes a row without sending it. */
  patch(at: number, row: number): void;
  /** Gives the slots that nothing shows to the cells that need one, in reading order. Returns those to be sent. */
  assign(rows: string[]): number[] | undefined;
}

/** `show` is told when a cell gains a slot, and when it loses it. */
export const createSlots = (slotSize: number, show: (cell: string, slot?: number) => void): Slots => {
  const count = Glyphs.Bytes / slotSize;
  const owners: string[] = [];
  const taken: boolean[] = [];
  const drawings: Record<string, string> = {};
  let unsent: number[] | undefined;
  /** Slots are reused in turn, so that a glyph that comes and goes is likely to be there still. */
  let hand = 0;

  const asGlyph = (rows: Bytes): string =>
    toByteString(toBytes(rows).map((row) => row | Glyphs.SpareBit)).padEnd(slotSize);

  // ASCII can mean something in a regex.
  const inClass = (cell: string): string => (cell > "~" ? cell : "\\x" + cell.charCodeAt(0).toString(16));

  const give = (slot: number, cell: string, glyph?: string): void => {
    const former = owners[slot];
    if (former && drawings[former]) {
      slots.waiting += inClass(former);
      show(former);
    }
    owners[slot] = cell;
    if (!glyph || slots.memory.startsWith(glyph, slot * slotSize)) unsent = unsent || [];
    else {
      slots.memory = overwrite(slots.memory, slot * slotSize, glyph);
      unsent = (unsent || []).concat(slot);
    }
  };

  /** While the slots are too few, every call asks. @hot */
  const freeSlot = (glass: string): number => {
    for (let tries = count; tries > 0; tries--) {
      const slot = hand;
      hand = (hand + 1) % count;
      if (!taken[slot] && !(owners[slot] && glass.includes(owners[slot]))) return slot;
    }
    return -1;
  };

  /** Gives slots to the waiting cells that the glass shows. Returns whether there were enough. @hot */
  const serve = (glass: string): boolean => {
    while (slots.waiting) {
      const shown = glass.match(RegExp(`[${slots.waiting}]`));
      if (!shown) break;
      const slot = freeSlot(glass);
      if (slot < 0) return false;
      const cell = shown[0];
      slots.waiting = slots.waiting.replace(inClass(cell), "");
      give(slot, cell, drawings[cell]);
      show(cell, slot);
    }
    return true;
  };

  const slots = {
    memory: chr(Glyphs.Canary).padEnd(Glyphs.Bytes),
    owners,
    taken,
    waiting: "",
    starved: false,

    request(cell: string, dots?: Bytes): void {
      if (drawings[cell]) {
        delete drawings[cell];
        slots.waiting = slots.waiting.replace(inClass(cell), "");
        if (owners.includes(cell)) owners[owners.indexOf(cell)] = "";
      }
      if (!dots) return;
      drawings[cell] = asGlyph(dots);
      slots.waiting += inClass(cell);
    },

    seize(slot: number, forGood: boolean, rows?: Bytes): void {
      const isNew = owners[slot] != chr(slot);
      if (rows || isNew) give(slot, chr(slot), asGlyph(rows || ""));
      taken[slot] = taken[slot] || forGood;
    },

    patch(at: number, row: number): void {
      slots.memory = overwrite(slots.memory, at, chr(row | Glyphs.SpareBit));
    },

    /** @hot */
    assign(rows: string[]): number[] | undefined {
      slots.starved = !serve(rows.join(""));
      const changed = unsent;
      unsent = undefined;
      return changed;
    },
  };
  return slots;
};
