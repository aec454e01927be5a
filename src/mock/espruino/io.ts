// Pins and the functions that work on them, in the firmware's order of events.
import type { Hardware } from "../hardware.js";
import { levelOf } from "../wire.js";
import { toBytes } from "./bytes.js";

const MODES = "input input_pullup input_pulldown output opendrain opendrain_pullup af_output af_opendrain analog".split(
  " ",
);

export interface PinSet {
  pins: string[];
  inputOnly: string[];
}

export interface Io {
  nameOf(pin: unknown): string;
  setMode(name: string, mode: string): void;
  /** One pin of a digitalWrite. */
  output(pin: unknown, value: unknown): void;
  isPin(value: unknown): boolean;
  globals: Record<string, unknown>;
}

/** A kind of bus: its globals, and the pins that one of its objects was set up with. */
export interface BusKind<Pins> {
  pinsOf(bus: unknown): Pins | undefined;
  globals: object;
}

export function createIo(hardware: Hardware, board: PinSet): Io {
  const { clock, pins } = hardware;
  /** Pins whose direction pinMode has fixed. */
  const manual = new Set<string>();

  class Pin {
    readonly #name: string;
    constructor(name: unknown) {
      this.#name = nameOf(name);
    }
    [Symbol.toPrimitive](hint: string): string | number {
      return hint === "number" ? board.pins.indexOf(this.#name) : this.#name;
    }
    toString(): string {
      return this.#name;
    }
    toJSON(): string {
      return this.#name;
    }
    read(): boolean {
      return !!digitalRead(this);
    }
    write(value: unknown): void {
      digitalWrite(this, value);
    }
    set(): void {
      digitalWrite(this, 1);
    }
    reset(): void {
      digitalWrite(this, 0);
    }
    toggle(): boolean {
      const level = !pins.get(this.#name).terminal.level;
      digitalWrite(this, level);
      return level;
    }
    mode(mode?: string): void {
      pinMode(this, mode);
    }
  }

  function nameOf(pin: unknown): string {
    if (pin instanceof Pin) return pin.toString();
    const name = typeof pin === "number" ? board.pins[pin] : String(pin);
    if (!board.pins.includes(name)) throw new Error(`Invalid pin ${String(pin)}`);
    return name;
  }

  function setMode(name: string, mode: string): void {
    if (board.inputOnly.includes(name) && !/^(input|analog)/.test(mode))
      throw new Error(`${name} is input-only on this board`);
    pins.get(name).setMode(mode);
  }

  function output(pin: unknown, value: unknown): void {
    const name = nameOf(pin);
    clock.spend("pin");
    pins.get(name).write(levelOf(value));
    if (!manual.has(name)) setMode(name, "output");
  }

  function input(pin: unknown): number {
    const name = nameOf(pin);
    clock.spend("pin");
    if (!manual.has(name)) setMode(name, "input");
    return hardware.read(name);
  }

  function digitalWrite(target: unknown, value: unknown): void {
    clock.spend("call");
    const bits = value === true ? -1 : Number(value) | 0;
    if (!Array.isArray(target)) output(target, bits);
    else for (let i = 0; i < target.length; i++) output(target[target.length - 1 - i], (bits >> Math.min(i, 31)) & 1);
  }

  function digitalRead(source: unknown): number {
    clock.spend("call");
    return Array.isArray(source) ? source.reduce((bits: number, pin) => (bits << 1) | input(pin), 0) : input(source);
  }

  function pinMode(pin: unknown, mode?: string, automatic?: boolean): void {
    const name = nameOf(pin);
    clock.spend("call");
    if (mode === undefined || mode === "auto") return void manual.delete(name);
    if (!MODES.includes(mode)) throw new Error(`Unknown pin mode "${mode}"`);
    if (automatic) manual.delete(name);
    else manual.add(name);
    setMode(name, mode);
  }

  function digitalPulse(pin: unknown, level: unknown, times: number | number[]): void {
    [times].flat().forEach((ms, i) => {
      output(pin, levelOf(level) ^ (i & 1));
      clock.wait(ms * 1e6);
    });
    output(pin, levelOf(level) ^ ([times].flat().length & 1));
  }

  /** Low bits first. The clock's pulse is as short as on an STM32. */
  function shiftOut(
    target: unknown,
    options: { clk?: unknown; clkPol?: boolean; repeat?: number },
    data: unknown,
  ): void {
    const lines = [target].flat().reverse();
    for (let byte of toBytes(data))
      for (let round = options.repeat ?? 1; round--;) {
        for (const line of lines) {
          output(line, byte & 1);
          byte >>= 1;
        }
        if (options.clk === undefined) continue;
        output(options.clk, !options.clkPol);
        clock.spend("adjacentStores");
        pins.get(nameOf(options.clk)).write(levelOf(options.clkPol));
      }
  }

  const named = Object.fromEntries(board.pins.map((name) => [name, new Pin(name)]));
  const getPinMode = (pin: unknown): string => pins.get(nameOf(pin)).mode;
  return {
    nameOf,
    setMode,
    output,
    isPin: (value: unknown): boolean => value instanceof Pin,
    globals: { ...named, Pin, digitalWrite, digitalRead, pinMode, getPinMode, digitalPulse, shiftOut, HIGH: 1, LOW: 0 },
  };
}
