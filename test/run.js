// node test/run.js [--espruino] [part of a file's name]
import { fileURLToPath } from "node:url";
import { parse } from "uvu/parse";
import { run } from "uvu/run";

// Without this, uvu would start each suite as it is defined, and again below.
globalThis.UVU_DEFER = 1;
const { tally } = await import("./support/suite.js");

const filter = process.argv.slice(2).find((argument) => !argument.startsWith("--")) ?? "";
const { suites } = await parse(fileURLToPath(new URL(".", import.meta.url)), `${filter}.*\\.test\\.js$`);
await run(suites, { bail: false });

for (const [reason, count] of tally.skipped) console.log(`Skipped ${count} tests: ${reason}.`);
if (tally.real) console.log(`${tally.real} tests ran on the real interpreter.`);
console.log(`${tally.passed} passed, ${tally.started - tally.passed} failed`);
if (!tally.started && !tally.skipped.size) process.exitCode = 1;
