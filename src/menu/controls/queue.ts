// Input waits here, as a draw or an onchange takes longer than an edge. A timer handles all of it, and then draws once.
import type { ControlOptions, MenuDisplay } from "../api";
import { can, menuOn } from "../display";

/** `release` and `hold` are those of `select`. */
export type Action = Move | "select" | "back" | "release" | "hold";
type Move = "cw" | "ccw" | "up" | "down";

export interface Queue {
  note(action: Action): void;
  empty(): void;
}

export const createQueue = (display: MenuDisplay, options: ControlOptions): Queue => {
  const canWake = can(display, "wake");
  let waiting: Action[] = [];
  /** With no `back` button, a long press abandons an edit. So there a press waits to see how long it is. */
  let isUndecided = false;

  /** @hot */
  const handle = (action: Action): void => {
    const menu = menuOn(display);
    if (action == "release" || action == "hold") {
      if (!isUndecided) return;
      isUndecided = false;
    }
    if (!menu) return action == "select" && options.open ? options.open() : undefined;
    // An action may draw over just a part of the menu.
    if (action == "select" && menu.situation().itemType == "function") menu.paint();
    menu.takeGlass(true);
    if (action == "select") isUndecided = menu.situation().isEditing && options.back === undefined;
    if (action == "select" || action == "release") return isUndecided ? undefined : menu.choose();
    if (action == "back" || action == "hold") return menu.goBack();
    let times = 1;
    for (; waiting[0] == action; times++) waiting.shift();
    // Clockwise is down the list, but up in value.
    menu.moveBy(action == "cw" || action == "down" ? 1 : -1, action == "cw" || action == "up" ? 1 : -1, times);
  };

  /** @apart */
  const handleAll = (): void => {
    if (!waiting.length) return;
    if (canWake && display.wake!()) waiting = [];
    while (waiting.length) handle(waiting.shift()!);
    const menu = menuOn(display);
    if (menu) menu.paint();
  };

  return {
    /** @hot */
    note(action) {
      waiting.push(action);
      // One for each, as the script may clear any.
      setTimeout(handleAll, 0);
    },
    empty: () => void (waiting = []),
  };
};
