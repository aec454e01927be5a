// Runs the manual's examples on the mock.
import { MockBoard } from "../../dist/mock.js";
import { examplesOf, runExample } from "../support/manual.js";
import { onHost } from "../support/suite.js";

/** On these pages an example goes on from the one before. */
const CONTINUOUS = ["README.md", "docs/menu.md"];
/** On these, one that connects no display of its own has the API page's first. */
const SEPARATE = ["docs/api.md", "docs/text.md", "docs/boards.md"];
const [CONNECT] = examplesOf("docs/api.md")[0].code.split("\n");

onHost("the manual", (test) => {
  for (const page of CONTINUOUS)
    test(`the examples of ${page} show what it says`, () => {
      const board = new MockBoard({ board: "pico" });
      for (const example of examplesOf(page)) runExample(example, board);
    });

  for (const example of SEPARATE.flatMap(examplesOf))
    test(`${example.place}, under ${example.heading}`, () => {
      const board = new MockBoard({ board: "pico" });
      if (!example.code.includes(".connect(")) board.run(CONNECT);
      runExample(example, board).advance(10_000);
    });
});
