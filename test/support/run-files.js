// The process of a FileRunner: run-files.js [the runner's arguments]
import { run } from "uvu/run";
import { END_MARK } from "./file-runner.js";
import { readSelection } from "./selection.js";

// Without this, uvu would start each suite as it is defined, and again below.
globalThis.UVU_DEFER = 1;
const { select, takeTally } = await import("./suite.js");
select(readSelection(process.argv.slice(2)));

process.on("message", async (file) => {
  if (file === "done") return process.disconnect();
  await run([file], { bail: false });
  // uvu would otherwise run this file's suites again with the next.
  globalThis.UVU_QUEUE.length = 0;
  // The tally has the failures, so the exit code is left for an error that comes later.
  process.exitCode = 0;
  process.stdout.write(END_MARK + JSON.stringify(takeTally()) + END_MARK);
});
