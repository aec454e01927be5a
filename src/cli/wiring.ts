import { type DriverModel, findModel, isUs2066, usualBus } from "../build/models.js";
import { choose } from "../build/selection.js";
import { type Board, PROFILE_BUSES, type ProfileBus, reservedPinWarnings, type Wiring } from "../data/boards.js";
import { headerWires } from "../data/wires.js";
import {
  BOARD_OPTION,
  boardFrom,
  type Command,
  fromOptions,
  printable,
  required,
  UsageError,
  warn,
} from "./command.js";
import { SHEETS } from "./headers.js";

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

function findWiring(board: Board, model: DriverModel, bus: ProfileBus): Wiring {
  // A related module is wired like the others of its controller.
  const fits = (name: string): boolean =>
    SHEETS[model.family] ? findModel(name) === model : isUs2066(findModel(name)) === isUs2066(model);
  const buses = PROFILE_BUSES.filter((each) => board.wirings[each]?.models.some(fits));
  if (!buses.includes(bus))
    throw new UsageError(
      `the ${board.title} has no ${bus} wiring for the ${model.family}${buses.length ? `; use ${buses.join(", ")}` : ""}`,
    );
  return board.wirings[bus]!;
}

function supplyNote(board: Board, model: DriverModel, pins: string[]): string {
  if (isUs2066(model))
    return `3.3 V. Never 5 V: ${model.family === "SO1602A" ? "the module takes 3.6 V at most" : "its I2C is for 3.3 V only"}.`;
  const fragile = pins.filter((pin) => board.not5VTolerant.includes(pin));
  const harm = fragile.length
    ? `a read would put 5 V on ${fragile.join(", ")}, which cannot take it`
    : "a read would put 5 V on the board's pins";
  return `3.3 V. Warning: the module also runs at 5 V, but then a 3.3 V high is out of specification, and ${harm}.`;
}

function connectCall(partNumber: string, { device, pins }: Wiring): string {
  const options = Object.entries(pins)
    .map(([name, pin]) => `${name}: ${Array.isArray(pin) ? `[${pin.join(", ")}]` : pin}`)
    .join(", ");
  const connect = `var oled = require("CharOLED").connect({ model: "${partNumber}", ${device ? `i2c: ${device}` : options} });`;
  return device ? `${device}.setup({ ${options} });\n${connect}` : connect;
}

export const wiring: Command = {
  usage: "--model MODEL [--bus BUS] [--board NAME]",
  summary: "Show how to wire a module to a board.",
  options: {
    model: ["MODEL", "the module's part number"],
    bus: ["BUS", `${PROFILE_BUSES.join(", ")} (default: 4bit; i2c for a US2066)`],
    ...BOARD_OPTION,
  },
  run(values) {
    const board = boardFrom(values);
    const model = fromOptions(() => findModel(required(values, "model")));
    const bus = fromOptions(() => choose("bus", values.bus ?? usualBus(model), PROFILE_BUSES)) as ProfileBus;
    const found = fromOptions(() => findWiring(board, model, bus));
    const wires = headerWires(found.pins);
    const sheet = SHEETS[model.family];
    const backpack = bus === "i2c" && !isUs2066(model);
    const labels = backpack ? BACKPACK_HEADER : (sheet?.header(bus) ?? ["VSS", "VDD", ...wires.keys()]);
    const rows = labels.map((label, i) => [
      sheet && !backpack ? String(i + 1) : "",
      label,
      wires.get(label.split("_")[0]) ?? FIXED[label] ?? "-",
    ]);
    const partNumber = sheet?.partNumber ?? model.family;

    console.log(
      printable(`${partNumber} on the ${board.title}, ${backpack ? "through a PCF8574 backpack" : bus}`) + "\n",
    );
    for (const [number, label, pin] of [["Pin", "Label", "Board"], ...rows])
      console.log(`${number.padStart(3)}  ${label.padEnd(8)} ${pin}`);
    console.log(`\nJumpers: ${sheet?.jumpers(bus) ?? "see the module's own sheet, for its pin numbers too"}.`);
    if (bus === "i2c") console.log("Pull-ups: 4.7 kΩ from SDA and from SCL to 3.3 V, unless they are fitted already.");
    console.log(`Supply: ${supplyNote(board, model, [...wires.values()])}\n\n${connectCall(partNumber, found)}`);
    reservedPinWarnings(board, [...wires.values()]).forEach(warn);
  },
};
