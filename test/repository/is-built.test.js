import { rmSync, utimesSync } from "node:fs";
import { join } from "node:path";
import * as assert from "uvu/assert";
import { execute, project, ROOT } from "../support/command.js";
import { onHost } from "../support/suite.js";

const INPUTS = ["src/driver/index.ts", "boards/pico.json", "examples/hello.js", "rollup.config.js"];
const OUTPUT = "dist/playground.html";

onHost("the build before the tests", (test) => {
  test("it is skipped only while every input is older than its last output", async () => {
    const { folder } = project(Object.fromEntries([...INPUTS, OUTPUT].map((file) => [file, ""])));
    const setMinutesAhead = (file, minutes) => utimesSync(join(folder, file), 0, Date.now() / 1000 + minutes * 60);
    const isBuilt = async () =>
      !(await execute(process.execPath, [join(ROOT, "test/support/is-built.js")], folder)).code;
    setMinutesAhead(OUTPUT, 1);
    assert.is(await isBuilt(), true);
    for (const file of INPUTS) {
      setMinutesAhead(file, 2);
      assert.is(await isBuilt(), false, file);
      setMinutesAhead(file, 0);
    }
    rmSync(join(folder, OUTPUT));
    assert.is(await isBuilt(), false);
  });
});
