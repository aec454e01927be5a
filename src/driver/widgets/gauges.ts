// Bars are text: the block characters share the CGRAM slots with everything else.
import type { Display, WidgetCalls } from "../api";
import { fail, inRange, Limit } from "../checks";
import { chr } from "../strings";

/** U+2580 plus `n`, as UTF-8. */
export const block = (n: number): string => "\xe2\x96" + chr(0x80 + n);

export const enum Block {
  /** 1 to 8 are that many rows from the bottom. */
  Full = 8,
}

/** The blocks that are one to four dots wide. */
const PART_WIDTHS = "\x0e\x0d\x0b\x0a";

const scale = (value: number, min: number, max: number, steps: number): number =>
  Math.round(
    Math.max(0, Math.min(1, (inRange("a value", value, -1 / 0, 1 / 0, true) - min) / (max - min) || 0)) * steps,
  );

export const gauges: Pick<WidgetCalls, "bar" | "sparkline"> & ThisType<Display> = {
  bar(x, y, width, fraction) {
    const dots = scale(fraction, 0, 1, inRange("width", width, 1, 80) * 5);
    const part = dots % 5;
    this.field(
      x,
      y,
      width,
      block(Block.Full).repeat((dots - part) / 5) + (part ? block(PART_WIDTHS.charCodeAt(part - 1)) : ""),
    );
  },

  sparkline(x, y, width, values, min, max) {
    if (!values || typeof values != "object" || !(values.length >= 0)) fail("values must be a list");
    const recent = (values as number[]).slice(-inRange("width", width, 1, 80));
    let low = Limit.Large as number;
    let high = -low;
    for (const value of recent) {
      low = Math.min(low, value);
      high = Math.max(high, value);
    }
    let text = "";
    for (const value of recent)
      text += block(1 + scale(value, min === undefined ? low : min, max === undefined ? high : max, 7));
    this.field(x, y, width, text, "right");
  },
};
