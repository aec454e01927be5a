// The instructions that both controllers inherit from the HD44780.
import type { Geometry, Options } from "../api";
import { awaitByte, type Link, Register, send } from "../bus/link";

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

export const enum Doze {
  Awake,
  Dim,
  Blank,
}

/** What the chip should be set to, and what is known of its registers. */
export interface Chip extends Link {
  options: Options;
  panel: Geometry;
  us2066: boolean;
  fontIndex: number;
  /** The command that would set the address counter to where it is; 0 when unknown. */
  pointer: number;
  /** The entry mode that `print` uses, and the one the chip is in (0 when unknown). */
  entry: number;
  chipEntry: number;
  cursorBits: number;
  lit: boolean;
  level: number;
  doze: Doze;
  graphic: boolean;
  /** Each row's net shift to the left. */
  shifts: number[];
}

/** Writes `codes` from the address that the command `address` sets, sending no more set-up than needed. */
export const writeAt = (chip: Chip, address: number, codes: string, entry: number): void => {
  const commands = chip.pointer == address ? [] : [address];
  if (chip.chipEntry != entry) commands.push(entry);
  // Forgotten first, in case the transfer fails.
  chip.pointer = chip.chipEntry = 0;
  if (codes || commands.length) send(chip, commands, codes);
  chip.chipEntry = entry;
  if (address & Op.DdramAddress) chip.pointer = address + (entry & Entry.Increment ? codes.length : -codes.length);
};

export const readAt = (chip: Chip, address: number, count: number): string => {
  const bytes = [];
  while (bytes.length < count) {
    // A read is valid only after an address is set. Serial frames and I2C's dummy byte may also fetch ahead.
    if (!bytes.length || !chip.port.nibble) {
      chip.pointer = 0;
      writeAt(chip, address + bytes.length, "", Entry.Plain);
    }
    chip.pointer = 0;
    awaitByte(chip);
    bytes.push(chip.port.receive(Register.Data));
  }
  chip.sentAt = getTime();
  return E.toString(bytes);
};

export const sendControl = (chip: Chip): void =>
  send(chip, [
    Op.Control | (chip.lit && chip.doze != Doze.Blank ? Control.DisplayOn : 0) | (chip.cursorBits & Control.Cursor),
  ]);

/** Clear or Home. Polling within 2 ms of Clear has hung real modules; unpolled, a WS0010 may need 6.2 ms. */
export const sendSlow = (chip: Chip, command: number): void => {
  const us2066 = HAS.us2066 && chip.us2066;
  chip.pointer = chip.chipEntry = 0;
  send(chip, [command], "", us2066 || command == Op.Clear ? (us2066 || chip.polled ? 0.002 : 0.0062) : 0);
};

/** Shifts the display the shorter way round. */
export const sendShift = (chip: Chip, cells: number): void => {
  cells = (((cells % Shift.Turn) + Shift.Turn * 1.5) % Shift.Turn) - Shift.Turn / 2;
  for (let left = Math.abs(cells); left--;) send(chip, [Op.Shift | Shift.Display | (cells < 0 ? Shift.Right : 0)]);
};
