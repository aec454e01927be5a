// I2C transactions in which a control byte says what follows.
import { type Lines, Register, Status, type Transfer } from "./bus";
import type { Transact } from "./i2c";
import type { Pace } from "./pace";

const enum Control {
  Commands = 0x00,
  Data = 0x40,
  OneCommand = 0x80,
}

export const controlByteLines = (transact: Transact, pace: Pace): Lines => {
  let polls = false;
  // The status comes first; RAM gives a dummy byte before its answer.
  const receive = (register: Register): number => transact(register * Control.Data, register + 1);
  const isBusy = (): number => receive(Register.Instruction) & Status.Busy;

  /** @hot */
  const inOneTransaction: Transfer = (instructions, data) => {
    if (polls) pace.awaitReady();
    transact(
      data
        ? [instructions && [Control.OneCommand, instructions], Control.Data, data]
        : [Control.Commands, instructions],
    );
  };

  return {
    receive,
    isBusy,
    open() {
      polls = false;
      // An STM32 spins for 0.7 s on each byte to a missing device, so the first transaction is the shortest there is.
      transact(Control.Commands);
    },
    trustReads() {
      polls = pace.polled;
    },
    // Timed bytes go in a frame each.
    transfer: pace.polled || pace.bursts ? inOneTransaction : undefined,
    frame: (register, byte) => transact([register * Control.Data, byte]),
  };
};
