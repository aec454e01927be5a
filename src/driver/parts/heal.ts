import type { Controller } from "../controller/controller";
import type { Hooks } from "../screen/hooks";
import type { Screen } from "../screen/screen";
import type { Task } from "./tasks";

/** Checks the display every `ms`. One that cannot be read is restarted each time. */
export const keepHealing = (
  screen: Screen,
  chip: Controller,
  hooks: Hooks,
  task: Task,
  ms: number,
  canRead: boolean,
  isIntact: () => boolean,
): void => {
  const isWell = (): boolean => {
    if (!canRead || chip.lost) return false;
    // The shift and the modes cannot be read back, so they are sent again.
    chip.recall();
    chip.sendModes();
    chip.light();
    return chip.showsPicture || isIntact();
  };

  // A timer has nobody to throw to. A fault that lasts is tried again at the next check, and thrown by the next call.
  const succeeds = (attempt: () => unknown): unknown => {
    try {
      return attempt();
    } catch {
      return false;
    }
  };

  const check = (): void => {
    task.schedule(ms, check);
    if (!hooks.starting && !succeeds(isWell)) succeeds(screen.restart);
  };
  task.schedule(ms, check);
};
