import { lose, pause, Register } from "../bus/link";
import { type Chip, command, Op, readByte } from "./instructions";

const enum FunctionBits {
  Tall = 0x04,
  TwoLines = 0x08,
  EightBit = 0x10,
}

export const enum Mode {
  Select = 0x13,
  Power = 0x04,
  Graphic = 0x08,
}

export const enum Ws0010 {
  SecondLine = 0x40,
  LineCells = 40,
  /** Glyphs are printed as codes 8 to 15: five zero nibbles in a row would resync some chips. */
  GlyphCode = 8,
}

/** Selects text or graphics. There is no brightness: dim is the converter switched off. */
export const sendMode = (chip: Chip): void =>
  command(
    chip,
    Mode.Select |
      (HAS.graphics && chip.graphic ? Mode.Graphic : 0) |
      (HAS.modes && (chip.level < 0.5 || chip.doze) ? 0 : Mode.Power),
  );

/** Reaches a known width, font and line mode from any state, with the display off. */
export const resync = (chip: Chip): void => {
  const bits =
    (HAS.modes && chip.oneLine ? (chip.oneLine == "5x10" ? FunctionBits.Tall : 0) : FunctionBits.TwoLines) |
    chip.fontIndex;
  // The European fonts are forbidden on four bits, even in passing.
  const passing = bits & ~1;
  const last = Op.FunctionSet | (chip.narrow ? 0 : FunctionBits.EightBit) | bits;
  if ((HAS.parallel || HAS.backpack) && chip.nibble)
    // Five zeros reset the pairing; twice, as a zero before them may have spoiled the count.
    for (const nibble of [
      0,
      0,
      0,
      0,
      0,
      2,
      2,
      FunctionBits.TwoLines,
      0,
      0,
      0,
      0,
      0,
      2,
      2,
      chip.narrow ? bits : passing,
      0,
      Op.Control,
      last >> 4,
      bits,
    ]) {
      chip.nibble(nibble);
      // Any of them may complete a Clear, and the flag cannot be read yet.
      pause(0.007);
    }
  // Serial ignores DL, but a module that takes Function Set only when DL changes still needs it to.
  else for (const instruction of [Op.Control, Op.FunctionSet | passing, last]) chip.transfer(instruction, "");
  // Some modules need the converter cycled. This also leaves graphic mode.
  for (const power of [0, Mode.Power]) {
    command(chip, Mode.Select | power);
    pause(0.01);
  }
};

/** Throws unless the chip counts as it should. Each carry proves one address line, so swapped lines fail too. */
export const probe = (chip: Chip): void => {
  for (const address of [0, 65, 3, 71, 15, 31, 33]) {
    // If RS is cut the byte is an instruction, so it is one that does no harm.
    chip.transfer(Op.DdramAddress | address, "\b");
    if (readByte(chip, Register.Instruction) != address + 1) lose(chip, "no display answers");
  }
};
