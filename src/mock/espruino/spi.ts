// `new SPI()` runs as fast as the pins can change; SPI1 to SPI3 keep to their baud rate.
import { byteString } from "../../data/text.js";
import { Handle, isNumeric, notModelled, toInt, UINT8, type Value, View } from "../../interpreter/index.js";
import { SECOND, US } from "../clock.js";
import { levelOf } from "../wire.js";
import { toBytes } from "./bytes.js";
import { checkReach, defineDevices, nativesFor } from "./devices.js";
import type { Machine } from "./machine.js";
import { readOptions } from "./options.js";
import { Pin } from "./pin.js";

export interface SpiPins {
  sck?: string;
  mosi?: string;
  miso?: string;
}

const ROLES = ["sck", "miso", "mosi"] as const;
/** About what one block of an ESP32's memory holds, and the longest array that is made of such blocks. */
const BLOCK_CHARACTERS = 10;
const LONGEST_UNFLAT_ARRAY = 23;
const TRANSACTION_GAP_NS = 27 * US;

class SpiBus {
  pins: SpiPins = {};
  private settings = { baud: 100_000, mode: 0, lowFirst: false, bits: 8 };

  constructor(
    private readonly machine: Machine,
    private readonly device?: string,
  ) {}

  setup(options: Value): void {
    const { gpio, hardware, firmware } = this.machine;
    const given = readOptions(options, [...ROLES, "baud", "mode", "order", "bits"]);
    const mode = toInt(given.mode) & 3;
    this.settings = {
      baud: toInt(given.baud) || 100_000,
      mode,
      lowFirst: given.order === "lsb",
      bits: toInt(given.bits) || 8,
    };
    this.pins = {};
    const usesDefaults = this.device && ROLES.every((role) => given[role] === undefined);
    for (const role of ROLES) {
      const pin = given[role] === undefined ? undefined : gpio.need(given[role]);
      if (!pin && !usesDefaults) continue;
      const name = pin?.name ?? `${this.device} ${role}`;
      const direction = role === "miso" ? "input" : "output";
      if (pin) checkReach(firmware, this.device, role, pin);
      this.pins[role] = name;
      // Only hardware puts its clock at the idle level.
      if (this.device && role === "sck") hardware.pins.get(name).write(levelOf(mode & 2));
      if (pin) gpio.setMode(pin, direction);
      else hardware.pins.get(name).setMode(direction);
    }
  }

  private set(role: "sck" | "mosi", level: unknown): void {
    const { clock, pins } = this.machine.hardware;
    const name = this.pins[role];
    if (!this.device) clock.spend("spiPin");
    else if (role === "sck") clock.wait(SECOND / this.settings.baud / 2);
    if (name) pins.get(name).write(levelOf(level));
  }

  private exchange(byte: number): number {
    const { mode, lowFirst, bits } = this.settings;
    const { miso } = this.pins;
    const { realm, hardware } = this.machine;
    const idle = mode >> 1;
    let answer = 0;
    realm.limits.step();
    for (let i = 0; i < bits; i++) {
      const bit = lowFirst ? i : bits - 1 - i;
      if (mode & 1) this.set("sck", !idle);
      this.set("mosi", (byte >> bit) & 1);
      this.set("sck", mode & 1 ? idle : !idle);
      if (miso) answer |= hardware.read(miso) << bit;
      if (miso && !this.device) hardware.clock.spend("spiPin");
      if (!(mode & 1)) this.set("sck", idle);
      if (!this.device) hardware.clock.spend("spiBit");
    }
    return answer;
  }

  /** An ESP32's hardware sends each memory block as a transaction of its own. */
  private pausesIn([data, more]: Value[]): boolean {
    const { firmware, flatString } = this.machine;
    const isFlat = data instanceof View ? data.length > LONGEST_UNFLAT_ARRAY : data === flatString;
    return !!this.device && firmware.family === "ESP32" && (!isFlat || more !== undefined);
  }

  transfer(data: Value[], select: Value): number[] {
    const { gpio, hardware } = this.machine;
    const selectPin = gpio.find(select);
    hardware.clock.spend("call");
    if (selectPin) gpio.output(selectPin, 0);
    // Returning from the pin write and fetching the first byte cannot take less than a store.
    hardware.clock.spend("store");
    const pauses = this.pausesIn(data);
    const answers = toBytes(...data).map((byte, i) => {
      if (pauses && i && i % BLOCK_CHARACTERS === 0) hardware.clock.wait(TRANSACTION_GAP_NS);
      return this.exchange(byte);
    });
    if (selectPin) gpio.output(selectPin, 1);
    return answers;
  }
}

const METHODS = {
  ...nativesFor("SPI", SpiBus, {
    setup(bus, [options], self) {
      bus.setup(options);
      self.set("_options", options);
    },
    write(bus, data) {
      if (data.at(-1) instanceof Pin) bus.transfer(data.slice(0, -1), data.at(-1));
      else bus.transfer(data, undefined);
    },
    send(bus, [data, select]) {
      const answers = bus.transfer([data], select);
      if (isNumeric(data)) return answers[0];
      return typeof data === "string" ? byteString(answers) : View.of(UINT8, answers);
    },
  }),
  ...notModelled("SPI.", "send4bit send8bit"),
};

export const installSpi = (machine: Machine): void =>
  defineDevices(machine, "SPI", (name) => new SpiBus(machine, name), METHODS);

/** The pins that a script's SPI object was set up with. */
export const spiPins = (bus: unknown): SpiPins | undefined =>
  bus instanceof Handle && bus.state instanceof SpiBus ? bus.state.pins : undefined;
