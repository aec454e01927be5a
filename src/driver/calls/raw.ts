// `write`, and just enough reading of its bytes that `print` and `restore` carry on from where they lead.
import type { RawCalls } from "../api";
import { send } from "../bus/link";
import { inRange, Limit } from "../checks";
import { Control, Entry, Op, sendSlow, Shift } from "../controller/instructions";
import { Extended, unlockLater } from "../controller/us2066";
import { Mode } from "../controller/ws0010";
import { advance, blank, goHome, nextRow } from "../cursor";
import { park, place } from "../screen";
import type { Calls, State } from "../state";
import { chr, overwrite } from "../strings";
import { claimSlot, Point, Slot, tokenFor } from "../text/alphabet";

/** Where raw bytes go, when not to a CGRAM address. */
const enum RawTarget {
  Text = -1,
  /** Graphic mode or the US2066's extended commands, which the driver does not follow. */
  Elsewhere = -2,
}

const followCommand = (d: State, byte: number): void => {
  if (d.us2066 ? byte >> 5 == 1 : (byte & 0xf3) == Mode.Select)
    d.rawAt = byte & (d.us2066 ? Extended.On : Mode.Graphic) ? RawTarget.Elsewhere : RawTarget.Text;
  else if (d.rawAt == RawTarget.Elsewhere) return;
  else if (byte >= Op.DdramAddress) {
    d.rawAt = RawTarget.Text;
    d.starts.forEach((start, y) => {
      if (byte >= start && byte < start + d.span) {
        d.x = byte - start;
        d.y = y;
      }
    });
  } else if (byte >= Op.CgramAddress) d.rawAt = byte - Op.CgramAddress;
  else if (byte >= Op.FunctionSet) return;
  else if (byte >= Op.Shift) {
    const right = byte & Shift.Right ? 1 : -1;
    if (byte & Shift.Display) d.shifts = d.shifts.map((cells) => cells - right);
    else d.x = Math.max(0, d.x + right);
  } else if (byte >= Op.Control) d.cursorBits = byte & Control.Cursor;
  else if (byte >= Op.Entry) d.entry = byte;
  else if (byte) {
    goHome(d);
    d.rawAt = RawTarget.Text;
    if (byte == Op.Clear) {
      blank(d);
      d.entry |= Entry.Increment;
      // Some modules keep their address through a Clear.
      d.direct = false;
    }
  }
};

const followData = (d: State, byte: number): void => {
  if (d.rawAt >= 0) {
    claimSlot(d, (d.rawAt / d.slotBytes) | 0);
    d.glyphs = overwrite(d.glyphs, d.rawAt, chr(byte));
    d.rawAt = (d.rawAt + 1) % Slot.Bytes;
  } else if (d.rawAt == RawTarget.Text && d.y < d.rows && d.x >= 0 && d.x < d.span) {
    place(d, d.x, d.y, d.options.raw ? chr(byte) : tokenFor(d, Point.Code + byte, ""));
    advance(d, 1);
  }
};

export const rawCalls: Calls<RawCalls> = {
  write(byte, isCommand) {
    const d = this;
    inRange("byte", byte, 0, Limit.Byte);
    if (!d.direct) {
      d.rawAt = d.away ? RawTarget.Elsewhere : RawTarget.Text;
      if (!d.away) {
        if (d.x >= d.reach && !isCommand) nextRow(d);
        park(d);
      }
    }
    d.direct = true;
    d.held = [];
    d.shown = [];
    d.prelude = d.pointer = d.chipEntry = 0;
    if (isCommand && byte && byte < Op.Entry) sendSlow(d, byte);
    else send(d, isCommand ? [byte] : [], isCommand ? "" : chr(byte));
    const dirty = d.dirty;
    (isCommand ? followCommand : followData)(d, byte);
    d.dirty = dirty;
    if (HAS.us2066 && d.us2066) unlockLater(d);
    else if (d.rawAt == RawTarget.Elsewhere) d.away = true;
  },
};
