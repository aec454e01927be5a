// With `raw: true, wrap: false`, the calls that Espruino's HD44780 module has take what it takes, and do the same.
import type { Display } from "../api";
import type { GlyphLayout } from "../controller/controller";
import type { RawPort } from "../controller/raw";
import type { Cursor } from "../screen/cursor";
import { Limit } from "../checks";
import type { Screen } from "../screen/screen";
import { toText } from "../strings";

const enum Memory {
  LineSpan = 0x40,
  LineCells = 40,
}

export const hd44780Calls = (
  own: Display,
  screen: Screen,
  layout: GlyphLayout,
  cursor: Cursor,
  port: RawPort,
): Partial<Display> => ({
  write: (byte, isCommand) => own.write(byte & Limit.Byte, isCommand),

  print(value) {
    let text = toText(value);
    for (; text && port.isOffText(); text = text.substr(1)) port.sendData(text.charCodeAt(0));
    if (!port.isOffText()) own.print(text);
  },

  clear() {
    cursor.turn(1, cursor.autoShift);
    own.clear();
  },

  cursor(style) {
    // There it is one instruction, which turns the display on and leaves the address where it was.
    if (typeof style != "string" && (port.isOffText() || port.isDark())) port.showCursor(style);
    else own.cursor(style);
  },

  setCursor(x, y) {
    if (typeof x == "number" && x >= 0 && x < screen.reach && screen.wanted[y]) return own.setCursor(x, y);
    const address = [0x00, 0x40, 0x14, 0x54][y] + x;
    const column = address & (Memory.LineSpan - 1);
    if (column >= Memory.LineCells) return port.addressText(address);
    const line = address & Memory.LineSpan ? 1 : 0;
    if (column >= screen.reach && screen.wanted[line + 2]) cursor.moveTo(column - screen.reach, line + 2);
    else cursor.moveTo(column, line);
    screen.commit();
  },

  createChar(slot, glyph) {
    const rows = new Array(layout.glyphHeight).fill(0).map((_, y) => {
      const row = glyph[y];
      return typeof row == "string" && row.length == 5 ? row : (row as number) & Limit.Byte;
    });
    if (cursor.step > 0) return own.createChar(slot & 7, rows);
    // Leftward, the rows go down through the slots before this one.
    port.addressGlyph(slot & 7);
    for (const row of rows) port.sendData(row as number);
    port.addressText(0);
  },
});
