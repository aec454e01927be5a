// Follows docs/guide.md: its scripts on the mock, and its commands against stand-in boards.
import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import * as assert from "uvu/assert";
import { MockBoard } from "../../dist/mock.js";
import { CLI, execute, project, ROOT } from "../support/command.js";
import { IN_LOCKSTEP } from "../support/lockstep.js";
import { blocksOf, examplesOf, runExample } from "../support/manual.js";
import { MockConsole } from "../support/mock-console.js";
import { NHD } from "../support/rig.js";
import { sideBySide } from "../support/side-by-side.js";
import { StandInBoard } from "../support/stand-in-board.js";
import { onHost } from "../support/suite.js";

const GUIDE = "docs/guide.md";
const stepsOf = (file) => examplesOf(GUIDE).filter(({ settings }) => settings.file === file);
const textOf = (file) =>
  stepsOf(file)
    .map(({ code }) => code)
    .join("\n");
const finished = () => project({ "app.js": textOf("app.js"), "app.test.mjs": textOf("app.test.mjs") });

function wiredBoard() {
  const board = new MockConsole();
  board.wire(NHD, "4bit");
  return board;
}
const BOARD_FOR = { check: wiredBoard, upload: () => new StandInBoard() };

function following(test) {
  test("each step shows what the guide says", () => {
    const board = new MockBoard({ board: "pico" });
    for (const step of stepsOf("app.js")) runExample(step, board);
  });

  test("its unit test passes", async () => {
    const { folder } = finished();
    mkdirSync(join(folder, "node_modules"));
    symlinkSync(ROOT, join(folder, "node_modules/espruino-char-oled"), "junction");
    assert.equal(await execute(process.execPath, ["app.test.mjs"], folder), { code: 0, out: "", err: "" });
  });

  for (const { code, settings } of blocksOf(GUIDE).filter(({ language }) => language === "sh"))
    for (const line of code.trim().split("\n"))
      test.sweep(line, async () => {
        const args = line.split(" ").slice(2);
        const port = args[0] in BOARD_FOR ? ["--port", await BOARD_FOR[args[0]]().listen()] : [];
        const folder = settings.cwd ? join(ROOT, settings.cwd) : finished().folder;
        const { code, err } = await execute(
          process.execPath,
          [CLI, ...args, ...port],
          folder,
          port.length ? IN_LOCKSTEP : {},
        );
        assert.is(code, 0, err);
        assert.not.match(err, "warning");
      });

  test.sweep("the report in docs/check.md is the command's", async () => {
    const board = wiredBoard();
    board.mock.display.inject({ kind: "swapped", wires: ["DB5", "DB7"] });
    const { out } = await project({}, IN_LOCKSTEP).charoled("check", "--model", NHD, "--port", await board.listen());
    assert.is(out.slice(out.indexOf("Display:")), blocksOf("docs/check.md")[1].code);
  });
}

onHost("the guide", sideBySide(following));
