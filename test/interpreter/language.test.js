// The mock's interpreter gives the firmware's answers: recorded ones anywhere, and fresh ones where there is firmware.
import { readFileSync } from "node:fs";
import * as assert from "uvu/assert";
import { MockBoard } from "../../dist/mock.js";
import { answersOn, printedOn, RECORDED } from "./programs/answers.js";
import { generate } from "./programs/generator.js";
import { onFirmware, onHost } from "../support/suite.js";

const recorded = JSON.parse(readFileSync(new URL("programs/recorded.json", import.meta.url), "utf8"));

/** The mock may say that it cannot follow a program, but only for one in two hundred. */
function expectAnswers(board, bodies, real) {
  const rows = answersOn(() => new MockBoard({ board }), bodies).map((mock, i) => ({
    body: bodies[i],
    mock,
    real: real[i],
  }));
  const followed = rows.filter(({ mock }) => !mock.includes("not modelled"));
  assert.equal(
    followed.filter(({ mock, real }) => mock !== real),
    [],
  );
  assert.ok(followed.length >= rows.length * 0.995, `only ${followed.length} of ${rows.length} were followed`);
}

onHost("the mock answers as the Pico's firmware did", (test) => {
  for (const [group, bodies] of Object.entries(RECORDED))
    test(group, () => expectAnswers("pico", bodies, recorded[group]));

  test("printing, events, promises and timers", () => {
    assert.equal(
      printedOn(() => new MockBoard({ board: "pico" })),
      recorded.printed,
    );
  });
});

onFirmware("the mock answers as the firmware does", (test, FirmwareBoard) => {
  const compare = (board, bodies) =>
    expectAnswers(
      board,
      bodies,
      answersOn(() => new FirmwareBoard({ board, modules: { CharOLED: "" } }), bodies),
    );

  ["pico", "wifi", "nucleo-f401re", "original"].forEach((board, index) => {
    test(`${board}: 500 generated programs`, () => compare(board, generate(10 + index, 500)));
    test.sweep(`${board}: 5,000 generated programs`, () => compare(board, generate(20 + index, 5000)));
  });
});
