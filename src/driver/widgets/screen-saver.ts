import type { WidgetCalls } from "../api";
import { milliseconds } from "../checks";
import { Doze, sendControl } from "../controller/instructions";
import type { Calls } from "../state";
import { every } from "../timers";

export const screenSaver: Calls<Pick<WidgetCalls, "screenSaver">> = {
  screenSaver(dimMs, offMs) {
    const d = this;
    milliseconds("offMs", offMs, milliseconds("dimMs", dimMs, 1));
    // Dozing is a state beside the user's brightness and on or off, so waking finds both as they were.
    const doze = (depth: Doze): void => {
      if (d.dozeTimer) d.dozeTimer.stop();
      if (d.wake && depth < Doze.Blank) d.dozeTimer = every(d, depth ? offMs - dimMs : dimMs, () => doze(depth + 1));
      if (depth != d.doze) {
        d.doze = depth;
        d.setBrightness(d.level);
        sendControl(d);
      }
    };
    (d.wake = doze)(Doze.Awake);
    return { stop: () => d.wake == doze && doze((d.wake = Doze.Awake)) };
  },
};
