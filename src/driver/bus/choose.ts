import type { Options } from "../api";
import { fail, inRange, oneOf } from "../checks";
import { backpackBus } from "./backpack";
import { i2cBus } from "./i2c";
import { type Frame, framed, type Link } from "./link";
import { parallelBus } from "./parallel";
import { serialBus } from "./serial";
import { spiBus } from "./spi";

/** The order of TABLE.buses. */
export const enum Bus {
  Motorola,
  Intel,
  Serial,
  Spi,
  Backpack,
  Us2066,
}

/** The options that a bus takes: first the pin that it can do without, if any, then those that it needs. */
export const optionsOf = (bus: Bus): string =>
  HAS.everything
    ? TABLE.buses.split(",")[bus]
    : TABLE.buses.split(",")[bus] || fail("this build lacks that bus" + TABLE.trimmedHint);

/** It stands alone, as a bus's functions keep every scope round them alive. */
export const buildBus = (link: Link, bus: Bus): void => {
  const frame =
    HAS.us2066 && (!HAS.ws0010 || bus == Bus.Us2066)
      ? i2cBus(link)
      : HAS.backpack && (!HAS.everything || bus == Bus.Backpack)
        ? backpackBus(link)
        : HAS.spi && (!HAS.everything || bus == Bus.Spi)
          ? spiBus(link)
          : HAS.serial && (!HAS.everything || bus == Bus.Serial)
            ? serialBus(link)
            : parallelBus(link);
  if ((HAS.everything || !HAS.parallel) && frame) link.transfer = framed(link, frame as Frame);
};

/** Checks the options, and gives the link the bus that its pins imply. No pin moves. */
export const chooseBus = (link: Link, given: Options, us2066: unknown): void => {
  const named = link as unknown as Record<string, Pin>;
  const bus = us2066
    ? Bus.Us2066
    : link.i2c
      ? Bus.Backpack
      : link.spi
        ? Bus.Spi
        : link.cs || link.scl
          ? Bus.Serial
          : +!!(link.wr || link.rd);
  const names = optionsOf(bus);
  const claimed: Pin[] = [];

  for (const name in given)
    oneOf(
      "option",
      name,
      TABLE.options +
        (link.bus ? "" : " " + names) +
        (bus > Bus.Spi ? (us2066 ? " address" : " address backpack") : ""),
    );
  if (HAS.parallel && bus < Bus.Serial && !(link.data && /^[48]$/.test(link.data.length as never)))
    fail("data must list 4 or 8 pins");
  names.split(" ").forEach((name, needed) => {
    if (!HAS.pinsOnly && /spi|i2c/.test(name)) {
      if (!(named[name] && (named[name] as unknown as I2C).setup)) fail(`needs ${name}, a bus object`);
    } else if (needed || named[name] != null)
      for (const pin of HAS.parallel && name == "data" ? link.data! : [named[name]]) {
        if (!(pin instanceof Pin)) fail(`${name} must be a pin, not ${pin}`);
        if (claimed.push(pin) > claimed.indexOf(pin) + 1) fail(`pin ${pin} is used twice`);
      }
  });

  const readPin = link.rw || (HAS.intel && link.rd) || (HAS.serial && link.sdo);
  link.readable = (link.polled = link.busy ?? readPin) || readPin;
  if (link.polled) {
    if (!readPin && bus < Bus.Spi) fail("busy needs the pin " + names.split(" ")[0]);
    link.byteTime = 0;
  }
  if ((HAS.us2066 || HAS.backpack) && bus > Bus.Spi) {
    const address = (link.address = link.address ?? (us2066 ? 0x3c : 0x27));
    if (address == 0x78) fail("address 0x78 is the 8-bit form of 0x3C");
    inRange("address", address, 8, 0x77);
  }

  buildBus(link, bus);
};
