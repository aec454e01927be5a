import type { ReadCalls } from "../api";
import { type Bus, Register, Status } from "../bus/bus";
import { fail, whole } from "../checks";
import type { Controller } from "../controller/controller";
import type { Hooks } from "../screen/hooks";
import { toByteString } from "../natives";
import type { Screen } from "../screen/screen";
import { Glyphs } from "../text/slots";
import { checkedSlot } from "./glyphs";

export const needStarted = (hooks: Hooks): void => {
  if (hooks.starting) fail("the display is still starting; wait for onReady");
};

export const readCalls = (screen: Screen, chip: Controller, bus: Bus, hooks: Hooks, cols: number): ReadCalls => {
  const needReads = (): void => {
    if (!bus.readable) fail("this wiring cannot read; add rw, rd, sdo or busy");
    needStarted(hooks);
  };

  /** Reads what the text has put in the chip, and puts the cursor back. */
  const reading = <T>(read: () => T): T => {
    needReads();
    screen.commit();
    const result = read();
    screen.park();
    return result;
  };

  return {
    status() {
      needReads();
      let status;
      try {
        if (chip.released) screen.revive();
        if (!chip.strayed && !screen.borrower) screen.park();
        // The address is valid only once the flag has fallen.
        status = chip.lost ? bus.receive(Register.Instruction) : chip.readStatus();
      } catch {
        // A stuck flag is the answer here, not an error.
        status = bus.receive(Register.Instruction);
      }
      return { busy: status >= Status.Busy, address: status & Status.Address };
    },

    read(row) {
      const address = chip.rowStarts[whole("row", row, 0, screen.lastRow)];
      return toByteString(reading(() => chip.readMemory(address, cols)));
    },

    readChar(slot) {
      const checked = checkedSlot(slot, chip);
      return reading(() => chip.readGlyph(checked)).map((row) => row & chip.largestRow & ~Glyphs.SpareBit);
    },
  };
};
