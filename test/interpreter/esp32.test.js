// The mock with an ESP32's profile gives what that firmware gave: see docs/testing.md.
import { readFileSync } from "node:fs";
import * as assert from "uvu/assert";
import { MockBoard } from "../../dist/mock.js";
import { onHost } from "../support/suite.js";
import { answersOn, printedOn } from "./programs/answers.js";
import { DIFFERENCES, PIN_SCRIPTS, PINS_AT_REST, PRINTING_SCRIPTS, PROGRAMS, watchEdges } from "./programs/esp32.js";

const recorded = JSON.parse(readFileSync(new URL("programs/recorded-esp32.json", import.meta.url), "utf8"));
/** The mock's times are an STM32's, and at 250 MHz some edges of a software SPI come sooner. */
const MOST_EXCESS = 1.2;
const newBoard = () => new MockBoard({ board: "esp32" });

onHost(`the mock answers as an ESP32's ${recorded.firmware} did`, (test) => {
  for (const [group, bodies] of Object.entries(PROGRAMS))
    test(group, () => {
      const answers = answersOn(newBoard, bodies);
      const differing = bodies.flatMap((_, i) =>
        answers[i] === recorded[group][i] || /not modelled/.test(answers[i]) ? [] : i,
      );
      assert.equal(differing, Object.keys(DIFFERENCES[group] ?? {}).map(Number));
    });

  test("printing, events, promises and timers", () =>
    assert.equal(printedOn(newBoard, PRINTING_SCRIPTS), recorded.printed));

  for (const [name, script] of Object.entries(PIN_SCRIPTS))
    test(`${name}: the same edges, and no gap a fifth longer than the firmware's`, () => {
      const board = newBoard();
      board.run(PINS_AT_REST);
      const edges = watchEdges(board);
      board.run(script);
      assert.is(edges.map(({ name }) => name).join(" "), recorded.edges[name].order);
      const gapsNs = recorded.edges[name].gapsNs.split(" ").map(Number);
      const late = edges
        .slice(1)
        .flatMap(({ name, gapNs }, i) => (gapNs > gapsNs[i] * MOST_EXCESS ? [[i, name, gapNs, gapsNs[i]]] : []));
      assert.equal(late, []);
    });
});
