// Characters that show as others, by rule.

const enum Kana {
  FirstHiragana = 0x3041,
  FirstKatakana = 0x30a1,
  /** The half-width form that a space stands for in `TABLE.halfWidthKana`. */
  HalfWidth = 0xff66 - 32,
  VoicedMark = 0xff9e,
}

const enum FullWidth {
  First = 0xff01,
  Last = 0xff5e,
  AboveAscii = 0xfee0,
}

const enum Latin {
  ExtendedB = 0x180,
  ExtendedBSize = 0xd0,
  Additional = 0x1e00,
}

/** A kana as the ROMs have it: half-width, and then any voicing mark. Other characters are as they were. */
export const inRomForm = (point: number): number[] => {
  if (point >> 8 != Kana.FirstKatakana >> 8) return [point];
  const at = point - (point < Kana.FirstKatakana ? Kana.FirstHiragana : Kana.FirstKatakana);
  const letter = TABLE.halfWidthKana.charCodeAt(at);
  // Past either end that is NaN, or -1 on older firmware.
  if (!(letter > 0)) return [point];
  const voicing = +TABLE.kanaVoicing[at];
  return voicing ? [Kana.HalfWidth + letter, Kana.VoicedMark - 1 + voicing] : [Kana.HalfWidth + letter];
};

export const isKatakana = (point: number): boolean => point >= Kana.FirstKatakana;

/** @hot */
export const isVoicingMark = (point: number): boolean => point >> 1 == Kana.VoicedMark >> 1;

/** The ASCII that a full-width sign stands for, or nothing. */
export const narrowForm = (point: number): number | false =>
  point >= FullWidth.First && point <= FullWidth.Last && point - FullWidth.AboveAscii;

/** @apart */
const plainLetterAt = (at: number): number => Math.max(TABLE.plainLetters.charCodeAt(at), 0);

/** The plain letter under an accented one that the font lacks, or nothing. */
export const plainLetter = (point: number): number | false => {
  if (!TABLE.hasPlainLetters) return false;
  const at = point >= Latin.Additional ? point - (Latin.Additional - Latin.ExtendedBSize) : point - Latin.ExtendedB;
  return at >= 0 && (at < Latin.ExtendedBSize || point >= Latin.Additional) && plainLetterAt(at);
};

/** The capital of a small Greek or Cyrillic letter, or nothing. */
export const capitalOf = (point: number): number | false =>
  ((point > 0x3b0 && point < 0x3ca) || (point > 0x42f && point < 0x450)) && point - 32;
