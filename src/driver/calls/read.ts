import type { ReadCalls } from "../api";
import { awaitByte, Register, Status } from "../bus/link";
import { fail, inRange } from "../checks";
import { Op, readAt } from "../controller/instructions";
import { commit, park } from "../screen";
import type { Calls, State } from "../state";
import { Slot } from "../text/slots";
import { toByteString } from "../natives";

/** With no count, it only checks that the wiring can read. */
const readKeepingCursor = (d: State, address?: number, count?: number): TypedArray | undefined => {
  if (!d.readable) fail("this wiring cannot read; add rw, rd, sdo or busy");
  if (!count) return;
  commit(d);
  const bytes = readAt(d, address!, count);
  park(d);
  return bytes;
};

export const readCalls: Calls<ReadCalls> = {
  status() {
    const d = this;
    readKeepingCursor(d);
    try {
      if (!d.astray && !d.away) park(d);
      // The address is valid only once the flag has fallen.
      awaitByte(d);
    } catch {
      // A stuck flag is the answer here, not an error.
    }
    const status = d.receive(Register.Instruction);
    return { busy: status >= Status.Busy, address: status & Status.Address };
  },

  read(row) {
    return toByteString(readKeepingCursor(this, this.starts[inRange("row", row, 0, this.rows - 1)], this.cols)!);
  },

  readChar(slot) {
    const d = this;
    const size = d.slotBytes;
    const address = Op.CgramAddress + inRange("slot", slot, 0, Slot.Bytes / size - 1) * size;
    return readKeepingCursor(d, address, size > 8 ? 11 : 8)!
      .map((row) => row & (d.us2066 ? ~Slot.SpareBit : 31))
      .slice();
  },
};
