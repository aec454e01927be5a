// Espruino strings are bytes, and text arrives as Latin-1, as UTF-8, as a mix, or encoded twice.

export interface Reader {
  /** The place in the string being read. */
  at: number;
}

/** The next code point, in 16 bits: the higher planes fold into the surrogates' range. */
export const nextPoint = (reader: Reader, text: string): number => {
  // One layer of UTF-8 is taken off U+0080..U+00FF. That leaves every form as the mixed one.
  const nextByte = (): number => {
    const first = text.charCodeAt(reader.at++);
    const second = text.charCodeAt(reader.at);
    return first >> 1 == 0x61 && second >> 6 == 2 ? (reader.at++, ((first & 1) << 6) | second) : first;
  };
  const lead = nextByte();
  const afterLead = reader.at;
  let trails = lead > 0xf4 || lead < 0xc4 ? 0 : lead > 0xef ? 3 : lead > 0xdf ? 2 : 1;
  let point = trails ? lead & (0x3f >> trails) : lead;
  // A byte that is no trail makes the point negative.
  for (let trail; trails--;) point = (trail = nextByte()) >> 6 == 2 ? (point << 6) | (trail & 0x3f) : -1;
  // Sharp s or E acute before a sign, and a letter before a no-break space and a closing guillemet, happen to be valid
  // UTF-8, but are far likelier as Latin-1.
  if (point < 0 || point >> 5 == 0x3f || point >> 5 == 0x13 || (point & 0xfff) == 0x83b) {
    reader.at = afterLead;
    return lead;
  }
  return point > 0xffff ? 0xd800 | (point & 0x7ff) : point;
};

export const isMark = (point: number): boolean => point > 0x2ff && point < 0x370;

/** CR, the soft hyphen, zero-width spaces and joiners, variation selectors, the byte-order mark. */
export const isInvisible = (point: number): boolean =>
  point == 13 || point == 0xad || (point > 0x200a && point < 0x2010) || point >> 4 == 0xfe0 || point == 0xfeff;
