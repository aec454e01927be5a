// What a board's interpreter has: its blocks, and the tokens that it can read.
import { tokenise, TOKENS, type Tokens } from "../../build/tokens.js";
import type { BoardConsole } from "./console.js";

export interface Memory {
  total: number;
  free: number;
  blocksize: number;
}

/** A block of memory keeps at least this much for itself. */
const BLOCK_OVERHEAD = 3;

/** Nothing on the Linux port, whose memory grows as needed. */
export async function askMemory(board: BoardConsole): Promise<Memory | undefined> {
  const result = 'process.env.BOARD == "LINUX" ? 0 : process.memory()';
  return ((await board.ask({ code: "", result })) as Memory) || undefined;
}

/** Refuses a script whose text alone is more than the board's memory. */
export function checkRamFits({ total, blocksize }: Memory, script: string): void {
  const excess = script.length - total * (blocksize - BLOCK_OVERHEAD);
  if (excess > 0) throw new Error(`the script is at least ${excess} bytes too big for the board's RAM; use --save`);
}

/** Firmware can be built without tokens, whatever its version, so it is given a sample of each kind. */
export async function askTokens(board: BoardConsole): Promise<Tokens | undefined> {
  const samples = TOKENS.map((tokens) => btoa(tokenise('typeof"sample"=="string"', tokens)));
  const reads = "function(sample){try{return eval(atob(sample))===true}catch(e){return false}}";
  const answers = (await board.ask({ code: "", result: `${JSON.stringify(samples)}.map(${reads})` })) as boolean[];
  return TOKENS.find((_, i) => answers[i]);
}
