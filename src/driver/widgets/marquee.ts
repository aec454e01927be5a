import type { WidgetCalls } from "../api";
import { inRange, Limit } from "../checks";
import type { Calls } from "../state";
import { toText } from "../strings";
import { isInvisible, isMark, nextPoint } from "../text/utf8";
import { every } from "../timers";

export const marquee: Calls<Pick<WidgetCalls, "marquee">> = {
  marquee(x, y, width, value, stepMs) {
    const ms = inRange("stepMs", stepMs === undefined ? 300 : stepMs, 1, Limit.Large, true);
    let text = toText(value).replace(/\n/g, " ");
    const fits = this.field(x, y, width, text);
    const reader = { at: 0 };
    text += "   ";
    const stop = every(this, ms, () => {
      // Move one character to the end, with the marks that follow it.
      let start, point;
      reader.at = 0;
      nextPoint(reader, text);
      do start = reader.at;
      while (isMark((point = nextPoint(reader, text))) || isInvisible(point));
      this.field(x, y, width, (text = text.substr(start) + text.substr(0, start)));
    });
    if (fits) stop();
    return { stop };
  },
};
