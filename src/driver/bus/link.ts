// What every bus offers, and when a byte may go out: after the busy flag falls, or after the time that the last needs.
import type { Options } from "../api";
import { fail } from "../checks";
import { now, toBytes, write } from "../natives";

export const enum Register {
  Instruction,
  Data,
}

export const enum Status {
  Busy = 0x80,
  Address = 0x7f,
}

/** Where the chip would put a raw byte. From 0x40 up, it is the command that sets that CGRAM address. */
export const enum Astray {
  /** The chip is in the modes that the driver left it in. */
  No,
  InText,
  /** Graphic mode, extended commands, or unknown. */
  Elsewhere,
}

/** Whether the glass has left the text, so that the next text call must redraw it. */
export const enum Away {
  No,
  Yes,
  Returning,
}

/** A bus adds its four functions to the link. */
export interface Link extends Options {
  /** Takes the pins and leaves them idle. */
  open(): void;
  /** Sends one instruction, or on a US2066 a list of them; then the data, whose characters are bytes. "" is none. */
  transfer(instruction: Bytes, data: string): void;
  /** With `flagOnly`, a bus may skip the bits below the busy flag. */
  receive(register: Register, flagOnly?: boolean): number;
  /** One unpaced strobe of DB4..DB7, on the buses that have such lines. */
  nibble?(value: number): void;
  /** There are four data lines. */
  narrow?: boolean;
  readable: unknown;
  polled: unknown;
  /** Seconds for a byte; 0 when polling or bursting. */
  byteTime: number;
  sentAt: number;
  away: Away;
  astray: Astray;
}

const enum Timeout {
  Busy = 0.05,
}

/** Spins until `seconds` have passed since `since`. A clock that was set meanwhile cannot prolong it. */
export const pause = (seconds: number, since?: number): void => {
  for (since = since ?? now(); Math.abs(now() - since) <= seconds;);
};

/** After a failed transfer nothing is known of the chip. */
export const lose = (link: Link, reason: string): never => {
  link.away = Away.Yes;
  link.astray = Astray.Elsewhere;
  return fail(reason);
};

/** Waits until the chip can take a byte. The last poll follows the deadline, so a slow board cannot time out early. */
export const awaitByte = (link: Link): void => {
  if (!link.polled) return pause(link.byteTime, link.sentAt);
  for (let late, since = now(); link.receive(Register.Instruction, true) & Status.Busy;) {
    if (late) lose(link, "busy flag stuck; check wiring, then restore()");
    late = Math.abs(now() - since) > Timeout.Busy;
  }
};

/** Sends bytes of one register in one frame. */
export type Frame = (register: Register, bytes: Bytes) => void;

/** Builds `transfer` for a bus that sends frames: one a byte when paced, else one for all the data. */
export const framed =
  (link: Link, frame: Frame): Link["transfer"] =>
  (instruction, data) =>
    [instruction, data].forEach((bytes, register) => {
      if (link.polled || link.byteTime)
        for (const byte of toBytes(bytes)) {
          // A call costs more than a poll, so it is made only when there is something to wait for.
          if (!link.polled || link.receive(Register.Instruction, true) & Status.Busy) awaitByte(link);
          frame(register, byte);
          link.sentAt = now();
        }
      else if (bytes) frame(register, bytes);
    });

/** Sets idle levels. `pinMode` without a mode undoes any earlier one, which would fix a direction. */
export const takePins = (pins: Pin[], levels: number): void => {
  for (const pin of pins) pinMode(pin);
  write(pins, levels);
};
