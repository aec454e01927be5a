/** The points on which the WS0010's sources disagree. */
export interface Readings {
  /** How long a byte keeps the chip busy. */
  byteUs: number;
  clearUs: number;
  /** Clear also resets the address, the shift and I/D. */
  clearGoesHome: boolean;
  /** A status read within 2 ms of Clear leaves the flag stuck. */
  pollAfterClearHangs: boolean;
  powerOnMs: number;
  /** When Function Set acts: always, with the display off, or at a program's head and when DL changes. */
  functionSet: "always" | "displayOff" | "head";
  /** What a zero nibble does after five others. */
  sixthZero: "newCount" | "syncsAgain";
  lineCells: 40 | 64;
  /** Text in a European font on four bits leaves the flag stuck. */
  europeanFreezes: boolean;
  /** Zero nibbles of data count towards the five that reset the pairing. */
  dataZerosSync: boolean;
  /** What DB0 to DB3 read as when nothing is wired to them. */
  unwiredLevel: 0 | 1;
  /** The panel stays dark until the converter has been switched off and on. */
  needsPowerCycle: boolean;
  /** Graphic mode overwrites the text. */
  graphicsEraseText: boolean;
}

/** The Newhaven and Surenoo sheets. */
export const NEWHAVEN: Readings = {
  byteUs: 600,
  clearUs: 2000,
  clearGoesHome: false,
  pollAfterClearHangs: false,
  powerOnMs: 1,
  functionSet: "always",
  sixthZero: "newCount",
  lineCells: 64,
  europeanFreezes: false,
  dataZerosSync: false,
  unwiredLevel: 0,
  needsPowerCycle: false,
  graphicsEraseText: true,
};

export const DISPLAY_MODULE: Readings = {
  ...NEWHAVEN,
  byteUs: 0,
  clearUs: 6200,
  clearGoesHome: true,
  functionSet: "head",
  lineCells: 40,
};
