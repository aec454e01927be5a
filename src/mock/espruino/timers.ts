// Timers, on the virtual clock.
import {
  type Builtins,
  JsArray,
  JsObject,
  needCallback,
  type Realm,
  runCallback,
  toFloat,
  toKey,
  type Value,
} from "../../interpreter/index.js";
import { type Clock, MS, US } from "../clock.js";

const SHORTEST_MS = 0.1;
const LONGEST_MS = 31_536_000_001_000;

export interface Timer {
  due: number;
  period?: number;
  /** What a script finds under its id in `global["\xff"].timers`. Its times are microseconds. */
  record: JsObject;
  run(): void;
}

/** Adds to a list under the id after the highest in use, so a cleared id comes back. */
export function addWithId(list: JsArray, record: JsObject): number {
  const id = Math.max(1, list.items.length);
  list.items[id] = record;
  return id;
}

export function removeId({ items }: JsArray, id: number): void {
  delete items[id];
  while (items.length && !items[items.length - 1]) items.pop();
}

export class Timers {
  readonly records = new JsArray();
  private readonly timers = new Map<number, Timer>();

  constructor(
    private readonly realm: Realm,
    private readonly clock: Clock,
  ) {}

  get count(): number {
    return this.timers.size;
  }

  add(timer: Timer): number {
    const id = addWithId(this.records, timer.record);
    this.timers.set(id, timer);
    return id;
  }

  private remove(id: number): void {
    if (this.timers.delete(id)) removeId(this.records, id);
  }

  private start(repeats: boolean, callback: Value, ms: Value, args: Value[]): number {
    needCallback(callback);
    if (toFloat(ms) > LONGEST_MS) throw new Error("Interval is too long (>100 years)");
    const wait = Math.max(toFloat(ms) || 0, SHORTEST_MS) * MS;
    const record = new JsObject().set("time", wait / US);
    if (repeats) record.set("intr", wait / US);
    record.set("cb", callback);
    if (args.length) record.set("args", new JsArray(args));
    const run = (): void => runCallback(this.realm, callback, undefined, args);
    return this.add({ due: this.clock.now + wait, period: repeats ? wait : undefined, record, run });
  }

  /** With no id it clears every timer, but for those that debounce a watch. */
  private clear(name: string, ids: Value[]): void {
    if (ids.length && ids[0] === undefined) throw new Error(`${name}(undefined) not allowed. Use ${name}() instead`);
    if (ids.length && typeof ids[0] === "number") this.remove(ids[0]);
    if (!ids.length) for (const [id, { record }] of this.timers) if (!record.has("watch")) this.remove(id);
  }

  get functions(): Builtins {
    return {
      setTimeout: (callback, ms, ...args) => this.start(false, callback, ms, args),
      setInterval: (callback, ms, ...args) => this.start(true, callback, ms, args),
      clearTimeout: (...ids) => this.clear("clearTimeout", ids),
      clearInterval: (...ids) => this.clear("clearInterval", ids),
      changeInterval: (id, ms) => {
        const timer = this.timers.get(toKey(id) as number);
        if (!timer) throw new Error("Unknown Interval");
        timer.period = Math.max(toFloat(ms) || 0, SHORTEST_MS) * MS;
        timer.due = this.clock.now + timer.period;
        timer.record.set("intr", timer.period / US);
      },
    };
  }

  /** Waits for the next timer that is due by `until`, and returns what runs it. */
  next(until: number): (() => void) | undefined {
    let first: [number, Timer] | undefined;
    for (const entry of this.timers) if (entry[1].due < (first?.[1].due ?? Infinity)) first = entry;
    if (!first || Math.max(first[1].due, this.clock.now) > until) return undefined;
    const [id, timer] = first;
    const { due } = timer;
    this.clock.wait(Math.max(0, due - this.clock.now));
    return () => {
      try {
        timer.run();
      } finally {
        // A timeout keeps its id until its callback returns.
        if (timer.period) timer.due = due + timer.period;
        else if (this.timers.get(id) === timer) this.remove(id);
      }
    };
  }
}
