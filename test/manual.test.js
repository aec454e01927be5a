// Runs the manual's examples on the mock.
import { examplesOf, runExample } from "./support/manual.js";
import { onHost } from "./support/suite.js";

onHost("the manual", (test) => {
  for (const example of examplesOf("README.md"))
    test(`${example.place}, under ${example.heading}`, () => void runExample(example));
});
