// Facts about Unicode that the decoder needs. A range is its first and its last code point, and a list
// of them is in rising order.

type Range = [first: number, last: number];

/** They take no cell. */
export const INVISIBLE: Range[] = [
  [0x0d, 0x0d], // CR
  [0xad, 0xad], // the soft hyphen
  [0x1ab0, 0x1aff], // more combining accents
  [0x1dc0, 0x1dff],
  [0x200b, 0x200f], // zero-width spaces and joiners
  [0xfe00, 0xfe0f], // variation selectors
  [0xfeff, 0xfeff], // the byte-order mark
];

/** Where bytes could be either Latin-1 or UTF-8, they are UTF-8 if that gives one of these. */
export const COMMON_LETTERS: Range[] = [
  [0x100, 0x17f], // Latin Extended-A
  [0x1a0, 0x1b6], // more accented Latin, short of Æ and Ç before »
  [0x1e0, 0x1fa],
  [0x1fc, 0x233],
  [0x2b3, 0x2b3], // a raised letter that ROMs have, as is U+02E3
  [0x2b9, 0x2ba], // primes and apostrophes, but for Ê before »
  [0x2bc, 0x2bd],
  [0x2e3, 0x2e3],
  [0x300, 0x32a], // combining accents, short of Ì before « and »
  [0x32c, 0x33a],
  [0x384, 0x45f], // Greek and Cyrillic, short of Ñ before »
  [0x490, 0x4b3],
  [0x4e8, 0x4e9],
  [0x531, 0x53a], // Armenian
  [0x561, 0x57a],
  [0x5d0, 0x5ea], // Hebrew
  [0x621, 0x63a], // Arabic
  [0x1e00, 0x2fff], // Vietnamese, and signs
];

/** The same, for a build that shows none of the rarer letters. */
export const COMMONEST_LETTERS: Range[] = [
  [0x100, 0x17f],
  [0x2bc, 0x2bc],
  [0x2e3, 0x2e3],
  [0x300, 0x328],
  [0x384, 0x45f],
  [0x1e00, 0x2fff],
];

/** Letters with a stroke or a hook, which Unicode does not decompose, by their plain letter. */
export const UNDECOMPOSED: Record<string, string> = {
  A: "ȺǢǼ",
  a: "ǣǽẚ",
  B: "ƁƂɃ",
  b: "ƀƃ",
  C: "ƇȻ",
  c: "ƈȼ",
  D: "ƉƊƋ",
  d: "ƌȡ",
  E: "ƐƎƏɆ",
  e: "ǝɇ",
  F: "Ƒ",
  f: "ƒ",
  G: "ƓǤ",
  g: "ǥ",
  I: "Ɨ",
  J: "Ɉ",
  j: "ȷɉ",
  K: "Ƙ",
  k: "ƙ",
  L: "Ƚ",
  l: "ƚȴ",
  N: "ƝȠ",
  n: "ƞȵ",
  O: "ƆƟǾ",
  o: "ǿ",
  P: "Ƥ",
  p: "ƥ",
  R: "Ɍ",
  r: "ɍ",
  S: "ẞ",
  s: "ȿẛ",
  T: "ƬƮȾ",
  t: "ƫƭȶ",
  U: "Ʉ",
  V: "Ʋ",
  Y: "ƳɎ",
  y: "ƴɏ",
  Z: "ƵȤ",
  z: "ƶȥɀ",
};

/** These have no half-width form, and take the one that sounds the same. */
export const KANA_STAND_INS: Record<string, string> = { ヮ: "ワ", ヰ: "イ", ヱ: "エ", ヵ: "カ", ヶ: "ケ" };
