import type { WidgetCalls } from "../api";
import { isNumber, refuse } from "../checks";
import type { Screen } from "../screen/screen";
import { type GlyphEncoder, Holder } from "../text/encoder";
import { Alignment, areaOf, fill } from "./area";
import { blocksFrom, readingOf } from "./gauges";

const enum Height {
  Steps = 7,
}

/** The limit that the user gave, or else the one of the values. */
const limitOf = (given: unknown, own: number): number => {
  const limit = given == null ? NaN : readingOf(given);
  return isNumber(limit) ? limit : own;
};

/** One native sum is quicker than a look at each reading. It takes null and "" for 0. @hot */
const areAllGood = (readings: number[]): boolean =>
  isFinite(E.sum(readings)) && !readings.includes(null!) && !readings.includes("" as never);

/** To the nearest step. @copied */
const stepsHigh = (value: number, low: number, range: number): number =>
  E.clip(((value - low) / range) * Height.Steps + 0.5, 0, Height.Steps) | 0;

export const sparklineCalls = (screen: Screen, encoder: GlyphEncoder): Pick<WidgetCalls, "sparkline"> => {
  const blocksByHeight = blocksFrom(encoder, Holder.Sparkline, TABLE.sparklineBlocks);
  return {
    /** @hot */
    sparkline(x, y, width, values, min, max) {
      const area = areaOf(screen, x, y, width);
      if (!(values instanceof Object && (values as number[]).slice)) refuse("values", "a list", values);
      let recent = (values as number[]).slice(-area.width);
      let good = recent;
      if (!areAllGood(recent)) {
        recent = recent.map(readingOf);
        good = recent.filter(isFinite);
      }
      const low = limitOf(min, Math.min.apply(undefined, good));
      const range = limitOf(max, Math.max.apply(undefined, good)) - low;
      const blocks = blocksByHeight();
      let cells = "";
      for (const value of recent) cells += isNumber(value) ? blocks[stepsHigh(value, low, range)] : " ";
      fill(screen, area, cells, Alignment.Right);
      screen.commit();
    },
  };
};
