// `E`, `process`, the console and the board's clock.
import {
  BLOCK_BYTES,
  type Builtins,
  countBlocks,
  createMath,
  installDates,
  JsArray,
  JsObject,
  namespace,
  NotModelled,
  notModelled,
  objectOf,
  Random,
  TimeZone,
  toFloat,
  toInt,
  toText,
  Unmodelled,
  type Value,
  withUnmodelled,
  writeValue,
} from "../../interpreter/index.js";
import { SECOND } from "../clock.js";
import { dataTools } from "./data-tools.js";
import { VERSION } from "./firmware.js";
import type { Machine } from "./machine.js";
import type { Flash } from "./storage.js";

/** The file that a board runs at power-on. */
export const BOOT_FILE = ".bootcde";
const SUMMER_TIME_NUMBERS = 12;

/** These set what the mock has no use for, such as where the console is, so they do nothing. */
const ignored = (names: string): Builtins =>
  Object.fromEntries(names.split(" ").map((name) => [name, () => undefined]));

const FIXED_GLOBALS: Builtins = {
  ...ignored("echo setBusyIndicator setSleepIndicator setDeepSleep"),
  ...notModelled("", "reset load dump edit trace peek8 peek16 peek32 poke8 poke16 poke32"),
  getSerial: () => "00000000-00000000-00000000",
};

const FIXED_E: Builtins = {
  ...ignored("setConsole lockConsole setPassword kickWatchdog defrag"),
  ...notModelled(
    "E.",
    "connectSDCard getRTCPrescaler openFile sendUSBHID setRTCPrescaler setUSBHID unmountSD FFT HSBtoRGB asm compiledC dumpFragmentation dumpStr dumpVariables getAddressOf getClock getConsole getPowerUsage memoryArea memoryMap nativeCall pipe reboot rebootToDFU setClock stopEventPropagation",
  ),
  enableWatchdog(_, isAutomatic) {
    if (isAutomatic === false) throw new NotModelled("a watchdog that the script must kick");
  },
  getTemperature: () => 25,
  getAnalogVRef: () => 3.3,
  getErrorFlags: () => new JsArray(),
};

const FLAGS = "deepSleep unsafeFlash unsyncFiles pretokenise jitDebug onErrorSave onErrorFlash".split(" ");

/** The flags are remembered, and change nothing. */
function flagCalls(): Builtins {
  const flags = Object.fromEntries(FLAGS.map((name) => [name, 0]));
  return {
    getFlags: () => objectOf(flags),
    setFlags(given) {
      if (!(given instanceof JsObject)) return;
      for (const name of FLAGS) if (given.has(name)) flags[name] = given.get(name) ? 1 : 0;
    },
  };
}

/** The time that a script sees, in seconds. */
export class BoardTime {
  private epoch = 0;

  constructor(private readonly clock: Machine["hardware"]["clock"]) {}

  get now(): number {
    return this.epoch + this.clock.now / SECOND;
  }

  set now(seconds: number) {
    this.epoch = seconds - this.clock.now / SECOND;
  }

  /** Reading it takes time, so that a script can wait on it. */
  read(): number {
    return this.epoch + this.clock.read() / SECOND;
  }
}

function createProcess({ memory, firmware }: Machine): Value {
  const { id, blocks, storageBytes, libraries } = firmware;
  return namespace({
    version: VERSION,
    env: withUnmodelled(
      { VERSION, BOARD: id, STORAGE: storageBytes, MODULES: ["Storage", ...libraries].join() },
      "process.env.",
      "GIT_COMMIT RAM FLASH SERIAL CONSOLE EXPTR",
    ),
    memory() {
      const usage = Math.min(blocks, memory.usage);
      return withUnmodelled(
        {
          free: blocks - usage,
          usage,
          total: blocks,
          history: 0,
          gc: 0,
          gctime: 0,
          blocksize: BLOCK_BYTES,
        },
        "process.memory().",
        "stackEndAddress stackFree flash_start flash_binary_end flash_code_start flash_length",
      );
    },
  });
}

function consoleGlobals(machine: Machine): Builtins {
  const describe = (value: Value): string =>
    typeof value === "string" ? value : writeValue(machine.realm, value, { console: true });
  const print = (...values: Value[]): void => machine.print(values.map(describe).join(" "));
  return {
    print,
    console: namespace({ log: print, debug: print, info: print, warn: print, error: print, trace: print }),
  };
}

/** Returns `E`, whose listeners hear of a power-on. */
export function installSystem(machine: Machine, time: BoardTime, flash: Flash): JsObject {
  const { realm, firmware } = machine;
  const zone = new TimeZone();
  const random = new Random();
  const E = namespace({
    ...FIXED_E,
    ...dataTools(machine),
    ...flagCalls(),
    getSizeOf: (value) => Math.max(1, countBlocks([value], realm.stringsInFlash)),
    setTimeZone: (hours) => zone.set(toFloat(hours)),
    setDST(...numbers) {
      if (numbers.length !== SUMMER_TIME_NUMBERS) throw new Error("Unexpected arguments");
      zone.setSummerTime(numbers.map(toInt));
    },
    srand(seed) {
      random.seed = toInt(seed);
    },
    hwRand: () => (random.next() * 2 ** 32) | 0,
    setBootCode(code) {
      if (code) flash.write(BOOT_FILE, toText(code));
      else flash.files.delete(BOOT_FILE);
    },
  });
  installDates(realm, zone, () => time.read() * 1000, firmware.quirks.includes("datesFrom1500") ? 1500 : -Infinity);
  realm.defineGlobals({
    ...FIXED_GLOBALS,
    ...consoleGlobals(machine),
    ...Object.fromEntries(
      [...firmware.globals, "LoopbackA", "LoopbackB", "Waveform"].map((name) => [name, new Unmodelled(name)]),
    ),
    E,
    process: createProcess(machine),
    Math: createMath(firmware.quirks.includes("seriesMath"), random),
    getTime: () => time.read(),
    setTime(seconds) {
      time.now = toFloat(seconds);
    },
  });
  return E;
}
