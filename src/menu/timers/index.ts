// CharOLEDMenuTimers: a label that scrolls, values that stay live, and the timeout.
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

const check = (menu: OpenMenu): void => {
  const options = menu.settings;
  for (const name of ["refreshMs", "timeoutMs"]) {
    const ms = options[name];
    if (ms && !(typeof ms == "number" && ms >= 1 && ms <= Ms.Longest))
      fail(`${name} must be a number from 1 to ${Ms.Longest}, not ${ms} (${typeof ms})`);
  }
  if (options.ontimeout && typeof options.ontimeout != "function")
    fail("ontimeout must be a function, not " + options.ontimeout);
  if (!menu.display.has || !menu.display.has("after"))
    fail("timers need a CharOLED that has after; upload this package's, or build one --with after");
};

/** One timer serves all three. Each counts down, as the script may set the clock. */
export const create = (menu: OpenMenu): Timers => {
  check(menu);
  const display = menu.display;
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
    const isCut = !!selected && !menu.editing && selected.room > 0 && menu.cellsIn(selected.label) > selected.room;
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
      scrollInMs -= ms;
      refreshInMs -= ms;
      closeInMs -= ms;
      if (closeInMs <= 0) {
        menu.editing = undefined;
        menu.leave();
        if (menu.settings.ontimeout) menu.settings.ontimeout();
        return;
      }
      const refreshes = refreshInMs <= 0;
      if (refreshes) refreshInMs = menu.settings.refreshMs || Infinity;
      const scrolls = scrollInMs <= 0 && scroll();
      wait();
      // Whatever else has been shown since stays, until the next input.
      if (!(refreshes || scrolls) || !display.shows!(drawn)) return;
      menu.takeGlass(false);
      menu.paint();
    });
  };

  const stop = (): void => {
    if (timer) timer.stop();
  };

  return {
    stop: stop,
    restart() {
      stop();
      skipped = 0;
      scrollInMs = menu.settings.scroll === true ? Ms.ScrollRest : Infinity;
      refreshInMs = menu.settings.refreshMs || Infinity;
      closeInMs = menu.settings.timeoutMs || Infinity;
      wait();
    },
    scrolled: (label) => (skipped ? lettersOf(label).slice(skipped).join("") : label),
    noteDrawn(rows, row) {
      drawn = rows;
      selected = row;
    },
  };
};
