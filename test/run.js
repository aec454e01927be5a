// node test/run.js [--board | --espruino] [--sweeps] [part of a file's name]
// The files are shared among as many processes as there are cores. docs/testing.md says what the flags do.
import { readdirSync } from "node:fs";
import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { Durations } from "./support/durations.js";
import { FileRunner } from "./support/file-runner.js";
import { readSelection } from "./support/selection.js";

const FOLDER = new URL(".", import.meta.url);
/** What uvu says after each file. The totals come once, at the end. */
const UVU_TOTALS = /\n {2}Total: [^]*? {2}Duration: .*\n\n/;

const args = process.argv.slice(2);
const selection = readSelection(args);
const totals = { passed: 0, failed: 0, notRun: new Map() };

async function runFile(runner, file) {
  const { printed, tally, stopped } = await runner.run(fileURLToPath(new URL(file, FOLDER)), file);
  const { passed = 0, failed = 0, notRun = {} } = tally ?? {};
  const crashed = !tally;
  if (passed || failed || crashed) console.log(printed.replace(UVU_TOTALS, ""));
  if (crashed) console.log(`${file} stopped with ${stopped}, which counts as a failure.\n`);
  totals.passed += passed;
  totals.failed += crashed ? failed + 1 : failed;
  for (const [reason, count] of Object.entries(notRun))
    totals.notRun.set(reason, (totals.notRun.get(reason) ?? 0) + count);
}

const files = readdirSync(FOLDER, { recursive: true })
  .map((file) => file.replaceAll("\\", "/"))
  .filter((file) => file.endsWith(".test.js") && file.includes(selection.filter));
const durations = new Durations([...selection.rigs, selection.sweeps].join());
const queue = durations.longestFirst(files);

async function work() {
  const runner = new FileRunner(args);
  while (queue.length) {
    const file = queue.shift();
    await durations.time(file, () => runFile(runner, file));
  }
  if (await runner.close()) return;
  console.log("A process failed after its last file, which counts as a failure.\n");
  totals.failed++;
}

await Promise.all(Array.from({ length: availableParallelism() }, work));
durations.save();

for (const [reason, count] of [...totals.notRun].sort()) console.log(`Skipped ${count} tests: ${reason}.`);
if (!files.length) console.log(`No test file has "${selection.filter}" in its name.`);
console.log(`${totals.passed} passed, ${totals.failed} failed`);
if (totals.failed || (!totals.passed && !totals.notRun.size)) process.exitCode = 1;
