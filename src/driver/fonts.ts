import { fail, oneOf } from "./checks";
import type { State } from "./state";
import { addToken, pointOf, resolve, Token } from "./text/alphabet";
import { chr } from "./natives";

/** Checks the name and takes the font. The text is spelled anew, as it must be when the user defines a character. */
export const useFont = (d: State, name: unknown): void => {
  const us2066 = HAS.us2066 && (!HAS.ws0010 || d.us2066);
  // A font's place in its list is the number that the chip takes. A build leaves a gap for each that it lacks.
  const index = oneOf("font", name, us2066 ? TABLE.us2066Fonts : TABLE.ws0010Fonts);
  if (HAS.european && index & 1 && d.narrow && !d.forceFont)
    fail(`font ${name} can freeze a WS0010 on 4 bits; use 8 bits, or forceFont: true`);
  d.fontName = name;
  d.fontIndex = index;
  let special = "[^" + TABLE.special.split(",")[(d.romIndex = us2066 ? index + 4 : index)] + "]";
  // The user's own ASCII characters are special too.
  if (HAS.text) for (const point in d.defined) if (+point < Token.First) special += "|\\x" + (+point).toString(16);
  d.special = RegExp(special);
  if (HAS.text && !(HAS.raw && d.raw)) {
    d.rom = 0;
    d.points.forEach((_, number) => resolve(d, chr(Token.First + number)));
    d.pending = "";
    d.cells = d.cells.map((row) => row.replace(RegExp(special, "g"), (cell) => addToken(d, pointOf(d, cell))));
    d.shown = [];
    d.dirty = d.everyRow;
  }
};
