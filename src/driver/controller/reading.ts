// Reading the status and the memory, and telling by them whether the chip is there.
import { type Bus, Register, Status } from "../bus/bus";
import { fail } from "../checks";
import { Words } from "../natives";
import type { Reading, Speaking } from "./controller";
import { Op, Seconds } from "./instructions";

type AddReading = (chip: Speaking, bus: Bus) => asserts chip is Speaking & Reading;

export const addReading: AddReading = (chip, bus) => {
  const countsFrom = (address: number, status: () => number): boolean => {
    // If RS is cut the byte is an instruction, so it is one that does no harm.
    chip.instruct(Op.DdramAddress | address, "\b");
    return status() == (chip.addressAfter ? chip.addressAfter(address) : address + 1);
  };

  const readStatus = (): number =>
    chip.guard(() => {
      // A second read in a row may give the part's number in place of the address, so it is made only if need be.
      const status = bus.receive(Register.Instruction);
      if (status < Status.Busy) return status;
      bus.awaitReady();
      return bus.receive(Register.Instruction);
    });

  const readMemory = (address: number, count: number): TypedArray => {
    const readByte = (): number => {
      bus.awaitReady();
      return bus.receive(Register.Data);
    };
    const bytes = new Words(count);
    for (let i = 0; i < count; i++) {
      // Serial frames and I2C's dummy byte may fetch ahead, so there each byte is addressed.
      if (!i || !bus.nibble) {
        if (i) chip.guard(bus.awaitReady);
        chip.instruct(address + i);
        if (chip.dummyReads) chip.guard(readByte);
      }
      bytes[i] = chip.guard(readByte);
    }
    // A read takes as long as a write.
    chip.guard(bus.awaitReady);
    return bytes;
  };

  Object.assign(chip, {
    probe(addresses) {
      for (const address of addresses || chip.probeAddresses) {
        if (countsFrom(address, readStatus)) continue;
        chip.lose();
        fail("no display answers");
      }
    },

    // It does not wait on a flag that may be another line: an error takes a fifth of a second to throw on a Pico.
    answers() {
      const glance = (): number => {
        bus.rest(Seconds.Byte);
        return bus.receive(Register.Instruction);
      };
      chip.wakeUp();
      if (glance() >= Status.Busy) return false;
      chip.recall();
      chip.sendModes();
      return chip.probeAddresses.every((address) => countsFrom(address, glance));
    },

    readStatus,
    readMemory,
    readGlyph: (slot) => readMemory(Op.CgramAddress + slot * chip.slotSize, chip.glyphHeight).slice(),
  } satisfies Reading);
};
