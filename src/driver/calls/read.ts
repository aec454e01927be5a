import type { ReadCalls } from "../api";
import { pause, Register, Status, staysBusy } from "../bus/link";
import { fail, inRange } from "../checks";
import { Op, readAt } from "../controller/instructions";
import { commit, park } from "../screen";
import type { Calls, State } from "../state";
import { checkSlot, glyphHeight } from "./glyphs";

const checkReadable = (d: State): void => {
  if (!d.readable) fail("this wiring cannot read; add rw, rd or sdo, or busy: true on SPI and I2C");
};

const readKeepingCursor = (d: State, address: number, count: number): string => {
  checkReadable(d);
  commit(d);
  const bytes = readAt(d, address, count);
  park(d);
  return bytes;
};

export const readCalls: Calls<ReadCalls> = {
  status() {
    const d = this;
    checkReadable(d);
    pause(d.rest, d.sentAt);
    // The address is valid only once the flag has fallen.
    if (!staysBusy(d) && !d.direct && !d.away) {
      park(d);
      staysBusy(d);
    }
    const status = d.port.receive(Register.Instruction);
    return { busy: status >= Status.Busy, address: status & Status.Address };
  },

  read(row) {
    return readKeepingCursor(this, this.starts[inRange("row", row, 0, this.rows - 1)], this.cols);
  },

  readChar(slot) {
    const d = this;
    return readKeepingCursor(d, Op.CgramAddress + checkSlot(d, slot) * d.slotBytes, glyphHeight(d))
      .split("")
      .map((row) => row.charCodeAt(0) & (d.us2066 ? 0xff : 31));
  },
};
