// `write`, and just enough reading of its bytes that `print` and `restore` carry on from where they lead.
import type { RawCalls } from "../api";
import { Astray, Away, pause } from "../bus/link";
import { inRange, Limit } from "../checks";
import { command, Control, Entry, Op, Seconds, sendSlow, Shift } from "../controller/instructions";
import { Extended, Geometry2066 } from "../controller/us2066";
import { Mode } from "../controller/ws0010";
import { blank, goHome, nextRow, noteShift } from "../cursor";
import { park, place } from "../screen";
import type { Calls, State } from "../state";
import { overwrite } from "../strings";
import { addToken, Point } from "../text/alphabet";
import { giveSlot, Slot } from "../text/slots";
import { chr } from "../natives";

const followCommand = (d: State, byte: number): void => {
  const right = byte & Shift.Right ? 1 : -1;
  if (d.us2066 ? byte >> 5 == 1 : (byte & 0xf3) == Mode.Select) {
    d.astray = byte & (d.us2066 ? Extended.On : Mode.Graphic) ? Astray.Elsewhere : Astray.InText;
    // Text may not survive graphic mode.
    if (d.astray == Astray.Elsewhere && !d.us2066) d.away = Away.Yes;
  } else if (d.astray == Astray.Elsewhere) return;
  else if (byte >= Op.DdramAddress) {
    d.astray = Astray.InText;
    d.starts.forEach((first, y) => {
      if (byte >= first && byte < first + d.reach) {
        d.x = byte - first;
        d.y = y;
      }
    });
  } else if (byte >= Op.CgramAddress) d.astray = byte;
  else if (byte >= Op.FunctionSet) return;
  else if (byte >= Op.Shift + Shift.Display) noteShift(d, -right, Geometry2066.AllRows);
  else if (byte >= Op.Shift) d.x = E.clip(d.x + right, 0, d.reach - 1);
  else if (byte >= Op.Control) {
    d.cursorBits = byte & Control.Cursor;
    d.dark = !(byte & Control.DisplayOn);
  } else if (byte >= Op.Entry) d.entry = byte;
  else if (byte) {
    goHome(d);
    d.astray = Astray.InText;
    if (byte == Op.Clear) {
      blank(d);
      d.entry |= Entry.Increment;
      // Some modules keep their address and shift through a Clear.
      sendSlow(d, Op.Home);
    }
  }
};

const followData = (d: State, byte: number): void => {
  const step = (d.entry & Entry.Increment) - 1;
  const at = d.astray - Op.CgramAddress;
  if (at >= 0) {
    giveSlot(d, (at / d.slotBytes) | 0, Slot.User);
    d.glyphs = overwrite(d.glyphs, at, chr(byte | Slot.SpareBit));
    d.astray = Op.CgramAddress + ((at + step) & (Slot.Bytes - 1));
  } else if (d.astray == Astray.InText && d.y < d.rows) {
    place(d, d.x, d.y, d.raw ? chr(byte) : addToken(d, Point.Code + byte));
    d.x += step;
    if (d.entry & Entry.AutoShift) noteShift(d, step, Geometry2066.AllRows);
  }
};

export const rawCalls: Calls<RawCalls> = {
  write(byte, isCommand) {
    const d = this;
    inRange("byte", byte, 0, Limit.Byte);
    const wraps = !isCommand && d.astray <= Astray.InText && (d.x < 0 || d.x >= d.reach);
    if (wraps) nextRow(d);
    // The first raw byte finds the chip at the cursor, in the user's entry mode.
    if (!d.astray || wraps) {
      if (!d.away) {
        park(d);
        command(d, d.entry);
      }
      d.astray = d.away ? Astray.Elsewhere : Astray.InText;
    }
    d.held = [];
    d.shown = [];
    // Neither may grow in a script that only ever calls write.
    d.pending = d.dirty = "";
    d.transfer(isCommand ? [byte] : "", isCommand ? "" : chr(byte));
    if (isCommand && byte < Op.Entry) pause(Seconds.LongestClear);
    (isCommand ? followCommand : followData)(d, byte);
  },
};
