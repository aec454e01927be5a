// How to wire a module to a board, as data: `charoled wiring` prints it, and a page can show it.
import { busesOf, type DriverModel, findModel, isUs2066 } from "../build/models.js";
import { SHEETS } from "../data/headers.js";
import { namesIn } from "../data/pin-layout.js";
import {
  type Board,
  type Connection,
  PROFILE_BUSES,
  type ProfileBus,
  reservedPinWarnings,
  type Wiring,
} from "../data/profile.js";
import { type Tie, us2066Names, us2066Pins } from "../data/us2066-pins.js";
import { headerWires } from "../data/wires.js";

/** An MCP23008 takes the pins of a profile's I2C. */
export type GuideBus = ProfileBus | "mcp23008";
export const GUIDE_BUSES: GuideBus[] = [...PROFILE_BUSES, "mcp23008"];

export interface WiringGuide {
  heading: string;
  /** What the header belongs to: the module, or its backpack. */
  part: string;
  /** One for each pin of the header. `number` is empty where the module's own sheet is not known. */
  rows: { number: string; label: string; boardPin: string }[];
  notes: string[];
  /** The script that connects it. */
  connect: string;
  /** Other pins that the profile offers, and why. */
  alternative?: { note: string; connect: string };
  warnings: string[];
}

/** In place of a board pin, where a pin of the header goes nowhere. */
export const UNWIRED = "-";

const BACKPACKS: Partial<Record<GuideBus, string>> = { i2c: "a PCF8574", mcp23008: "an MCP23008" };
const BACKPACK_HEADER = ["GND", "VCC", "SDA", "SCL"];

/** Where the labels that take no board pin go. A read pin that is not wired is tied to its idle level. */
const FIXED: Record<string, string> = {
  VSS: "GND",
  GND: "GND",
  VDD: "3.3 V",
  VCC: "3.3 V",
  "/CS": "GND",
  SA0: "GND",
  "R/W": "GND",
  "/RD": "3.3 V",
};

const tied = (labels: string[]): Tie[] => labels.map((label) => [label, FIXED[label] ?? UNWIRED]);

/** A US2066 module that brings out every bus. Only the controller's sheet is known for these. */
const hasControllerPins = (model: DriverModel): boolean => isUs2066(model) && !model.oneWiring;

const profileBusOf = (bus: GuideBus): ProfileBus => (bus === "mcp23008" ? "i2c" : bus);

function findWiring(board: Board, model: DriverModel, bus: GuideBus): Wiring {
  // A related module is wired like the others of its controller.
  const fits = (name: string): boolean =>
    SHEETS[model.family]
      ? findModel(name) === model
      : hasControllerPins(model) || isUs2066(findModel(name)) === isUs2066(model);
  const buses = GUIDE_BUSES.filter(
    (each) => busesOf(model).includes(each) && board.wirings[profileBusOf(each)]?.models.some(fits),
  );
  if (!buses.includes(bus))
    throw new Error(
      `the ${board.title} has no ${bus} wiring for the ${model.family}${buses.length ? `; use ${buses.join(", ")}` : ""}`,
    );
  return board.wirings[profileBusOf(bus)]!;
}

/** A US2066 on four lines needs /RES, which no profile has. The pins of the 8-bit wiring are known to be handy. */
function withResetPin<Wired extends Connection>(board: Board, model: DriverModel, wiring: Wired): Wired {
  if (!isUs2066(model) || wiring.pins.data?.length !== 4) return wiring;
  const unfit = [...headerWires(wiring.pins).values(), ...board.inputOnly, ...board.inverted, ...board.reserved.keys()];
  const handy = headerWires(board.wirings["8bit"]?.pins ?? {}).values();
  const reachable = board.layout ? namesIn(board.layout) : board.pins;
  const reset = [...handy, ...board.pins].find((pin) => reachable.includes(pin) && !unfit.includes(pin));
  if (!reset) throw new Error(`a US2066 on four data lines needs /RES, and the ${board.title} has no pin left for it`);
  return { ...wiring, pins: { ...wiring.pins, reset } };
}

function supplyNote(board: Board, model: DriverModel, bus: ProfileBus, pins: string[]): string {
  if (isUs2066(model) && bus !== "i2c") return "3.3 V. The levels above are not those for 5 V.";
  if (isUs2066(model))
    return `3.3 V. Never 5 V: ${model.family === "SO1602A" ? "the module takes 3.6 V at most" : "its I2C is for 3.3 V only"}.`;
  const fragile = pins.filter((pin) => board.not5VTolerant.includes(pin));
  const harm = fragile.length
    ? `a read would put 5 V on ${fragile.join(", ")}, which cannot take it`
    : "a read would put 5 V on the board's pins";
  return `3.3 V. Warning: the module also runs at 5 V, but then a 3.3 V high is out of specification, and ${harm}.`;
}

function connectCall(partNumber: string, bus: GuideBus, { device, pins }: Connection): string {
  const options = Object.entries(pins)
    .map(([name, pin]) => `${name}: ${Array.isArray(pin) ? `[${pin.join(", ")}]` : pin}`)
    .join(", ");
  const wired = device ? `i2c: ${device}${bus === "mcp23008" ? ', backpack: "mcp23008"' : ""}` : options;
  const connect = `var oled = require("CharOLED").connect({ model: "${partNumber}", ${wired} });`;
  return device ? `${device}.setup({ ${options} });\n${connect}` : connect;
}

function describeAlternative(
  partNumber: string,
  bus: GuideBus,
  alternative: NonNullable<Wiring["alternative"]>,
): WiringGuide["alternative"] {
  const places = [...headerWires(alternative.pins)].map(([label, pin]) => `${label} to ${pin}`).join(", ");
  return {
    note: `${alternative.reason} You can wire ${places} instead:`,
    connect: connectCall(partNumber, bus, alternative),
  };
}

function headerOf(model: DriverModel, bus: ProfileBus, { pins }: Connection): Tie[] {
  if (hasControllerPins(model)) return us2066Pins(bus, pins.data?.length === 4);
  return tied(SHEETS[model.family]?.header(bus) ?? ["VSS", "VDD", ...headerWires(pins).keys()]);
}

/** Throws if the board has no such wiring for the model. */
export function wiringGuide(board: Board, model: DriverModel, bus: GuideBus): WiringGuide {
  const wiring = withResetPin(board, model, findWiring(board, model, bus));
  const { alternative } = wiring;
  const profileBus = profileBusOf(bus);
  const wires = headerWires(wiring.pins);
  const sheet = SHEETS[model.family];
  const backpack = isUs2066(model) ? undefined : BACKPACKS[bus];
  const header = backpack ? tied(BACKPACK_HEADER) : headerOf(model, profileBus, wiring);
  const partNumber = sheet?.partNumber ?? model.family;
  return {
    heading: `${partNumber} on the ${board.title}, ${backpack ? `through ${backpack} backpack` : bus}`,
    part: backpack ? `${backpack.replace(/^an? /, "")} backpack` : partNumber,
    rows: header.map(([label, level], i) => ({
      number: sheet && !backpack ? String(i + 1) : "",
      label,
      boardPin: wires.get(label.split("_")[0]) ?? level,
    })),
    notes: [
      ...(hasControllerPins(model) ? [`Names: in the controller's sheet, ${us2066Names(profileBus)}.`] : []),
      `Jumpers: ${sheet?.jumpers(profileBus) ?? "see the module's own sheet, for its pin numbers too"}.`,
      ...(wiring.device ? ["Pull-ups: 4.7 kΩ from SDA and from SCL to 3.3 V, unless they are fitted already."] : []),
      `Supply: ${supplyNote(board, model, profileBus, [...wires.values()])}`,
    ],
    connect: connectCall(partNumber, bus, wiring),
    alternative: alternative && describeAlternative(partNumber, bus, withResetPin(board, model, alternative)),
    warnings: reservedPinWarnings(board, [...wires.values()]),
  };
}
