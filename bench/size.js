// Fails when a built file is over its byte budget.
import { builtModule } from "../test/support/built-module.js";
import { builtMenu } from "../test/support/menu-rig.js";
import { BUDGET, trimmedBuild } from "./budgets.js";

/** Storage gives each file whole words. */
const inWords = (source) => source.padEnd(Math.ceil(source.length / 4) * 4);

const files = [
  ["whole module", builtModule(), BUDGET.wholeBytes],
  ["whole module and menu, for the Pico", inWords(builtModule()) + inWords(builtMenu()), BUDGET.withMenuBytes],
  ["--with widgets, for the Original", trimmedBuild("original", { extras: ["widgets"] }), BUDGET.widgetsBytes],
];
for (const [name, { length }, budget] of files) {
  console.log(`${name}: ${length} of ${budget} bytes${length > budget ? ": OVER BUDGET" : ""}`);
  if (length > budget) process.exitCode = 1;
}
