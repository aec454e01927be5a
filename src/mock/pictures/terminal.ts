import { litColour, withGaps } from "./glass.js";

/** `bits` gives the bit of each dot in a character, by row and column. */
const HALF_BLOCKS = { width: 1, height: 2, bits: [[1], [2]], character: (bits: number): string => " ▀▄█"[bits] };
const BRAILLE = {
  width: 2,
  height: 4,
  bits: [
    [1, 8],
    [2, 16],
    [4, 32],
    [64, 128],
  ],
  character: (bits: number): string => String.fromCharCode(0x2800 + bits),
};

export function toTerminal(dots: boolean[][], brightness: number, columns: number): string {
  const grid = withGaps(dots);
  const style = grid[0].length <= columns ? HALF_BLOCKS : BRAILLE;
  const lines = [];
  for (let top = 0; top < grid.length; top += style.height) {
    let line = "";
    for (let left = 0; left < grid[0].length; left += style.width) {
      const lit = style.bits.flatMap((row, y) => row.filter((_, x) => grid[top + y]?.[left + x]));
      line += style.character(lit.reduce((sum, bit) => sum + bit, 0));
    }
    lines.push(`\x1b[38;2;${litColour(brightness).join(";")};40m${line}\x1b[0m`);
  }
  return lines.join("\n");
}
