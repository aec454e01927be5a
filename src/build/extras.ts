// The parts that a trimmed build can do without.

export interface Extra {
  /** Names, parted by spaces. An option that counts only with one value is `name:value`. */
  calls?: string;
  options?: string;
  /** The other extras that it is built on. */
  needs?: string[];
}

export const EXTRAS: Record<string, Extra> = {
  glyphs: { calls: "createChar defineChar" },
  text: { needs: ["glyphs"] },
  modes: {
    calls:
      "setBrightness setFont scroll moveCursor setEntry powerDown setReverse setGlyphBlink setMirror setRotation setDoubleHeight fade scrollDots",
    options: "oneLine",
  },
  raw: { calls: "write", options: "raw", needs: ["text", "modes"] },
  read: { calls: "status read readChar", needs: ["text"] },
  graphics: { calls: "graphics" },
  selftest: { calls: "selfTest", needs: ["read"] },
  heal: { options: "healMs", needs: ["read"] },
  bar: { calls: "bar", needs: ["glyphs"] },
  sparkline: { calls: "sparkline", needs: ["glyphs"] },
  bigdigits: { calls: "bigDigits", needs: ["glyphs"] },
  marquee: { calls: "marquee", needs: ["glyphs"] },
  saver: { calls: "screenSaver wake" },
  widgets: { needs: ["bar", "sparkline", "bigdigits", "marquee", "saver", "modes"] },
  blink: { calls: "blink" },
  after: { calls: "after shows" },
  flow: { calls: "measure", options: "overflow wrap:word" },
  background: {},
  expander: {},
  geometry: {},
};

export const withNeeds = (names: string[]): string[] => [
  ...new Set(names.flatMap((name) => [name, ...withNeeds(EXTRAS[name].needs ?? [])])),
];
