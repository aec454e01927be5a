// Fails when a built file is over its byte budget.
import { builtModule } from "../test/support/built-module.js";
import { builtMenu } from "../test/support/menu-rig.js";
import { BUDGET, trimmedBuild } from "./budgets.js";

const files = [
  ["whole module", builtModule(), BUDGET.wholeBytes],
  ["whole module and menu, for the Pico", builtModule() + builtMenu(), BUDGET.withMenuBytes],
  ["--with widgets, for the Original", trimmedBuild("original", { extras: ["widgets"] }), BUDGET.widgetsBytes],
];
for (const [name, { length }, budget] of files) {
  console.log(`${name}: ${length} of ${budget} bytes${length > budget ? ": OVER BUDGET" : ""}`);
  if (length > budget) process.exitCode = 1;
}
