import type { WidgetCalls } from "../api";
import type { Screen } from "../screen/screen";
import { type GlyphEncoder, Holder } from "../text/encoder";
import { Alignment, areaOf, fill } from "./area";
import { blocksFrom, readingOf } from "./gauges";

const enum Cell {
  Dots = 5,
}

export const barCalls = (screen: Screen, encoder: GlyphEncoder): Pick<WidgetCalls, "bar"> => {
  const blocksByWidth = blocksFrom(encoder, Holder.Bar, TABLE.barBlocks);
  return {
    /** @hot */
    bar(x, y, width, fraction) {
      const area = areaOf(screen, x, y, width);
      const dots = Math.round(E.clip(readingOf(fraction) || 0, 0, 1) * area.width * Cell.Dots);
      const blocks = blocksByWidth();
      const part = dots % Cell.Dots;
      fill(
        screen,
        area,
        blocks[Cell.Dots].repeat((dots - part) / Cell.Dots) + (part ? blocks[part] : ""),
        Alignment.Left,
      );
      screen.commit();
    },
  };
};
