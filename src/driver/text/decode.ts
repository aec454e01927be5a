// Espruino's strings are bytes, and text arrives as Latin-1, as UTF-8, as a mix of the two, or encoded twice.
import { chr, toBytes } from "../natives";
import { wordsIn } from "./keys";

const enum Utf8 {
  TrailBits = 6,
  TrailMask = 0x3f,
}

const enum Plane {
  Last = 0xffff,
  /** Code points are kept in 16 bits, so the higher planes fold into the surrogates' range. */
  Surrogates = 0xd800,
  FoldMask = 0x7ff,
}

/** `ranges` holds the first and the last of each in turn, in rising order. */
export const isInRanges = (point: number, ranges: Sequence<number>): boolean => {
  let at = 0;
  while (point > ranges[at + 1]) at += 2;
  return point >= ranges[at];
};

const pointOf = (bytes: string): number => {
  let point = bytes.charCodeAt(0) & (0x7f >> bytes.length);
  for (let i = 1; bytes[i]; i++) point = (point << Utf8.TrailBits) | (bytes.charCodeAt(i) & Utf8.TrailMask);
  return point > Plane.Last ? Plane.Surrogates | (point & Plane.FoldMask) : point;
};

/** An accented letter before signs, as in «SÍ» or "café\xa0»", happens to be valid UTF-8. */
const couldBeLatin1 = (bytes: string): boolean => /^.[\xa0-\xbf]$|^.[\xa0\xab\xbb][\xa0\xab\xbb]$/.test(bytes);

/** To take one layer of UTF-8 off U+0080 to U+00FF leaves every form as the mixed one. */
export const asMixed = (text: string): string => text.replace(/[\xc2\xc3][\x80-\xbf]/g, (pair) => chr(pointOf(pair)));

/** Whether `text` is all UTF-8, with a character that is surely so besides `sequence`, which then is too. */
export const isUtf8Around = (sequence: string, text: string): boolean => {
  // A sequence that has been encoded once more is what its own bytes say.
  if (asMixed(sequence) != sequence) return false;
  const others =
    text
      .split(sequence)
      .join("")
      .match(/[\xc2-\xf4][\x80-\xbf]+|[\x80-\xff]/g) || [];
  return others.every((bytes) => !!bytes[1]) && others.some((bytes) => bytes < "\xc4" || !couldBeLatin1(bytes));
};

/** The code points of a mixed text. What could be Latin-1 is UTF-8 if that gives a common letter or a `defined` one. */
export const decode = (mixed: string, anyLetter: boolean, defined: unknown[]): number[] => {
  let points: number[] = [];
  // Each piece is a character above U+00FF in UTF-8, or else one byte.
  const pieces = mixed.match(
    /[\xc4-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf][\x80-\xbf]|[\xf0-\xf4][\x80-\xbf][\x80-\xbf][\x80-\xbf]|./g,
  );
  for (const bytes of pieces || []) {
    const point = bytes[1] && pointOf(bytes);
    const isUtf8 =
      point &&
      (anyLetter || !couldBeLatin1(bytes) || defined[point] || isInRanges(point, wordsIn(atob(TABLE.commonRanges))));
    points = points.concat(isUtf8 ? point : toBytes(bytes).slice());
  }
  return points;
};
