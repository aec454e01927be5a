// What goes into a build, and the constants (src/driver/build.d.ts) that say so to the driver.
import { type Board, BOARD_NAMES, PROFILE_BUSES, readBoard } from "../data/boards.js";
import { readFont } from "../data/font.js";
import { FONTS, US2066_FONTS, WS0010_FONTS } from "../data/roms.js";
import { type DriverModel, findModel, isUs2066, MODELS, packModels, usualBus } from "./models.js";
import { packBoards } from "./pack-boards.js";
import { packFont } from "./pack-font.js";
import { movedAscii, packRom, plainAscii } from "./pack-roms.js";

export const BUSES = [...PROFILE_BUSES, "spi"];

/** Each extra's calls and options, and the other extras that it is built on. */
export const EXTRAS: Record<string, { calls?: string; options?: string; needs?: string[] }> = {
  text: { calls: "createChar defineChar" },
  modes: {
    calls:
      "setBrightness setFont scroll moveCursor setEntry powerDown setReverse setGlyphBlink setMirror setRotation setDoubleHeight fade scrollDots",
    options: "oneLine",
  },
  raw: { calls: "write", options: "raw", needs: ["text", "modes"] },
  read: { calls: "status read readChar", needs: ["text"] },
  graphics: { calls: "graphics" },
  selftest: { calls: "selfTest", needs: ["text", "read"] },
  heal: { options: "healMs", needs: ["text", "read"] },
  widgets: { calls: "bar sparkline bigDigits marquee screenSaver", needs: ["text", "modes"] },
};

export interface Selection {
  models: DriverModel[];
  buses: string[];
  fonts: string[];
  extras: string[];
  boards: Board[];
}

/** `board` takes the place of the built-in profiles that share its ids. */
export function everything(board?: Board): Selection {
  const builtIn = BOARD_NAMES.map(readBoard).filter(({ ids }) => !ids.some((id) => board?.ids.includes(id)));
  return {
    models: MODELS,
    buses: BUSES,
    fonts: FONTS,
    extras: Object.keys(EXTRAS),
    boards: board ? [board, ...builtIn] : builtIn,
  };
}

export const isWhole = ({ models }: Pick<Selection, "models">): boolean => models.length > 1;

export function choose(what: string, name: string, choices: readonly string[]): string {
  const found = choices.find((choice) => choice.toLowerCase() === name.toLowerCase());
  if (!found) throw new Error(`unknown ${what} ${name}; use one of ${choices.join(", ")}`);
  return found;
}

export interface Trim {
  model: string;
  bus?: string;
  fonts?: string[];
  extras?: string[];
  board: Board;
}

export function trimmed({ model: name, bus, fonts = [], extras = [], board }: Trim): Selection {
  const model = findModel(name);
  const us2066 = isUs2066(model);
  const buses = [choose("bus", bus ?? usualBus(model), BUSES)];
  if (us2066 && buses[0] !== "i2c") throw new Error(`the ${model.family} is driven over i2c, not ${bus}`);
  const wanted = extras.map((extra) => choose("extra", extra, Object.keys(EXTRAS)));
  // Text must be spelled anew when the font changes.
  if (fonts.length > 1) wanted.push("text");
  return {
    models: [model],
    buses,
    fonts: fonts.length
      ? fonts.map((font) => choose("font", font, us2066 ? US2066_FONTS : WS0010_FONTS))
      : [us2066 ? "C" : "japanese"],
    extras: wanted.flatMap((extra) => [extra, ...(EXTRAS[extra].needs ?? [])]),
    boards: [board],
  };
}

export function constantsFor({ models, buses, fonts, extras, boards }: Selection): Record<string, unknown> {
  const ws0010 = !models.every(isUs2066);
  const on = (...names: string[]): boolean => ws0010 && names.some((bus) => buses.includes(bus));
  const has: Record<string, boolean> = {
    parallel: on("4bit", "8bit", "8080"),
    intel: on("8080"),
    serial: on("serial"),
    spi: on("spi"),
    backpack: on("i2c"),
    ws0010,
    us2066: models.some(isUs2066),
    everything: isWhole({ models }),
    i2c: buses.includes("i2c"),
    pinsOnly: !buses.includes("i2c") && !buses.includes("spi"),
    european: fonts.some((font) => font.startsWith("european")),
    ...Object.fromEntries(Object.keys(EXTRAS).map((extra) => [extra, extras.includes(extra)])),
  };
  const font = readFont();
  // Fonts that are left out leave gaps, as a font's place is its number.
  const perFont = (names: string[], separator: string, make: (name: string) => string): string =>
    names
      .slice(0, names.findLastIndex((name) => fonts.includes(name)) + 1)
      .map((name) => (fonts.includes(name) ? make(name) : ""))
      .join(separator);
  const extraList = Object.entries(EXTRAS);
  const table: Record<string, string | number> = {
    trimmedHint: has.everything ? "" : "; or see charoled build",
    families: models.map(({ family }) => family).join(" "),
    models: packModels(models),
    boards: packBoards(
      boards,
      PROFILE_BUSES.filter((bus) => buses.includes(bus)),
    ),
    // The pin that a bus can do without, then those that it needs.
    buses: [
      on("4bit", "8bit") && "rw rs e data",
      has.intel && "rd rs wr data",
      has.serial && "sdo cs scl sdi",
      has.spi && " cs spi",
      has.backpack && " i2c",
      has.us2066 && "reset i2c",
    ]
      .map((names) => names || "")
      .join(),
    options:
      "model bus font forceFont busy waitUs powerUpMs wrap" +
      extraList.map(([name, { options }]) => (has[name] && options ? " " + options : "")).join(""),
    leftOut: extraList
      .filter(([name, { calls }]) => !has[name] && calls)
      .map(([, { calls }]) => calls)
      .join(" "),
    ws0010Fonts: perFont(WS0010_FONTS, " ", String),
    us2066Fonts: perFont(US2066_FONTS, " ", String),
    ws0010Default: fonts[0],
    us2066Default: ws0010 ? "C" : fonts[0],
    special: perFont(FONTS, ",", plainAscii),
    moved: movedAscii(fonts[0]),
    roms: perFont(FONTS, '"', (name) => packRom(name, font)),
    ...packFont(font),
  };
  const prefixed = (prefix: string, values: object): [string, unknown][] =>
    Object.entries(values).map(([name, value]) => [`${prefix}.${name}`, value]);
  return Object.fromEntries([...prefixed("HAS", has), ...prefixed("TABLE", table)]);
}
