// Packs the built-in font for src/driver/text/font.ts.
import { type Font, LATIN } from "../data/font.js";
import { romCodes } from "../data/roms.js";
import { END_OF_OWN_PAGES, type Keys, packKeys } from "./keys.js";
import { packWords, pointOf } from "./words.js";

/** The kinds of relative that follow the accents. */
const SAME = 16;
const NEAREST = 17;
const KIND_SHIFT = 11;

const isAccent = (character: string): boolean => /\p{M}/u.test(character);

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

/** Leaves out what the driver would never ask for, as each of the ROMs has it. */
function neededBeside({ shapes, relatives }: Font, roms: string[]): Font {
  const codes = roms.map(romCodes);
  const lacking = [...shapes.keys(), ...relatives.keys()].filter((each) => codes.some((rom) => !rom.has(each)));
  const drawn = new Set(lacking);
  // A letter is drawn from its base, unless the base itself will do.
  for (const character of drawn) {
    const relative = relatives.get(character);
    const baseWillDo =
      relative?.difference === "same" && lacking.includes(character) && !lacking.includes(relative.base);
    if (relative && relative.difference !== "near" && !baseWillDo) drawn.add(relative.base);
  }
  return {
    shapes: new Map([...shapes].filter(([character]) => drawn.has(character))),
    // An accented letter's relative also composes it, and the ROMs' tables leave look-alikes to the font.
    relatives: new Map(
      [...relatives].filter(([character, { difference }]) => drawn.has(character) || difference !== "near"),
    ),
  };
}

export function packFont(font: Font, roms: string[], keys: Keys): object {
  const { shapes, relatives } = neededBeside(font, roms);
  const accents = [...shapes.keys()].filter(isAccent);
  if (accents.length > SAME) throw new Error(`font.txt has more than ${SAME} accents`);
  const relativeOf = (character: string): number => {
    const relative = relatives.get(character);
    if (!relative) return 0;
    if (isAccent(relative.difference) && pointOf(character) >= END_OF_OWN_PAGES)
      throw new Error(`font.txt: the driver cannot compose ${character}, which is past the European alphabets`);
    const kind = { same: SAME, near: NEAREST }[relative.difference] ?? accents.indexOf(relative.difference);
    return (kind << KIND_SHIFT) | pointOf(relative.base);
  };
  // Those with both a shape and a relative come in the middle of the keys, and so need one key only.
  // Each group is in order, so that its keys make runs.
  const related = [...relatives.keys()].filter((character) => !LATIN.includes(character)).sort();
  const both = related.filter((character) => shapes.has(character));
  const onlyRelated = related.filter((character) => !shapes.has(character));
  const onlyShaped = [...new Set([...accents, ...[...shapes.keys()].sort()])].filter(
    (character) => !both.includes(character),
  );
  const relativeWords = [...LATIN, ...both, ...onlyRelated].map(relativeOf);
  const shaped = [...onlyShaped, ...both];
  return {
    relatives: packWords(relativeWords),
    fontKeys: packKeys([...shaped, ...onlyRelated].map((character) => keys.of(pointOf(character)))),
    shapedKeys: shaped.length,
    firstRelatedKey: onlyShaped.length,
    shapes: Buffer.concat(shaped.map((character) => shapeBytes(shapes.get(character)!))).toString("base64"),
  };
}
