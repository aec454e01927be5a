// How much of a board's memory a script takes: now, and at most.
import type { MemoryUse } from "../../data/memory.js";
import type { Realm } from "../../interpreter/index.js";

/** What firmware holds before any script runs. */
const IDLE_BLOCKS = 65;
/** Counting takes too long to do at every call. */
const CALLS_BETWEEN_COUNTS = 512;
const FIRST_CALLS_COUNTED = 8;
/** Past this many times the board's memory, the figure is of no use. */
const MOST_OVERRUN = 4;

export class MemoryGauge {
  /** Blocks that are in use for the moment, and that the interpreter does not know of. */
  passing = 0;
  /** The mock's own classes, which firmware keeps in flash. */
  private builtIn = 0;
  private highest = 0;

  constructor(
    private readonly realm: Realm,
    readonly total: number,
  ) {}

  /** For when the library is in place, and no script has run. */
  zero(): void {
    this.builtIn = this.realm.blocksInUse() - IDLE_BLOCKS;
  }

  get usage(): number {
    return this.realm.blocksInUse(this.builtIn + this.total * MOST_OVERRUN) - this.builtIn;
  }

  private count(): void {
    this.highest = Math.max(this.highest, this.usage + this.passing);
  }

  /** Counts as each function's first calls end, which finds the deepest moment of each new job, and now and then. */
  watchForPeaks(): void {
    const callsOf = new WeakMap<object, number>();
    let calls = 0;
    this.realm.beforeReturn = (code) => {
      calls++;
      const earlier = callsOf.get(code) ?? 0;
      if (earlier < FIRST_CALLS_COUNTED || calls % CALLS_BETWEEN_COUNTS === 0) this.count();
      callsOf.set(code, earlier + 1);
    };
  }

  read(): MemoryUse {
    this.count();
    return { total: this.total, usage: this.usage, peak: this.highest };
  }
}
