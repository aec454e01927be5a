// `OneWire`, with nothing on the wire but its pull-up. A sensor needs a stand-in for its module.
import {
  checkItemCount,
  FirmwareError,
  isNumeric,
  JsArray,
  objectOf,
  toInt,
  toText,
  UINT8,
  type Value,
  View,
} from "../../interpreter/index.js";
import { US } from "../clock.js";
import { toBytes } from "./bytes.js";
import type { Machine } from "./machine.js";

const RESET_NS = 1000 * US;
const BYTE_NS = 8 * 66 * US;
/** A command and the eight bytes of an address. */
const SELECT_BYTES = 9;

export function installOneWire({ realm, gpio, hardware: { clock } }: Machine): void {
  const reset = (): boolean => {
    clock.wait(RESET_NS);
    return false;
  };
  const construct = (pin: Value): Value => objectOf({ pin: gpio.find(pin) }, realm.prototypes.OneWire);
  realm.defineClass("OneWire", construct, {
    reset,
    search() {
      reset();
      return new JsArray();
    },
    select(address) {
      if (typeof address !== "string" || address.length !== 16)
        throw new FirmwareError("TypeError", `Invalid OneWire device address "${toText(address)}"`);
      clock.wait(RESET_NS + SELECT_BYTES * BYTE_NS);
    },
    skip: () => clock.wait(BYTE_NS),
    write: (data) => clock.wait(toBytes(data).length * BYTE_NS),
    read(count) {
      const length = isNumeric(count) ? toInt(count) : 1;
      checkItemCount(length);
      clock.wait(length * BYTE_NS);
      return isNumeric(count) ? View.of(UINT8, Array(length).fill(0xff)) : 0xff;
    },
  });
}
