// The pins of a serial bus: the driver's own, or the user's SPI and a /CS.
import type { Options } from "../api";
import { readPins, writePins } from "../natives";
import { takePins } from "./pins";

export interface SerialPins {
  /** In mode 3. */
  port: SPI;
  open(): void;
  release(): void;
}

/** A `slow` clock is one whose SPI always reads, as nothing else slows a software SPI. */
export const serialPins = (options: Options, slow?: boolean): SerialPins => {
  const spi = options.spi || new SPI();
  const own = options.spi ? [] : [options.sdi!, options.scl!];
  return {
    port: spi,
    open() {
      const outputs = own.concat(options.cs!);
      takePins(outputs);
      writePins(outputs, 0b011);
      if (options.sdo) pinMode(options.sdo);
      // The user's software SPI leaves its clock low until it has sent something.
      if (options.spi) spi.write(0);
      else
        spi.setup({
          sck: options.scl,
          mosi: options.sdi,
          miso: options.sdo || (slow ? options.sdi : undefined),
          mode: 3,
        });
    },
    release() {
      writePins(own, 0);
      // To drive /CS low would begin a frame.
      readPins(options.cs!);
    },
  };
};
