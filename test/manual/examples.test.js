import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { PNG } from "pngjs";
import * as assert from "uvu/assert";
import { loadScript } from "espruino-char-oled/mock";
import { BOARD_NAMES, minifiedModule, readBoard } from "../../dist/build.js";
import { fit, readProject } from "../../dist/project.js";
import { execute, ROOT } from "../support/command.js";
import { RecordingMock } from "../support/example-run.js";
import { onHost } from "../support/suite.js";

const CHECKS = {
  "hello.js": (board) => assert.equal(board.display.lines(), ["Hello, Müller!", "21.5°C  5 €"]),
  "clock.js": (board) => assert.equal(board.advance(61_000).display.lines(), ["█▔█ █▔█•█▔█ ▔█", "█▂█ █▂█•█▂█ ▂█▂"]),
  "dashboard.js": (board) => {
    assert.equal(board.advance(2900).display.lines(), [
      "Küche         22.4°C",
      "Trend   ▆▃▁▃▆█▆▃▁▃▆█",
      "Tank    ███████▎",
      "Today         0.42 €",
    ]);
    const pixels = (png) => PNG.sync.read(Buffer.from(png)).data;
    assert.ok(
      pixels(readFileSync(join(ROOT, "docs/dashboard.png"))).equals(pixels(board.display.toPng())),
      "the README's picture is out of date",
    );
  },
  "title.js": (board) => assert.equal(board.advance(400).display.lines(), ["♪ vořák - Sympho", "Radio 2    98.1"]),
  "graph.js": (board) => {
    const first = board.display.dots();
    assert.ok([...Array(65).keys()].every((x) => first.filter((row) => row[15 + x] === "#").length === 1));
    assert.not.equal(board.advance(600).display.dots(), first);
  },
  "menu.js": (board) => {
    assert.equal(board.display.lines(), ["     00:00", "    Eco 55°C"]);
    board.press().turnKnob(1).press().turnKnob(2).press().advance(5000);
    assert.equal(
      [board.display.lines(), board.output],
      [
        [" < Back", ">Target     65°C"],
        ["Target 60", "Target 65"],
      ],
    );
    assert.equal(board.turnKnob(-1).press().advance(60_000).display.lines(), ["     00:01", "    Eco 65°C"]);
  },
  "from-flash.js": (board) => {
    board.init().setInput("BTN", 1).advance(100).display.powerCycle();
    assert.equal(board.init().display.lines(), ["Ready", "Presses: 1"]);
    assert.equal(board.advance(121_000).display.lines(), ["", ""]);
  },
};

onHost("examples", (test) => {
  for (const file of readdirSync(join(ROOT, "examples")).filter((name) => name.endsWith(".js")))
    test(`${file} shows what it should`, () => CHECKS[file](loadScript(join(ROOT, "examples", file))));
});

const PROGRAMS = [...Object.keys(CHECKS), "thermostat/app.ts"];
/** The display leaves the C3 one free pin, so there the examples also take those that matter only during a reset. */
const BORROWED = { "esp32-c3": ["D2", "D8", "D9"] };

/** The pins that a script may take, other than those of the display. */
function sparePins(name) {
  const { pins, reserved } = readBoard(name);
  return [...pins.filter((pin) => !reserved.has(pin)), ...(BORROWED[name] ?? [])];
}

onHost("the examples on every board", (test) => {
  for (const name of BOARD_NAMES)
    for (const file of PROGRAMS)
      test.sweepUnless(name === "esp32-c3" && file.endsWith(".js"))(`${file} runs on the ${name}, on free pins`, () => {
        const board = new RecordingMock({ board: name }).load(join(ROOT, "examples", file)).init();
        assert.equal(board.advance(1100).violations, []);
        assert.match(board.display.dots().join(""), "#");

        const wired = Object.values(board.wirings[0]).flat();
        const button = readBoard(name).fittings.get("BTN1");
        const watched = board.watchedPins.map(({ pin }) => pin);
        for (const pin of [...watched, ...board.analogPins]) {
          assert.not.ok(wired.includes(pin), `${pin} is the display's`);
          // The menu's buttons are its own, and pull the other way from some boards'.
          assert.ok(sparePins(name).includes(pin) || (pin === button && file !== "menu.js"), `${pin} is reserved`);
        }
      });
});

onHost("the examples with a fitted driver", (test) => {
  for (const board of ["pico", "esp32-c3"])
    for (const file of PROGRAMS)
      test.sweep(`${file} shows the same dots on the ${board} as with the whole one`, () => {
        const path = join(ROOT, "examples", file);
        const { selection, doubts } = fit(readProject(path), { board: readBoard(board) });
        const dots = (modules) => loadScript(path, { board, modules }).init().advance(1300).display.dots();
        assert.equal([dots({ CharOLED: minifiedModule(selection) }), doubts], [dots({}), []]);
      });
});

onHost("the appliance", (test) => {
  test.sweep("it leaves 600 of an ESP32's blocks, at its home screen and while a time is edited", () => {
    const path = join(ROOT, "examples/menu.js");
    const CharOLED = minifiedModule(fit(readProject(path), { board: readBoard("esp32") }).selection);
    const board = loadScript(path, { board: "esp32", modules: { CharOLED }, findsPeak: true });
    const spare = () => board.memory.total - board.memory.usage;
    assert.ok(spare() >= 600, `${spare()} blocks`);
    board.press();
    for (let turn = 0; turn < 5; turn++) board.turnKnob(1).press();
    assert.is(board.display.lines()[1], ">Start   [06]:30");
    assert.ok(spare() >= 600 && board.memory.peak < board.memory.total, JSON.stringify(board.memory));
  });
});

onHost("the TypeScript example", (test) => {
  test.sweep("passes its own unit test", async () => {
    const { code, out } = await execute(process.execPath, ["--test-reporter=tap", "examples/thermostat/app.test.mjs"]);
    assert.is(code, 0, out);
    assert.match(out, "# pass 2\n");
  });
});
