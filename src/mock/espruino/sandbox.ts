// An Espruino from one reset to the next: an interpreter, its library, and the functions that reach the hardware.
import {
  type Expression,
  HIDDEN,
  installLibrary,
  installRegExps,
  JsFunction,
  type JsObject,
  listenersOf,
  objectOf,
  Realm,
  runCallback,
  ScriptFunction,
  type Value,
} from "../../interpreter/index.js";
import type { Hardware } from "../hardware.js";
import type { Firmware } from "./firmware.js";
import { Gpio } from "./gpio.js";
import { installGraphics } from "./graphics.js";
import { installI2c } from "./i2c.js";
import { installPins } from "./io.js";
import type { Machine } from "./machine.js";
import { MemoryGauge } from "./memory.js";
import { type ModuleFinder, Modules } from "./modules.js";
import { installOneWire } from "./one-wire.js";
import { installSerial } from "./serial.js";
import { installSpi } from "./spi.js";
import { Flash } from "./storage.js";
import { BoardTime, installSystem } from "./system.js";
import { Timers } from "./timers.js";
import { Watches } from "./watches.js";

export interface Surroundings {
  firmware: Firmware;
  modules: ModuleFinder;
  /** The files in Storage. */
  files: Map<string, string>;
  print(line: string): void;
  /** What `analogRead` gives, 0 to 1. */
  analog(pin: string): number;
  /** Real milliseconds after which a call counts as an endless loop. */
  timeoutMs: number;
  memoryBytes: number;
}

export class Sandbox {
  readonly realm: Realm;
  readonly memory: MemoryGauge;
  readonly gpio: Gpio;
  readonly timers: Timers;
  readonly watches: Watches;
  private readonly E: JsObject;
  /** Whether the script has called `save()`. */
  hasSavedImage = false;
  private hasStarted = false;

  constructor(hardware: Hardware, { firmware, print, ...surroundings }: Surroundings) {
    const realm = new Realm(surroundings.timeoutMs, surroundings.memoryBytes, (problem) =>
      hardware.rules.warn(problem),
    );
    const gpio = new Gpio(hardware, firmware);
    const memory = new MemoryGauge(realm, firmware.blocks);
    const machine: Machine = { realm, memory, hardware, firmware, gpio, print };
    const time = new BoardTime(hardware.clock);
    const flash = new Flash(surroundings.files, firmware.storageBytes);
    const modules = new Modules(machine, surroundings.modules, flash);
    this.realm = realm;
    this.memory = memory;
    this.gpio = gpio;
    this.timers = new Timers(realm, hardware.clock);
    this.watches = new Watches(machine, this.timers, () => time.now);

    installLibrary(realm);
    installRegExps(realm, !firmware.quirks.includes("plainEndings"));
    installGraphics(realm);
    installPins(machine, surroundings.analog);
    for (const install of [installSpi, installI2c, installSerial, installOneWire]) install(machine);
    this.E = installSystem(machine, time, flash);
    realm.defineGlobals({
      ...modules.globals,
      ...this.timers.functions,
      ...this.watches.functions,
      // A board runs its start-up code once it has saved.
      save: () => {
        this.hasSavedImage = true;
        realm.queue(() => this.init());
      },
    });
    // An upload has used these before the script starts.
    for (const name of ["JSON", "E"]) realm.global.builtin(name);
    realm.global.set(
      HIDDEN,
      objectOf({ timers: this.timers.records, watches: this.watches.records, modules: modules.cache }),
    );
    memory.zero();
  }

  private get initCode(): Value[] {
    const onInit = this.realm.global.get("onInit");
    return [...listenersOf(this.E, "init"), ...(onInit instanceof JsFunction ? [onInit] : [])];
  }

  /** Whether there is start-up code that neither a power-on nor the script itself has run. */
  get waitsForPowerOn(): boolean {
    const wasCalled = (code: Value): boolean => code instanceof ScriptFunction && code.wasCalled;
    return !this.hasStarted && !this.initCode.every(wasCalled);
  }

  /** What a board does at power-on, once its code is loaded. */
  init(): void {
    this.hasStarted = true;
    this.initCode.forEach((code) => runCallback(this.realm, code, undefined, []));
  }

  evaluate(code: Expression): Value {
    return this.realm.within(this.realm.topFrame(), code);
  }
}
