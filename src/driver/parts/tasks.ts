// Work that goes on by timers, and that `close` can stop.
import type { Stoppable } from "../api";

export interface Task extends Stoppable {
  readonly running: boolean;
  /** Whether its timer is set. The user may have cleared it. */
  isWaiting(): boolean;
  /** Sets the task's one timer anew. */
  schedule(ms: number, action: () => void): void;
}

export interface Tasks {
  /** `onStop` runs once, when the task or the display stops. */
  begin(onStop?: () => void): Task;
  stopAll(): void;
  /** Stops those of any earlier display on the same select line, which would paint over this one. */
  stopEarlier(): void;
}

interface PlacedTask extends Task {
  selectLine: unknown;
  i2cAddress: unknown;
}

/** Those that run, on every display. Nothing else in the module holds a display, so one with none can be freed. */
const tasks: PlacedTask[] = [];

/** `selectLine` and `i2cAddress` tell the display from others. */
export const createTasks = (selectLine: unknown, i2cAddress: unknown): Tasks => {
  /** Those that run on this display. */
  const own: Task[] = [];

  /** Stopping a task may send to the chip. If that fails, the others must stop all the same. */
  const stopAll = (): void => {
    if (!own[0]) return;
    try {
      own[0].stop();
    } finally {
      stopAll();
    }
  };

  return {
    stopAll,
    stopEarlier() {
      for (const task of tasks.slice())
        try {
          if (task.selectLine === selectLine && task.i2cAddress === i2cAddress) task.stop();
        } catch {
          // The chip is about to be restarted, so it does not matter that it missed a last instruction.
        }
    },
    begin(onStop) {
      let id = 0;
      const interpreter = (global["\xff"] as HiddenRoot) || { timers: [] };
      /** The interpreter's own record of the timer. */
      let record: unknown;
      // Once a timer has run, or the user has called clearInterval(), its id goes to the next timer, whoever sets it.
      const isWaiting = (): boolean => !!id && interpreter.timers[id] === record;
      const cancel = (): void => {
        if (isWaiting()) clearTimeout(id);
      };
      const task = {
        selectLine,
        i2cAddress,
        running: true,
        isWaiting,
        schedule(ms: number, action: () => void): void {
          cancel();
          id = setTimeout(action, ms);
          record = interpreter.timers[id];
        },
        stop(): void {
          if (!task.running) return;
          task.running = false;
          own.splice(own.indexOf(task), 1);
          tasks.splice(tasks.indexOf(task), 1);
          cancel();
          if (onStop) onStop();
        },
      };
      own.push(task);
      tasks.push(task);
      return task;
    },
  };
};
