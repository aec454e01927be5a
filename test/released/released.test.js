// What the first release showed and returned. The recording never changes: corrections.json has each step that now
// differs, and why.
import { readFileSync } from "node:fs";
import * as assert from "uvu/assert";
import { play } from "./play.js";
import { SCRIPTS } from "./scripts.js";
import { describe } from "../support/rig.js";
import { onHost } from "../support/suite.js";

const read = (name) => JSON.parse(readFileSync(new URL(`${name}.json`, import.meta.url), "utf8"));
const recording = read("glass");
for (const [name, { steps }] of Object.entries(read("corrections"))) Object.assign(recording[name], steps);

onHost("released behaviour", (test, Board) => {
  SCRIPTS.forEach((script, i) =>
    test.sweepUnless(i < SCRIPTS.length / 8)(`${script.name}, ${describe(script.setup)}`, () => {
      const played = play(Board, script);
      const at = recording[script.name].findIndex((line, step) => line !== played[step]);
      const context = `${JSON.stringify(script.setup)}\n${script.steps.slice(0, at + 1).join("\n")}`;
      assert.is(played[at], recording[script.name][at], context);
      assert.is(played.length, recording[script.name].length);
    }),
  );
});
