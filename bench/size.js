// Fails when a built file is over its byte budget.
import { builtModule } from "../test/support/real-board.js";
import { BUDGET, trimmedBuilds } from "./budgets.js";

const files = [
  ["whole module", builtModule(), BUDGET.wholeBytes],
  ...trimmedBuilds().map(({ model, bus, source }) => [`${model} on ${bus}`, source, BUDGET.trimmedBytes]),
];
for (const [name, { length }, budget] of files) {
  console.log(`${name}: ${length} of ${budget} bytes${length > budget ? ": OVER BUDGET" : ""}`);
  if (length > budget) process.exitCode = 1;
}
