// npm run bench [part of a workload's name]
import { builtModule, ESPRUINO_BIN } from "../test/support/real-board.js";
import { DM, SO } from "../test/support/rig.js";
import { BUDGET, trimmedBuilds } from "./budgets.js";
import { blocksUsed } from "./footprint.js";
import { busTime, countOurs, countPeer } from "./speed.js";
import { WORKLOADS } from "./workloads.js";

const { PEER_MODULE } = process.env;
if (!ESPRUINO_BIN || !PEER_MODULE) {
  console.error("Set ESPRUINO_BIN to a Linux Espruino and PEER_MODULE to Espruino's HD44780.js.");
  process.exit(2);
}

const filter = process.argv[2] ?? "";
const row = (...cells) =>
  console.log(
    `| ${cells.map((cell) => (typeof cell === "number" ? Math.round(cell).toLocaleString("en") : cell)).join(" | ")} |`,
  );
const table = (...heads) => {
  console.log();
  row(...heads);
  row(...heads.map(() => "---"));
};
const verdict = (met, goal) => (met ? goal : ((process.exitCode = 1), `${goal}: MISSED`));

table("Work", "Instructions", "HD44780", "Times faster", "Target", "Bus µs", "Least µs");
for (const workload of WORKLOADS.filter(({ name }) => name.includes(filter))) {
  const ours = countOurs(workload);
  const peer = workload.peer && countPeer(workload, PEER_MODULE);
  const { us, leastUs } = busTime(workload);
  const target = workload.target ? verdict(peer / ours >= workload.target, String(workload.target)) : "";
  row(workload.name, ours, peer ?? "", peer ? (peer / ours).toFixed(2) : "", target, us, leastUs);
}

if ("footprint".includes(filter)) {
  table("Build", "Bytes", "Blocks", "Budget");
  const report = (name, source, setup, budget, screen) => {
    const blocks = blocksUsed(source, setup, screen);
    row(name, source.length, blocks, verdict(blocks <= budget, String(budget)));
  };
  report("whole, 4-bit", builtModule(), { model: DM }, BUDGET.wholeBlocks);
  report("whole, 4-bit, showing ° and €", builtModule(), { model: DM }, BUDGET.textBlocks, [
    "Kitchen 21.5°C",
    "Power 5 €",
  ]);
  for (const bus of ["8bit", "serial", "spi", "i2c"])
    report(`whole, ${bus}`, builtModule(), { model: DM, bus }, BUDGET.wholeBlocks);
  report("whole, US2066", builtModule(), { model: SO }, BUDGET.wholeBlocks);
  for (const { model, bus, source } of trimmedBuilds())
    report(
      `trimmed, ${model === SO ? "US2066" : bus}`,
      source,
      { model, bus: bus === "8080" ? "8080x8" : bus },
      BUDGET.trimmedBlocks,
    );
}
