// Runs `selfTest` on a display that can be read, and says where each wire that it names is.
import type { Bench, Outcome } from "./bench.js";
import { hasReadPin, type Hookup, withOptions } from "./hookup.js";
import { patternRows } from "./pattern.js";
import { jumperAdvice, placesOf } from "./places.js";
import type { Report } from "./report.js";

const LABELS = /DB\d|R\/W|\/(WR|RD|CS|RES)|\b(RS|E|SCL|SDI|SDO|SDA|VDD|VSS)\b/g;

export const mustRead = (hookup: Hookup): boolean => hasReadPin(hookup) || Boolean(hookup.options.busy);

/** An I2C or an SPI can often read, though `connect` is not told so. */
export const mayRead = ({ bus, options, wires }: Hookup): boolean =>
  options.busy === undefined && (bus === "i2c" || wires.has("SDO"));

/** An error of `connect` ends with the sentences that `selfTest` gives. One of the I2C's own says more than they do. */
export function faultsIn({ value, error }: Outcome<string[]>): string[] {
  if (error === undefined) return value;
  const [cause, suspects] = error.replace("CharOLED: ", "").split(". Suspects: ");
  return suspects && !cause.startsWith("I2C failed") ? suspects.split("; ") : [cause];
}

/** A sentence for each fault. */
export async function testWires(bench: Bench, hookup: Hookup): Promise<string[]> {
  const draw = `oled.show(${JSON.stringify(patternRows(hookup))});`;
  return faultsIn(await bench.attempt(withOptions(hookup, { busy: true }), draw, "oled.selfTest().faults"));
}

function adviceOnSilence(hookup: Hookup): string[] {
  const readPin = ["rw", "rd", "sdo"].find((name) => name in hookup.pins);
  const ifUnwired = `If you have not wired ${readPin} to the board, check a script whose connect leaves it out.`;
  return [...jumperAdvice(hookup), ...(readPin ? [ifUnwired] : [])];
}

export function reportFaults(hookup: Hookup, faults: string[], report: Report): void {
  faults.forEach((fault, i) => {
    const dataLines = [...hookup.wires.keys()].filter((label) => label.startsWith("DB"));
    const labels = [...(fault.match(LABELS) ?? []), ...(fault.includes("data lines") ? dataLines : [])];
    const advice = fault.startsWith("no answer") ? adviceOnSilence(hookup) : [];
    report.fault(i ? "" : "Wires", fault, ...placesOf(hookup, labels), ...advice);
  });
}
