// Timers and pin watches, on the virtual clock.
import { type Clock, MS } from "../clock.js";
import type { Terminal } from "../wire.js";

type Callback = (...args: unknown[]) => void;

interface Timer {
  due: number;
  period?: number;
  run: () => void;
}

export interface WatchOptions {
  repeat?: boolean;
  edge?: "rising" | "falling" | "both" | number;
}

export class Timers {
  private readonly timers = new Map<number, Timer>();
  private readonly watches = new Set<number>();
  private lastId = 0;

  constructor(private readonly clock: Clock) {}

  get count(): number {
    return this.timers.size;
  }

  add(callback: Callback, ms: unknown, repeats: boolean, args: unknown[] = []): number {
    if (typeof callback !== "function") throw new Error("a timer needs a function");
    // Espruino's shortest interval is 0.1 ms.
    const period = Math.max(Number(ms) || 0, 0.1) * MS;
    this.timers.set(++this.lastId, {
      due: this.clock.now + period,
      period: repeats ? period : undefined,
      run: () => callback(...args),
    });
    return this.lastId;
  }

  /** With no id it clears every timer. */
  clear(ids: unknown[]): void {
    if (!ids.length) this.timers.clear();
    else if (ids[0] === undefined) throw new Error("clearInterval(undefined) is not allowed; use clearInterval()");
    else this.timers.delete(ids[0] as number);
  }

  change(id: number, ms: number): void {
    const timer = this.timers.get(id);
    if (!timer) throw new Error("Unknown Interval");
    Object.assign(timer, { period: ms * MS, due: this.clock.now + ms * MS });
  }

  watch(callback: Callback, terminal: Terminal, { repeat, edge }: WatchOptions, seconds: () => number): number {
    const id = ++this.lastId;
    const ignored = edge === "rising" || edge === 1 ? 0 : edge === "falling" || edge === -1 ? 1 : undefined;
    this.watches.add(id);
    terminal.listeners.push((level) => {
      if (level === ignored || !this.watches.has(id)) return;
      if (!repeat) this.watches.delete(id);
      this.add(callback, 0, false, [{ state: !!level, time: seconds() }]);
    });
    return id;
  }

  unwatch(id?: number): void {
    if (id === undefined) this.watches.clear();
    else this.watches.delete(id);
  }

  /** Waits for the next timer that is due by `until`, and returns its callback. */
  next(until: number): (() => void) | undefined {
    let first: [number, Timer] | undefined;
    for (const entry of this.timers) if (entry[1].due < (first?.[1].due ?? Infinity)) first = entry;
    if (!first || Math.max(first[1].due, this.clock.now) > until) return undefined;
    const [id, timer] = first;
    this.clock.wait(Math.max(0, timer.due - this.clock.now));
    if (timer.period) timer.due += timer.period;
    else this.timers.delete(id);
    return timer.run;
  }
}
