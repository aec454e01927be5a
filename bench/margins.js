// node bench/margins.js: how near the driver comes to the sheets' least times, and to the end of the stack.
import { busTimes, compareEdges, HURRIED_SETUPS, PRIMITIVES } from "../test/support/bus-times.js";
import { EXAMPLES, ORIGINAL_EXAMPLES, runExample, runForeignMenu } from "../test/support/example-run.js";
import { closeBoards } from "../test/support/open-boards.js";
import { needFirmware, printHeads, printRow } from "./table.js";

needFirmware();

printHeads(["Closest two edges, ns", "Mock", "Firmware"]);
for (const [name, script] of Object.entries(PRIMITIVES)) {
  const { mock, firmware } = compareEdges(script);
  const closest = firmware.gapsNs.indexOf(Math.min(...firmware.gapsNs));
  printRow([name, mock.gapsNs[closest], firmware.gapsNs[closest]]);
  closeBoards();
}

const shortestOfAll = new Map();
for (const setup of HURRIED_SETUPS) {
  for (const [what, time] of busTimes(setup).shortest) {
    const name = setup.bus.endsWith("i2c") ? `${what}, I2C` : what;
    if (time.ns < (shortestOfAll.get(name)?.ns ?? Infinity)) shortestOfAll.set(name, { ...time, bus: setup.bus });
  }
  closeBoards();
}
printHeads(["Time, ns", "Sheet's least", "Shortest", "On"]);
for (const [name, { ns, leastNs, bus }] of shortestOfAll) printRow([name, leastNs, ns, bus]);

async function deepestStack(run) {
  const { stack } = await run;
  closeBoards();
  return `${stack.deepest} of ${stack.size}`;
}

printHeads(["Deepest stack, bytes", "Pico", "Original"]);
for (const file of EXAMPLES)
  printRow([
    file,
    await deepestStack(runExample(file, "pico")),
    ORIGINAL_EXAMPLES.includes(file) ? await deepestStack(runExample(file, "original")) : "",
  ]);
printRow(["A menu titled Łódź – Привет", await deepestStack(runForeignMenu()), ""]);
