// Works out, from the options that a script gives `connect`, how its display must be wired.
import type { Board, ProfileBus } from "../data/profile.js";
import { PIN_OPTIONS } from "../data/wires.js";
import { isObject, JsArray, type Value } from "../interpreter/index.js";
import { type DisplayWiring, i2cAddress } from "./assemble.js";
import type { Gpio } from "./espruino/gpio.js";
import { i2cPins } from "./espruino/i2c.js";
import { spiPins } from "./espruino/spi.js";

/** A copy of an option that is plain data. */
function plain(value: Value): unknown {
  if (value instanceof JsArray) return value.items.map(plain);
  return isObject(value)
    ? Object.fromEntries([...value.members.keys()].map((name) => [name, plain(value.get(name))]))
    : value;
}

/** Undefined where a pin or a bus is an object of the script's own, which leads to wires that the mock cannot see. */
export function wiringFor(options: Value, gpio: Gpio, board: Board): DisplayWiring | undefined {
  if (!isObject(options)) return undefined;
  const data = options.get("data");
  const dataPins = data instanceof JsArray ? data.items : undefined;
  const spi = spiPins(options.get("spi"));
  const i2c = i2cPins(options.get("i2c"));
  const hasVirtualPin = [...PIN_OPTIONS.map((name) => options.get(name)), ...(dataPins ?? [data])].some(isObject);
  if (hasVirtualPin || (options.get("spi") && !spi) || (options.get("i2c") && !i2c)) return undefined;
  const pins = PIN_OPTIONS.map((name) => [name, gpio.find(options.get(name))?.name]).filter(([, pin]) => pin);
  return {
    model: plain(options.get("model")),
    address: options.get("address"),
    backpack: plain(options.get("backpack")),
    data: dataPins?.map((pin) => gpio.find(pin)?.name),
    ...Object.fromEntries(pins),
    ...(spi && { scl: spi.sck, sdi: spi.mosi, sdo: spi.miso === spi.mosi ? undefined : spi.miso }),
    ...i2c,
    ...board.wirings[options.get("bus") as ProfileBus]?.pins,
  };
}

/** What tells one display from another that shares its other wires. */
export function identify(wiring: DisplayWiring): string {
  const { e, wr, cs, sda } = wiring;
  return sda ? `${sda} ${i2cAddress(wiring)}` : String(e ?? wr ?? cs);
}
