export const overwrite = (text: string, at: number, part: string): string =>
  text.slice(0, at) + part + text.slice(at + part.length);

/** Where the line after the one at `from` starts; past the end if there is none. */
export const nextLine = (text: string, from: number): number => text.indexOf("\n", from) + 1 || text.length + 1;

/** Any value as a string of bytes. Only on a firmware with Unicode strings does E.fromUTF8 give one. */
export const toText = (value: unknown): string => {
  value = "" + (value ?? "");
  return (HAS.text && E.fromUTF8 && E.fromUTF8(value)) || (value as string);
};
