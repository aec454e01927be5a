import { PNG } from "pngjs";
import { litColour, withGaps } from "./glass.js";

const PITCH = 6;
const MARGIN = 2;
const GLASS = [6, 8, 12];
const DARK_DOT = [18, 24, 32];

export function toPng(dots: boolean[][], brightness: number): Uint8Array {
  const grid = withGaps(dots);
  const lit = litColour(brightness);
  const png = new PNG({ width: (grid[0].length + MARGIN * 2) * PITCH, height: (grid.length + MARGIN * 2) * PITCH });
  for (let y = 0; y < png.height; y++)
    for (let x = 0; x < png.width; x++) {
      const dot =
        x % PITCH && y % PITCH ? grid[Math.floor(y / PITCH) - MARGIN]?.[Math.floor(x / PITCH) - MARGIN] : undefined;
      png.data.set([...(dot ? lit : dot === false ? DARK_DOT : GLASS), 255], (y * png.width + x) * 4);
    }
  return PNG.sync.write(png);
}
