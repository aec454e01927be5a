// Packs the ROMs for src/driver/text/rom.ts, and for a build without their tables.
import type { Font } from "../data/font.js";
import { romCodes } from "../data/roms.js";
import { codeAsKey, type Keys, noKey, packKeys } from "./keys.js";
import { charactersFrom, pointOf } from "./words.js";

const ASCII = charactersFrom(0x20, 95);
/** The codes whose characters are listed by place. */
const PLACED_CODES = [...charactersFrom(0x80, 0x80), ...charactersFrom(0x10, 0x10)].map(pointOf);
const NO_CODE = 0;

/** The characters of the placed codes, and then the others with their codes. */
interface Listing {
  placed: (number | undefined)[];
  pairs: [point: number, code: number][];
}

const isInPlace = (codes: Map<string, number>, character: string): boolean =>
  ASCII.includes(character) && codes.get(character) === pointOf(character);

/** Whether a second character for a glyph is worth its bytes. */
function isUsefulSynonym(character: string, codes: Map<string, number>, font: Font): boolean {
  const relative = font.relatives.get(character);
  // The font leads a look-alike to its model, and the kana table a full-width form to its half-width one.
  if ((relative?.difference === "same" && codes.has(relative.base)) || /[ァ-ヴ]/.test(character)) return false;
  return font.shapes.has(character) || !!relative || /[ -~。「」、・ー゛゜]|\u3099|\u309a/.test(character);
}

function listRom(name: string, font: Font): Listing {
  const codes = romCodes(name);
  // Text in decomposed form has the voicing marks as combining characters.
  if (codes.has("ﾞ")) codes.set("\u3099", codes.get("ﾞ")!).set("\u309a", codes.get("ﾟ")!);
  const placed: Listing["placed"] = PLACED_CODES.map(() => undefined);
  const pairs: Listing["pairs"] = ASCII.filter((each) => !codes.has(each)).map((each) => [pointOf(each), NO_CODE]);
  const served = new Set<number>();
  for (const [character, code] of codes) {
    const isFirst = !served.has(code);
    served.add(code);
    if (isInPlace(codes, character)) continue;
    if (isFirst && PLACED_CODES.includes(code)) placed[PLACED_CODES.indexOf(code)] = pointOf(character);
    else if (isFirst || isUsefulSynonym(character, codes, font)) pairs.push([pointOf(character), code]);
  }
  return { placed, pairs };
}

const keysOf = ({ placed, pairs }: Listing, keys: Keys): string[] => [
  ...placed.map((point, i) => (point === undefined ? noKey(i) : keys.of(point))),
  ...pairs.flatMap(([point, code]) => [keys.of(point), codeAsKey(code)]),
];

/** The body of a regex class of the ASCII that the ROM has in its usual place. */
function plainAscii(name: string): string {
  const codes = romCodes(name);
  const escape = (character: string): string => (/[[\\\]^|.-]/.test(character) ? "\\" + character : character);
  return ASCII.map((character) => (isInPlace(codes, character) ? character : "\n"))
    .join("")
    .match(/.+/g)!
    .map((run) => (run.length > 1 ? `${escape(run[0])}-${escape(run.at(-1)!)}` : escape(run)))
    .join("");
}

export const packRoms = (names: string[], font: Font, keys: Keys): object => ({
  roms: names.map((name) => [name, plainAscii(name), packKeys(keysOf(listRom(name, font), keys))]),
  ascii: ASCII.join(""),
});

export function packAscii(name: string): object {
  const codes = romCodes(name);
  const moved = ASCII.filter((character) => codes.has(character) && !isInPlace(codes, character));
  return {
    plainAscii: plainAscii(name),
    movedAscii: ["\t", ...moved],
    movedCodes: " " + String.fromCharCode(...moved.map((character) => codes.get(character)!)),
  };
}
