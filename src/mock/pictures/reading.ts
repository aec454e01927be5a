// Reads the glass back as text: ROM glyphs by their labels, and CGRAM glyphs by finding their dots in the font.
import { fontDots, readFont } from "../../data/font.js";
import { readRom } from "../../data/roms.js";
import type { Cell, View } from "../chips/chip.js";
import type { Size } from "./glass.js";

const UNREADABLE = "\ufffd";
const SCRIPTS = [/\p{Script=Cyrillic}/u, /\p{Script=Greek}/u, /\p{Script=Katakana}/u];

const builtInFont = readFont();
const drawnAs = new Map<string, string[]>();
const lookAlikes = new Map<string, string[]>();
const add = (lists: Map<string, string[]>, key: string, character: string): unknown =>
  lists.set(key, [...(lists.get(key) ?? []), character]);

for (const character of new Set([...builtInFont.shapes.keys(), ...builtInFont.relatives.keys()])) {
  const dots = fontDots(builtInFont, character);
  const relative = builtInFont.relatives.get(character);
  // A plain letter is in the font only to carry accents.
  if (dots && !/[A-Za-z\p{M}]/u.test(character)) add(drawnAs, dots.join(), character);
  if (relative?.difference === "same" && /\p{L}/u.test(relative.base)) add(lookAlikes, relative.base, character);
}

/** The characters that a cell could be, the likeliest first. */
function candidates(cell: Cell, font: string): string[] {
  if (cell.garbled) return [UNREADABLE];
  const dots = cell.rows.slice(0, 8).map((row) => row & 31);
  if (cell.slot !== undefined) return [...(drawnAs.get(dots.join()) ?? []).toSorted(), String.fromCharCode(cell.slot)];
  const characters = readRom(font).get(cell.code)?.characters ?? [];
  if (!characters.length) return [dots.some(Boolean) ? UNREADABLE : " "];
  return characters.flatMap((character) => [character, ...(lookAlikes.get(character) ?? [])]).sort();
}

/** The cells in each row of the glass. A tall row leaves the one below it empty. */
export function glassRows(view: View, { cols, rows }: Size): Cell[][] {
  const shown = view.on
    ? view.text.flatMap(({ cells, tall }) => (tall ? [cells.slice(0, cols), []] : [cells.slice(0, cols)]))
    : [];
  return Array.from({ length: rows }, (_, y) => shown[y] ?? []);
}

/** Where a glyph serves several scripts, the word round it decides. */
function readWord(word: string[][]): string {
  const letters = word.filter((choices) => choices.some((choice) => /\p{L}/u.test(choice) && !/\p{Lm}/u.test(choice)));
  const script = SCRIPTS.find(
    (pattern) =>
      letters.some(([first]) => !/\p{Script=Latin}/u.test(first)) &&
      letters.every((choices) => choices.some((choice) => pattern.test(choice))),
  );
  const fits = (choice: string): boolean =>
    !!script && (script.test(choice) || (script === SCRIPTS[2] && /[゛゜ー・]/.test(choice)));
  return word.map((choices) => (word.length > 1 && choices.find(fits)) || choices[0]).join("");
}

export function readRow(cells: Cell[], font: string): string {
  const words: string[][][] = [[]];
  for (const choices of cells.map((cell) => candidates(cell, font))) {
    if (choices[0] === " ") words.push([]);
    else words.at(-1)!.push(choices);
  }
  return words.map(readWord).join(" ");
}

export function rowShows(cells: Cell[], font: string, text: string): boolean {
  const wanted = [...text.replace(/ +$/, "")];
  return wanted.length <= cells.length && cells.every((cell, x) => candidates(cell, font).includes(wanted[x] ?? " "));
}
