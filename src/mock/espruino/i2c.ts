// `new I2C()` works the pins as the firmware does, and ignores acknowledges. I2C1 to I2C3 throw when one is missing.
import { SECOND, US } from "../clock.js";
import type { Hardware } from "../hardware.js";
import { type Realm, toBytes } from "./bytes.js";
import type { BusKind, Io } from "./io.js";

export interface I2cPins {
  scl: string;
  sda: string;
}

type Address = number | { address: number; stop?: boolean };

export function createI2c(hardware: Hardware, io: Io, realm: Realm): BusKind<I2cPins> {
  const { clock, pins } = hardware;

  class I2C {
    #pins?: I2cPins;
    #quarterNs = 0;
    #started = false;
    readonly #device?: string;

    constructor(device?: string) {
      this.#device = device;
    }

    static pinsOf(i2c: unknown): I2cPins | undefined {
      return i2c instanceof I2C ? i2c.#pins : undefined;
    }

    setup({ scl, sda, bitrate = 100_000 }: { scl?: unknown; sda?: unknown; bitrate?: number } = {}): void {
      const name = (pin: unknown, role: string): string =>
        pin === undefined && this.#device ? `${this.#device} ${role}` : io.nameOf(pin);
      this.#pins = { scl: name(scl, "scl"), sda: name(sda, "sda") };
      // Software waits whole microseconds.
      this.#quarterNs = this.#device ? SECOND / bitrate / 4 : Math.floor(250_000 / bitrate) * US;
      for (const pin of Object.values(this.#pins)) {
        pins.get(pin).write(1);
        io.setMode(pin, "opendrain_pullup");
      }
    }

    #set(line: keyof I2cPins, high: unknown, quarters = 1): void {
      const pin = pins.get(this.#pins![line]);
      if (!this.#device) clock.spend("pin");
      pin.write(high ? 1 : 0);
      if (!this.#device) pin.setMode("output");
      if (!this.#device && high) pin.setMode("input_pullup");
      clock.wait(this.#quarterNs * quarters);
    }

    #isHigh(line: keyof I2cPins): boolean {
      return !!hardware.read(this.#pins![line]);
    }

    #raiseClock(quarters: number): void {
      this.#set("scl", 1, quarters);
      if (!this.#isHigh("scl")) this.#fail("Timeout: SCL is held low");
    }

    #fail(reason: string): never {
      this.#started = false;
      if (this.#pins) for (const line of ["sda", "scl"] as const) this.#set(line, 1);
      throw new realm.Error(`I2C Error: ${reason}`);
    }

    #writeBit(bit: unknown): void {
      this.#set("sda", bit);
      this.#raiseClock(2);
      this.#set("scl", 0, 0);
      this.#set("sda", 1);
    }

    #readBit(): number {
      this.#set("sda", 1);
      this.#raiseClock(2);
      const bit = +this.#isHigh("sda");
      this.#set("scl", 0);
      return bit;
    }

    #writeByte(byte: number): void {
      for (let mask = 0x80; mask; mask >>= 1) this.#writeBit(byte & mask);
      if (!this.#readBit() || !this.#device) return;
      this.#stop();
      this.#fail("no acknowledge");
    }

    #start(): void {
      if (this.#started) {
        this.#set("sda", 1);
        this.#raiseClock(1);
      }
      // Hardware clocks a target that holds SDA until it lets go.
      for (let clocks = 9; this.#device && clocks-- && !this.#isHigh("sda");) {
        this.#set("scl", 0, 2);
        this.#raiseClock(2);
      }
      if (!this.#isHigh("sda")) this.#fail("Arbitration (start)");
      this.#set("sda", 0);
      this.#set("scl", 0);
      this.#started = true;
    }

    #stop(): void {
      this.#set("sda", 0);
      this.#raiseClock(1);
      this.#set("sda", 1, 2);
      this.#started = false;
      if (!this.#isHigh("sda")) this.#fail("Arbitration (stop)");
    }

    #transact(target: Address, reading: number, body: () => void): void {
      const { address, stop = true } = typeof target === "object" ? target : { address: target };
      clock.spend("call");
      if (!this.#pins) this.#fail("the bus is not set up");
      this.#start();
      this.#writeByte((address << 1) | reading);
      body();
      if (stop) this.#stop();
    }

    writeTo(address: Address, ...data: unknown[]): void {
      const bytes = toBytes(data);
      if (bytes.length) this.#transact(address, 0, () => bytes.forEach((byte) => this.#writeByte(byte)));
    }

    readFrom(address: Address, count: number): Uint8Array {
      const bytes = new realm.Uint8Array(count);
      this.#transact(address, 1, () => {
        for (let i = 0; i < count; i++) {
          for (let bit = 0; bit < 8; bit++) bytes[i] = (bytes[i] << 1) | this.#readBit();
          this.#writeBit(i === count - 1);
          this.#set("sda", 1, 0);
        }
      });
      return bytes;
    }
  }

  return { pinsOf: I2C.pinsOf, globals: { I2C, I2C1: new I2C("I2C1"), I2C2: new I2C("I2C2"), I2C3: new I2C("I2C3") } };
}
