// Board profiles: their format, and the ones that ship in boards/.
import { type FirmwareFacts, readFirmwareFacts, USUAL_FIRMWARE } from "./firmware-facts.js";
import { type JsonValue, parseJson } from "./json.js";
import { listPackageData, readPackageData } from "./package-data.js";
import { type PinLayout, readPinLayout } from "./pin-layout.js";
import { expand } from "./pin-ranges.js";
import { printable } from "./text.js";

/** The pins that each bus names, in the order of the driver's table. The one in brackets is needed only to read. */
const BUS_PINS = {
  "4bit": "[rw] rs e data",
  "8bit": "[rw] rs e data",
  "8080": "[rd] rs wr data",
  serial: "[sdo] cs scl sdi",
  i2c: "scl sda",
};
export type ProfileBus = keyof typeof BUS_PINS;
export const PROFILE_BUSES: ProfileBus[] = ["4bit", "8bit", "8080", "serial", "i2c"];

export interface Connection {
  /** The hardware I2C that reaches the pins. */
  device?: string;
  pins: Record<string, string | string[]>;
}

export interface Wiring extends Connection {
  models: string[];
  /** Other pins for the same bus, and why one might want them. */
  alternative?: Connection & { reason: string };
}

export interface Board {
  title: string;
  /** What `process.env.BOARD` may be, less any `_IDF4`. */
  ids: string[];
  /** The size of its Storage, where known. */
  storageKB?: number;
  /** How many blocks of memory its interpreter has, where known. */
  blocks?: number;
  pins: string[];
  inputOnly: string[];
  /** Pins whose level the firmware turns over, both in and out. */
  inverted: string[];
  not5VTolerant: string[];
  /** What each reserved pin is used for. */
  reserved: Map<string, string>;
  /** The pin behind each of LED1, BTN1 and the like, where the profile says. */
  fittings?: Map<string, string>;
  wirings: Partial<Record<ProfileBus, Wiring>>;
  /** If the profile says. See `firmwareFactsOf`. */
  firmware?: FirmwareFacts;
  /** Where the pins are, if the profile says. */
  layout?: PinLayout;
  /** What the user should hear about the profile's file. */
  warnings: string[];
}

const pinNames = (bus: ProfileBus): string[] => BUS_PINS[bus].match(/\w+/g)!;

/** A wiring's pins in the table's order, with a gap for a read pin that is left out. */
export const pinsInOrder = (bus: ProfileBus, wiring: Wiring): (string | undefined)[] =>
  pinNames(bus).flatMap((name) => wiring.pins[name]);

const isList = (value: unknown, pattern: RegExp): value is string[] =>
  Array.isArray(value) && value.length > 0 && value.every((item) => typeof item === "string" && pattern.test(item));

function readText(json: JsonValue, name: string): string {
  const { value } = json;
  json.need(typeof value === "string", `${name} must be a string`);
  return printable(value);
}

function readNumber(json: JsonValue, name: string): number | undefined {
  const { value } = json;
  json.need(value === undefined || typeof value === "number", `${name} must be a number`);
  return value;
}

function readConnection(board: Board, bus: ProfileBus, json: JsonValue, where: string): Connection {
  const pinsJson: JsonValue = json.at("pins");
  const members = pinsJson.members(`${where}'s pins`, pinNames(bus));
  const device = json.at("device").value as string | undefined;
  json.need(bus !== "i2c" || isList([device], /^I2C[1-3]$/), `${where} needs a device: I2C1, I2C2 or I2C3`);
  for (const name of pinNames(bus)) {
    const pin: JsonValue = pinsJson.at(name);
    const { value } = pin;
    const counts = bus === "8080" ? [4, 8] : [parseInt(bus)];
    const leftOut = value === undefined && BUS_PINS[bus].includes(`[${name}]`);
    if (name !== "data") pin.need(typeof value === "string" || leftOut, `${where} needs the pin ${name}`);
    else
      pin.need(isList(value, /./) && counts.includes(value.length), `${where} needs ${counts.join(" or ")} data pins`);
  }
  const used = new Set<string>();
  for (const [name, member] of members) {
    const place: JsonValue = member;
    for (const pin of [member.value].flat() as string[]) {
      place.need(board.pins.includes(pin), `${where} uses ${pin}, which the board lacks`);
      place.need(!board.inputOnly.includes(pin) || name === "sdo", `${where} drives ${pin}, which is input-only`);
      place.need(!used.has(pin), `${where} uses ${pin} twice`);
      used.add(pin);
    }
  }
  return { ...(device && { device }), pins: { ...(pinsJson.value as Connection["pins"]) } };
}

function readWiring(board: Board, bus: ProfileBus, json: JsonValue): Wiring {
  const where = `the ${bus} wiring`;
  const connectionFields = bus === "i2c" ? ["device", "pins"] : ["pins"];
  const alternative = json.members(where, ["models", ...connectionFields, "alternative"]).get("alternative");
  const models = json.at("models").value;
  json.need(isList(models, /./), `${where} must list its models`);
  const wiring: Wiring = { models, ...readConnection(board, bus, json, where) };
  if (!alternative) return wiring;
  const other = `${where}'s alternative`;
  alternative.members(other, ["reason", ...connectionFields]);
  const reason = readText(alternative.at("reason"), `${other}'s reason`);
  return { ...wiring, alternative: { reason, ...readConnection(board, bus, alternative, other) } };
}

function readReserved(json: JsonValue): Board["reserved"] {
  const reserved: Board["reserved"] = new Map();
  for (const [ranges, use] of json.value == null ? [] : json.members("pins.reserved")) {
    const { value } = use;
    const text = printable(typeof value === "string" ? value : JSON.stringify(value));
    for (const pin of expand(use, ranges, "pins.reserved")) reserved.set(pin, text);
  }
  return reserved;
}

function readFittings(json: JsonValue): Board["fittings"] {
  if (json.value === undefined) return undefined;
  const fittings = new Map<string, string>();
  for (const [name, member] of json.members("pins.fittings")) {
    const place: JsonValue = member;
    const { value } = place;
    place.need(/^(LED|BTN)\d$/.test(name), `pins.fittings has ${name}; use names such as LED1 and BTN1`);
    place.need(isList([value], /^[A-I]\d\d?$/), `${name} must be one pin, such as "B2"`);
    fittings.set(name, value as string);
  }
  return fittings;
}

/** Throws at the first mistake, naming its line. */
export function parseProfile(text: string): Board {
  const profile: JsonValue = parseJson(text);
  profile.members("a profile");
  const format: JsonValue = profile.at("format");
  format.need(format.value === 1, `its format is ${JSON.stringify(format.value)}, and this release reads format 1`);
  profile.members("the profile", [
    "format",
    "title",
    "ids",
    "storageKB",
    "blocks",
    "pins",
    "layout",
    "firmware",
    "wirings",
  ]);
  const pins = profile.at("pins");
  pins.members("pins", ["all", "inputOnly", "inverted", "reserved", "not5VTolerant", "fittings"]);
  const pinList = (name: string, absent?: string): string[] =>
    expand(pins.at(name), pins.at(name).value ?? absent, `pins.${name}`);
  const ids: JsonValue = profile.at("ids");
  const idList = ids.value;
  ids.need(isList(idList, /^\w+$/), "ids must list the board's values of process.env.BOARD");
  const board: Board = {
    title: readText(profile.at("title"), "title"),
    ids: idList.map((id) => id.replace(/_IDF./, "")),
    storageKB: readNumber(profile.at("storageKB"), "storageKB"),
    blocks: readNumber(profile.at("blocks"), "blocks"),
    pins: pinList("all"),
    inputOnly: pinList("inputOnly", ""),
    inverted: pinList("inverted", ""),
    not5VTolerant: pinList("not5VTolerant", ""),
    reserved: readReserved(pins.at("reserved")),
    fittings: readFittings(pins.at("fittings")),
    firmware: readFirmwareFacts(profile.at("firmware")),
    wirings: {},
    warnings: [],
  };
  for (const [bus, wiring] of profile.at("wirings").members("wirings", PROFILE_BUSES))
    board.wirings[bus as ProfileBus] = readWiring(board, bus as ProfileBus, wiring);
  const wired = Object.values(board.wirings).flatMap(({ pins }) => Object.values(pins).flat());
  board.layout = readPinLayout(profile.at("layout"), board.pins, wired);
  return board;
}

export const BOARD_NAMES = listPackageData("boards")
  .map((file) => file.replace(".json", ""))
  .sort();

const shipped = new Map<string, Board>();

/** `name` is a shipped profile's name or the end of it ("c3"), in any case. */
export function shippedBoard(name: string): Board {
  const wanted = name.toLowerCase().replace(/[-_ ]/g, "");
  const known = BOARD_NAMES.find((board) => [board.replace("-", ""), board.split("-")[1]].includes(wanted));
  if (!known) throw new Error(`unknown board ${name}; use one of ${BOARD_NAMES.join(", ")}, or a profile's path`);
  if (!shipped.has(known)) shipped.set(known, parseProfile(readPackageData(`boards/${known}.json`)));
  return shipped.get(known)!;
}

/** The shipped profile for what `process.env.BOARD` says. */
export const shippedNameFor = (id: string): string | undefined =>
  BOARD_NAMES.find((name) => shippedBoard(name).ids.includes(id));

/** A user's profile need not describe the firmware of a board that we ship one for. */
export function firmwareFactsOf({ firmware, ids }: Pick<Board, "firmware" | "ids">): FirmwareFacts {
  const name = firmware ? undefined : shippedNameFor(ids[0]);
  return (name ? shippedBoard(name).firmware : firmware) ?? USUAL_FIRMWARE;
}

/** A sentence for each of `pins` that the board needs for something else, or turns over. */
export const reservedPinWarnings = (board: Board, pins: string[]): string[] => [
  ...pins
    .filter((pin) => board.reserved.has(pin))
    .map((pin) => `the ${board.title} uses ${pin} for ${board.reserved.get(pin)}`),
  ...pins
    .filter((pin) => board.inverted.includes(pin) && !board.reserved.has(pin))
    .map((pin) => `the ${board.title}'s firmware inverts ${pin}: writing 1 drives it low`),
];
