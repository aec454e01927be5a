// A board's firmware as the mock needs it, from the board's profile.
import { type FirmwareFacts, USUAL_FIRMWARE } from "../../data/firmware-facts.js";
import { KB, MB } from "../../data/limits.js";
import { type Board, firmwareFactsOf, shippedBoard } from "../../data/profile.js";

export const VERSION = "2v29";

export interface Firmware extends FirmwareFacts {
  /** `process.env.BOARD`. */
  id: string;
  /** Each pin's number, by its name. */
  pins: Map<string, number>;
  inputOnly: string[];
  inverted: string[];
  /** The pin behind each of LED1, BTN1 and the like. */
  fittings: Map<string, string>;
  blocks: number;
  storageBytes: number;
}

/** Where a profile does not say, these are pins of their own. */
const USUAL_FITTINGS = new Map(["LED1", "LED2", "LED3", "BTN1"].map((name) => [name, name]));
const PORTS = "ABCDEFGHI";
const FIRST_SPARE_NUMBER = 200;

/** A board whose pins are all D numbers them as it names them. Any other has sixteen to a port. */
function numbered(names: string[], absent: string[]): Map<string, number> {
  const real = names.filter((name) => !USUAL_FITTINGS.has(name));
  const portSize = real.every((name) => name[0] === "D") ? 0 : 16;
  const placeOf = (name: string): number => PORTS.indexOf(name[0]) * portSize + Number(name.slice(1));
  const numberOf = (name: string, index: number): number =>
    USUAL_FITTINGS.has(name)
      ? FIRST_SPARE_NUMBER + index - real.length
      : placeOf(name) - absent.filter((gap) => placeOf(gap) < placeOf(name)).length;
  return new Map(names.map((name, index) => [name, numberOf(name, index)]));
}

export function firmwareOf(profile: Board): Firmware {
  const facts = firmwareFactsOf(profile);
  const fittings = profile.fittings ?? USUAL_FITTINGS;
  return {
    ...facts,
    id: profile.ids[0],
    pins: numbered([...new Set([...profile.pins, ...fittings.values()])], facts.absent),
    inputOnly: profile.inputOnly,
    inverted: profile.inverted,
    pulledUp: profile.pins.filter((pin) => facts.pulledUp.includes(pin)),
    fittings,
    blocks: profile.blocks ?? shippedBoard("pico").blocks!,
    storageBytes: profile.storageKB === undefined ? MB : profile.storageKB * KB,
  };
}

const EVERY_PIN = [..."ABCDE"].flatMap((port) => Array.from({ length: port === "D" ? 49 : 16 }, (_, n) => port + n));

/** A Pico that has every pin and library, and room in its Storage. */
export const withEveryPin = (pico: Board): Firmware => ({
  ...firmwareOf({
    ...pico,
    fittings: undefined,
    storageKB: undefined,
    firmware: { ...USUAL_FIRMWARE, quirks: firmwareFactsOf(pico).quirks },
  }),
  pins: new Map([...EVERY_PIN, ...USUAL_FITTINGS.keys()].map((name, number) => [name, number])),
});
