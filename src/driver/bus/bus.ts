// What every bus offers. A bus moves bytes and knows when the next may go; it knows no opcode.

export const enum Register {
  Instruction,
  Data,
}

export const enum Status {
  Busy = 0x80,
  Address = 0x7f,
}

/** Sends instructions, then data, whose characters are bytes. Either may be "". Data has one instruction at most. */
export type Transfer = (instructions: Bytes, data: string) => void;

/** Sends a byte, or in a burst any number of them, to one register. */
export type Frame = (register: Register, bytes: Bytes) => void;

/** How bytes are put into frames, and got out of them. */
export interface Framing {
  frame?: Frame;
  isBusy(): unknown;
  /** Reads a byte at once, whether or not the chip is ready. */
  receive(register: Register): number;
}

/** One way of wiring a chip. It gives `frame`, or a `transfer` that paces itself. */
export interface Lines extends Framing {
  /** Takes the pins and leaves them idle. */
  open(): void;
  /** Leaves its own pins low or floating, so that none feeds a display whose supply is cut. */
  release?(): void;
  transfer?: Transfer;
  i2cAddress?: number;
  /** One unpaced strobe of DB4 to DB7, where there are such lines. */
  nibble?(value: number): void;
  /** There are four data lines. */
  narrow?: boolean;
  /** Takes the data lines to be in another order. */
  useLines?(data: Pin[]): void;
  /** Where reads are unproven, nothing is polled from `open` until this is called. */
  trustReads?(): void;
}

export interface Bus extends Lines {
  transfer: Transfer;
  readable: boolean;
  polled: boolean;
  /** With `i2cAddress`, what tells its display from others that share its lines. */
  selectLine: unknown;
  /** Its wires are not pins of the board that it can probe. */
  opaque: boolean;
  /** `open` pulses the chip's reset pin. */
  resets?: boolean;
  /** Waits until the chip can take a byte. */
  awaitReady(): void;
  /** Leaves the chip alone for a while. */
  rest(seconds: number): void;
}
