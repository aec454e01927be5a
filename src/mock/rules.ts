import type { Clock } from "./clock.js";

export type Rule =
  | "busy"
  | "contention"
  | "pulse"
  | "cycle"
  | "setup"
  | "hold"
  | "access"
  | "frame"
  | "stale-read"
  | "address"
  | "function-set"
  | "font"
  | "poll-after-clear";

export interface Violation {
  rule: Rule;
  message: string;
  /** Nanoseconds since power-on. */
  time: number;
}

/** The record of broken rules. */
export class Rules {
  readonly violations: Violation[] = [];
  onViolation?: () => void;
  /** Hears of every time that is checked, kept or not. */
  onTime?: (what: string, ns: number, leastNs: number) => void;

  /** Hears of what works here, and may not on a board. */
  onWarning?: (problem: string) => void;
  private isExcused = false;

  constructor(readonly clock: Clock) {}

  warn(problem: string): void {
    this.onWarning?.(problem);
  }

  /** Runs `action`. If `isExcused`, nothing in it breaks a rule, except contention, which does harm whoever is at fault. */
  excuseIf(isExcused: boolean, action: () => void): void {
    const before = this.isExcused;
    this.isExcused ||= isExcused;
    try {
      action();
    } finally {
      this.isExcused = before;
    }
  }

  report(rule: Rule, message: string): void {
    if (this.isExcused && rule !== "contention") return;
    this.violations.push({ rule, message, time: this.clock.now });
    this.onViolation?.();
  }

  /** Reports `rule` if less than `leastNs` has passed since `since`. */
  atLeast(rule: Rule, what: string, since: number, leastNs: number): void {
    if (this.isExcused) return;
    const took = Math.round(this.clock.now - since);
    this.onTime?.(what, took, leastNs);
    if (took < leastNs) this.report(rule, `${what} was ${took} ns, under the ${leastNs} ns that the sheet asks`);
  }
}
