// The mock with an ESP32's profile gives what that firmware gave: see docs/testing.md.
import { readFileSync } from "node:fs";
import * as assert from "uvu/assert";
import { MockBoard } from "../../dist/mock.js";
import { onHost } from "../support/suite.js";
import { expectAnswers, printedOn } from "./programs/answers.js";
import { PIN_SCRIPTS, PINS_AT_REST, PRINTING_SCRIPTS, PROGRAMS, watchEdges } from "./programs/esp32.js";

const recorded = JSON.parse(readFileSync(new URL("programs/recorded-esp32.json", import.meta.url), "utf8"));
const newBoard = () => new MockBoard({ board: "esp32" });

onHost(`the mock answers as an ESP32's ${recorded.firmware} did`, (test) => {
  for (const [group, bodies] of Object.entries(PROGRAMS))
    test(group, () => expectAnswers("esp32", bodies, recorded[group]));

  test("printing, events, promises and timers", () =>
    assert.equal(printedOn(newBoard, PRINTING_SCRIPTS), recorded.printed));

  for (const [name, script] of Object.entries(PIN_SCRIPTS))
    test(`${name}: the same edges, and none later than the firmware's`, () => {
      const board = newBoard();
      board.run(PINS_AT_REST);
      const edges = watchEdges(board);
      board.run(script);
      assert.is(edges.map(({ name }) => name).join(" "), recorded.pins[name].edges);
      const gapsNs = recorded.pins[name].gapsNs.split(" ").map(Number);
      const late = edges
        .slice(1)
        .flatMap(({ name, gapNs }, i) => (Math.round(gapNs) > gapsNs[i] ? [[i, name, gapNs, gapsNs[i]]] : []));
      assert.equal(late, []);
    });
});
