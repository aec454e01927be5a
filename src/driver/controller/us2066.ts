import type { Geometry } from "../api";
import { type Chip, command, Op } from "./instructions";
import { chr } from "../natives";

/** The mode bits. Changing RE rewrites some of them, so they are remembered and sent every time. */
export interface Us2066 extends Chip, Pick<Geometry, "direction" | "segPins" | "clock" | "phase" | "vcomh"> {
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
  GlyphBlink = 4,
  /** From here up, the bits to flip in the direction command. */
  DirectionShift = 3,
  Mirror = 1 << DirectionShift,
  Rotated = 2 << DirectionShift,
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
  Format = 0x10,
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

/** The cursor style that the extended function set draws, kept above the display control's two bits. */
const enum Cursor2066 {
  Invert = 4,
}

/** Writes every mode register, the contrast, and any other `panel` commands. It leaves `shiftRows` ready to shift. */
export const sendLook = (chip: Us2066, panel?: Bytes, shiftRows?: number): void => {
  const look = chip.look;
  const enter = Extended.Enter | (look & (Look.Reverse | Look.GlyphBlink));
  const leave = Extended.Leave | (chip.tallRows && Extended.DoubleHeight);
  const dotRows = HAS.modes && !shiftRows && chip.dots && chip.dotRows;
  // Its 00 feeds a command that awaits an argument.
  chip.unlock = [0, Panel.Off, enter, Panel.Off, leave, leave];
  command(chip, [
    enter,
    // Rotation flips both direction bits, and mirroring one.
    chip.direction! ^ (look >> Look.DirectionShift) ^ (look >> (Look.DirectionShift + 1)),
    Extended.FunctionSet | ((chip.cursorBits & Cursor2066.Invert) >> 1),
    Extended.DotScroll | chip.dots,
    Extended.Format | (((chip.tallRows || 4) - 1) << 2) | +!dotRows,
    Panel.On,
    Panel.Contrast,
    chip.doze ? 0 : Math.round(chip.level * 255),
    panel || "",
    Panel.Off,
    leave | Extended.Special,
    enter,
    Extended.Rows | (shiftRows || dotRows || Geometry2066.AllRows),
    leave,
  ]);
};

/** From any state to every register known, with the display off. Clear resets no mode, so each is written. */
export const configure = (chip: Us2066): void => {
  sendLook(chip, [
    Panel.Clock,
    chip.clock ?? 0x70,
    Panel.Phase,
    chip.phase ?? 0x78,
    Panel.SegPins,
    chip.segPins!,
    Panel.Vcomh,
    chip.vcomh ?? 0x20,
    Panel.Fade,
    chip.fading | 0,
  ]);
  command(chip, [Op.Control, Extended.Enter]);
  chip.transfer(Extended.Rom, chr((chip.fontIndex << 2) | Extended.EightGlyphs));
  sendLook(chip);
};
