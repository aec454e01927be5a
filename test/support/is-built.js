// Exits with 0 if nothing that the build reads has changed since it last ended, so that `npm test` and `npx` can skip it.
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";

const FOLDERS = ["src", "boards", "examples"];
/** The build writes this last, so one that failed has left it old. */
const LAST_OUTPUT = "dist/playground.html";

const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

// A folder's own time tells of a file that was deleted.
const inputs = [
  ...readdirSync(".").filter((name) => /\.(js|json)$|^LICENSE$/.test(name)),
  ...FOLDERS.flatMap((folder) => [
    folder,
    ...readdirSync(folder, { recursive: true }).map((name) => join(folder, name)),
  ]),
];
const builtAt = changedAt(LAST_OUTPUT);
process.exitCode = inputs.every((path) => changedAt(path) < builtAt) ? 0 : 1;
