// What a profile says of its board's firmware.
import type { JsonValue } from "./json.js";
import { expand } from "./pin-ranges.js";

const FAMILIES = ["STM32", "ESP32"] as const;
const BUSES = ["I2C", "SPI", "Serial"] as const;
const MOST_OF_A_BUS = 9;

const QUIRKS = [
  // It works out sines by a series of its own.
  "seriesMath",
  // A regex such as /end$/ has no path of its own.
  "plainEndings",
  // An earlier date is an error.
  "datesFrom1500",
  // Its console is the chip's own USB port, which holds 128 bytes and drops the rest.
  "usbConsole",
  // To switch Bluetooth off about doubles the blocks.
  "spareBluetooth",
  // When Storage compacts and a file moves, the functions that were read from it still point at the old place.
  "unsafeCompaction",
] as const;

export interface FirmwareFacts {
  family?: (typeof FAMILIES)[number];
  /** How many of each it has, as in I2C1 to I2C3. */
  buses: Record<(typeof BUSES)[number], number>;
  /** What `require` finds in it, beside Storage. */
  libraries: string[];
  /** Its own globals that the mock does not model. */
  globals: string[];
  /** Pins that the chip lacks, and that take no number. */
  absent: string[];
  /** Pins that have a pull-up from the start. */
  pulledUp: string[];
  quirks: (typeof QUIRKS)[number][];
}

/** For a board of which nothing is known. */
export const USUAL_FIRMWARE: FirmwareFacts = {
  buses: { I2C: 3, SPI: 3, Serial: 6 },
  libraries: "timer Flash heatshrink neopixel fs net dgram tls http NetworkJS crypto Wifi".split(" "),
  globals: ["File", "AES", "url"],
  absent: [],
  pulledUp: [],
  quirks: [],
};

function readWords<Word extends string>(json: JsonValue, name: string, choices?: readonly Word[]): Word[] | undefined {
  const { value } = json;
  if (value === undefined) return undefined;
  json.need(typeof value === "string" && /^[\w ]*$/.test(value), `firmware.${name} must be a string of names`);
  const words = (value.match(/\w+/g) ?? []) as Word[];
  const stranger = choices && words.find((word) => !choices.includes(word));
  json.need(!stranger, `firmware.${name} has ${stranger}; use ${choices?.join(", ")}`);
  return words;
}

function readBuses(json: JsonValue): FirmwareFacts["buses"] {
  const buses = { ...USUAL_FIRMWARE.buses };
  for (const [name, member] of json.value === undefined ? [] : json.members("firmware.buses", [...BUSES])) {
    const place: JsonValue = member;
    const count = place.value as number;
    place.need(
      Number.isInteger(count) && count >= 0 && count <= MOST_OF_A_BUS,
      `firmware.buses.${name} must be a whole number from 0 to ${MOST_OF_A_BUS}`,
    );
    buses[name as keyof typeof buses] = count;
  }
  return buses;
}

export function readFirmwareFacts(json: JsonValue): FirmwareFacts | undefined {
  if (json.value === undefined) return undefined;
  json.members("firmware", ["family", ...Object.keys(USUAL_FIRMWARE)]);
  const pins = (name: string): string[] => expand(json.at(name), json.at(name).value ?? "", `firmware.${name}`);
  return {
    family: readWords(json.at("family"), "family", FAMILIES)?.[0],
    buses: readBuses(json.at("buses")),
    libraries: readWords(json.at("libraries"), "libraries") ?? USUAL_FIRMWARE.libraries,
    globals: readWords(json.at("globals"), "globals") ?? USUAL_FIRMWARE.globals,
    absent: pins("absent"),
    pulledUp: pins("pulledUp"),
    quirks: readWords(json.at("quirks"), "quirks", QUIRKS) ?? [],
  };
}
