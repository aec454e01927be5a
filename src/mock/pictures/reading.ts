// Reads the glass back as text: ROM glyphs by their labels, and CGRAM glyphs by finding their dots in the font.
import { fontDots, readFont } from "../../data/font.js";
import { readRom } from "../../data/roms.js";
import type { Cell, View } from "../chips/chip.js";
import type { Size } from "./glass.js";

const UNREADABLE = "\ufffd";
const SCRIPTS = [/\p{Script=Cyrillic}/u, /\p{Script=Greek}/u, /\p{Script=Katakana}/u];

let drawn: Map<string, string[]> | undefined;

function charactersDrawnAs(rows: number[]): string[] {
  if (!drawn) {
    drawn = new Map();
    const font = readFont();
    for (const character of new Set([...font.shapes.keys(), ...font.relatives.keys()])) {
      const key = fontDots(font, character)?.join();
      // A plain letter is in the font only to carry accents.
      if (key && !/[A-Za-z\p{M}]/u.test(character)) drawn.set(key, [...(drawn.get(key) ?? []), character]);
    }
  }
  return (
    drawn.get(
      rows
        .slice(0, 8)
        .map((row) => row & 31)
        .join(),
    ) ?? []
  );
}

/** The characters that a cell could be, the likeliest first. */
function candidates(cell: Cell, font: string): string[] {
  if (cell.garbled) return [UNREADABLE];
  if (cell.slot !== undefined) return [...charactersDrawnAs(cell.rows).toSorted(), String.fromCharCode(cell.slot)];
  const characters = readRom(font).get(cell.code)?.characters ?? [];
  return characters.length ? characters.toSorted() : [cell.rows.some(Boolean) ? UNREADABLE : " "];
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
