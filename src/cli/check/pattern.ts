// Where nothing can be read, the user's eyes do the reading.
import { createInterface } from "node:readline/promises";
import { note } from "../command.js";
import type { Bench } from "./bench.js";
import type { Hookup } from "./hookup.js";
import { everyPlaceOf, hasBackpack, jumperAdvice } from "./places.js";
import type { Report } from "./report.js";

/** How long the pattern stays, where nobody can be asked and a saved program is about to take the glass. */
const SHOWN_MS = 10_000;

/** What `selfTest` draws: 0x55 and 0x2A in turn, after the row's number. */
export const patternRows = ({ model }: Hookup): string[] =>
  Array.from({ length: model.rows }, (_, y) => String(y).padEnd(model.cols, "U*"));

function drawing(hookup: Hookup): string[] {
  const edge = `+${"-".repeat(hookup.model.cols)}+`;
  return [edge, ...patternRows(hookup).map((row) => `|${row}|`), edge];
}

/** What `U*` becomes when one of eight lines stays low, or high. The ROMs differ beyond the letters. */
function misprints(): string[] {
  const sign = (code: number): string => (code > 0x20 && code < 0x7b ? String.fromCharCode(code) : "?");
  const printed = (change: (code: number) => number): string => [0x55, 0x2a].map(change).map(sign).join("");
  return Array.from({ length: 7 }, (_, line) => {
    const mask = 1 << line;
    return `  DB${line}: ${printed((code) => code & ~mask)} if it is low, ${printed((code) => code | mask)} if it is high`;
  });
}

function meanings(hookup: Hookup): string[] {
  const { wires, device } = hookup;
  const slow = "Rows cut short, or letters missing: the module is too slow. Raise waitUs.";
  if (hasBackpack(hookup))
    return [
      "Nothing, or no change: the joints between backpack and module, or the backpack's map of ports.",
      "Other characters: DB4 to DB7 between backpack and module, or that map.",
      slow,
    ];
  if (device?.option === "i2c")
    return ["Nothing, or no change: the supply, or a /RES that floats.", "Upside down: use setRotation(180).", slow];
  if (wires.has("/CS"))
    return [
      "Nothing, or no change: the supply, /CS, SCL or SDI.",
      `Other characters: noise on SCL${device ? ", or an SPI that is not in mode 3" : ""}.`,
      slow,
    ];
  const controls = wires.has("E") ? "E, RS, R/W not tied to ground" : "/WR, RS, /RD not tied to 3.3 V";
  if (!wires.has("DB0"))
    return [
      `Nothing, or no change: the supply, ${controls}, or any data line.`,
      "Other characters, or a row missing or misplaced: one of DB4 to DB7 is cut, bridged or swapped.",
      slow,
    ];
  return [
    `Nothing, or no change: the supply, ${controls}, or a data line that spoils the start-up.`,
    "A row missing or misplaced: DB6 or DB7.",
    slow,
    "Other characters in place of U*: a data line. Here ? is a sign that depends on the module.",
    ...misprints(),
  ];
}

async function askWhetherShown(signal: AbortSignal): Promise<boolean> {
  // Without `terminal`, Ctrl-C stays a signal.
  const reader = createInterface({ input: process.stdin, terminal: false, signal });
  const ask = (): boolean => process.stderr.write("Does the glass show exactly that? [y/n] ");
  ask();
  for await (const line of reader) {
    const answer = /^\s*(y|yes|n|no)\s*$/i.exec(line)?.[1];
    if (answer) {
      reader.close();
      return /y/i.test(answer);
    }
    ask();
  }
  signal.throwIfAborted();
  throw new Error("the question was not answered");
}

/** The pattern is on the glass. Asks the user about it, if there is one to ask. */
export async function judgePattern(bench: Bench, hookup: Hookup, report: Report, hasProgram: boolean): Promise<void> {
  const canAsk = process.stdin.isTTY && process.stderr.isTTY;
  if (canAsk || hasProgram) ["Look at the glass. It should show:", ...drawing(hookup)].forEach(note);
  const isShown = canAsk ? await askWhetherShown(bench.signal) : undefined;
  if (!canAsk && hasProgram) await bench.wait(SHOWN_MS);

  report.add("Pattern", "This wiring cannot be read, so only the glass can tell. It should show:", ...drawing(hookup));
  if (isShown) return report.add("", "You saw exactly that.");
  if (isShown === false) report.fault("", "the glass does not show the pattern");
  else report.needsEyes = true;
  report.add("", "What a difference means:", ...meanings(hookup), ...jumperAdvice(hookup), ...everyPlaceOf(hookup));
}
