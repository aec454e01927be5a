// A button on each pin that the script has watched, and its knob.
import { type CoreBoard, PRESS_MS } from "../../mock/core.js";
import { MOST_PINS } from "../limits.js";
import type { Input, Snapshot } from "../protocol.js";

const QUICK_TURN = { clicksPerSecond: 50 };

type Move = Exclude<Input, { level: number }>;

export class Buttons {
  /** A button stays when its watch ends, as a script that watches once will often watch again. */
  private readonly restLevels = new Map<string, number>();
  private readonly waiting: Move[] = [];
  private settledAt = 0;

  constructor(private readonly board: CoreBoard) {}

  list(): Snapshot["buttons"] {
    for (const { pin, restLevel } of this.board.watchedPins) this.restLevels.set(pin, restLevel);
    const fittings = [...(this.board.profile.fittings ?? [])];
    return [...this.restLevels.keys()]
      .filter((pin) => !this.board.knob?.pins.includes(pin))
      .slice(0, MOST_PINS)
      .map((pin) => ({ pin, label: fittings.find(([, behind]) => behind === pin)?.[0] ?? pin }));
  }

  queue(move: Move): void {
    this.waiting.push(move);
  }

  /** Moves the next button, if one waits and the last has settled. */
  moveNext(): void {
    const { board } = this;
    const next = board.ms >= this.settledAt && this.waiting.shift();
    if (!next) return;
    if ("clicks" in next) return void board.turnKnob(next.clicks, QUICK_TURN);
    const restLevel = this.restLevels.get(next.pin)!;
    if (next.isPressed) board.setInput(next.pin, !restLevel);
    else board.setInput(next.pin, restLevel).releaseInput(next.pin);
    this.settledAt = board.ms + PRESS_MS;
  }
}
