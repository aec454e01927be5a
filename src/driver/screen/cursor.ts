/** Where `print` goes next. `x` may rest just outside a row that is full, and `y` just below the last row. */
export interface Cursor {
  readonly x: number;
  readonly y: number;
  /** Where in the row the text that `print` is writing began. A move ends that text, unless it says otherwise. */
  readonly textStart: number;
  /** 1 to the right, or -1 to the left. */
  readonly step: number;
  /** The display shifts to follow each character. */
  readonly autoShift: boolean;
  /** It takes any `x`, and goes round. */
  readonly circles?: true;
  moveTo(x: number, y: number, textStart?: number): void;
  nextRow(): void;
  /** Text has taken it below the last row. */
  isPastEnd(): boolean;
  /** Where it rests on the glass. Text that was dropped below the last row leaves it just after the last cell. */
  resting(): { x: number; y: number };
  turn(step: number, autoShift: boolean): void;
}

export const createCursor = (rows: number, reach: number): Cursor => {
  const cursor = {
    x: 0,
    y: 0,
    textStart: 0,
    step: 1,
    autoShift: false,
    moveTo(x: number, y: number, textStart?: number): void {
      cursor.x = x;
      cursor.y = y;
      cursor.textStart = textStart ?? x;
    },
    nextRow: () => cursor.moveTo(cursor.step > 0 ? 0 : reach - 1, Math.min(cursor.y + 1, rows)),
    /** @copied */
    isPastEnd: (): boolean => cursor.y >= rows,
    resting: () => (cursor.isPastEnd() ? { x: reach, y: rows - 1 } : { x: cursor.x, y: cursor.y }),
    turn(step: number, autoShift: boolean): void {
      cursor.step = step;
      cursor.autoShift = autoShift;
      cursor.x = E.clip(cursor.x, 0, step > 0 ? reach : reach - 1);
    },
  };
  return cursor;
};

/** Makes it move as an HD44780's address does: from a row's end into the row that is next in memory, and round. */
export const followMemory = (cursor: Cursor, rowStarts: number[], reach: number): void => {
  const order = rowStarts.map((_, y) => y).sort((a, b) => rowStarts[a] - rowStarts[b]);
  const size = order.length * reach;
  const moveTo = cursor.moveTo;
  Object.assign(cursor, {
    circles: true as const,
    moveTo(x: number, y: number): void {
      const cell = (((order.indexOf(y) * reach + x) % size) + size) % size;
      moveTo(cell % reach, order[(cell / reach) | 0]);
    },
    // It never rests outside a row.
    nextRow(): void {},
  });
};
