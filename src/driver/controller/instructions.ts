// The instructions that both controllers inherit from the HD44780.
import { Astray, awaitByte, type Link, pause, Register } from "../bus/link";
import { now, toByteString, Words } from "../natives";

export const enum Op {
  Clear = 0x01,
  Home = 0x02,
  Entry = 0x04,
  Control = 0x08,
  Shift = 0x10,
  FunctionSet = 0x20,
  CgramAddress = 0x40,
  DdramAddress = 0x80,
}

export const enum Entry {
  AutoShift = 1,
  Increment = 2,
  /** The mode that the chip is kept in, so that any run of cells can be written at any time. */
  Plain = Op.Entry | Increment,
}

export const enum Control {
  Blink = 1,
  Underline = 2,
  Cursor = Blink | Underline,
  DisplayOn = 4,
}

export const enum Shift {
  Right = 4,
  Display = 8,
  /** A whole turn of every line length that the sheets give: 20, 40, 64, 80 and 128. */
  Turn = 640,
}

export const enum Seconds {
  LeastClear = 0.002,
  LongestClear = 0.0062,
}

export const enum Doze {
  Awake,
  Dim,
  Blank,
}

/** What the chip should be set to. */
export interface Chip extends Link {
  cols: number;
  rows: number;
  us2066: boolean;
  /** A US2066's way back to its basic instructions, from any state. */
  unlock?: Bytes;
  fontIndex: number;
  cursorBits: number;
  dark?: boolean;
  level: number;
  doze: Doze;
  /** In graphic mode, the function that redraws the canvas. */
  graphic?: (() => void) | 0;
}

/** Sends an instruction, after bringing back a chip that raw bytes or a failure led astray. */
export const command = (chip: Chip, instruction: Bytes): void => {
  if (chip.astray) {
    chip.astray = Astray.No;
    chip.transfer(HAS.us2066 && chip.us2066 ? [chip.unlock!, Entry.Plain] : Entry.Plain, "");
  }
  chip.transfer(instruction, "");
};

export const sendControl = (chip: Chip): void =>
  command(
    chip,
    Op.Control |
      (chip.dark || (HAS.widgets && chip.doze > Doze.Dim) ? 0 : Control.DisplayOn) |
      (chip.cursorBits & Control.Cursor),
  );

/** Clear or Home. Polling within 2 ms of Clear has hung real modules; unpolled, a WS0010 may need 6.2 ms. */
export const sendSlow = (chip: Chip, instruction: number): void => {
  const us2066 = HAS.us2066 && chip.us2066;
  command(chip, instruction);
  if (us2066 || instruction == Op.Clear) pause(us2066 || chip.polled ? Seconds.LeastClear : Seconds.LongestClear);
};

export const readByte = (chip: Chip, register: Register): number => {
  awaitByte(chip);
  const byte = chip.receive(register);
  chip.sentAt = now();
  return byte;
};

export const readAt = (chip: Chip, address: number, count: number): TypedArray =>
  new Words(count).map((_, i) => {
    // A read is valid only after an address is set. Serial frames and I2C's dummy byte may also fetch ahead.
    if (!i || !chip.nibble) command(chip, address + i);
    return readByte(chip, Register.Data);
  });

/** Writes each run of `next` that differs from `held`. A gap of one costs no more to send than to skip. */
export const sendChanges = (link: Pick<Link, "transfer">, address: number, next: string, held: string): void => {
  // startsWith(character, index) compares one place, so the whole comparison runs natively.
  const same = toByteString([].map.call(next, held.startsWith.bind(held)), 1, 1);
  let from, to;
  while ((from = same.indexOf("\0", to)) >= 0)
    link.transfer(address + from, next.slice(from, (to = same.indexOf("\x01\x01", from))));
};
