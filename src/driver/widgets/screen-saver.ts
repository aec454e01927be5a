import type { WidgetCalls } from "../api";
import { inRange, Limit } from "../checks";
import { Doze, sendControl } from "../controller/instructions";
import type { Calls } from "../state";
import { every } from "../timers";

export const screenSaver: Calls<Pick<WidgetCalls, "screenSaver">> = {
  screenSaver(dimMs, offMs) {
    const d = this;
    inRange("offMs", offMs, inRange("dimMs", dimMs, 1, Limit.Large, true), Limit.Large, true);
    let cancel: () => void;
    // Dozing is a state beside the user's brightness and on or off, so waking finds both as they were.
    const doze = (depth: Doze): void => {
      const changed = d.doze != depth;
      d.doze = depth;
      if (changed) {
        d.setBrightness(d.level);
        sendControl(d);
      }
    };
    const step = (depth: Doze): void => {
      if (cancel) cancel();
      if (depth != Doze.Blank) cancel = every(d, depth ? offMs - dimMs : dimMs, () => step(depth + 1));
      doze(depth);
    };
    const wake = (): void => step(Doze.Awake);
    const stop = (): void => {
      if (d.wake != wake) return;
      d.wake = d.stopSaver = 0;
      cancel();
      doze(Doze.Awake);
    };
    if (d.stopSaver) d.stopSaver();
    d.stopSaver = stop;
    (d.wake = wake)();
    return { stop };
  },
};
