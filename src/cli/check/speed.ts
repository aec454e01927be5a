// The shortest `waitUs` at which a module takes every byte.
import type { Bench } from "./bench.js";
import { type Hookup, pollsBusyFlag, usualWaitUs, withOptions } from "./hookup.js";
import { sheetOf } from "./places.js";
import type { Report } from "./report.js";

const WAITS_US = [0, 10, 25, 50, 100, 150, 200, 250, 300, 400, 500, 600, 800, 1000, 1250, 1500, 2000, 3000, 5000];
/** A module is slower when it is cold, or its supply is low. */
const MARGIN = 1.5;

const LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";

const waitOf = (hookup: Hookup): number => Number(hookup.options.waitUs ?? usualWaitUs(hookup));

/** Each trial has its own text, so that what an earlier one left cannot pass for it. */
const rowsFor = ({ model }: Hookup, trial: number): string[] =>
  Array.from({ length: model.rows }, (_, y) =>
    LETTERS.repeat(3)
      .slice(trial + y * 7)
      .slice(0, model.cols),
  );

/** A read leaves the same wait and takes the board longer than a write, so it is the writing that fails first. */
async function takesEveryByte(bench: Bench, hookup: Hookup, waitUs: number, trial: number): Promise<boolean> {
  const rows = JSON.stringify(rowsFor(hookup, trial));
  const { value } = await bench.attempt(
    withOptions(hookup, { busy: false, waitUs, powerUpMs: 0 }),
    `var rows = ${rows}; oled.show(rows);`,
    "rows.every((row, y) => oled.read(y) == row)",
  );
  return value === true;
}

/** Nothing if even the longest loses bytes. */
async function shortestWait(bench: Bench, hookup: Hookup): Promise<number | undefined> {
  const waits = [...new Set([...WAITS_US, waitOf(hookup)])].sort((a, b) => a - b);
  let [fails, works] = [-1, waits.length];
  while (works - fails > 1) {
    const middle = (fails + works) >> 1;
    if (await takesEveryByte(bench, hookup, waits[middle], middle)) works = middle;
    else fails = middle;
  }
  return waits[works];
}

/** Returns the `waitUs` that `connect` should be given, if its own is too short. */
export async function testSpeed(bench: Bench, hookup: Hookup, report: Report): Promise<number | undefined> {
  const shortest = await shortestWait(bench, hookup);
  const usual = `${sheetOf(hookup) ? "its sheet's" : "the driver's default of"} ${usualWaitUs(hookup)}`;
  const isSlow = (shortest ?? Infinity) > usualWaitUs(hookup);
  report.add(
    "Speed",
    shortest === undefined
      ? `It loses bytes at every waitUs up to ${WAITS_US.at(-1)}.`
      : `On this board, the shortest waitUs at which it takes every byte is ${shortest}.`,
    isSlow ? `That is slower than ${usual}.` : `That agrees with ${usual}.`,
  );
  if ((shortest ?? Infinity) <= waitOf(hookup)) return undefined;
  if (pollsBusyFlag(hookup)) return void report.add("", "It does no harm here, as this wiring polls the busy flag.");
  const waitUs = shortest && Math.ceil(shortest * MARGIN);
  const advice = waitUs ? `Give connect waitUs: ${waitUs}, or busy: true.` : "Give connect busy: true.";
  report.fault("", `the module loses bytes at a waitUs of ${waitOf(hookup)}`, advice);
  return waitUs;
}
