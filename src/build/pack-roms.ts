// Packs the ROMs for src/driver/text/rom.ts.
//
// A ROM is a stream of printable letters that lists each code's character, from code 16. A number is any leading
// digits (107 to 126, bijective base 20) and then one of: a last digit (35 to 106), making the zigzag step from the
// previous character; a space, skipping the number plus one codes; or "!", a run of that many steps of +1.
// Places 256 to 279 hold characters that share a glyph, and 280 to 303 their codes.
import type { Font } from "../data/font.js";
import { romCodes } from "../data/roms.js";

const FIRST_CODE = 16;
const SHARED = 256;
const SHARED_COUNT = 24;

const leadingDigits = (n: number): string =>
  n ? leadingDigits(Math.floor((n - 1) / 20)) + String.fromCharCode(107 + ((n - 1) % 20)) : "";

/** The driver folds the higher planes into the surrogates' range. */
function fold(character: string): number {
  const point = character.codePointAt(0)!;
  return point > 0xffff ? 0xd800 | (point & 0x7ff) : point;
}

function pack(points: (number | undefined)[]): string {
  let stream = "";
  for (let at = FIRST_CODE, last = 0; at < points.length;) {
    let count = 0;
    if (points[at] === undefined) {
      while (points[at + count] === undefined) count++;
      stream += leadingDigits(count - 1) + " ";
    } else {
      while (points[at + count] === last + count + 1) count++;
      if (count > 2) stream += leadingDigits(count) + "!";
      else {
        const step = points[at]! - last;
        const zigzag = step < 0 ? ~step * 2 + 1 : step * 2;
        stream += leadingDigits(Math.floor(zigzag / 72)) + String.fromCharCode(35 + (zigzag % 72));
        count = 1;
      }
      last = points[at + count - 1]!;
    }
    at += count;
  }
  return stream;
}

export function packRom(name: string, font: Font): string {
  const codes = romCodes(name);
  // Text in decomposed form has the voicing marks as combining characters.
  if (codes.has("ﾞ")) codes.set("\u3099", codes.get("ﾞ")!).set("\u309a", codes.get("ﾟ")!);
  const points: number[] = [];
  let shared = 0;
  for (const [character, code] of codes) {
    const relative = font.relatives.get(character);
    // The font leads a look-alike to its model, and the kana table a full-width form to its half-width one.
    const foundAnyway = (relative?.difference === "same" && codes.has(relative.base)) || /[ァ-ヴ]/.test(character);
    // Rare synonyms are not worth their bytes.
    const wanted = font.shapes.has(character) || relative || /[\u3099\u309a。「」、・ー゛゜]/.test(character);
    if (points[code] === undefined) points[code] = fold(character);
    else if (wanted && !foundAnyway) {
      if (shared === SHARED_COUNT) throw new Error(`ROM ${name} has more than ${SHARED_COUNT} shared glyphs`);
      points[SHARED + shared] = fold(character);
      points[SHARED + SHARED_COUNT + shared++] = code;
    }
  }
  return pack(points);
}

const ASCII = Array.from({ length: 95 }, (_, i) => String.fromCharCode(32 + i));

/** The body of a regex class of the ASCII that the ROM has in its usual place. */
export function plainAscii(name: string): string {
  const codes = romCodes(name);
  const escape = (character: string): string => (/[[\\\]^,-]/.test(character) ? "\\" + character : character);
  return ASCII.map((character) => (codes.get(character) === character.charCodeAt(0) ? character : "\n"))
    .join("")
    .match(/.+/g)!
    .map((run) => (run.length > 1 ? `${escape(run[0])}-${escape(run.at(-1)!)}` : escape(run)))
    .join("");
}

/** For a build with no ROM table: pairs of an ASCII character that is out of place, and its code. */
export function movedAscii(name: string): string {
  const codes = romCodes(name);
  const moved = ASCII.filter((character) => codes.has(character) && codes.get(character) !== character.charCodeAt(0));
  return "\t " + moved.map((character) => character + String.fromCharCode(codes.get(character)!)).join("");
}
