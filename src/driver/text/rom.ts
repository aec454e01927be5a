// The character ROMs, packed by src/build/pack-roms.ts.
import { toBytes, Words } from "../natives";

const enum Stream {
  Gap = 32,
  Run = 33,
  FirstDigit = 35,
  Digits = 72,
  /** Letters above this are the leading digits of a larger number. */
  LastDigit = FirstDigit + Digits - 1,
  LeadingDigits = 20,
}

/** After the 256 codes come the characters that share a glyph, and then the codes of those glyphs. */
const enum Layout {
  FirstCode = 16,
  Shared = 256,
  SharedCount = 24,
  Size = Shared + SharedCount * 2,
}

/** Gives each code's character. It runs once, at the first character that needs it. */
export const unpackRom = (font: number): TypedArray => {
  const rom = new Words(Layout.Size);
  let at = Layout.FirstCode;
  let point = 0;
  let value = 0;
  for (const letter of toBytes(TABLE.roms.split('"')[font]))
    if (letter > Stream.LastDigit) value = value * Stream.LeadingDigits + letter - Stream.LastDigit;
    else {
      if (letter == Stream.Gap) at += value + 1;
      else if (letter == Stream.Run) while (value--) rom[at++] = ++point;
      else {
        // The step from the last character, with its sign in bit 0.
        value = value * Stream.Digits + letter - Stream.FirstDigit;
        rom[at++] = point += value & 1 ? ~(value >> 1) : value >> 1;
      }
      value = 0;
    }
  return rom;
};

/** -1 when the ROM lacks the character. */
export const romCode = (rom: TypedArray, point: number): number => {
  const index = rom.indexOf(point);
  return index < Layout.Shared ? index : rom[index + Layout.SharedCount] || -1;
};
