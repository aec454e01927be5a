import { awaitByte, pause, Register, send } from "../bus/link";
import { fail } from "../checks";
import { type Chip, Entry, Op, writeAt } from "./instructions";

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
  /** Glyphs are printed as codes 8 to 15, and their rows carry a spare bit: five zero nibbles would resync the chip. */
  GlyphCode = 8,
  SpareBit = 0x20,
}

/** Selects text or graphics. There is no brightness: dim is the converter switched off. */
export const sendMode = (chip: Chip): void =>
  send(chip, [
    Mode.Select | (HAS.graphics && chip.graphic ? Mode.Graphic : 0) | (chip.level < 0.5 || chip.doze ? 0 : Mode.Power),
  ]);

/** Reaches a known width, font and line mode from any state, with the display off. */
export const resync = (chip: Chip): void => {
  const lines = HAS.modes && chip.options.oneLine;
  const bits = (lines ? (lines == "5x10" ? FunctionBits.Tall : 0) : FunctionBits.TwoLines) | chip.fontIndex;
  const wide = HAS.parallel && chip.options.data && chip.options.data[7];
  // The European fonts are forbidden on four bits, even in passing.
  const passing = bits & ~1;
  if ((HAS.parallel || HAS.backpack) && chip.port.nibble) {
    // Five zeros reset the pairing; twice, as a zero before them may have spoiled the count.
    const sync = [0, 0, 0, 0, 0, 2, 2, wide ? passing : bits];
    // Eight lines go on from 4-bit mode: display off, then the wide Function Set.
    for (const nibble of sync.concat(sync, wide ? [0, Op.Control, 3, bits] : [])) {
      chip.port.nibble(nibble);
      // Any of them may complete a Clear, and the flag cannot be read yet.
      pause(0.007);
    }
    send(chip, [Op.Control, Op.FunctionSet | (wide ? FunctionBits.EightBit : 0) | bits]);
  }
  // Serial ignores DL, but a module that takes Function Set only when DL changes still needs it to.
  else send(chip, [Op.Control, Op.FunctionSet | passing, Op.FunctionSet | FunctionBits.EightBit | bits]);
  // Some modules need the converter cycled. This also leaves graphic mode.
  send(chip, [Mode.Select], "", 0.01);
  send(chip, [Mode.Select | Mode.Power], "", 0.01);
};

/** Throws unless the chip counts as it should. Each carry proves one address line, so swapped lines fail too. */
export const probe = (chip: Chip): void => {
  for (const address of [0, 65, 3, 71, 15, 31]) {
    writeAt(chip, Op.DdramAddress | address, " ", Entry.Plain);
    awaitByte(chip);
    if (chip.port.receive(Register.Instruction) != address + 1) fail("no display answers; check power and wiring");
  }
};

/** Writes graphic columns. On four bits X is sent again after each zero, to break up runs of zero nibbles. */
export const writeColumns = (chip: Chip, band: number, x: number, columns: string): void => {
  const narrow = chip.port.nibble && !(chip.options.data && chip.options.data[7]);
  for (let at = 0, end; at < columns.length; at = end) {
    end = (narrow && columns.indexOf("\0", at) + 1) || columns.length;
    send(
      chip,
      at ? [Op.DdramAddress | (x + at)] : [Op.DdramAddress | x, Op.CgramAddress | band],
      columns.slice(at, end),
    );
  }
};
