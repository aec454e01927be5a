// The tests of one display, in order. Each runs only if those before it have passed.
import { note } from "../command.js";
import type { Bench } from "./bench.js";
import { hex, type Hookup, withOptions } from "./hookup.js";
import { judgePattern } from "./pattern.js";
import type { Report } from "./report.js";
import { scanI2c } from "./scan.js";
import { testSpeed } from "./speed.js";
import { faultsIn, mayRead, mustRead, reportFaults, testWires } from "./wires.js";

/** The level at which each strobe leaves its display alone. */
const IDLE_LEVELS = { E: 0, "/RD": 1, "/WR": 1, "/CS": 1 };

const FAREWELL = ["CharOLED", "check OK"];

/** Displays may share their other lines, and one whose strobe floats could drive them. */
export async function quieten(bench: Bench, hookups: Hookup[]): Promise<void> {
  const writes = hookups.flatMap(({ wires }) =>
    Object.entries(IDLE_LEVELS).flatMap(([label, level]) =>
      wires.has(label) ? [`digitalWrite(${wires.get(label)}, ${level});`] : [],
    ),
  );
  await bench.run(writes.join(" "));
}

function describe({ model, bus, options, wires, address }: Hookup, report: Report): void {
  const name = typeof options.model === "string" ? options.model : "A geometry";
  const place = address === undefined ? bus : `${bus} at ${hex(address)}`;
  report.gap();
  report.add("Display", `${name} (${model.kind}, ${model.cols}x${model.rows}), on ${place}`);
  report.add("Wiring", [...wires].map(([label, pin]) => `${label} to ${pin}`).join(", "));
}

async function checkByReading(bench: Bench, hookup: Hookup, report: Report): Promise<Hookup> {
  report.add("Wires", "selfTest passed: what was written was read back.");
  note("Finding the shortest waitUs.");
  const waitUs = await testSpeed(bench, hookup, report);
  const { error } = await bench.attempt(
    withOptions(hookup, { busy: true, powerUpMs: 0 }),
    `oled.show(${JSON.stringify(FAREWELL)});`,
  );
  if (error) report.fault("", "the module did not recover from bytes that came too fast", "Cut its supply once.");
  else report.add("Glass", `It was left showing "${FAREWELL.join(" ")}". If that was dark, look at its supply.`);
  return waitUs ? withOptions(hookup, { waitUs }) : hookup;
}

/** Returns the hookup as it should be. `hasProgram` says that a saved program will take the glass afterwards. */
export async function checkDisplay(bench: Bench, hookup: Hookup, report: Report, hasProgram: boolean): Promise<Hookup> {
  describe(hookup, report);
  if (hookup.address !== undefined) {
    note("Scanning the I2C bus.");
    const { answers, betterAddress } = await scanI2c(bench, hookup, report);
    if (!answers) return betterAddress ? withOptions(hookup, { address: betterAddress }) : hookup;
  }

  await bench.sendDriver(hookup);
  note("Testing the wires.");
  if (mustRead(hookup) || mayRead(hookup)) {
    const faults = await testWires(bench, hookup);
    if (!faults.length) return checkByReading(bench, hookup, report);
    if (mustRead(hookup)) {
      reportFaults(hookup, faults, report);
      return hookup;
    }
    report.add("Reading", `It could not be read back (${faults.join("; ")}).`, "Some modules and backpacks never can.");
  }

  // To the check's build, `busy: false` would say that this bus can read.
  const faults = faultsIn(await bench.attempt(withOptions(hookup, { busy: undefined }), "", "oled.selfTest().faults"));
  if (faults.length) reportFaults(hookup, faults, report);
  else await judgePattern(bench, hookup, report, hasProgram);
  return hookup;
}
