import type { WidgetCalls } from "../api";
import { milliseconds } from "../checks";
import { toText } from "../strings";
import type { Calls } from "../state";
import { take } from "../text/decode";
import { every } from "../timers";

export const marquee: Calls<Pick<WidgetCalls, "marquee">> = {
  marquee(x, y, width, value, stepMs) {
    const d = this;
    let text = toText(value).replace(/\n/g, " ");
    const ms = milliseconds("stepMs", stepMs ?? 300, 1);
    const fits = d.field(x, y, width, text);
    const timer = every(d, ms, () => {
      // The first character moves to the end, with the marks that follow it. A voiced katakana is two cells.
      d.at = 0;
      if (!take(d, text, 1)) take(d, text, 2);
      d.field(x, y, width, (text = text.slice(d.at) + text.slice(0, d.at)));
    });
    text += "   ";
    if (fits) timer.stop();
    return timer;
  },
};
