// Packs the built-in font for src/driver/text/font.ts and the kana table for decode.ts.
import { type Font, LATIN, type Relative } from "../data/font.js";

const LETTER = 35;

/** 0 to 15 are accents, by their combining marks. */
function kindOf({ difference }: Relative): number {
  const mark = difference.charCodeAt(0) - 0x300;
  return difference === "same" ? 16 : difference === "near" ? 17 : mark < 13 ? mark : mark - 0x26 + 13;
}

function words(values: number[]): string {
  const bytes = Buffer.alloc(values.length * 2);
  values.forEach((value, i) => bytes.writeUInt16LE(value, i * 2));
  return bytes.toString("base64");
}

/** Eight rows of five bits fill five bytes. */
function shapeBytes(rows: number[]): Buffer {
  const bytes = Buffer.alloc(5);
  bytes.writeUIntBE(
    rows.reduce((bits, row) => bits * 32 + row),
    0,
    5,
  );
  return bytes;
}

/** A letter for the half-width form of each of U+30A1 to U+30F3, or "!" where it is the one before, voiced. */
function kana(): string {
  const halfWidth = Array.from({ length: 0x38 }, (_, i) => String.fromCharCode(0xff66 + i).normalize("NFKC"));
  // These have no half-width form, and take the one that sounds the same.
  const standIns: Record<string, string> = { ヮ: "ワ", ヰ: "イ", ヱ: "エ" };
  const letters = Array.from({ length: 0x53 }, (_, i) => {
    const character = String.fromCharCode(0x30a1 + i);
    const index = halfWidth.indexOf(standIns[character] ?? character);
    return index < 0 ? "!" : String.fromCharCode(LETTER + index);
  });
  return "  " + letters.join("");
}

export function packFont({ shapes, relatives }: Font): Record<string, string> {
  // An accent is filed under U+0300 plus its kind.
  const shapeKey = (character: string): number =>
    /\p{M}/u.test(character) ? 0x300 + kindOf({ base: "", difference: character }) : character.charCodeAt(0);
  const others = [...relatives].filter(([character]) => !LATIN.includes(character));
  return {
    // For each of U+00C0 to U+017F: the plain letter, and the kind as a letter.
    latin: LATIN.map((character) => {
      const relative = relatives.get(character) ?? { base: "?", difference: "near" };
      return relative.base + String.fromCharCode(LETTER + kindOf(relative));
    }).join(""),
    relativeKeys: words(others.map(([character]) => character.charCodeAt(0))),
    relatives: words(others.map(([, relative]) => (kindOf(relative) << 11) | relative.base.charCodeAt(0))),
    shapeKeys: words([...shapes.keys()].map(shapeKey)),
    shapes: Buffer.concat([...shapes.values()].map(shapeBytes)).toString("base64"),
    kana: kana(),
  };
}
