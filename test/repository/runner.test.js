// test/run.js, on a folder of small test files.
import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import * as assert from "uvu/assert";
import { execute, project, ROOT } from "../support/command.js";
import { onHost } from "../support/suite.js";

const suiteOf = (tests) => `import { onHost } from "./support/suite.js"; onHost("suite", (test) => { ${tests} });`;

const FILES = {
  "good.test.js": suiteOf('test("quick", () => {}); test.sweep("a", () => {}); test.sweep("b", () => {});'),
  "bad.test.js": suiteOf('test("right", () => {}); test("wrong", () => { throw new Error("the reason"); });'),
  "bad-import.test.js": 'import "./missing.js";',
};
const LATE_ERROR = {
  "late.test.js": suiteOf('test("quick", () => { process.once("disconnect", () => { throw new Error(); }); });'),
};

async function runner(args = [], files = FILES) {
  const run = readFileSync(join(ROOT, "test/run.js"));
  const { folder } = project({ ...files, "run.js": run, "package.json": '{ "type": "module" }' });
  symlinkSync(join(ROOT, "test/support"), join(folder, "support"), "junction");
  const { code, out } = await execute(process.execPath, ["run.js", ...args], folder);
  return { code, out, last: out.trim().split("\n").at(-1) };
}

onHost("the test runner", (test) => {
  test("it adds up every file, counts one that cannot load as a failure, and says what it left out", async () => {
    const { code, out, last } = await runner();
    assert.equal([code, last], [1, "2 passed, 2 failed"], out);
    assert.match(out, "the reason");
    assert.match(out, "bad-import.test.js stopped with exit code 1");
    assert.match(out, "Skipped 2 tests: npm run test:sweeps runs them.");
  });

  test("--sweeps runs the sweeps alone, in the files that are named", async () => {
    const { code, last } = await runner(["--sweeps", "good"]);
    assert.equal([code, last], [0, "2 passed, 0 failed"]);
  });

  test("an error that comes after the last test is a failure", async () => {
    const { code, last } = await runner([], LATE_ERROR);
    assert.equal([code, last], [1, "1 passed, 1 failed"]);
  });

  test("a name that no file has is a failure", async () => {
    const { code, out } = await runner(["absent"]);
    assert.is(code, 1);
    assert.match(out, 'No test file has "absent" in its name.');
  });
});
