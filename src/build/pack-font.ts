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

/** A letter for each of U+30A1 to U+30F4: its half-width form, moved up by an offset if it is voiced or half-voiced. */
function kana(): string {
  const halfWidth = Array.from({ length: 0x38 }, (_, i) => String.fromCharCode(0xff66 + i).normalize("NFKC"));
  const offsets: Record<string, number> = { "\u3099": 43, "\u309a": 48 };
  // These have no half-width form, and take the one that sounds the same.
  const standIns: Record<string, string> = { ヮ: "ワ", ヰ: "イ", ヱ: "エ" };
  const letters = Array.from({ length: 0x54 }, (_, i) => {
    const [plain, mark] = String.fromCharCode(0x30a1 + i).normalize("NFD");
    return LETTER + halfWidth.indexOf(standIns[plain] ?? plain) + (offsets[mark] ?? 0);
  });
  return String.fromCharCode(...letters);
}

export function packFont({ shapes, relatives }: Font): Record<string, string | number> {
  // An accent is filed under U+0300 plus its kind.
  const keyOf = (character: string): number =>
    /\p{M}/u.test(character) ? 0x300 + kindOf({ base: "", difference: character }) : character.charCodeAt(0);
  const relativeOf = (character: string): number => {
    const relative = relatives.get(character);
    return relative ? (kindOf(relative) << 11) | relative.base.charCodeAt(0) : 0;
  };
  // Those with both a relative and a shape come in the middle, and so need one key only.
  const related = [...relatives.keys()].filter((character) => !LATIN.includes(character));
  const shapeless = related.filter((character) => !shapes.has(character));
  const both = related.filter((character) => shapes.has(character));
  const shaped = [...new Set([...both, ...shapes.keys()])];
  const relativeWords = [...LATIN, ...shapeless, ...both].map(relativeOf);
  return {
    fontIndex: words([...relativeWords, ...[...shapeless, ...shaped].map(keyOf)]),
    firstKey: relativeWords.length,
    firstShape: relativeWords.length + shapeless.length,
    shapes: Buffer.concat(shaped.map((character) => shapeBytes(shapes.get(character)!))).toString("base64"),
    kana: kana(),
  };
}
