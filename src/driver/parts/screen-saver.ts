import type { WidgetCalls } from "../api";
import { inRange, oneOf, refuse } from "../checks";
import { type Controller, Doze } from "../controller/controller";
import type { Cursor } from "../screen/cursor";
import type { Hooks } from "../screen/hooks";
import type { Screen } from "../screen/screen";
import type { Task, Tasks } from "./tasks";

/** Dozing is a state beside the user's brightness and on or off, so waking finds both as they were. */
export const saverCalls = (
  screen: Screen,
  chip: Controller,
  cursor: Cursor,
  hooks: Hooks,
  tasks: Tasks,
): Pick<WidgetCalls, "screenSaver" | "wake"> => {
  let task: Task | undefined;
  /** How long the glass stays awake, and then dim. */
  let stayMs: number[];

  const doze = (depth: Doze): void => {
    if (task && task.running && depth < Doze.Blank) task.schedule(stayMs[depth], () => doze(depth + 1));
    if (depth != chip.doze) chip.setDoze(depth);
  };

  /** The text, and the cursor's place if that shows. */
  const look = (): string => screen.wanted.join("") + (chip.cursorStyle && [cursor.x, cursor.y]);

  return {
    screenSaver(dimMs, offMs, options) {
      const awakeMs = inRange("dimMs", dimMs, 1);
      const litMs = inRange("offMs", offMs, awakeMs);
      if (typeof options == "string") refuse("options", "an object", options);
      const onlyInput = oneOf("idle", (options && options.idle) ?? "change", "change input");
      let seen = look();
      if (task) task.stop();
      stayMs = [awakeMs, litMs - awakeMs];
      task = tasks.begin(() => {
        hooks.called = null;
        doze(Doze.Awake);
      });
      if (!onlyInput)
        hooks.called = (changed) => {
          const before = seen;
          seen = look();
          if (!hooks.quiet && (changed || seen != before)) doze(Doze.Awake);
        };
      doze(Doze.Awake);
      return task;
    },

    wake() {
      const dozed = chip.doze != Doze.Awake;
      doze(Doze.Awake);
      screen.revive();
      return dozed;
    },
  };
};
