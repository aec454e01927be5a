// The constants, declared in src/driver/build.d.ts, that tell the driver what a build has.
import { PROFILE_BUSES } from "../data/boards.js";
import { readFont } from "../data/font.js";
import { type ControllerFacts, CONTROLLERS } from "../data/models.js";
import { EXTRAS } from "./extras.js";
import { Keys } from "./keys.js";
import { packBoards } from "./pack-boards.js";
import { packCharacters } from "./pack-characters.js";
import { packFont } from "./pack-font.js";
import { busesIn, kindsIn, packModels, wiringsIn } from "./pack-models.js";
import { packAscii, packRoms } from "./pack-roms.js";
import { packWidgets } from "./pack-widgets.js";
import { packWords } from "./words.js";
import { isWhole, type Selection } from "./selection.js";

const WITH_CALLS = Object.keys(EXTRAS).filter((name) => EXTRAS[name].calls);
const CALLS = WITH_CALLS.flatMap((extra) => EXTRAS[extra].calls!.split(" ").map((name) => ({ name, extra })));

function flagsFor(selection: Selection): Record<string, boolean> {
  const kinds = kindsIn(selection);
  const uses = kinds.flatMap((kind) => busesIn(selection, kind).map((bus) => ({ bus, ...CONTROLLERS[kind] })));
  const drives = (buses: string[], by: (controller: ControllerFacts) => unknown = () => true): boolean =>
    uses.some((use) => buses.includes(use.bus) && by(use));
  const has = (...names: string[]): boolean => names.some((name) => selection.extras.includes(name));
  const everyCall = WITH_CALLS.every((extra) => has(extra));
  return {
    ...Object.fromEntries(Object.keys(EXTRAS).map((extra) => [extra, has(extra)])),
    ws0010: kinds.includes("WS0010"),
    us2066: kinds.includes("US2066"),
    oneBus: wiringsIn(selection).length === 1 && kinds.length === 1,
    device: drives(["spi", "i2c", "mcp23008"]),
    parallel: drives(["4bit", "8bit", "8080"]),
    intel: drives(["8080"]),
    fourLines: drives(["4bit", "8080"]),
    serial: drives(["serial", "spi"]),
    tenBitSerial: drives(["serial"], ({ startByte }) => !startByte),
    paddedSpi: drives(["spi"], ({ startByte }) => !startByte),
    startByte: drives(["serial", "spi"], ({ startByte }) => startByte),
    i2c: drives(["i2c", "mcp23008"]),
    controlByte: drives(["i2c"], ({ controlByte }) => controlByte),
    backpack: drives(["i2c", "mcp23008"], ({ controlByte }) => !controlByte),
    pcf8574: drives(["i2c"], ({ controlByte }) => !controlByte),
    mcp23008: drives(["mcp23008"]),
    everyCall,
    fitted: !!selection.fitted && !everyCall,
    forCheck: !!selection.forCheck,
    resetPin: uses.some(({ options }) => options.includes("reset")),
    timers: has("heal", "marquee", "saver", "blink", "after", "background"),
  };
}

function tablesFor(selection: Selection): Record<string, unknown> {
  const { buses, fonts, extras, boards } = selection;
  const font = readFont();
  const keys = new Keys();
  const extraOptions = extras.flatMap((extra) => EXTRAS[extra].options?.split(" ") ?? []);
  // Both backpacks take a profile's I2C pins.
  const profileBuses = PROFILE_BUSES.filter(
    (bus) => buses.includes(bus) || (bus === "i2c" && buses.includes("mcp23008")),
  );
  return {
    trimmedHint: isWhole(selection) ? "" : "; or see charoled build",
    geometryHint: extras.includes("geometry") ? "; or give a geometry: {controller, cols, rows}" : "",
    options: [
      "model bus font forceFont busy waitUs powerUpMs wrap",
      ...extraOptions.filter((name) => !name.includes(":")),
    ].join(" "),
    extras: WITH_CALLS.join(" "),
    calls: CALLS.map(({ name }) => name).join(" "),
    extraOfCall: CALLS.map(({ extra }) => WITH_CALLS.indexOf(extra).toString(36)).join(""),
    keptCalls: CALLS.map(({ extra }) => (extras.includes(extra) ? "+" : "-")).join(""),
    ...packModels(selection),
    ...packBoards(boards, profileBuses),
    ...packRoms(fonts, font, keys),
    ...packAscii(fonts[0]),
    ...packFont(font, fonts, keys),
    pages: packWords(keys.pages),
    ...packCharacters(extras.includes("text")),
    ...packWidgets(),
  };
}

/** By the names that the driver's source has for them. */
export function constantsFor(given: Selection): Record<string, unknown> {
  // Without the ROMs' tables a build knows one font.
  const selection = {
    ...given,
    extras: given.fonts.length > 1 ? [...given.extras, "glyphs"] : given.extras,
  };
  const prefixed = (prefix: string, values: object): [string, unknown][] =>
    Object.entries(values).map(([name, value]) => [`${prefix}.${name}`, value]);
  return Object.fromEntries([
    ...prefixed("HAS", flagsFor(selection)),
    ...WITH_CALLS.map((extra, i) => [`EXTRA.${extra}`, i]),
    ...prefixed("TABLE", tablesFor(selection)),
  ]);
}
