import { fail, oneOf } from "./checks";
import type { State } from "./state";

/** Checks the name, then notes the font. Its place in the list is the number that the chip takes. */
export const chooseFont = (d: State, name: unknown): void => {
  const us2066 = HAS.us2066 && (d.us2066 || !HAS.ws0010);
  const options = d.options;
  // A build leaves a gap in the list for each font that it lacks.
  const index = oneOf("font", name || "none", us2066 ? TABLE.us2066Fonts : TABLE.ws0010Fonts);
  if (!us2066 && index & 1 && !options.forceFont && d.port.nibble && !(options.data && options.data[7]))
    fail(`font ${name} can freeze a WS0010 on 4 bits; use 8 bits, or forceFont: true`);
  d.fontIndex = index;
  d.romIndex = us2066 ? index + 4 : index;
};
