// `new I2C()` works the pins as the firmware does, and ignores acknowledges. I2C1 to I2C3 throw when one is missing.
import {
  checkItemCount,
  FirmwareError,
  Handle,
  isObject,
  toInt,
  UINT8,
  type Value,
  View,
} from "../../interpreter/index.js";
import { MS, SECOND, US } from "../clock.js";
import { toBytes } from "./bytes.js";
import { checkReach, defineDevices, nativesFor } from "./devices.js";
import type { Machine } from "./machine.js";
import { readOptions } from "./options.js";

export interface I2cPins {
  scl: string;
  sda: string;
}

/** An STM32 gives up on each step of a transfer only after this long, and then still tries the rest. */
const STM32_TIMEOUT_NS = 700 * MS;
const CLOCKS_TO_FREE_BUS = 9;

class I2cBus {
  pins?: I2cPins;
  private quarterNs = 0;
  private started = false;

  constructor(
    private readonly machine: Machine,
    private readonly device?: string,
  ) {}

  private get isEsp32(): boolean {
    return this.machine.firmware.family === "ESP32";
  }

  setup(options: Value): void {
    const { gpio, hardware, firmware } = this.machine;
    const given = readOptions(options, ["scl", "sda", "bitrate"]);
    const bitrate = toInt(given.bitrate) || 100_000;
    const prepare = (role: keyof I2cPins): string => {
      const pin = given[role] === undefined && this.device ? undefined : gpio.need(given[role]);
      const name = pin?.name ?? `${this.device} ${role}`;
      if (pin) checkReach(firmware, this.device, role, pin);
      hardware.pins.get(name).write(1);
      if (pin) gpio.setMode(pin, "opendrain_pullup");
      else hardware.pins.get(name).setMode("opendrain_pullup");
      return name;
    };
    this.pins = { scl: prepare("scl"), sda: prepare("sda") };
    // Software waits whole microseconds.
    this.quarterNs = this.device ? SECOND / bitrate / 4 : Math.floor(250_000 / bitrate) * US;
  }

  private set(line: keyof I2cPins, high: unknown, quarters = 1): void {
    const { clock, pins } = this.machine.hardware;
    const pin = pins.get(this.pins![line]);
    if (!this.device) clock.spend("i2cPin");
    pin.write(high ? 1 : 0);
    if (!this.device) pin.setMode("output");
    if (!this.device && high) pin.setMode("input_pullup");
    clock.wait(this.quarterNs * quarters);
  }

  private isHigh(line: keyof I2cPins): boolean {
    return !!this.machine.hardware.read(this.pins![line]);
  }

  private raiseClock(quarters: number): void {
    this.set("scl", 1, quarters);
    if (!this.isHigh("scl")) this.fail("Timeout: SCL is held low");
  }

  private fail(reason: string): never {
    this.started = false;
    if (this.pins) for (const line of ["sda", "scl"] as const) this.set(line, 1);
    throw new Error(`I2C Error: ${reason}`);
  }

  private writeBit(bit: unknown): void {
    this.set("sda", bit);
    this.raiseClock(2);
    this.set("scl", 0, 0);
    this.set("sda", 1);
  }

  private readBit(): number {
    this.set("sda", 1);
    this.raiseClock(2);
    const bit = Number(this.isHigh("sda"));
    this.set("scl", 0);
    return bit;
  }

  /** Whether it was acknowledged, as far as this bus cares. */
  private writeByte(byte: number): boolean {
    this.machine.realm.limits.step();
    for (let mask = 0x80; mask; mask >>= 1) this.writeBit(byte & mask);
    return !this.readBit() || !this.device;
  }

  /** With no profile the mock is the fastest board, and that one fails at once. */
  private timeOut(steps: number, error: Error): never {
    if (this.machine.firmware.family === "STM32") this.machine.hardware.clock.wait(steps * STM32_TIMEOUT_NS);
    throw error;
  }

  /** Ends a hardware transfer that had no acknowledge, with `steps` bytes to go. */
  private refused(isRead: boolean, steps: number, stm32Error: Error): never {
    this.stop();
    if (this.isEsp32) throw new Error(`jshI2C${isRead ? "Read" : "Write"}: slave doesn't ACK the transfer`);
    this.timeOut(steps, stm32Error);
  }

  /** An ESP32's driver clocks a target that holds SDA until it lets go. An STM32 leaves the bus stuck. */
  private awaitFreeBus(isRead: boolean): void {
    if (!this.isEsp32) {
      if (this.isHigh("sda") && this.isHigh("scl")) return;
      if (isRead) throw new Error("I2C device not responding");
      this.timeOut(1, new FirmwareError("InternalError", "Timeout on I2C Write BUSY"));
    }
    for (let clocks = 0; clocks < CLOCKS_TO_FREE_BUS && !this.isHigh("sda"); clocks++) {
      this.set("scl", 0, 2);
      this.raiseClock(2);
    }
  }

  private start(isRead: boolean): void {
    this.machine.hardware.clock.spend("call");
    if (!this.pins) this.fail("the bus is not set up");
    if (this.started) {
      this.set("sda", 1);
      this.raiseClock(1);
    }
    if (this.device) this.awaitFreeBus(isRead);
    if (!this.isHigh("sda")) this.fail("Arbitration (start)");
    this.set("sda", 0);
    this.set("scl", 0);
    this.started = true;
  }

  private stop(): void {
    this.set("sda", 0);
    this.raiseClock(1);
    this.set("sda", 1, 2);
    this.started = false;
    if (!this.isHigh("sda")) this.fail("Arbitration (stop)");
  }

  write(address: number, bytes: number[], stops: boolean): void {
    if (!bytes.length) return;
    this.start(false);
    if (!this.writeByte(address << 1))
      this.refused(false, bytes.length + 1, new FirmwareError("InternalError", "Timeout on I2C Write Transmit Mode 2"));
    bytes.forEach((byte, sent) => {
      if (!this.writeByte(byte)) this.refused(false, bytes.length - sent, new Error("I2C device not responding"));
    });
    if (stops) this.stop();
  }

  read(address: number, count: number, stops: boolean): Value {
    if (count <= 0) return undefined;
    checkItemCount(count);
    this.start(true);
    if (!this.writeByte((address << 1) | 1))
      this.refused(true, count + 1, new FirmwareError("InternalError", "Timeout on I2C Read Receive Mode"));
    const bytes = Array.from({ length: count }, (_, index) => {
      let byte = 0;
      for (let bit = 0; bit < 8; bit++) byte = (byte << 1) | this.readBit();
      this.writeBit(index === count - 1);
      this.set("sda", 1, 0);
      return byte;
    });
    if (stops) this.stop();
    return View.of(UINT8, bytes);
  }
}

/** An address is a number, or `{address, stop}`. */
const addressOf = (target: Value): number => toInt(isObject(target) ? target.get("address") : target);
const stopsAfter = (target: Value): boolean => !isObject(target) || !!(target.get("stop") ?? true);

const METHODS = nativesFor("I2C", I2cBus, {
  setup(bus, [options], self) {
    bus.setup(options);
    self.set("_options", options);
  },
  writeTo: (bus, [target, ...data]) => bus.write(addressOf(target), toBytes(...data), stopsAfter(target)),
  readFrom: (bus, [target, count]) => bus.read(addressOf(target), toInt(count), stopsAfter(target)),
  readReg(bus, [address, register, count]) {
    bus.write(toInt(address), [toInt(register) & 0xff], false);
    return bus.read(toInt(address), toInt(count), true);
  },
});

export const installI2c = (machine: Machine): void =>
  defineDevices(machine, "I2C", (name) => new I2cBus(machine, name), METHODS);

/** The pins that a script's I2C object was set up with. */
export const i2cPins = (bus: unknown): I2cPins | undefined =>
  bus instanceof Handle && bus.state instanceof I2cBus ? bus.state.pins : undefined;
