import { pause, send } from "../bus/link";
import { takePins } from "../bus/nibbles";
import { chr } from "../strings";
import { type Chip, Op, sendShift } from "./instructions";

/** The mode bits. Changing RE rewrites some of them, so they are remembered and sent every time. */
export interface Us2066 extends Chip {
  /** `Look` bits. */
  look: number;
  /** UD2 and UD1, plus one; 0 for no double height. */
  tallRows: number;
  fading: number;
  dots: number;
  dotRows: number;
}

export const enum Look {
  Reverse = 1,
  Mirror = 2,
  GlyphBlink = 4,
  Rotated = 8,
}

export const enum Geometry2066 {
  LineStride = 0x20,
  LineCells = 20,
  AllRows = 15,
}

export const enum Extended {
  /** RE, in Function Set. */
  On = 2,
  Enter = 0x2a,
  Leave = 0x28,
  DoubleHeight = 4,
  Special = 1,
  /** Four-line addressing, as at power-on. */
  FunctionSet = 0x09,
  InvertCursor = 2,
  Format = 0x10,
  ShiftKind = 1,
  Rows = 0x10,
  DotScroll = 0x80,
  Rom = 0x72,
  EightGlyphs = 1,
}

export const enum Panel {
  Off = 0x78,
  On = 0x79,
  Contrast = 0x81,
  Clock = 0xd5,
  Phase = 0xd9,
  SegPins = 0xda,
  Vcomh = 0xdb,
  Fade = 0x23,
}

/** The cursor style that the extended function set draws, kept beside the display control's two bits. */
export const enum Cursor2066 {
  Invert = 4,
}

const enter = (chip: Us2066): number => Extended.Enter | (chip.look & (Look.Reverse | Look.GlyphBlink));
const leave = (chip: Us2066): number => Extended.Leave | (chip.tallRows && Extended.DoubleHeight);

/** Makes the next transfer start with a way back to IS=RE=SD=0. Its 00 feeds a command that awaits an argument. */
export const unlockLater = (chip: Us2066): void => {
  chip.prelude = [0, Panel.Off, enter(chip), Panel.Off, leave(chip), leave(chip)];
};

const sendExtended = (chip: Us2066, commands: number[], data?: string): void => {
  try {
    if (data) send(chip, [enter(chip)].concat(commands), data);
    send(chip, data ? [leave(chip)] : [enter(chip)].concat(commands, leave(chip)));
  } catch (error) {
    unlockLater(chip);
    throw error;
  }
};

export const sendPanel = (chip: Us2066, commands: number[]): void =>
  sendExtended(chip, [Panel.On].concat(commands, Panel.Off));

export const sendContrast = (chip: Us2066): void =>
  sendPanel(chip, [Panel.Contrast, chip.doze ? 0 : Math.round(chip.level * 255)]);

/** Writes every mode register. With `shiftRows`, it leaves those rows ready to shift. */
export const sendLook = (chip: Us2066, shiftRows?: number): void => {
  const format = Extended.Format | ((chip.tallRows ? chip.tallRows - 1 : 3) << 2);
  const mask = (kind: number, rows: number): number[] => [
    format | kind,
    leave(chip) | Extended.Special,
    enter(chip),
    Extended.Rows | rows,
    leave(chip),
    enter(chip),
  ];
  sendExtended(
    chip,
    [
      chip.panel.direction! ^ (chip.look & Look.Rotated ? 3 : 0) ^ (chip.look & Look.Mirror ? 1 : 0),
      Extended.FunctionSet | (chip.cursorBits & Cursor2066.Invert ? Extended.InvertCursor : 0),
      Extended.DotScroll | chip.dots,
    ].concat(
      mask(Extended.ShiftKind, shiftRows || Geometry2066.AllRows),
      chip.dots && !shiftRows ? mask(0, chip.dotRows) : [],
    ),
  );
};

export const shiftRows = (chip: Us2066, cells: number, rows: number): void => {
  sendLook(chip, rows);
  sendShift(chip, cells % Geometry2066.LineCells);
  sendLook(chip);
};

/** From any state to every register known, with the display off. Clear resets no mode, so each is written. */
export const configure = (chip: Us2066): void => {
  const panel = chip.panel;
  const reset = chip.options.reset;
  if (reset) {
    takePins([reset], 0);
    pause(0.001);
    digitalWrite(reset, 1);
    pause(0.001);
  }
  unlockLater(chip);
  send(chip, [Op.Control]);
  sendExtended(chip, [Extended.Rom], chr((chip.fontIndex << 2) | Extended.EightGlyphs));
  sendPanel(chip, [
    Panel.Clock,
    panel.clock!,
    Panel.Phase,
    panel.phase!,
    Panel.SegPins,
    panel.segPins!,
    Panel.Vcomh,
    panel.vcomh!,
    Panel.Fade,
    chip.fading,
  ]);
  sendLook(chip);
};
