// When a byte may go out: after the busy flag falls, or after the time that the last one needs.
import { fail } from "../checks";

export const enum Register {
  Instruction,
  Data,
}

export interface Bus {
  /** Takes the pins and leaves them idle. */
  open(): void;
  /** Sends the commands, then the data, whose characters are bytes. */
  transfer(commands: number[], data?: string): void;
  /** With `flagOnly`, a bus may skip the bits below the busy flag. */
  receive(register: Register, flagOnly?: boolean): number;
  /** One unpaced strobe of DB4..DB7, on the buses that have such lines. */
  nibble?(value: number): void;
}

export interface Link {
  port: Bus;
  polled: boolean;
  /** Seconds for a byte; 0 when polling or bursting. */
  byteTime: number;
  /** Seconds that the last instruction needs, counted from `sentAt`. */
  rest: number;
  sentAt: number;
  /** Commands that must precede the next transfer. */
  prelude: number[] | 0;
}

export const enum Status {
  Busy = 0x80,
  Address = 0x7f,
}

const enum Timeout {
  Busy = 0.05,
}

/** Spins until `seconds` have passed since `since`. A clock that was set meanwhile cannot prolong it. */
export const pause = (seconds: number, since?: number): void => {
  for (since = since || getTime(); Math.abs(getTime() - since) <= seconds;);
};

/** Polls until the flag falls. The last poll comes after the deadline, so a slow board cannot time out early. */
export const staysBusy = (link: Link): number => {
  let busy, late;
  for (const start = getTime(); (busy = link.port.receive(Register.Instruction, true) & Status.Busy) && !late;)
    late = Math.abs(getTime() - start) > Timeout.Busy;
  return busy;
};

/** What a bus calls before each byte, unless it may burst. */
export const awaitByte = (link: Link): void => {
  if (link.rest) pause(link.rest, link.sentAt);
  // Within a transfer the last byte has only just gone, so the next wait counts from its own start.
  link.sentAt = 0;
  link.rest = link.byteTime;
  if (link.polled && staysBusy(link)) fail("busy flag stuck; check power and wiring with selfTest(), then restore()");
};

/** `rest` is the time that the last command needs, where that is longer than a byte's. */
export const send = (link: Link, commands: number[], data?: string, rest?: number): void => {
  if (link.rest) pause(link.rest, link.sentAt);
  if (HAS.us2066 && link.prelude) {
    link.port.transfer(link.prelude);
    link.prelude = 0;
  }
  link.port.transfer(commands, data);
  if ((link.rest = link.byteTime + (rest || 0))) link.sentAt = getTime();
};

/** Builds `transfer` for a bus that sends frames: one a byte when paced, else one for all the data. */
export const framed =
  (link: Link, frame: (register: Register, bytes: string | number) => void): Bus["transfer"] =>
  (commands, data) => {
    const paced = link.polled || link.byteTime;
    for (const command of commands) {
      if (paced) awaitByte(link);
      frame(Register.Instruction, command);
    }
    if (data && paced)
      for (const byte of data.split("")) {
        awaitByte(link);
        frame(Register.Data, byte);
      }
    else if (data) frame(Register.Data, data);
  };
