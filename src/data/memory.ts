// A board's memory, which is counted in the interpreter's blocks.

/** The most that the whole module holds for one display. The board tests keep it so. */
export const WHOLE_MODULE_BLOCKS = 1400;

/** The whole module is for a board on which it takes under a third. */
export const hasRoomForWhole = (blocks: number): boolean => WHOLE_MODULE_BLOCKS * 3 < blocks;

export const withCommas = (count: number): string => count.toLocaleString("en");

/** In blocks. The last two are the mock's estimates, and may be more than the board has. */
export interface MemoryUse {
  total: number;
  usage: number;
  peak: number;
}

/** The mock's estimate may be short by this share, and the firmware needs a few blocks that lie together. */
const MARGIN = 0.05;

/** Its subject is the script and its driver. */
export function describeMemory({ total, usage, peak }: MemoryUse, board: string): string {
  const about = (blocks: number): string => withCommas(Math.round(blocks / 10) * 10);
  return `take about ${about(usage)} of the ${board}'s ${withCommas(total)} blocks, and ${about(peak)} at the peak`;
}

/** Says so, if the script does not fit, or may not. */
export function memoryShortage(use: MemoryUse, board: string): string | undefined {
  if (use.peak * (1 + MARGIN) <= use.total) return undefined;
  return `the script and its driver ${use.usage > use.total ? "will" : "may"} not fit: they ${describeMemory(use, board)}`;
}
