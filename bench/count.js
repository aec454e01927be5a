// Counts the interpreter's instructions with callgrind.
import { readFileSync } from "node:fs";
import { join } from "node:path";

/** The firmware's way to pins, the clock and sleep. On a board these are a few stores, or a wait. */
const LEFT_OUT = ["jshPinSetValue", "jshPinSetState", "jshPinGetValue", "jshGetSystemTime", "jshDelayMicroseconds"];

/** Two natives that neither module uses mark where the count starts and stops. */
export const CALLGRIND = [
  "valgrind",
  "--tool=callgrind",
  "--quiet",
  "--separate-threads=yes",
  "--callgrind-out-file=counts",
  "--zero-before=jswrap_espruino_getErrorFlags",
  "--dump-before=jswrap_espruino_reverseByte",
  ...LEFT_OUT.map((name) => `--toggle-collect=${name}`),
  "--collect-atstart=yes",
];

const dumps = new WeakMap();

function between(board, work) {
  board.run(`E.getErrorFlags();${work};E.reverseByte(0)`);
  dumps.set(board, (dumps.get(board) ?? 0) + 1);
  const counts = readFileSync(join(board.folder, `counts.${dumps.get(board)}-01`), "utf8");
  return Number(counts.match(/^totals: (\d+)/m)[1]);
}

/** `board` was launched under CALLGRIND. */
export const countInstructions = (board, work) => -between(board, "") + between(board, work);
