import type { BlinkCalls } from "../api";
import { inRange } from "../checks";
import type { Controller } from "../controller/controller";
import type { Hooks } from "../screen/hooks";
import type { Screen } from "../screen/screen";
import { blanks, overwrite } from "../strings";
import type { Task, Tasks } from "./tasks";
import { type Area, areaOf } from "./area";

interface Blinker extends Area {
  hidden: boolean;
  periodMs: number;
  task: Task;
}

export const blinkCalls = (screen: Screen, chip: Controller, hooks: Hooks, tasks: Tasks): BlinkCalls => {
  let blinkers: Blinker[] = [];

  const hide = (cells: string, y: number): string =>
    blinkers.reduce(
      (row, each) => (each.hidden && each.y == y ? overwrite(row, each.x, blanks(each.width)) : row),
      cells,
    );

  return {
    blink(x, y, width, periodMs) {
      const period = inRange("periodMs", periodMs ?? 1000, 2);
      const area = areaOf(screen, x, y, width);
      // Cells that blink already keep their beat, and take the new period.
      const same = blinkers.find((old) => old.x == area.x && old.y == area.y && old.width == area.width);
      const blinker = same || (area as Blinker);
      blinker.periodMs = period;

      const toggleLater = (): void =>
        blinker.task.schedule(blinker.periodMs / 2, () => {
          blinker.hidden = !blinker.hidden;
          toggleLater();
          screen.refresh(blinker.y);
        });

      if (!same) {
        blinker.task = tasks.begin(() => {
          blinkers = blinkers.filter((other) => other !== blinker);
          if (!blinkers[0]) hooks.mask = null;
          // A chip that is lost gets every row at its next start, and `close` must not be what starts it.
          if (!chip.lost) screen.refresh(blinker.y);
        });
        blinkers.push(blinker);
        hooks.mask = hide;
      }
      if (!blinker.task.isWaiting()) toggleLater();
      return blinker.task;
    },
  };
};
