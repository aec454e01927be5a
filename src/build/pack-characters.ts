// Packs what src/driver/text/ knows of Unicode.
import { COMMON_LETTERS, COMMONEST_LETTERS, INVISIBLE, KANA_STAND_INS, UNDECOMPOSED } from "../data/characters.js";
import { charactersFrom, packWords } from "./words.js";

const KATAKANA = charactersFrom(0x30a1, 0x56);
const HALF_WIDTH = charactersFrom(0xff66, 0x38).map((kana) => kana.normalize("NFKC"));
const VOICING_MARKS = [undefined, "\u3099", "\u309a"];
/** Latin Extended-B, and Latin Extended Additional. */
const RARER_LATIN = [...charactersFrom(0x180, 0xd0), ...charactersFrom(0x1e00, 0xfa)];

/** A letter that counts the half-width forms, from a space. */
function halfWidthLetter(kana: string): string {
  const [plain] = kana.normalize("NFD");
  return String.fromCharCode(0x20 + HALF_WIDTH.indexOf(KANA_STAND_INS[plain] ?? plain));
}

function plainLetter(letter: string): string {
  const listed = Object.keys(UNDECOMPOSED).find((plain) => UNDECOMPOSED[plain].includes(letter));
  return listed ?? letter.normalize("NFKD").match(/^[A-Za-z]/)?.[0] ?? "?";
}

/** The `rarer` Latin letters show as their plain ones, where they would be "?". */
export const packCharacters = (rarer: boolean): object => ({
  halfWidthKana: KATAKANA.map(halfWidthLetter).join(""),
  kanaVoicing: KATAKANA.map((kana) => VOICING_MARKS.indexOf(kana.normalize("NFD")[1])).join(""),
  hasPlainLetters: rarer,
  plainLetters: RARER_LATIN.map(plainLetter).join(""),
  commonRanges: packWords((rarer ? COMMON_LETTERS : COMMONEST_LETTERS).flat()),
  invisibleRanges: INVISIBLE.flat(),
});
