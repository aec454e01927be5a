/** The text of any value; none for null and undefined. @hot */
export const toText = (value: unknown): string => {
  if (typeof value == "string") return value;
  // Adding a date to a string gives its number on Espruino.
  const text = String(value ?? "");
  return text == "[object Object]" ? "" + value : text;
};

export const wordsOf = (list: string): string[] => (list ? list.split(" ") : []);

/** On Espruino a look at one place is quicker than `length` and a comparison. @copied */
export const isLongerThan = (text: string, length: number): unknown => text[length];

export const blanks = (count: number): string => "".padEnd(count);

/** @hot */
export const overwrite = (text: string, at: number, part: string): string =>
  text.substr(0, at) + part + text.substr(at + part.length);
