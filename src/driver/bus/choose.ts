// Joins the bus that the options call for.
import type { Options } from "../api";
import { fail, oneOf, whole } from "../checks";
import { backpackLines } from "./backpack";
import type { Bus, Lines } from "./bus";
import { controlByteLines } from "./control-byte-i2c";
import { mcp23008, pcf8574 } from "./expanders";
import { i2cDevice, lineOf } from "./i2c";
import { nibbleBurst } from "./nibble-burst";
import { createPace, inFrames, type Pace, pause } from "./pace";
import { paddedFrames } from "./padded-spi";
import { parallelLines } from "./parallel";
import { boardPins, type PinAccess } from "./pins";
import { addResetPin } from "./reset-pin";
import { serialPins } from "./serial-pins";
import { startByteFrames } from "./start-byte-serial";
import { tenBitFrames } from "./ten-bit-serial";
import { isVirtual, isWriteOnly, virtualPins } from "./virtual-pins";

/** How a chip is spoken to, besides on parallel pins. */
export interface Protocols {
  /** Its serial frames open with a start byte, and not with RS and R/W. */
  startByte?: boolean;
  /** It has an I2C port of its own, with control bytes, and needs no backpack. */
  controlByte?: boolean;
}

const enum Address {
  ControlByte = 0x3c,
  Pcf8574 = 0x27,
  Mcp23008 = 0x20,
  First = 0x08,
  Last = 0x77,
}

const i2cLines = (options: Options, protocols: Protocols, pace: Pace): Lines => {
  const direct = HAS.controlByte && (!HAS.backpack || protocols.controlByte);
  const named = HAS.backpack && typeof options.backpack == "string";
  if (named || (!direct && !HAS.pcf8574)) oneOf("backpack", options.backpack, HAS.mcp23008 ? "mcp23008" : "");
  if (HAS.mcp23008 && named && pace.polled) fail("an mcp23008 backpack cannot read; leave busy out");
  if (options.address == Address.ControlByte << 1) fail("address 0x78 is the 8-bit form of 0x3C");
  const backpackAddress = HAS.mcp23008 && named ? Address.Mcp23008 : Address.Pcf8574;
  const address = whole(
    "address",
    options.address ?? (direct ? Address.ControlByte : backpackAddress),
    Address.First,
    Address.Last,
  );
  const transact = i2cDevice(options.i2c!, address);
  const expander =
    HAS.mcp23008 && (!HAS.pcf8574 || named) ? mcp23008(transact) : pcf8574(transact, options.backpack as never);
  const lines = direct ? controlByteLines(transact, pace) : backpackLines(expander);
  lines.i2cAddress = address;
  return lines;
};

const serialLines = (options: Options, protocols: Protocols): Lines => {
  const pins = serialPins(options, protocols.startByte);
  let framing;
  if (HAS.startByte && (HAS.oneBus || protocols.startByte)) framing = startByteFrames(pins.port, options);
  else if (HAS.paddedSpi && (HAS.oneBus || options.spi)) framing = paddedFrames(pins.port, options.cs!);
  else if (HAS.tenBitSerial) framing = tenBitFrames(pins.port, options);
  return Object.assign(pins, framing!);
};

const accessTo = (virtual: boolean): PinAccess => (HAS.expander && virtual ? virtualPins() : boardPins());

/** A build with one bus need not ask which. */
const linesOf = (options: Options, protocols: Protocols, pace: Pace, virtual: boolean): Lines => {
  if (HAS.i2c && (HAS.oneBus || options.i2c)) return i2cLines(options, protocols, pace);
  if (HAS.serial && (!HAS.parallel || options.cs)) return serialLines(options, protocols);
  if (!HAS.parallel) return undefined as never;
  const idle = HAS.intel && (HAS.oneBus || options.wr) ? 1 : 0;
  const burst = HAS.fourLines && !virtual ? nibbleBurst : undefined;
  return parallelLines(options, pace, idle, accessTo(virtual), burst);
};

/** `readPin` names the option that lets it read. `byteTime` is the seconds for a byte unless the flag is polled. */
export const createBus = (
  options: Options,
  protocols: Protocols,
  readPin: string | undefined,
  byteTime: number,
): Bus => {
  const parallelPins = (HAS.expander && options.data) || [];
  const virtual =
    HAS.expander &&
    parallelPins.concat([options.rs!, options.rw!, options.e!, options.wr!, options.rd!]).some(isVirtual);
  const hasReadPin = !!readPin && !!options[readPin as "rw"];
  const canRead = hasReadPin && !(virtual && parallelPins.some(isWriteOnly));
  const polled = !!(options.busy ?? canRead);
  if (polled && readPin && !canRead) fail(`busy needs the pin ${readPin}`);

  const pace = createPace(polled, byteTime);
  const bus = linesOf(options, protocols, pace, virtual) as Bus;
  pace.pollWith(bus.isBusy);
  if ((HAS.serial || HAS.i2c) && !bus.transfer) bus.transfer = inFrames(pace, bus.frame!, bus.isBusy);
  Object.assign(bus, {
    polled,
    readable: polled || canRead || (HAS.forCheck && options.busy === false),
    selectLine:
      HAS.i2c && (HAS.oneBus || options.i2c)
        ? ((options as { sda?: Pin }).sda ?? lineOf(options.i2c!))
        : (options.e ?? options.wr ?? options.cs),
    opaque: virtual || !!(options.i2c || options.spi),
    awaitReady: pace.awaitReady,
    rest: pause,
  });
  if (HAS.resetPin && options.reset)
    addResetPin(bus, options.reset, accessTo(HAS.expander && isVirtual(options.reset)));
  return bus;
};
