// Bars are text: the block characters, U+2581 to U+258E, share the CGRAM slots with everything else.
import type { Display, WidgetCalls } from "../api";
import { fail, inRange } from "../checks";
import { chr } from "../natives";

const enum Block {
  /** A block's first two bytes in UTF-8. */
  Lead = "\xe2\x96",
  /** The next seven rise by a row each. */
  Lowest = 0x81,
  Full = "\x88",
  /** One to four dots wide. */
  Parts = " \x8e\x8d\x8b\x8a",
}

const scale = (value: number, min: number, max: number, steps: number): number =>
  Math.round(E.clip((inRange("a value", value, -1 / 0, 1 / 0, true) - min) / (max - min) || 0, 0, 1) * steps);

export const gauges: Pick<WidgetCalls, "bar" | "sparkline"> & ThisType<Display> = {
  bar(x, y, width, fraction) {
    const dots = scale(fraction, 0, 1, inRange("width", width, 1, 80) * 5);
    this.field(
      x,
      y,
      width,
      (Block.Lead + Block.Full).repeat((dots / 5) | 0) + (dots % 5 ? Block.Lead + Block.Parts[dots % 5] : ""),
    );
  },

  sparkline(x, y, width, values, min, max) {
    if (!(values instanceof Object && (values as number[]).slice)) fail("values must be a list");
    const recent = (values as number[]).slice(-width);
    const low = min ?? Math.min.apply(0, recent);
    const high = max ?? Math.max.apply(0, recent);
    this.field(
      x,
      y,
      width,
      recent.map((value) => Block.Lead + chr(Block.Lowest + scale(value, low, high, 7))).join(""),
      "right",
    );
  },
};
