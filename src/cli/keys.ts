// The keyboard as a script's controls: 1 to 9 for the pins that it watches, and the arrows and Enter for its knob.
import type { MockBoard } from "../mock/board.js";

const MOST_BUTTONS = 9;
/** A key that is held repeats faster than a button can follow. */
const MOST_WAITING = 8;
const LONG_PRESS_MS = 1000;
const QUICK_TURN = { clicksPerSecond: 25 };

/** By the names that Node gives the keys. */
const KNOB_KEYS = new Map<string, (board: MockBoard) => unknown>([
  ...["right", "down"].map((key) => [key, (board: MockBoard) => board.turnKnob(1, QUICK_TURN)] as const),
  ...["left", "up"].map((key) => [key, (board: MockBoard) => board.turnKnob(-1, QUICK_TURN)] as const),
  ...["return", "enter"].map((key) => [key, (board: MockBoard) => board.knob?.select && board.press()] as const),
  ["backspace", (board) => board.knob?.select && board.press(undefined, LONG_PRESS_MS)],
]);

export class Keys {
  /** In the order in which the script first watched them, so a key keeps its meaning. */
  private readonly pins: string[] = [];
  private readonly waiting: string[] = [];

  constructor(private readonly board: MockBoard) {}

  /** Empty while the script has watched no pin. */
  get legend(): string {
    const { knob, watchedPins, profile } = this.board;
    const known = [...this.pins, ...(knob?.pins ?? []), knob?.select];
    for (const { pin } of watchedPins) if (!known.includes(pin) && this.pins.length < MOST_BUTTONS) this.pins.push(pin);
    const fittings = [...(profile.fittings ?? [])];
    const names = this.pins.map((pin) => fittings.find(([, behind]) => behind === pin)?.[0] ?? pin);
    return [
      knob && `The arrows turn the knob${knob.select ? ", Enter presses it, Backspace holds it" : ""}`,
      names.length && `Press ${names.map((name, i) => `${i + 1} for ${name}`).join(", ")}`,
    ]
      .filter(Boolean)
      .join(". ");
  }

  onKey(key: string): void {
    if (this.waiting.length < MOST_WAITING) this.waiting.push(key);
  }

  /** Plays the next key, if one waits. The board's time passes meanwhile. */
  playNext(): void {
    const { board } = this;
    const key = this.waiting.shift() ?? "";
    const pin = /^[1-9]$/.test(key) && this.pins[+key - 1];
    if (board.watchedPins.some((watched) => watched.pin === pin)) board.press(pin as string);
    else if (board.knob) KNOB_KEYS.get(key)?.(board);
  }
}
