// `new SPI()` runs as fast as the pins can change; SPI1 to SPI3 keep to their baud rate.
import { SECOND } from "../clock.js";
import type { Hardware } from "../hardware.js";
import { levelOf } from "../wire.js";
import { byteString, type Realm, toBytes } from "./bytes.js";
import type { BusKind, Io } from "./io.js";

export interface SpiPins {
  sck?: string;
  mosi?: string;
  miso?: string;
}

interface Setup extends Record<keyof SpiPins, unknown> {
  baud: number;
  mode: number;
  order: "msb" | "lsb";
  bits: number;
}

export function createSpi(hardware: Hardware, io: Io, realm: Realm): BusKind<SpiPins> {
  const { clock, pins } = hardware;

  class SPI {
    #pins: SpiPins = {};
    #settings = { baud: 100_000, mode: 0, order: "msb", bits: 8 };
    readonly #device?: string;

    constructor(device?: string) {
      this.#device = device;
    }

    static pinsOf(spi: unknown): SpiPins | undefined {
      return spi instanceof SPI ? spi.#pins : undefined;
    }

    setup({ baud = 100_000, mode = 0, order = "msb", bits = 8, ...given }: Partial<Setup> = {}): void {
      this.#settings = { baud, mode, order, bits };
      this.#pins = {};
      const usesDefaults = this.#device && !(given.sck || given.miso || given.mosi);
      for (const role of ["sck", "miso", "mosi"] as const) {
        const name = usesDefaults
          ? `${this.#device} ${role}`
          : given[role] === undefined
            ? undefined
            : io.nameOf(given[role]);
        if (!(this.#pins[role] = name)) continue;
        // Only hardware puts its clock at the idle level.
        if (this.#device && role === "sck") pins.get(name).write(levelOf(mode & 2));
        io.setMode(name, role === "miso" ? "input" : "output");
      }
    }

    #set(role: "sck" | "mosi", level: unknown): void {
      const name = this.#pins[role];
      if (!this.#device) clock.spend("store");
      else if (role === "sck") clock.wait(SECOND / this.#settings.baud / 2);
      if (name) pins.get(name).write(levelOf(level));
    }

    #exchange(byte: number): number {
      const { mode, order, bits } = this.#settings;
      const { miso } = this.#pins;
      const idle = mode >> 1;
      let answer = 0;
      for (let i = 0; i < bits; i++) {
        const bit = order === "msb" ? bits - 1 - i : i;
        if (mode & 1) this.#set("sck", !idle);
        this.#set("mosi", (byte >> bit) & 1);
        this.#set("sck", mode & 1 ? idle : !idle);
        if (miso) answer |= hardware.read(miso) << bit;
        if (!(mode & 1)) this.#set("sck", idle);
      }
      return answer;
    }

    #transfer(data: unknown, select: unknown): number[] {
      clock.spend("call");
      if (select) io.output(select, 0);
      // Returning from the pin write and fetching the first byte cannot take less than a store.
      clock.spend("store");
      const answers = toBytes(data).map((byte) => this.#exchange(byte));
      if (select) io.output(select, 1);
      return answers;
    }

    write(...data: unknown[]): void {
      this.#transfer(data, io.isPin(data.at(-1)) && data.pop());
    }

    send(data: unknown, select?: unknown): number | string | Uint8Array {
      const answers = this.#transfer(data, select);
      return typeof data === "number"
        ? answers[0]
        : typeof data === "string"
          ? byteString(answers)
          : new realm.Uint8Array(answers);
    }
  }

  return { pinsOf: SPI.pinsOf, globals: { SPI, SPI1: new SPI("SPI1"), SPI2: new SPI("SPI2"), SPI3: new SPI("SPI3") } };
}
