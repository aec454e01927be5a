// Constants that src/build/constants.ts fills in. The build then drops the code that is left unused.

/** What this build has. Only the files that join the pieces ask. */
declare const HAS: Readonly<
  Record<
    // Controllers, and a user's own geometry.
    | "ws0010"
    | "us2066"
    | "geometry"
    // Buses. With `oneBus` there is no choice to make; a `device` is the user's SPI or I2C.
    | "oneBus"
    | "device"
    | "parallel"
    | "intel"
    | "fourLines"
    | "forCheck"
    | "tenBitSerial"
    | "serial"
    | "paddedSpi"
    | "startByte"
    | "i2c"
    | "controlByte"
    | "backpack"
    | "pcf8574"
    | "mcp23008"
    | "resetPin"
    // Any part that sets timers.
    | "timers"
    // No call is left out.
    | "everyCall"
    // The script is known to make no call that is left out.
    | "fitted"
    // The extras of src/build/extras.ts.
    | "glyphs"
    | "text"
    | "modes"
    | "raw"
    | "read"
    | "graphics"
    | "selftest"
    | "heal"
    | "bar"
    | "sparkline"
    | "bigdigits"
    | "marquee"
    | "saver"
    | "blink"
    | "after"
    | "flow"
    | "background"
    | "expander",
    boolean
  >
>;

/** The place of each extra in `TABLE.extras`. */
declare const EXTRA: Readonly<Record<keyof typeof HAS, number>>;

/** Each use is replaced by the value, so a list or an object is a new one each time, and stays in flash until then. */
declare const TABLE: {
  /** Endings for errors. */
  readonly trimmedHint: string;
  readonly geometryHint: string;
  readonly families: import("./setup/models").Family[];
  /** Their controllers' names. */
  readonly controllers: string;
  readonly variants: import("./setup/models").Variant[];
  /** What each model's part numbers start with, as words; its columns; and a digit for its rows, and for its variant. */
  readonly partNumbers: string;
  readonly partCols: number[];
  readonly partRows: string;
  readonly partVariants: string;
  readonly wirings: import("./bus/wiring").Wiring[];
  /** The options that every wiring takes. */
  readonly options: string;
  /** The extras that have calls, and those calls, as words. */
  readonly extras: string;
  readonly calls: string;
  /** For each call, the number of its extra, as a digit in base 36; and "+" if this build has it, or "-" if not. */
  readonly extraOfCall: string;
  readonly keptCalls: string;
  readonly profiles: import("./setup/profile").Profile[];
  readonly pinNames: string;
  readonly profileOptions: string[];

  readonly roms: import("./text/rom").PackedRom[];
  /** The later pages of 64 code points that the ROMs and the font draw on. */
  readonly pages: string;
  /** The printable ASCII, in order. */
  readonly ascii: string;
  /** For a build with no ROM table: the ASCII that is in its usual place, then what is elsewhere, and its codes. */
  readonly plainAscii: string;
  readonly movedAscii: string[];
  readonly movedCodes: string;

  /** See `Font` in text/font.ts. */
  readonly relatives: string;
  readonly fontKeys: string;
  readonly shapedKeys: number;
  readonly firstRelatedKey: number;
  readonly shapes: string;

  /** See text/forms.ts and src/data/characters.ts. */
  readonly halfWidthKana: string;
  readonly kanaVoicing: string;
  readonly hasPlainLetters: boolean;
  readonly plainLetters: string;
  readonly commonRanges: string;
  readonly invisibleRanges: number[];

  /** The code points of the widgets' characters. */
  readonly barBlocks: number[];
  readonly sparklineBlocks: number[];
  readonly bigBlocks: number[];
  readonly bigCharacters: string;
  readonly bigShapes: string;
};
