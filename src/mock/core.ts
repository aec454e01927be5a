// The mock board, less all that needs Node: a browser's worker runs this as it is.
import { type Origin, type Place, PlacedError } from "../build/place.js";
import { HD44780_PINS, pinsAdvice } from "../data/hd44780.js";
import { MB } from "../data/limits.js";
import type { MemoryUse } from "../data/memory.js";
import { MENU, MENU_MODULES } from "../data/menu-modules.js";
import { type Board, shippedBoard } from "../data/profile.js";
import { fromMixedBytes } from "../data/text.js";
import {
  BLOCK_BYTES,
  Bridge,
  compileLibrary,
  compileScript,
  DEFAULT_MEMORY_BYTES,
  Halt,
  isObject,
  JsFunction,
  JsObject,
  NativeFunction,
  NotModelled,
  textBlocks,
  toText,
  type Value,
} from "../interpreter/index.js";
import type { DisplayWiring } from "./assemble.js";
import { identify, wiringFor } from "./auto-wire.js";
import type { Readings } from "./chips/readings.js";
import { MS } from "./clock.js";
import type { MockDisplay } from "./display.js";
import { type Firmware, firmwareOf, withEveryPin } from "./espruino/firmware.js";
import type { ModuleSource } from "./espruino/modules.js";
import { Sandbox } from "./espruino/sandbox.js";
import { BOOT_FILE } from "./espruino/system.js";
import type { WatchedPin } from "./espruino/watches.js";
import { explain, placed, ScriptError } from "./failure.js";
import { Hardware, type HardwareOptions } from "./hardware.js";
import { type Knob, knobIn, nextToMove, type Turn, USUAL_TURN } from "./knob.js";
import { isProgram, type Module, type Program } from "./program.js";
import { levelOf } from "./wire.js";

export interface CoreOptions extends HardwareOptions {
  /** Gives the source of the CharOLED module, when a script first wants it. */
  driver(): string;
  /** The same for CharOLEDMenu and its parts. */
  menu(name: string): string;
  /** Gives a module that may be in tokens as text. */
  asText?(module: string): string;
  /** Takes each printed line, in place of `output`. */
  onPrint?(line: string): void;
  /** Takes each warning, once: something that works on the mock, and may not on a board. */
  onWarning?(warning: string): void;
  /** Without a profile, the board has every pin, and the Pico's wirings. */
  profile?: Board;
  /** What scripts may require. These come before the firmware's modules, a program's own, and the built ones. */
  modules?: Record<string, Module>;
  /** Values of the host's that stand in for globals, or add to them. */
  globals?: Record<string, unknown>;
  /** Scripts that run after every reset, before any other: stand-ins written for the board. */
  setUp?: Program[];
  /** For displays that are wired by `connect`. */
  readings?: Partial<Readings>;
  /** What `analogRead` gives for each pin; 0.5 for the others. */
  analog?: Record<string, number>;
  /** Real milliseconds after which one call counts as an endless loop. */
  timeoutMs?: number;
  /** How much a script may hold before it is stopped. */
  memoryBytes?: number;
  /** Looks for the peak of `memory` while scripts run, which slows them. */
  findsPeak?: boolean;
}

/** Longer than any usual debounce. */
export const PRESS_MS = 120;
/** How much one script or timer may print. */
const MOST_PRINTED_BYTES = 16 * MB;

/** A board that runs scripts, with a display wired wherever they say one is. */
export class CoreBoard extends Hardware {
  readonly profile: Board;
  /** What the script has printed, a line each. */
  readonly output: string[] = [];
  /** Each names its place in the script. */
  readonly warnings: string[] = [];
  readonly analog: Record<string, number>;
  /** The pins that the script has given to `analogRead`. */
  readonly analogPins = new Set<string>();
  /** The files in Storage. They outlast `reset`. */
  readonly storage = new Map<string, string>();
  /** The knob that the script last gave to the menu's `controls`. */
  knob?: Knob;
  private readonly firmware: Firmware;
  private sandbox!: Sandbox;
  private bridge!: Bridge;
  private readonly wired = new Set<string>();
  private programModules: Record<string, Module> = {};
  private saved?: Program;
  private lastFile = "script";
  private isRunning = false;
  private printedBytes = 0;
  private firstViolation?: { place?: Place };

  constructor(private readonly options: CoreOptions) {
    super(options);
    this.profile = options.profile ?? shippedBoard("pico");
    this.firmware = options.profile ? firmwareOf(this.profile) : withEveryPin(this.profile);
    this.analog = { ...options.analog };
    this.rules.onViolation = () => {
      this.firstViolation ??= { place: this.sandbox.realm.place };
    };
    this.rules.onWarning = (problem) => this.warn(problem);
    this.reset();
  }

  /** How many timers are running. */
  get timers(): number {
    return this.sandbox.timers.count;
  }

  /** About how many of the board's blocks the script takes, with its modules in Storage. */
  get memory(): MemoryUse {
    return this.sandbox.memory.read();
  }

  get watchedPins(): WatchedPin[] {
    return this.sandbox.watches.pins;
  }

  /** Whether the script has an `onInit` or an `E.on("init")` that has not run. */
  get waitsForPowerOn(): boolean {
    return this.sandbox.waitsForPowerOn;
  }

  override attach(wiring: DisplayWiring): MockDisplay {
    const display = super.attach(wiring);
    this.wired.add(identify(wiring));
    return display;
  }

  /** Restarts the board with no script. Its displays keep their power, and so their state. */
  reset(): void {
    const { globals = {}, setUp = [], timeoutMs = 10_000, memoryBytes = DEFAULT_MEMORY_BYTES } = this.options;
    this.sandbox?.watches.close();
    this.resume();
    this.knob = undefined;
    this.sandbox = new Sandbox(this, {
      firmware: this.firmware,
      files: this.storage,
      modules: {
        given: (name) => this.givenModule(fromMixedBytes(name)),
        compile: (name, source) => this.compileModule(name, source),
        shipped: (name) => this.shippedModule(name),
        onLoad: (name, exports) => {
          if (name === "CharOLED") this.wireOnConnect(exports);
          if (name === MENU) this.noteKnobs(exports);
        },
      },
      print: (line) => this.print(line),
      analog: (pin) => {
        this.analogPins.add(pin);
        return this.analog[pin] ?? 0.5;
      },
      timeoutMs,
      memoryBytes,
    });
    if (this.options.findsPeak) this.sandbox.memory.watchForPeaks();
    this.bridge = new Bridge(this.sandbox.realm, (action) => this.guard(action));
    for (const [name, value] of Object.entries(globals))
      this.sandbox.realm.global.set(name, this.bridge.toScript(value));
    for (const program of setUp) this.upload(program);
  }

  /** Runs source as if it had been uploaded, and returns a copy of its last value. */
  run(source: string, file = "script", origin?: Origin): unknown {
    const code = compileScript(source, file, origin);
    this.lastFile = file;
    return this.guard(() => this.copyOut(this.sandbox.evaluate(code)));
  }

  /** Runs a program from RAM. */
  upload({ source, file, origin, modules, isTyped }: Program): this {
    this.programModules = { ...this.programModules, ...modules };
    const { realm, memory } = this.sandbox;
    // An upload holds the script's text while it runs.
    memory.passing = realm.root.isInFlash || isTyped ? 0 : textBlocks(source);
    try {
      this.run(source, file, origin);
    } finally {
      memory.passing = 0;
    }
    return this;
  }

  /** Saves a program to flash, and plays a power-on. */
  save(program: Program): this {
    this.saved = program;
    return this.powerCycle();
  }

  /** Cuts the supply of the board and its displays. Then it runs what was saved, and its start-up code. */
  powerCycle(): this {
    if (this.sandbox.hasSavedImage && !this.saved) throw new NotModelled("a power-on from the image that save() makes");
    for (const display of this.displays) display.powerCycle();
    this.reset();
    const bootCode = this.storage.get(BOOT_FILE);
    const program = bootCode === undefined ? this.saved : { source: bootCode, file: BOOT_FILE };
    const { root } = this.sandbox.realm;
    root.isInFlash = true;
    try {
      if (program) this.upload(program);
    } finally {
      root.isInFlash = false;
    }
    return this.init();
  }

  /** Runs `E.on("init")` handlers and `onInit`, as a board does at power-on. */
  init(): this {
    this.guard(() => this.sandbox.init());
    return this;
  }

  /** Lets virtual time pass, running the watches that wait and the timers that fall due. */
  advance(ms: number): this {
    if (!(ms >= 0 && ms < Infinity)) throw new Error(`advance takes milliseconds, not ${ms}`);
    const until = this.clock.now + ms * MS;
    const { realm, timers } = this.sandbox;
    if (realm.hasEvents) this.guard(() => undefined);
    for (let timer = timers.next(until); timer; timer = timers.next(until)) this.guard(timer);
    this.clock.wait(Math.max(0, until - this.clock.now));
    return this;
  }

  /** Drives a pin from outside, as a button or a sensor does. For "BTN", 1 is what the script reads as 1. */
  setInput(pin: string, level: number | boolean): this {
    const name = this.pinBehind(pin);
    const isTurnedOver = name !== pin && this.firmware.inverted.includes(name);
    this.pins.get(name).hold(levelOf(isTurnedOver ? !level : level));
    return this;
  }

  /** Stops driving a pin. It goes to its pull, or else keeps its level. */
  releaseInput(pin: string): this {
    const { terminal } = this.pins.get(this.pinBehind(pin));
    terminal.stuck = undefined;
    terminal.settle();
    return this;
  }

  /** Presses a button for so long, and then leaves it up for as long as a debounce may take. */
  press(pin = this.knob?.select, ms = PRESS_MS): this {
    if (pin === undefined) throw new Error("press needs a pin, as the script has given controls no knob with a select");
    const name = this.pinBehind(pin);
    const restLevel = this.pins.get(name).terminal.level;
    this.setInput(name, !restLevel).advance(ms);
    return this.setInput(name, restLevel).releaseInput(name).advance(PRESS_MS);
  }

  /** Turns a knob by so many clicks, clockwise if they are positive. Time passes meanwhile. */
  turnKnob(clicks: number, turn: Turn = {}): this {
    const { pins, stepsPerClick, clicksPerSecond } = { ...USUAL_TURN, ...this.knob, ...turn };
    if (pins?.length !== 2) throw new Error("turnKnob needs two pins, as the script has given controls no knob");
    const steps = Math.abs(clicks) * stepsPerClick;
    if (!Number.isInteger(steps)) throw new Error(`turnKnob takes a number of clicks, not ${clicks}`);
    for (let step = 0; step < steps; step++) {
      const levels = pins.map((pin) => this.pins.get(pin).terminal.level);
      const moving = nextToMove(levels, clicks > 0);
      this.setInput(pins[moving], !levels[moving]).advance(1000 / clicksPerSecond / stepsPerClick);
    }
    return this;
  }

  private noteKnobs(exports: Value): void {
    const controls = exports instanceof JsObject && exports.get("controls");
    if (!(controls instanceof JsFunction)) return;
    const noted = (...args: Value[]): Value => {
      const result = controls.call(exports, args);
      this.knob = knobIn(args[1] as JsObject, this.sandbox.gpio) ?? this.knob;
      return result;
    };
    (exports as JsObject).set("controls", new NativeFunction(noted, [controls]));
  }

  /** The host may take seconds to build the driver, and those are not the script's. */
  private shippedModule(name: string): ModuleSource | undefined {
    if (name !== "CharOLED" && !MENU_MODULES.has(name)) return undefined;
    const code = compileLibrary(name === "CharOLED" ? this.options.driver() : this.options.menu(name), name);
    this.sandbox.realm.limits.restartClock();
    return { code };
  }

  private compileModule(name: string, source: string): ModuleSource {
    return { code: compileLibrary(this.options.asText?.(source) ?? source, name) };
  }

  private pinBehind(name: string): string {
    return this.firmware.fittings.get(name === "BTN" ? "BTN1" : name) ?? name;
  }

  private warn(problem: string): void {
    const warning = placed(problem, this.sandbox.realm.place, this.lastFile);
    if (this.warnings.includes(warning)) return;
    this.warnings.push(warning);
    this.options.onWarning?.(warning);
  }

  private print(line: string): void {
    this.printedBytes += line.length + BLOCK_BYTES;
    if (this.printedBytes > MOST_PRINTED_BYTES) throw new Halt("stopped an endless loop that printed without end");
    if (this.options.onPrint) this.options.onPrint(fromMixedBytes(line));
    else this.output.push(fromMixedBytes(line));
  }

  /** Some values, a display among them, have no JSON. */
  private copyOut(value: Value): unknown {
    if (value instanceof JsFunction) return undefined;
    if (typeof value !== "object") return value;
    try {
      return JSON.parse(JSON.stringify(this.bridge.toHost(value)));
    } catch {
      return undefined;
    }
  }

  private givenModule(name: string): ModuleSource | undefined {
    const module = [this.options.modules, this.programModules].find(
      (modules) => modules && Object.hasOwn(modules, name),
    )?.[name];
    if (module === undefined) return undefined;
    if (typeof module === "string") return this.compileModule(name, module);
    if (isProgram(module)) return { code: compileScript(module.source, module.file, module.origin) };
    return { exports: this.bridge.toScript(module) };
  }

  /** The display appears only once the driver has accepted the options: when it reaches for a pin, or returns. */
  private wireOnConnect(exports: Value): void {
    const connect = exports instanceof JsObject && exports.get("connect");
    if (!(connect instanceof JsFunction)) return;
    const connectWired = (...args: Value[]): Value => {
      if (args.length === HD44780_PINS && !args.some(isObject)) throw new Error(pinsAdvice(args.map(toText)));
      const wire = (): void => {
        const wiring = wiringFor(args[0], this.sandbox.gpio, this.profile);
        if (wiring && !this.wired.has(identify(wiring))) this.attach({ ...wiring, readings: this.options.readings });
      };
      this.pins.beforeNextUse = wire;
      try {
        const display = connect.call(exports, args);
        this.pins.beforeNextUse = undefined;
        wire();
        return display;
      } finally {
        this.pins.beforeNextUse = undefined;
      }
    };
    (exports as JsObject).set("connect", new NativeFunction(connectWired, [connect]));
  }

  /** Runs script code and then the events that it queued, and names the place of a failure or a broken rule. */
  private guard<Result>(action: () => Result): Result {
    if (this.isRunning) return action();
    const { realm } = this.sandbox;
    realm.limits.restartClock();
    realm.place = undefined;
    this.firstViolation = undefined;
    this.printedBytes = 0;
    this.isRunning = true;
    let result;
    try {
      result = action();
      realm.runEvents();
    } catch (error) {
      this.throwIfRuleBroken();
      const place = error instanceof PlacedError ? error.place : realm.place;
      throw new ScriptError(explain(error, this.profile.title), place, this.lastFile, { cause: error });
    } finally {
      this.isRunning = false;
    }
    this.throwIfRuleBroken();
    return result;
  }

  private throwIfRuleBroken(): void {
    try {
      this.checkRules();
    } catch (error) {
      throw new ScriptError((error as Error).message, this.firstViolation?.place, this.lastFile);
    }
  }
}
