// CharOLEDMenuTimers: a label that scrolls, values that stay live, and the timeout.
import type { MenuDisplay, MenuOptions } from "../api";
import { fail } from "../fail";
import type { ItemRow } from "../layout";
import { lettersOf } from "../letters";
import type { OpenMenu } from "../menu";
import type { Timers } from "../parts";

const enum Ms {
  ScrollStep = 300,
  /** At each end of the label. */
  ScrollRest = 1200,
  Longest = 1e9,
}

const check = (display: MenuDisplay, options: MenuOptions): void => {
  for (const name of ["refreshMs", "timeoutMs"]) {
    const ms = options[name];
    if (ms && !(typeof ms == "number" && ms >= 1 && ms <= Ms.Longest))
      fail(`${name} must be a number from 1 to ${Ms.Longest}, not ${ms} (${typeof ms})`);
  }
  if (options.ontimeout && typeof options.ontimeout != "function")
    fail("ontimeout must be a function, not " + options.ontimeout);
  if (!display.has || !display.has("after"))
    fail("timers need a CharOLED that has after; upload this package's, or build one --with after");
};

/** One timer serves all three. Each counts down, as the script may set the clock. */
export const create = (display: MenuDisplay, menu: OpenMenu): Timers => {
  check(display, menu.situation().options);
  let timer: { stop(): void } | undefined;
  let scrollInMs: number;
  let refreshInMs: number;
  let closeInMs: number;
  /** How many letters of the selected label have scrolled away. */
  let skipped = 0;
  let isResting = true;
  let drawn: string[] = [];
  let selected: ItemRow | undefined;

  /** Returns whether the label moved. */
  const scroll = (): boolean => {
    const isCut =
      !!selected && !menu.situation().isEditing && selected.room > 0 && menu.cellsIn(selected.label) > selected.room;
    const before = skipped;
    // Where the end has just come into view, a rest is still owed.
    const owesRest = !isCut && skipped > 0 && !isResting;
    if (isCut) skipped++;
    else if (!owesRest) skipped = 0;
    isResting = !isCut;
    scrollInMs = isCut ? Ms.ScrollStep : Ms.ScrollRest;
    return skipped != before;
  };

  const wait = (): void => {
    const ms = Math.min(scrollInMs, refreshInMs, closeInMs);
    if (!isFinite(ms)) return;
    timer = display.after!(ms, () => {
      const options = menu.situation().options;
      scrollInMs -= ms;
      refreshInMs -= ms;
      closeInMs -= ms;
      if (closeInMs <= 0) {
        menu.leave(true);
        if (options.ontimeout) options.ontimeout();
        return;
      }
      const refreshes = refreshInMs <= 0;
      if (refreshes) refreshInMs = options.refreshMs || Infinity;
      const scrolls = scrollInMs <= 0 && scroll();
      wait();
      // Whatever else has been shown since stays, until the next input.
      if (!(refreshes || scrolls) || !display.shows!(drawn)) return;
      menu.takeGlass();
      menu.paint();
    });
  };

  const stop = (): void => {
    if (timer) timer.stop();
  };

  return {
    stop: stop,
    restart() {
      const options = menu.situation().options;
      stop();
      skipped = 0;
      scrollInMs = options.scroll === true ? Ms.ScrollRest : Infinity;
      refreshInMs = options.refreshMs || Infinity;
      closeInMs = options.timeoutMs || Infinity;
      wait();
    },
    scrolled: (label) => (skipped ? lettersOf(label).slice(skipped).join("") : label),
    noteDrawn(rows, row) {
      drawn = rows;
      selected = row;
    },
  };
};
