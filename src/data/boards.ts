// Board profiles: finds, reads and checks the files in boards/, and users' own.
import { readdirSync } from "node:fs";
import { packageFile } from "./files.js";
import { readTextFile } from "./text-file.js";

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

export interface Wiring {
  models: string[];
  /** The hardware I2C that reaches the pins. */
  device?: string;
  pins: Record<string, string | string[]>;
}

export interface Board {
  title: string;
  /** What `process.env.BOARD` may be, less any `_IDF4`. */
  ids: string[];
  /** The size of its Storage, where known. */
  storageKB?: number;
  pins: string[];
  inputOnly: string[];
  not5VTolerant: string[];
  /** What each reserved pin is used for. */
  reserved: Map<string, string>;
  wirings: Partial<Record<ProfileBus, Wiring>>;
}

export const BOARD_NAMES = readdirSync(packageFile("boards"))
  .map((file) => file.replace(".json", ""))
  .sort();

/** A wiring's pins in the table's order, with a gap for a read pin that is left out. */
export const pinsInOrder = (bus: ProfileBus, wiring: Wiring): (string | undefined)[] =>
  BUS_PINS[bus].match(/\w+/g)!.flatMap((name) => wiring.pins[name]);

function need(condition: unknown, problem: string): asserts condition {
  if (!condition) throw new Error(problem);
}

function fields(value: unknown, name: string, known?: string[]): Record<string, unknown> {
  need(value && typeof value === "object" && !Array.isArray(value), `${name} must be an object`);
  for (const key of Object.keys(value))
    need(!known || known.includes(key), `${name} has the unknown field ${key}; use: ${known?.join(", ")}`);
  return value as Record<string, unknown>;
}

const isList = (value: unknown, pattern: RegExp): value is string[] =>
  Array.isArray(value) && value.length > 0 && value.every((item) => typeof item === "string" && pattern.test(item));

/** "A0-2 B5" is A0, A1, A2 and B5. */
function expand(ranges: unknown, name: string): string[] {
  need(typeof ranges === "string", `${name} must be a string such as "A0-8 B1"`);
  return (ranges.match(/[^\s,]+/g) ?? []).flatMap((range) => {
    const [, port, first, last = first] = range.match(/^([A-I])(\d\d?)(?:-(\d\d?))?$/) ?? [];
    need(port && +last >= +first, `${name} has ${range}, which is no pin or range of pins`);
    return Array.from({ length: +last - +first + 1 }, (_, i) => port + (+first + i));
  });
}

function checkWiring(board: Board, bus: ProfileBus, value: unknown): Wiring {
  const where = `the ${bus} wiring`;
  const wiring = fields(value, where, bus === "i2c" ? ["models", "device", "pins"] : ["models", "pins"]);
  const pins = fields(wiring.pins, `${where}'s pins`, BUS_PINS[bus].match(/\w+/g)!);
  need(isList(wiring.models, /./), `${where} must list its models`);
  need(bus !== "i2c" || isList([wiring.device], /^I2C[1-3]$/), `${where} needs a device: I2C1, I2C2 or I2C3`);
  for (const name of BUS_PINS[bus].split(" ")) {
    const counts = bus === "8080" ? [4, 8] : [parseInt(bus)];
    if (name === "data")
      need(
        isList(pins.data, /./) && counts.includes(pins.data.length),
        `${where} needs ${counts.join(" or ")} data pins`,
      );
    else
      need(
        typeof pins[name.replace(/\W/g, "")] === "string" || (name[0] === "[" && !(name.slice(1, -1) in pins)),
        `${where} needs the pin ${name}`,
      );
  }
  const used = Object.values(pins).flat() as string[];
  used.forEach((pin, i) => {
    need(board.pins.includes(pin), `${where} uses ${pin}, which the board lacks`);
    need(!board.inputOnly.includes(pin) || pin === pins.sdo, `${where} drives ${pin}, which is input-only`);
    need(used.indexOf(pin) === i, `${where} uses ${pin} twice`);
  });
  return wiring as unknown as Wiring;
}

function parseBoard(json: unknown): Board {
  const { format } = fields(json, "a profile");
  need(format === 1, `its format is ${JSON.stringify(format)}, and this release reads format 1`);
  const profile = fields(json, "the profile", ["format", "title", "ids", "storageKB", "pins", "wirings"]);
  const pins = fields(profile.pins, "pins", ["all", "inputOnly", "reserved", "not5VTolerant"]);
  need(typeof profile.title === "string", "title must be a string");
  need(isList(profile.ids, /^\w+$/), "ids must list the board's values of process.env.BOARD");
  need(profile.storageKB === undefined || typeof profile.storageKB === "number", "storageKB must be a number");
  const board: Board = {
    storageKB: profile.storageKB,
    title: profile.title,
    ids: profile.ids.map((id) => id.replace(/_IDF./, "")),
    pins: expand(pins.all, "pins.all"),
    inputOnly: expand(pins.inputOnly ?? "", "pins.inputOnly"),
    not5VTolerant: expand(pins.not5VTolerant ?? "", "pins.not5VTolerant"),
    reserved: new Map(
      Object.entries(fields(pins.reserved ?? {}, "pins.reserved")).flatMap(([ranges, use]) =>
        expand(ranges, "pins.reserved").map((pin) => [pin, String(use)] as const),
      ),
    ),
    wirings: {},
  };
  for (const [bus, wiring] of Object.entries(fields(profile.wirings, "wirings", PROFILE_BUSES)))
    board.wirings[bus as ProfileBus] = checkWiring(board, bus as ProfileBus, wiring);
  return board;
}

export const isProfilePath = (name: string): boolean => /[./\\]/.test(name);

/** `name` is a profile's name or the end of it ("c3"), in any case, or the path of a file. */
export function readBoard(name: string): Board {
  const wanted = name.toLowerCase().replace(/[-_ ]/g, "");
  const known = BOARD_NAMES.find((board) => [board.replace("-", ""), board.split("-")[1]].includes(wanted));
  need(
    known || isProfilePath(name),
    `unknown board ${name}; use one of ${BOARD_NAMES.join(", ")}, or a profile's path`,
  );
  const path = known ? packageFile(`boards/${known}.json`) : name;
  const text = readTextFile(path);
  try {
    return parseBoard(JSON.parse(text));
  } catch (error) {
    throw new Error(`${path}: ${(error as Error).message}`, { cause: error });
  }
}

/** A sentence for each of `pins` that the board needs for something else. */
export const reservedPinWarnings = (board: Board, pins: string[]): string[] =>
  pins
    .filter((pin) => board.reserved.has(pin))
    .map((pin) => `the ${board.title} uses ${pin} for ${board.reserved.get(pin)}`);
