// Works out, from the options that a script gives `connect`, how its display must be wired.
import type { Board, ProfileBus } from "../data/boards.js";
import { PIN_OPTIONS } from "../data/wires.js";
import { type DisplayWiring, USUAL_ADDRESS } from "./assemble.js";
import type { Sandbox } from "./espruino/sandbox.js";
import { findModule } from "./models.js";

export function wiringFor(options: Record<string, unknown>, sandbox: Sandbox, board: Board): DisplayWiring {
  const spi = sandbox.spiPins(options.spi);
  const pins = PIN_OPTIONS.filter((name) => sandbox.isPin(options[name])).map((name) => [name, String(options[name])]);
  return {
    model: options.model,
    address: options.address,
    backpack: options.backpack,
    data: Array.isArray(options.data) ? [...options.data].map(String) : undefined,
    ...Object.fromEntries(pins),
    ...(spi && { scl: spi.sck, sdi: spi.mosi, sdo: spi.miso }),
    ...sandbox.i2cPins(options.i2c),
    ...board.wirings[options.bus as ProfileBus]?.pins,
  };
}

/** What tells one display from another that shares its other wires. */
export function identify({ model, e, wr, cs, sda, address }: DisplayWiring): string {
  return sda ? `${sda} ${address ?? USUAL_ADDRESS[findModule(model).controller]}` : String(e ?? wr ?? cs);
}
