// The glass in a terminal, redrawn in place and in step with the wall clock.
import { emitKeypressEvents, type Key } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import { printable } from "../data/text.js";
import type { MockBoard } from "../mock/board.js";
import { Keys } from "./keys.js";

const FRAME_MS = 50;
/** A board that has fallen behind catches up by no more than this in one frame. */
const LONGEST_STEP_MS = 1000;
const CTRL_C = "\x03";
const HIDE_CURSOR_AND_WRAP = "\x1b[?25l\x1b[?7l";
const SHOW_CURSOR_AND_WRAP = "\x1b[?7h\x1b[?25h";

export function passOnOutput(board: MockBoard): void {
  for (const line of board.output.splice(0).flatMap((text) => text.split(/\r?\n/))) console.error(printable(line));
}

/** Hears each key at once, until the function that it gives is called. */
function readKeys(onKey: (key: string) => void): () => void {
  const { stdin } = process;
  const onPress = (_: string, { name = "", sequence }: Key): void => onKey(sequence === CTRL_C ? CTRL_C : name);
  emitKeypressEvents(stdin);
  stdin.setRawMode(true).on("keypress", onPress).resume();
  return () => void stdin.setRawMode(false).off("keypress", onPress).pause();
}

/** Goes on for `seconds`, or until `isOver` or Ctrl-C. Gives whether Ctrl-C ended it. */
export async function showLive(board: MockBoard, seconds: number, isOver: () => boolean): Promise<boolean> {
  const end = board.ms + seconds * 1000;
  const lead = board.ms - performance.now();
  const keys = new Keys(board);
  let stopReadingKeys: (() => void) | undefined;
  let interrupted = false;
  let shown = "";
  const interrupt = (): void => {
    interrupted = true;
  };
  process.on("SIGINT", interrupt);
  process.stdout.write(HIDE_CURSOR_AND_WRAP);
  try {
    for (;;) {
      const legend = process.stdin.isTTY ? keys.legend : "";
      if (legend) stopReadingKeys ??= readKeys((key) => (key === CTRL_C ? interrupt() : keys.onKey(key)));
      const glass = board.displays.map((display) => display.toTerminal(process.stdout.columns) + "\n").join("");
      const picture = legend ? `${glass}${legend}\n` : glass;
      if (picture !== shown || board.output.length) {
        if (shown) process.stdout.write(`\x1b[${shown.split("\n").length - 1}F\x1b[J`);
        passOnOutput(board);
        process.stdout.write(picture);
        shown = picture;
      }
      if (interrupted || isOver() || board.ms >= end) return interrupted;
      await sleep(FRAME_MS);
      keys.playNext();
      board.advance(Math.max(0, Math.min(performance.now() + lead, end + 1, board.ms + LONGEST_STEP_MS) - board.ms));
    }
  } finally {
    stopReadingKeys?.();
    process.off("SIGINT", interrupt);
    process.stdout.write(SHOW_CURSOR_AND_WRAP);
  }
}
