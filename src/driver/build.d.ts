// Constants that src/build/ fills in. The minifier then drops the code that a build leaves out.

declare const HAS: {
  readonly parallel: boolean;
  readonly intel: boolean;
  readonly serial: boolean;
  readonly spi: boolean;
  readonly backpack: boolean;
  readonly ws0010: boolean;
  readonly us2066: boolean;
  /** Every model and bus, and a user's own geometry. */
  readonly everything: boolean;
  readonly i2c: boolean;
  /** No bus that takes an SPI or an I2C. */
  readonly pinsOnly: boolean;
  readonly european: boolean;
  readonly text: boolean;
  readonly modes: boolean;
  readonly raw: boolean;
  readonly read: boolean;
  readonly graphics: boolean;
  readonly selftest: boolean;
  readonly heal: boolean;
  readonly widgets: boolean;
};

/** The formats are described beside their packers in src/build/. */
declare const TABLE: {
  readonly trimmedHint: string;
  readonly families: string;
  readonly models: string;
  readonly boards: string;
  readonly buses: string;
  readonly options: string;
  readonly leftOut: string;
  readonly ws0010Fonts: string;
  readonly us2066Fonts: string;
  readonly ws0010Default: string;
  readonly us2066Default: string;
  readonly special: string;
  readonly moved: string;
  readonly roms: string;
  readonly fontIndex: string;
  readonly firstKey: number;
  readonly firstShape: number;
  readonly shapes: string;
  readonly kana: string;
};
