// Classes such as `I2C`, whose `new` makes a software bus, and whose I2C1, I2C2... are the chip's own.
import { Halt, Handle, type Native, notModelled, type Value } from "../../interpreter/index.js";
import type { Firmware } from "./firmware.js";
import type { Machine } from "./machine.js";
import type { Pin } from "./pin.js";

type Kind = keyof Firmware["buses"];
export type Methods<Device> = Record<string, (device: Device, args: Value[], self: Handle<Device>) => Value | void>;

/** The pins that each of an STM32's buses can reach, on any of the chips that have a profile. */
const STM32_PINS: Record<string, Record<string, string>> = {
  I2C1: { scl: "B6 B8", sda: "B7 B9" },
  I2C2: { scl: "B10", sda: "B3 B9 B11" },
  I2C3: { scl: "A8", sda: "B4 B8 C9" },
  SPI1: { sck: "A5 B3", miso: "A6 B4", mosi: "A7 B5" },
  SPI2: { sck: "B10 B13 C7 D3", miso: "B14 C2", mosi: "B15 C3" },
  SPI3: { sck: "B3 B12 C10", miso: "B4 C11", mosi: "B5 C12 D6" },
};

/** An ESP32 routes any bus to any pin, and an STM32 does not. */
export function checkReach({ family }: Firmware, device: string | undefined, role: string, pin: Pin): void {
  const reached = family === "STM32" && device ? STM32_PINS[device][role].split(" ") : [pin.name];
  if (!reached.includes(pin.name))
    throw new Halt(`${pin.name} cannot be ${device}'s ${role}; use ${reached.join(" or ")}, or a software bus`);
}

/** Makes host methods into natives, for objects whose state is a `Device`. */
export function nativesFor<Device>(
  kind: string,
  type: abstract new (...args: never[]) => Device,
  methods: Methods<Device>,
): Record<string, Native> {
  const wrap = (name: string): Native =>
    function (...args) {
      if (!(this instanceof Handle && this.state instanceof type))
        throw new Error(`${name} must be called on a ${kind}`);
      return methods[name](this.state, args, this);
    };
  return Object.fromEntries(Object.keys(methods).map((name) => [name, wrap(name)]));
}

/** `create` gets the name of a hardware device, or none for a software one. */
export function defineDevices<Device>(
  { realm, firmware }: Machine,
  kind: Kind,
  create: (name?: string) => Device,
  methods: Record<string, Native>,
): void {
  const prototype = realm.defineClass(
    kind,
    () => new Handle(prototype, create()),
    methods,
    notModelled(`${kind}.`, "find"),
  );
  for (let number = 1; number <= firmware.buses[kind]; number++)
    realm.defineGlobals({ [kind + number]: new Handle(prototype, create(kind + number)) });
}
