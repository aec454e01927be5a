import type { Options } from "../api";
import { fail, inRange, oneOf } from "../checks";
import { backpackBus } from "./backpack";
import { i2cBus } from "./i2c";
import type { Bus, Link } from "./link";
import { parallelBus } from "./parallel";
import { serialBus } from "./serial";
import { spiBus } from "./spi";

/** Checks the options and builds the bus that the pins imply. No pin moves. */
export const chooseBus = (link: Link, options: Options, us2066: boolean): Bus => {
  const given = options as unknown as Record<string, Pin>;
  const kind = us2066
    ? "i2c"
    : options.i2c
      ? "backpack"
      : options.spi
        ? "spi"
        : options.cs || options.scl || options.sdi
          ? "serial"
          : options.wr || options.rd
            ? "8080"
            : "6800";
  // A bus's row is its name, the pins it needs, the pin it can do without, then its other options.
  const row = TABLE.buses.split(";").filter((entry) => entry.startsWith(kind))[0];
  const names = (row || fail(`this build has no ${kind} bus; see charoled build --bus`)).split(",");
  const pins: Pin[] = [];
  const claim = (name: string, pin: Pin): void => {
    if (!(pin instanceof Pin)) fail(`${name} must be a pin, not ${pin}`);
    if (pins.includes(pin)) fail(`pin ${pin} is used twice`);
    pins.push(pin);
  };

  for (const name in options) oneOf("option", name, names.slice(1).join(" ") + TABLE.options);
  for (const name of names[1].split(" "))
    if (HAS.parallel && name == "data") {
      const data = options.data;
      if (!Array.isArray(data) || (data.length != 4 && data.length != 8)) fail("data must list 4 or 8 pins");
      for (const pin of data!) claim(name, pin);
    } else if ((HAS.spi && name == "spi") || ((HAS.us2066 || HAS.backpack) && name == "i2c")) {
      if (!(given[name] && (given[name] as unknown as I2C).setup))
        fail(`this module needs ${name}, a bus that is set up`);
    } else claim(name, given[name]);
  if (given[names[2]] !== undefined && kind != "backpack") claim(names[2], given[names[2]]);

  const readPin = options.rw || (HAS.intel && options.rd) || (HAS.serial && options.sdo);
  if ((link.polled = options.busy === undefined ? !!readPin : !!options.busy)) {
    if (!(readPin || options.spi || options.i2c)) fail("busy needs the pin " + names[2]);
    link.byteTime = 0;
  }
  if ((HAS.us2066 || HAS.backpack) && options.i2c) {
    const address = options.address === undefined ? (options.address = us2066 ? 0x3c : 0x27) : options.address;
    if (address == 0x78 || address == 0x7a)
      fail(`address 0x${address.toString(16).toUpperCase()} is the 8-bit form of 0x3${address & 2 ? "D" : "C"}`);
    inRange("address", address, 8, 0x77);
  }

  return (
    HAS.us2066 && (us2066 || !HAS.ws0010)
      ? i2cBus
      : HAS.backpack && options.i2c
        ? backpackBus
        : HAS.spi && options.spi
          ? spiBus
          : HAS.serial && options.cs
            ? serialBus
            : ((HAS.parallel && parallelBus) as typeof parallelBus)
  )(link, options);
};
