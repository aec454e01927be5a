// When a byte may go out: after the busy flag falls, or after the time that the last one needs.
import { fail } from "../checks";
import { now, toBytes } from "../natives";
import { type Frame, Register, type Transfer } from "./bus";

const enum Seconds {
  BusyTimeout = 0.05,
}

export interface Pace {
  readonly polled: boolean;
  /** Neither polled nor timed: bytes go as fast as they can. */
  readonly bursts: boolean;
  /** Says how the busy flag is read. */
  pollWith(isBusy: () => unknown): void;
  awaitReady(): void;
  /** Puts each value to `target` in turn, leaving the time for a byte between them. */
  eachTimed<Target>(put: (target: Target, value: number) => void, target: Target, values: TypedArray): void;
}

export const pause = (seconds: number): void => {
  for (const end = now() + seconds; now() <= end;);
};

/** `byteTime` is the seconds to allow for a byte unless the flag is polled. */
export const createPace = (polled: boolean, byteTime: number): Pace => {
  let isBusy: () => unknown;
  let readyAt = 0;

  const awaitReady = (): void => {
    if (!polled) return pause(byteTime);
    const deadline = now() + Seconds.BusyTimeout;
    // The last poll follows the deadline, so a slow board cannot time out early.
    for (let late = false; isBusy(); late = now() > deadline)
      if (late) fail("busy flag stuck; check wiring, then restore()");
  };

  /** @hot */
  const eachTimed: Pace["eachTimed"] = (put, target, values) => {
    // The clock may have been set back since the last byte.
    let due = Math.min(readyAt, now() + byteTime);
    for (const value of values) {
      while (now() <= due);
      put(target, value);
      due = now() + byteTime;
    }
    readyAt = due;
  };

  return {
    polled,
    bursts: !polled && !byteTime,
    pollWith(readFlag) {
      isBusy = readFlag;
    },
    awaitReady,
    eachTimed,
  };
};

/** Makes `transfer` for lines that send frames: one for each byte when paced, else one for each register. */
export const inFrames = (pace: Pace, frame: Frame, isBusy: () => unknown): Transfer => {
  /** @hot */
  const sendPolled: Frame = (register, bytes) => {
    for (const byte of toBytes(bytes)) {
      if (isBusy()) pace.awaitReady();
      frame(register, byte);
    }
  };
  const sendTimed: Frame = (register, bytes) => pace.eachTimed(frame, register, toBytes(bytes));
  const send = pace.polled ? sendPolled : pace.bursts ? frame : sendTimed;
  /** @hot */
  return (instructions, data) => {
    if (instructions) send(Register.Instruction, instructions);
    if (data) send(Register.Data, data);
  };
};
