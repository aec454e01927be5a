// Runs the manual's examples on the mock.
import { MockBoard } from "../dist/mock.js";
import { examplesOf, runExample } from "./support/manual.js";
import { onHost } from "./support/suite.js";

/** On these pages an example goes on from the one before. */
const CONTINUOUS = ["README.md", "docs/menu.md"];

onHost("the manual", (test) => {
  for (const page of CONTINUOUS)
    test(`the examples of ${page} show what it says`, () => {
      const board = new MockBoard({ board: "pico" });
      for (const example of examplesOf(page)) runExample(example, board);
    });
});
