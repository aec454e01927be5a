// How much room text takes. The picture's font is monospaced, and each label is held to the width given here.

const CELL_EMS = 0.6;
const WIDE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}]/gu;

const cellsOf = (text: string): number => [...text.replace(/\p{Mn}/gu, "").replace(WIDE, "--")].length;

export const textWidth = (text: string, size: number): number => cellsOf(text) * size * CELL_EMS;

/** A setting stays with its value, and a number with its unit. */
const keptTogether = (text: string): string => text.replace(/ (?==)|(?<==) |(?<=\d) (?=V|kΩ)/g, "\u00a0");

/** Breaks between words, and within one that is longer than a line. What passes `mostLines` becomes an ellipsis. */
export function wrap(text: string, size: number, width: number, mostLines = Infinity): string[] {
  const fits = (line: string): boolean => textWidth(line, size) <= width;
  const lines: string[] = [];
  let line = "";
  for (const character of keptTogether(text.trim().replace(/\s+/g, " "))) {
    line += character;
    if (fits(line.trimEnd())) continue;
    const end = line.includes(" ") ? line.lastIndexOf(" ") : -character.length;
    lines.push(line.slice(0, end));
    line = line.slice(end).trimStart();
    if (lines.length === mostLines) return lines.with(-1, lines.at(-1)!.replace(/.$/u, "…"));
  }
  return line ? [...lines, line] : lines;
}
