// Pins and the functions that work on them, in the firmware's order of events.
import {
  type Builtins,
  elementsOf,
  getMember,
  isNumeric,
  isObject,
  JsArray,
  type JsObject,
  type Native,
  needFunction,
  notModelled,
  toFloat,
  toInt,
  toText,
  type Value,
} from "../../interpreter/index.js";
import { MS } from "../clock.js";
import { forEachNumber } from "./bytes.js";
import type { Machine } from "./machine.js";
import { readOptions } from "./options.js";

const GPIO_MODES = ["input", "input_pullup", "input_pulldown", "output", "opendrain", "opendrain_pullup"];
const OTHER_MODES = ["af_output", "af_opendrain", "analog"];
const SHIFT_OUT_PINS = 8;

/** Makes the pins outputs, then stores each word's low bits first. It passes over a pin that is not valid. */
function shiftOut(
  { gpio, hardware: { clock }, firmware, realm }: Machine,
  target: Value,
  options: Value,
  data: Value,
): void {
  const { clk, clkPol, repeat } = readOptions(options, ["clk", "clkPol", "repeat"]);
  const lines = (target instanceof JsArray ? target.items : [target]).map((pin) => gpio.find(pin));
  if (lines.length > SHIFT_OUT_PINS) throw new Error(`Too many pins! ${SHIFT_OUT_PINS} Maximum`);
  const clockPin = gpio.find(clk);
  const rounds = Math.max(1, toInt(repeat));
  clock.spend("call");
  for (const pin of lines) if (pin && !gpio.manual.has(pin)) gpio.setMode(pin, "output");
  if (clockPin) gpio.setMode(clockPin, "output");
  const lowFirst = lines.toReversed();
  forEachNumber(data, (word) => {
    clock.spend("store");
    for (let round = 0; round < rounds; round++) {
      realm.limits.step();
      for (const pin of lowFirst) {
        clock.spend("shiftedPin");
        if (pin) gpio.store(pin, word & 1);
        word >>= 1;
      }
      if (!clockPin) continue;
      gpio.store(clockPin, clkPol);
      clock.spend(firmware.family === "ESP32" ? "store" : "adjacentStores");
      gpio.store(clockPin, !clkPol);
    }
  });
}

/** `analog` gives the level that a pin reads, from 0 to 1. */
function pinFunctions(machine: Machine, analog: (pin: string) => number): Record<string, Native> {
  const { realm, gpio, hardware, firmware } = machine;
  const { clock } = hardware;
  /** A port expander's pin, say. Only a lone pin can be virtual: in a list, the firmware calls it invalid. */
  const callVirtual = (pin: JsObject, method: string, ...args: Value[]): Value =>
    needFunction(getMember(realm, pin, method), "Invalid pin").call(pin, args);
  return {
    digitalWrite(target, value) {
      clock.spend("call");
      const bits = value === true ? -1 : toInt(value);
      if (isObject(target)) return void callVirtual(target, "write", bits);
      if (!(target instanceof JsArray)) return gpio.output(gpio.need(target), bits);
      const { items } = target;
      for (let i = 0; i < items.length; i++)
        gpio.output(gpio.need(items[items.length - 1 - i]), (bits >> Math.min(i, 31)) & 1);
    },
    digitalRead(source) {
      clock.spend("call");
      if (isObject(source)) return toInt(callVirtual(source, "read"));
      const pins = source instanceof JsArray ? source.items : [source];
      return pins.reduce((bits: number, pin) => (bits << 1) | gpio.input(gpio.need(pin)), 0);
    },
    pinMode(target, mode, automatic) {
      const pin = gpio.need(target);
      clock.spend("call");
      if (mode === undefined || mode === "auto") return void gpio.manual.delete(pin);
      const name = toText(mode);
      if (!GPIO_MODES.includes(name) && !OTHER_MODES.includes(name)) throw new Error(`Unknown pin mode "${name}"`);
      if (automatic) gpio.manual.delete(pin);
      else gpio.manual.add(pin);
      if (firmware.family === "ESP32" && OTHER_MODES.includes(name))
        machine.print(`ERROR: jshPinSetState: Unexpected state: ${name}`);
      else gpio.setMode(pin, name);
    },
    getPinMode: (pin) => gpio.modeOf(gpio.need(pin)),
    /** A board goes on while the pulses run. Here the script waits for them. */
    digitalPulse(target, first, times) {
      const pin = gpio.need(target);
      let level = !!first;
      gpio.output(pin, level);
      for (const ms of isNumeric(times) ? [times] : elementsOf(times)) {
        clock.wait((toFloat(ms) || 0) * MS);
        level = !level;
        if (toFloat(ms) > 0) gpio.output(pin, level);
      }
    },
    shiftOut: (pins, options, data) => shiftOut(machine, pins, options, data),
    analogRead: (pin) => analog(gpio.need(pin).name),
    /** There is no PWM: the pin takes the nearer level. */
    analogWrite: (pin, value) => gpio.output(gpio.need(pin), toFloat(value) >= 0.5),
  };
}

export function installPins(machine: Machine, analog: (pin: string) => number): void {
  const { realm, gpio, hardware, firmware } = machine;
  const functions = pinFunctions(machine, analog);
  const onThis = (name: string): Native =>
    function (...args) {
      return functions[name].call(undefined, gpio.need(this), ...args);
    };
  const write = (pin: Value, level: boolean): void =>
    void functions.digitalWrite.call(undefined, gpio.need(pin), level);
  const methods: Builtins = {
    read() {
      return !!functions.digitalRead.call(undefined, gpio.need(this));
    },
    write(level) {
      write(this, !!level);
    },
    set() {
      write(this, true);
    },
    reset() {
      write(this, false);
    },
    toggle() {
      const pin = gpio.need(this);
      const level = !gpio.seen(pin, hardware.pins.get(pin.name).terminal.level);
      write(pin, level);
      return level;
    },
    mode: onThis("pinMode"),
    getMode: onThis("getPinMode"),
    pulse: onThis("digitalPulse"),
    analog: onThis("analogRead"),
    pwm: onThis("analogWrite"),
    toFixed: realm.prototypes.Number.builtins!.toFixed,
    ...notModelled("Pin.", "getInfo"),
  };
  realm.defineClass("Pin", (pin) => gpio.find(pin), methods);
  const globals: Builtins = { ...functions, HIGH: 1, LOW: 0 };
  for (const name of firmware.pins.keys()) globals[name] = gpio.find(name);
  for (const [name, pin] of firmware.fittings) globals[name] = gpio.find(pin);
  realm.defineGlobals({ ...globals, LED: globals.LED1, BTN: globals.BTN1 });
}
