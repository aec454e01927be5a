// Keeps the chip's memory equal to the rows of cells that the display should show.
import { forEachChange, looksAllNew } from "../changes";
import type { Controller } from "../controller/controller";
import type { Cursor } from "./cursor";
import type { Hooks } from "./hooks";
import { blanks, isLongerThan, overwrite } from "../strings";
import type { Encoder } from "../text/encoder";

/** What has the glass in place of the text. Without `repaint`, a restart brings the text back. */
export interface Borrower {
  repaint?(): void;
}

export interface Screen {
  readonly rowNumbers: number[];
  readonly lastRow: number;
  /** The cells in a row: those of the glass, or with `wrap: false` all that the chip has. */
  readonly reach: number;
  /** The cells of each row, hidden columns included. */
  readonly wanted: string[];
  /** The text that `show` gave each row, until anything else writes there. */
  readonly sources: (string | undefined)[];
  /** The codes that the chip holds for each row; empty where they are unknown. */
  readonly held: string[];
  readonly borrower: Borrower | null;
  /** Puts cells in a row. Nothing is sent. `show` also says what text they came from, and how many are no padding. */
  place(x: number, y: number, cells: string, source?: string, textLength?: number): void;
  /** Ends a text call: sends what differs. `changed` says that the call changed something besides the text. */
  commit(changed?: boolean): void;
  /** A timer's `commit`, which leaves a glass that is lent alone. Row `y` may look different. */
  refresh(y: number): void;
  /** Notes that the codes of any cell may have changed. */
  doubtEveryRow(): void;
  /** Blanks every row. Nothing is sent. */
  blank(): void;
  /** The same, by the chip's own instruction. */
  erase(): void;
  /** Points the chip at the cursor. */
  park(): void;
  /** Sends everything anew, to a chip that is in step. The display stays off until it is all there. */
  redraw(): void;
  /** Brings the chip back from any state. Unless told, it waits only if the supply may have been off. */
  restart(powerUpMs?: number): void;
  /** Restarts the chip if a transfer has failed. */
  revive(): void;
  /** Gives the glass away until the next text call. */
  lend(borrower: Borrower): void;
  /** Notes that no row of the chip's is known, nor which text made it. */
  distrust(): void;
}

export const createScreen = (
  chip: Controller,
  encoder: Encoder,
  cursor: Cursor,
  hooks: Hooks,
  reach: number,
): Screen => {
  const rowNumbers = chip.rowStarts.map((_, y) => y);
  const wanted = rowNumbers.map(() => blanks(reach));
  const lastColumn = reach - 1;
  const held: string[] = [];
  const sources: Screen["sources"] = [];
  /** The rows that may differ from the chip's, each at its own index. */
  let stale: number[] = [];

  const doubtEveryRow = (): void => {
    stale = rowNumbers.slice();
  };

  /** @hot */
  const sendRow = (y: number): void => {
    const cells = hooks.mask ? hooks.mask(wanted[y], y) : wanted[y];
    const codes = encoder.codesOf ? encoder.codesOf(cells) : cells;
    const old = held[y];
    if (looksAllNew(codes, old, lastColumn)) chip.writeCodes(0, y, codes);
    else if (codes != old) forEachChange(codes, old, y, chip.writeCodes);
    held[y] = codes;
  };

  /** Returns whether any glyph is new. */
  const sendGlyphs = (slots: number[]): boolean => {
    for (const slot of slots) chip.writeGlyphs(slot, encoder.glyphs!(slot));
    doubtEveryRow();
    return slots.length > 0;
  };

  /** Returns whether any glyph is new. @copied */
  const sendChanges = (): boolean => {
    if (chip.strayed) chip.recall();
    const slots = encoder.unsettled && encoder.settle!(wanted);
    const loaded = !!slots && sendGlyphs(slots);
    stale.forEach(sendRow);
    stale = [];
    if (chip.cursorStyle) screen.park();
    return loaded;
  };

  const wipeChip = (): void => {
    chip.erase();
    rowNumbers.forEach((y) => (held[y] = blanks(reach)));
  };

  const takeBack = (): void => {
    screen.borrower = null;
    if (chip.lost || hooks.starting) screen.restart();
    else screen.redraw();
    screen.commit(true);
  };

  const screen = {
    rowNumbers,
    lastRow: wanted.length - 1,
    reach,
    doubtEveryRow,
    wanted,
    sources,
    held,
    borrower: null as Borrower | null,

    /** @hot */
    place(x: number, y: number, cells: string, source?: string, textLength?: number): void {
      wanted[y] = isLongerThan(cells, lastColumn) ? cells : overwrite(wanted[y], x, cells);
      sources[y] = source;
      stale[y] = y;
      if (hooks.written) hooks.written(x, y, cells.length, textLength);
    },

    /** @hot */
    commit(changed?: boolean): void {
      if (screen.borrower) return takeBack();
      if (hooks.starting) return hooks.starting();
      if (chip.lost) screen.restart();
      const loaded = sendChanges();
      if (hooks.called) hooks.called(changed || loaded);
    },

    refresh(y: number): void {
      stale[y] = y;
      if (!screen.borrower) screen.commit();
    },

    blank: (): void => rowNumbers.forEach((y) => screen.place(0, y, blanks(reach))),

    erase(): void {
      screen.blank();
      if (!screen.borrower) wipeChip();
    },

    park(): void {
      // After a full row the cursor shows at the next row's start, where the next character goes.
      const place = cursor.resting();
      const cell = Math.min(place.y * reach + Math.max(place.x, 0), wanted.length * reach - 1);
      chip.writeCodes(cell % reach, (cell / reach) | 0, "");
    },

    redraw(): void {
      const borrower = screen.borrower;
      screen.borrower = null;
      chip.darken();
      if (chip.showPicture) chip.showPicture(false);
      wipeChip();
      if (encoder.glyphs) {
        encoder.settle!(wanted);
        chip.writeGlyphs(0, encoder.glyphs());
      }
      rowNumbers.forEach(sendRow);
      chip.light();
      if (borrower && borrower.repaint) borrower.repaint();
      else if (chip.cursorStyle) screen.park();
    },

    restart(powerUpMs?: number): void {
      if (hooks.starting) return hooks.starting(true);
      chip.synchronise(powerUpMs);
      if (chip.probes) chip.probe();
      // The redraw would do this too, but where less stack is left.
      if (encoder.tidy) encoder.tidy(wanted);
      screen.redraw();
    },

    revive(): void {
      if (chip.lost && !hooks.starting) screen.restart();
    },

    lend(borrower: Borrower): void {
      screen.borrower = borrower;
    },

    distrust(): void {
      held.fill("");
      sources.fill(undefined);
    },
  };
  return screen;
};
