// Starts the display from timers, so that the board is never held for long. The start's own code runs as usual, while
// a backlog takes what it sends.
import type { Bus } from "../bus/bus";
import { createBacklog } from "../bus/deferred";
import type { Controller } from "../controller/controller";
import type { Hooks } from "../screen/hooks";
import { now } from "../natives";
import type { Screen } from "../screen/screen";
import type { Tasks } from "./tasks";

const enum Seconds {
  /** No more work is begun after this long in one turn. */
  Turn = 0.05,
}

export const startInBackground = (
  screen: Screen,
  chip: Controller,
  bus: Bus,
  hooks: Hooks,
  tasks: Tasks,
  powerUpMs: number,
  onReady: (error?: Error) => void,
): void => {
  const backlog = createBacklog(bus);
  let stage = 0;
  let waitMs = 0;
  let dueAt = 0;

  /** A read cannot wait in the backlog. */
  const probeStage = (address: number) => (): void => {
    backlog.end();
    if (chip.showsPicture) chip.showPicture!(false);
    chip.probe([address]);
    backlog.hold();
  };

  /** Each runs in a turn of its own, once the last has been played out. */
  const stages = [
    () => {
      backlog.hold();
      chip.synchronise(0);
    },
  ].concat(chip.probes ? chip.probeAddresses.map(probeStage) : [], () => screen.redraw());

  const task = tasks.begin(() => {
    hooks.starting = null;
    backlog.end();
    if (stage <= stages.length) chip.lose();
  });

  const turnAfter = (ms: number): void => {
    waitMs = ms;
    dueAt = now() + ms / 1000;
    task.schedule(ms, turn);
  };

  /** Returns whether the display is ready. */
  const work = (): boolean => {
    const end = now() + Seconds.Turn;
    let rest = backlog.play();
    if (rest < 0) {
      stage++;
      if (stage > stages.length) return true;
      stages[stage - 1]();
    }
    while (rest == 0 && now() < end) rest = backlog.play();
    turnAfter(Math.max(rest, 0) * 1000);
    return false;
  };

  const turn = (): void => {
    let failure;
    try {
      if (!work()) return;
      task.stop();
      screen.refresh(0);
    } catch (error) {
      task.stop();
      failure = error as Error;
    }
    onReady(failure);
  };

  hooks.starting = (again) => {
    if (again) {
      stage = 0;
      backlog.end();
      chip.lose();
    }
    // The user may have cleared every timer.
    turnAfter(E.clip((dueAt - now()) * 1000, 0, waitMs));
  };
  turnAfter(powerUpMs);
};
