export const chr: (code: number) => string = String.fromCharCode;

export const overwrite = (text: string, at: number, part: string): string =>
  text.substr(0, at) + part + text.substr(at + part.length);

export const toText = (value: unknown): string => (value == null ? "" : "" + value);
