// One running interpreter: its globals, its call stack and its queue of events.
import type { Place } from "../../build/place.js";
import { countBlocks } from "./blocks.js";
import { typeName } from "./convert.js";
import { type ErrorType, FirmwareError, Halt, Thrown } from "./errors.js";
import { Limits } from "./limits.js";
import { Frame, Scope } from "./scope.js";
import {
  type Builtins,
  FirmwareFunction,
  isObject,
  JsFunction,
  JsObject,
  type Native,
  objectOf,
  type Value,
} from "./values.js";

/** More nested calls than any board's stack has room for. */
const DEEPEST_CALL = 300;
const MOST_STRINGS_IN_FLASH = 32;
const TOO_DEEP = "Too much recursion - the stack is about to overflow";

interface Event {
  run(): void;
  place?: Place;
  holds(): Value[];
}

export class Realm {
  readonly global = new JsObject();
  readonly root = new Scope(undefined, this.global.members);
  /** The prototype of each built-in class, by its name. */
  readonly prototypes: Record<string, JsObject> = {};
  readonly limits: Limits;
  /** The statement or call of the user's that is running. A module with no file leaves it at its caller. */
  place?: Place;
  /** Those that the firmware would only point to. */
  readonly stringsInFlash = new Set<string>();
  /** Hears of each function or script as it ends, while its variables are still alive. */
  beforeReturn?: (code: object) => void;
  private readonly frames: Frame[] = [];
  private events: Event[] = [];

  /** `warn` hears of what the script gets away with here, and may not on a board. */
  constructor(
    timeoutMs: number,
    memoryBytes: number,
    readonly warn: (problem: string) => void,
  ) {
    this.global.builtins = { global: this.global, globalThis: this.global };
    this.limits = new Limits(timeoutMs, memoryBytes, (most) => this.blocksInUse(most));
  }

  /** Only the longest are remembered, or a script that reads a changing file would fill the host's memory. */
  noteInFlash(text: string): void {
    const strings = this.stringsInFlash;
    strings.add(text);
    if (strings.size > MOST_STRINGS_IN_FLASH)
      strings.delete([...strings].reduce((a, b) => (b.length < a.length ? b : a)));
  }

  /** An estimate, which stops once it is past `most`. */
  blocksInUse(most = Infinity): number {
    const roots = [this.global, ...Object.values(this.prototypes), ...this.frames, ...this.events];
    return countBlocks(roots, this.stringsInFlash, most);
  }

  /** The running frame, or one at the top level. */
  get frame(): Frame {
    return this.frames.at(-1) ?? this.topFrame();
  }

  topFrame(): Frame {
    return new Frame(this, this.root, this.global);
  }

  defineGlobals(globals: Builtins): void {
    Object.assign(this.global.builtins!, globals);
  }

  /** A built-in class or object becomes a global variable at its first use, and a bare `var` then leaves it as it is. */
  globalOnceUsed(name: string): Value {
    const value = this.global.usedBuiltin(name);
    const isPlainFunction = value instanceof FirmwareFunction && !(name in this.prototypes);
    return value instanceof JsObject && !isPlainFunction ? value : undefined;
  }

  /** Makes a global class, and returns its prototype. `construct` is called with or without `new`. */
  defineClass(name: string, construct: Native, methods: Builtins = {}, statics?: Builtins): JsObject {
    const maker = new FirmwareFunction(construct);
    const prototype = new JsObject().set("constructor", maker);
    maker.builtins = statics;
    prototype.builtins = methods;
    this.global.builtins![name] = maker.set("prototype", prototype);
    this.prototypes[name] = prototype;
    return prototype;
  }

  /** `String.prototype` for a string, and so on. */
  prototypeOfKind(value: Value): JsObject {
    return this.prototypes[typeName(value)];
  }

  within<Result>(frame: Frame, action: (frame: Frame) => Result): Result {
    if (this.frames.length >= DEEPEST_CALL) throw new Halt(TOO_DEEP);
    const { place } = this;
    this.limits.step();
    this.frames.push(frame);
    try {
      const result = action(frame);
      this.beforeReturn?.(action);
      // After a failure, the place stays at its cause.
      this.place = place;
      return result;
    } finally {
      this.frames.pop();
    }
  }

  makeError(type: ErrorType, message?: string): JsObject {
    const stack = this.place ? `    at :${this.place.line}:${this.place.column + 1}\n` : "";
    return objectOf({ ...(message !== undefined && { message }), type, stack }, this.prototypes[type]);
  }

  /** What a script's `catch` receives for a host's exception. Throws what no script may catch. */
  caught(error: unknown): Value {
    if (error instanceof Thrown) return error.value;
    if (error instanceof Halt) throw error;
    // Values that nest too deeply overflow the host's stack, which each engine reports in its own way.
    if (/call stack|too much recursion/i.test(String(error))) throw new Halt(TOO_DEEP);
    const message = error instanceof Error ? error.message : String(error);
    return this.makeError(error instanceof FirmwareError ? error.type : "Error", message);
  }

  isInstanceOf(value: Value, name: string): value is JsObject {
    return isObject(value) && value.proto === this.prototypes[name];
  }

  /** Runs `run` once the script has returned. `kept` is what it has closed over. */
  queue(run: () => void, ...kept: Value[]): void {
    this.events.push({ run, place: this.place, holds: () => kept });
  }

  get hasEvents(): boolean {
    return this.events.length > 0;
  }

  /** Runs the queued events, and those that they queue. After a failure, the rest wait. */
  runEvents(): void {
    let done = 0;
    try {
      while (done < this.events.length) {
        const event = this.events[done++];
        this.place = event.place;
        this.limits.step();
        event.run();
        // Dropping them one by one would take time with the square of their number.
        if (done * 2 < this.events.length) continue;
        this.events = this.events.slice(done);
        done = 0;
      }
    } finally {
      this.events = this.events.slice(done);
    }
  }
}

export function needFunction(value: Value, problem = "First argument must be a function"): JsFunction {
  if (!(value instanceof JsFunction)) throw new Error(problem);
  return value;
}
