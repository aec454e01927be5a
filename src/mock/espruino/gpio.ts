// The firmware's layer over the pins: their names and numbers, their modes, and the ones that it inverts.
import { Halt, toText, type Value } from "../../interpreter/index.js";
import type { Hardware } from "../hardware.js";
import { type Level, levelOf } from "../wire.js";
import type { Firmware } from "./firmware.js";
import { Pin } from "./pin.js";

/** The ESP32 port's `pinToESP32Pin` knows no pin from this number up. */
const FIRST_REFUSED_ON_ESP32 = 40;
const OPPOSITE_PULL: Record<string, string> = { input_pullup: "input_pulldown", input_pulldown: "input_pullup" };

export class Gpio {
  /** By name, and by number. */
  private readonly known = new Map<Value, Pin>();
  /** Pins whose direction pinMode has fixed. */
  readonly manual = new Set<Pin>();

  constructor(
    private readonly hardware: Hardware,
    private readonly firmware: Firmware,
  ) {
    for (const [name, number] of firmware.pins) {
      const pin = new Pin(name, number);
      this.known.set(name, pin).set(number, pin);
    }
    for (const name of firmware.pulledUp) this.setMode(this.need(name), "input_pullup");
    // An inverted pin has a button that pulls it down, and rests high.
    for (const name of firmware.inverted) hardware.pins.get(name).setMode("input_pullup");
  }

  /** A pin, its name or its number. Undefined for anything else. */
  find(value: Value): Pin | undefined {
    return value instanceof Pin ? value : this.known.get(value);
  }

  need(value: Value): Pin {
    const pin = this.find(value);
    if (!pin) throw new Error(typeof value === "object" ? "Invalid pin" : `Invalid pin ${toText(value)}`);
    return pin;
  }

  private isInverted({ name }: Pin): boolean {
    return this.firmware.inverted.includes(name);
  }

  modeOf(pin: Pin): string {
    const { mode } = this.hardware.pins.get(pin.name);
    return this.isInverted(pin) ? (OPPOSITE_PULL[mode] ?? mode) : mode;
  }

  setMode(pin: Pin, mode: string): void {
    const { family, inputOnly } = this.firmware;
    if (family === "ESP32" && pin.number >= FIRST_REFUSED_ON_ESP32 && pin.name[0] === "D")
      throw new Halt(`${pin.name} does not work: the firmware's pinToESP32Pin refuses every pin from D40 up`);
    if (inputOnly.includes(pin.name) && !/^(input|analog)/.test(mode))
      throw new Error(`${pin.name} is input-only on this board`);
    this.hardware.pins.get(pin.name).setMode(this.isInverted(pin) ? (OPPOSITE_PULL[mode] ?? mode) : mode);
  }

  /** Sets the level, and leaves the direction. */
  store(pin: Pin, level: unknown): void {
    this.hardware.pins.get(pin.name).write(levelOf(this.isInverted(pin) ? !level : level));
  }

  /** What a script would read for a wire's level. */
  seen(pin: Pin, level: Level): Level {
    return this.isInverted(pin) ? levelOf(!level) : level;
  }

  sample(pin: Pin): Level {
    return this.seen(pin, this.hardware.read(pin.name));
  }

  /** One pin of a digitalWrite: the level, and then the direction. An ESP32 first drives the pin's old level, even on an input that `pinMode` set. */
  output(pin: Pin, level: unknown): void {
    const { clock } = this.hardware;
    clock.spend("pin");
    const becomesOutput = this.manual.has(pin) ? this.modeOf(pin).startsWith("input") : this.modeOf(pin) !== "output";
    if (this.firmware.family === "ESP32" && becomesOutput) {
      this.setMode(pin, "output");
      clock.spend("oldLevel");
    }
    this.store(pin, level);
    if (!this.manual.has(pin)) this.setMode(pin, "output");
  }

  input(pin: Pin): Level {
    this.hardware.clock.spend("pin");
    if (!this.manual.has(pin)) this.setMode(pin, "input");
    return this.sample(pin);
  }
}
