// How one display is wired, and the script that connects it so.
import { CONTROLLERS, type DriverModel } from "../../data/models.js";

/** Board pins, by the names of the options that take them. */
export type Pins = Record<string, string | string[]>;

/** The `I2C` or `SPI` that a display is on. */
export interface Device {
  option: "i2c" | "spi";
  /** Such as "I2C1". A software bus has none. */
  name?: string;
  pins: Pins;
  /** What else its `setup` is given. */
  settings: Record<string, unknown>;
}

export interface Hookup {
  model: DriverModel;
  /** As `charoled build` names it. */
  bus: string;
  pins: Pins;
  device?: Device;
  /** The other options of `connect`, its `model` among them. */
  options: Record<string, unknown>;
  /** The board pin at each header label. */
  wires: Map<string, string>;
  /** Its I2C address, given or not. */
  address?: number;
}

export const hex = (address: number): string => `0x${address.toString(16).toUpperCase().padStart(2, "0")}`;

export const hasReadPin = ({ pins }: Hookup): boolean => ["rw", "rd", "sdo"].some((name) => name in pins);

export const pollsBusyFlag = (hookup: Hookup): boolean => Boolean(hookup.options.busy ?? hasReadPin(hookup));

/** The time for a byte that the driver allows unless it is told another. */
export const usualWaitUs = ({ model }: Hookup): number => model.own?.waitUs ?? CONTROLLERS[model.kind].waitUs;

export const withOptions = (hookup: Hookup, options: Hookup["options"]): Hookup => ({
  ...hookup,
  options: { ...hookup.options, ...options },
});

/** In ASCII, so that a user's text stays text on the board and in a terminal. */
const quoted = (text: string): string =>
  JSON.stringify(text).replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);

function literal(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(literal).join(", ")}]`;
  if (typeof value === "string") return quoted(value);
  if (typeof value === "function") return "undefined";
  return value && typeof value === "object" ? braced(members(value)) : String(value);
}

function members(values: object): string[] {
  return Object.entries(values).map(([name, value]) => {
    const source = name === "address" && typeof value === "number" ? hex(value) : literal(value);
    return `${/^[a-z]\w*$/i.test(name) ? name : quoted(name)}: ${source}`;
  });
}

const pinMembers = (pins: Pins): string[] =>
  Object.entries(pins).map(([name, pin]) => `${name}: ${Array.isArray(pin) ? `[${pin.join(", ")}]` : pin}`);

const braced = (parts: string[]): string => `{ ${parts.join(", ")} }`;

function setUp({ option, name, pins, settings }: Device): string[] {
  const call = `${name ?? option}.setup(${braced([...pinMembers(pins), ...members(settings)])});`;
  return name ? [call] : [`var ${option} = new ${option.toUpperCase()}();`, call];
}

/** The lines that make `oled`. */
export function connectLines({ pins, device, options }: Hookup, module = "CharOLED"): string[] {
  const { model, ...others } = options;
  const given = [
    ...members({ model }),
    ...(device ? [`${device.option}: ${device.name ?? device.option}`] : []),
    ...pinMembers(pins),
    ...members(others),
  ];
  return [...(device ? setUp(device) : []), `var oled = require("${module}").connect(${braced(given)});`];
}
