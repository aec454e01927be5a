/** What `convert` gives for each of the 16 nibbles. */
export const nibbleTable = (convert: (nibble: number) => number): TypedArray =>
  new Uint16Array(16).map((_, nibble) => convert(nibble));

/** Looks up both halves of each byte, the high one first, in native calls. */
export const mapNibbles = (bytes: string | number, table: TypedArray): TypedArray => {
  const source = E.toUint8Array(bytes);
  const words = new Uint16Array(source.length * 2);
  E.mapInPlace(source, words, table, 4);
  return words;
};

/** Sets the idle levels. `pinMode` without a mode undoes any earlier one, which would pin a direction. */
export const takePins = (pins: Pin[], levels: number): void => {
  for (const pin of pins) pinMode(pin);
  digitalWrite(pins, levels);
};
