// Serial frames that open with a start byte, after which each byte goes as two: a nibble and four zeros, low bits first.
// The clock may be neither fast nor slow, so a whole frame is one native call.
import type { Options } from "../api";
import { mapInPlace, toBytes, writePins } from "../natives";
import { type Framing, Register, Status } from "./bus";

/** Five ones, R/W, D/C and a zero. */
const enum Start {
  Write = 0xf8,
  Read = 0xfc,
  DataShift = 1,
}

export const startByteFrames = (spi: SPI, options: Options): Framing => {
  const reversedNibbles = new Uint8Array(16).map((_, nibble) => E.reverseByte(nibble));

  /** Another display on the same lines may have left the clock low. @hot */
  const idleClock = (): void => {
    if (options.scl) writePins(options.scl, 1);
  };
  const receive = (register: Register): number => {
    idleClock();
    return E.reverseByte(spi.send(toBytes(Start.Read | (register << Start.DataShift), 0), options.cs!)[1]);
  };

  return {
    receive,
    isBusy: () => receive(Register.Instruction) & Status.Busy,
    /** @hot */
    frame(register, bytes) {
      const source = toBytes(bytes);
      const nibbles = new Uint8Array(source.length * 2);
      mapInPlace(source, nibbles, reversedNibbles, -4);
      const frame = [Start.Write | (register << Start.DataShift), nibbles];
      idleClock();
      // An ESP32's hardware pauses between the memory blocks of any data that is not flat. Memory may be too full for that.
      spi.write(E.toFlatString(frame) || frame, options.cs!);
    },
  };
};
