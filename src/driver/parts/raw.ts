// `write`, and how the screen follows what raw bytes do.
import type { RawCalls } from "../api";
import { Limit, whole } from "../checks";
import type { Controller } from "../controller/controller";
import { createRawPort, type RawPort } from "../controller/raw";
import type { Cursor } from "../screen/cursor";
import type { Screen } from "../screen/screen";
import type { GlyphEncoder } from "../text/encoder";

/** Data bytes wrap at the end of a row, as `print` does. */
export const openRawPort = (screen: Screen, encoder: GlyphEncoder, chip: Controller, cursor: Cursor): RawPort =>
  createRawPort(chip, cursor, screen.reach, {
    beforeByte(isCell) {
      screen.revive();
      screen.distrust();
      // A picture is no longer as it was drawn.
      if (screen.borrower) screen.lend({});
      if (isCell && (cursor.x < 0 || cursor.x >= screen.reach)) cursor.nextRow();
    },
    showsText: () => !screen.borrower,
    park: screen.park,
    moved: cursor.moveTo,
    stepped: (cells) =>
      cursor.moveTo(cursor.circles ? cursor.x + cells : E.clip(cursor.x + cells, 0, screen.reach - 1), cursor.y),
    turned: cursor.turn,
    cleared() {
      screen.blank();
      cursor.turn(1, cursor.autoShift);
    },
    leftText: () => screen.lend({}),
    wroteCell(code) {
      if (cursor.isPastEnd()) return;
      screen.place(cursor.x, cursor.y, encoder.cellOfCode(code));
      cursor.moveTo(cursor.x + cursor.step, cursor.y);
    },
    wroteGlyphRow: encoder.noteGlyphRow,
  });

export const rawCalls = (port: RawPort): RawCalls => ({
  write(value, isCommand) {
    const byte = whole("byte", value, 0, Limit.Byte);
    if (isCommand) port.sendCommand(byte);
    else port.sendData(byte);
  },
});
