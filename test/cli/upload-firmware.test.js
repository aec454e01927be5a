// `charoled upload` over a pseudo-terminal to real firmware, and the other ways to a board that the manual names.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import * as assert from "uvu/assert";
import { builtFile, readBoard } from "../../dist/build.js";
import { execute, expectFailure, project, ROOT } from "../support/command.js";
import { onSerialPort } from "../support/pty.js";
import { NHD } from "../support/rig.js";
import { onFirmware } from "../support/suite.js";

const BOARDS = ["pico", "wifi", "nucleo-f401re", "original"];
const ROWS = ["21.5°C Łódź", "5 € Привет"];
const CONNECT = `connect({ model: "${NHD}", bus: "4bit" })`;
const PLAIN = `var oled = require("CharOLED").${CONNECT};\noled.show(${JSON.stringify(ROWS)}); // ünïcödé\n`;
const TYPED = {
  "app.ts": `import { connect } from "CharOLED";\nimport { rows } from "./rows";\n${CONNECT}.show([...rows()]);\nprint("Grüße");`,
  "rows.ts": `export const rows = (degrees = 21.5): string[] => [\`\${degrees}°C Łódź\`, "${ROWS[1]}"];`,
};
const DATA = "12,13,14";

function boardWithDisplay(Board, name, files = {}) {
  const board = new Board({ board: name, modules: { CharOLED: "", log: DATA, ...files } });
  board.attach({ model: NHD, ...readBoard(name).wirings["4bit"].pins });
  return board;
}

const upload = (board, { charoled }, ...args) =>
  onSerialPort(board, (port) => charoled("upload", ...args, "--port", port));

async function expectUpload(...args) {
  const result = await upload(...args);
  assert.is(result.code, 0, result.err);
  return result;
}

const storedIn = (board) => board.run('require("Storage").list().sort()');
const dataIn = (board) => board.run('require("Storage").read("log")');

onFirmware("charoled upload over a serial port", (test, Board) => {
  for (const name of BOARDS)
    test(`on the ${name}, TypeScript runs from RAM, and then from Storage after a power cycle`, async () => {
      const board = boardWithDisplay(Board, name);
      const files = project(TYPED, { TZ: "JST-9" });
      const { out, err } = await expectUpload(board, files, "app.ts");
      assert.match(err, { original: "trimmed to NHD-0216KZW on 4bit", pico: "every call" }[name] ?? "the whole module");
      assert.equal([out, board.display.lines()], ["Grüße\n", ROWS]);

      assert.match((await expectUpload(board, files, "app.ts", "--save")).err, "already holds CharOLED");
      assert.is(board.run("new Date(0).getHours()"), 9);
      board.powerCycle().advance(2000);
      assert.equal([board.display.lines(), board.violations], [ROWS, []]);
      assert.equal([board.run("new Date(0).getHours()"), dataIn(board)], [9, DATA]);
    });

  test("the Pico's Storage takes one build after another, and is left with no trash", async () => {
    const board = boardWithDisplay(Board, "pico");
    const files = project({ "app.js": PLAIN });
    for (const options of [["--whole"], ["--fit"], ["--whole"]]) {
      await expectUpload(board, files, "app.js", "--save", ...options);
      assert.equal([board.display.lines(), board.run('require("Storage").getStats().trashBytes')], [ROWS, 0]);
    }
    assert.is(dataIn(board), DATA);
  });

  test("after a second upload to the Nucleo, a script that compacts Storage still finds its code", async () => {
    const board = boardWithDisplay(Board, "nucleo-f401re", { CharOLED: "an older build" });
    await expectUpload(board, project({ "app.js": PLAIN }), "app.js", "--save");
    board.run('var files = require("Storage"); files.write("a", "1"); files.write("a", "2"); files.compact();');
    board.run('oled.show("still here")');
    assert.equal(board.display.lines(), ["still here", ""]);
  });

  test("on the Nucleo, a log ahead of the code is warned of, and the warning's advice makes compaction safe", async () => {
    const board = boardWithDisplay(Board, "nucleo-f401re");
    const files = project({ "app.js": `${PLAIN} require("Storage").write("log", "at " + getTime());` });
    assert.match((await expectUpload(board, files, "app.js", "--save")).err, 'Storage has "log" ahead');
    assert.not.match((await expectUpload(board, files, "app.js", "--save")).err, "ahead");
    board.run('require("Storage").compact(); oled.show("still here")');
    assert.equal(board.display.lines(), ["still here", ""]);
  });

  test("old programs stay and are warned of, until --save replaces them", async () => {
    const board = boardWithDisplay(Board, "pico");
    board.run('var fromImage = 1; save(); E.setBootCode("var fromReset = 1;", true);');
    const files = project({ "app.js": PLAIN });
    const { err } = await expectUpload(board.advance(1000), files, "app.js", "--fit");
    assert.match(err, /warning: .*\.bootrst[^]*warning: .*\.varimg/);
    assert.equal(storedIn(board), [".bootrst", ".varimg", "CharOLED", "log"]);

    await expectUpload(board, files, "app.js", "--fit", "--save");
    assert.equal(storedIn(board.powerCycle()), [".bootcde", "CharOLED", "log"]);
    assert.equal(board.run("[global.fromImage, global.fromReset]"), [null, null]);
  });

  test("an old program that has taken the name E, or never returns, is no obstacle, nor a new one that takes print", async () => {
    const board = boardWithDisplay(Board, "pico");
    board.type("var E = B5; while (true);\n").runFor(50);
    await expectUpload(board, project({ "app.js": `${PLAIN}function print() {}` }), "app.js", "--fit");
    assert.equal(board.display.lines(), ROWS);
  });

  test("a saved program that never returns is replaced", async () => {
    const board = boardWithDisplay(Board, "pico");
    board.run('E.setBootCode("while (true);")');
    board.type("load();\n").runFor(200);
    await expectUpload(board, project({ "app.js": PLAIN }), "app.js", "--fit", "--save");
    assert.equal(board.powerCycle().runFor(2000).display.lines(), ROWS);
  });

  const FAULTY = {
    "app.ts": 'import { check } from "./check";\n\nsetTimeout(() => check(), 10);',
    "check.ts": 'export function check({ n } = { n: 1 }): void {\n  if (n)\n\n    throw new Error("no " + n);\n}',
    "driver.js": `${PLAIN}\nfunction draw() {\n  oled.line(7, "x");\n}\ndraw();`,
    "module.js": 'require("label").draw();',
    "modules/label.js": "\nexports.draw = function () {\n  missing();\n};",
  };
  for (const name of ["pico", "nucleo-f401re"])
    test(`on the ${name}, an error names the user's file and line`, async () => {
      const board = boardWithDisplay(Board, name);
      const files = project(FAULTY);
      const failures = [
        [["app.ts"], "check.ts:4: the board says: Uncaught Error: no 1"],
        [["app.ts", "--save"], "check.ts:4: the board says: Uncaught Error: no 1"],
        [["driver.js"], "driver.js:5: the board says: Uncaught Error: CharOLED: "],
        [["module.js"], "modules/label.js:3: the board says: Uncaught"],
      ];
      for (const [args, reason] of failures)
        expectFailure(await upload(board, files, ...args), 1, `charoled: ${reason}`);
    });

  test("running out of memory some seconds in is an error that says what to do", async () => {
    const script = `${PLAIN}var log = []; setInterval(() => log.push(new Uint8Array(2000)), 200);`;
    const result = await upload(boardWithDisplay(Board, "original"), project({ "app.js": script }), "app.js");
    expectFailure(result, 1, "the board ran out of memory. To make room: ");
  });

  test("--watch shows the board's console, and uploads again when a file is saved", async () => {
    const board = boardWithDisplay(Board, "original");
    const { start, write } = project({ "app.js": `${PLAIN}setWatch(() => print("pressed"), BTN);` });
    await onSerialPort(board, async (port) => {
      const { until, child } = start("upload", "app.js", "--port", port, "--watch");
      try {
        await until("app.js is running.");
        board.setInput("BTN", 1);
        await until("pressed");
        write("app.js", PLAIN.replace(ROWS[0], "saved"));
        assert.match(await until("app.js is running."), "already holds CharOLED");
      } finally {
        child.kill();
      }
    });
    assert.equal(board.display.lines(), ["saved", ROWS[1]]);
  });

  test("a module that is nowhere leaves the old program running", async () => {
    const board = boardWithDisplay(Board, "original");
    board.run("var old = 1;");
    const result = await upload(board, project({ "app.js": 'require("fs"); require("DS18B20");' }), "app.js");
    expectFailure(result, 1, "module DS18B20 is neither here nor on the board");
    assert.is(board.run("old"), 1);
  });

  test("lost bytes are made up for, and a cut-off script does not start at power-on", async () => {
    const board = boardWithDisplay(Board, "pico");
    const script = `require("Storage").erase("log");\n/*${" ".repeat(1200)}*/\nrequire("Storage").write("log", "${DATA}");\n`;
    const files = project({ "app.js": script + PLAIN });
    let heard = "";
    const lossy = {
      serve: (onOutput) => board.serve(onOutput),
      type(bytes) {
        heard += bytes;
        board.type(bytes.filter((_, i) => (heard.length - bytes.length + i) % 7001 !== 7000));
      },
    };
    await onSerialPort(lossy, async (port) => {
      const { child, ended } = files.start("upload", "app.js", "--port", port, "--save", "--fit");
      while (!/\.bootcde.*, 768, /.test(heard) && child.exitCode === null) await sleep(1);
      child.kill("SIGKILL");
      await ended;
    });
    assert.match(board.powerCycle().output, "the upload was cut off");
    assert.throws(() => dataIn(board), /cut off/);
    assert.is(dataIn(board), DATA);
    await expectUpload(lossy, files, "app.js", "--save", "--fit");
    assert.equal(board.display.lines(), ROWS);
  });
});

onFirmware("what build writes", (test, Board) => {
  const WIDGETS = [
    "bar(0, 1, 16, 0.6)",
    "sparkline(0, 1, 8, [1, 2, 3])",
    'bigDigits(12, 0, 4, "1")',
    'marquee(0, 1, 16, "Dvořák – Symphony No. 9")',
  ];
  for (const widget of WIDGETS)
    test(`runs from a Pico's RAM, with text and ${widget}`, async () => {
      const { charoled, read } = project({
        "app.js": `var oled = require("CharOLED").${CONNECT};\noled.print("Küche 5 €");\noled.${widget};`,
      });
      await charoled("build", "app.js");
      const board = boardWithDisplay(Board, "pico");
      for (const line of read("app.out.js").split("\n")) board.type(`\x10${line}\n`).runFor(40);
      const [first, second] = board.advance(2000).display.lines();
      assert.ok(first.startsWith("Küche 5 €") && second, `${first}\n${second}`);
    });
});

onFirmware("the espruino command", (test, Board) => {
  /** With the manual's option for staying offline. Its own list of ports has no pseudo-terminal, so it goes by TCP. */
  async function espruino(board, folder, rows, ...args) {
    const command = join(ROOT, "node_modules/espruino/bin/espruino-cli.js");
    const offline = ["--no-ble", "--config", 'BOARD_JSON_URL="."', "--config", "SERIAL_THROTTLE_SEND=2"];
    const { out, err } = await execute(
      process.execPath,
      [command, "-p", await board.listen(), ...offline, ...args],
      folder,
    );
    // That command does not wait for the script to finish.
    for (let tries = 600; tries-- && !board.display.shows(rows);) await sleep(50);
    assert.equal(board.display.lines(), rows, board.output.slice(-600));
    assert.not.match(board.output, /Uncaught|interpreter error/);
    return out + err;
  }
  const NO_MODULES = ["--config", 'MODULE_URL=""'];

  for (const name of BOARDS) {
    test(`sends what build makes of a project to the ${name}'s RAM`, async () => {
      // The Original's RAM holds only the least build.
      const [script, rows] =
        name === "original"
          ? ['oled.show("Hello");', ["Hello", ""]]
          : [`oled.show("${ROWS[0]}"); oled.bar(0, 1, 4, 1);`, [ROWS[0], "████"]];
      const { charoled, folder } = project({
        "app.ts": `import { connect } from "CharOLED";\nconst oled = ${CONNECT};\ntry { ${script} } finally { oled.on(); }`,
      });
      assert.is((await charoled("build", "app.ts", "--board", name, "--out", "app.out.js")).code, 0);
      const said = await espruino(boardWithDisplay(Board, name), folder, rows, ...NO_MODULES, "app.out.js");
      assert.not.match(said, /Module .* not found/);
    });

    test(`puts a module in the ${name}'s Storage`, async () => {
      const { charoled, folder } = project({ "app.js": PLAIN });
      let module = join(ROOT, "dist/CharOLED.min.js");
      if (name === "original") {
        assert.match((await charoled("build", "--model", NHD, "--board", name, "--with", "widgets")).out, "tokens");
        module = "CharOLED.min.js";
      }
      await espruino(
        boardWithDisplay(Board, name),
        folder,
        ROWS,
        ...NO_MODULES,
        "--storage",
        `CharOLED:${module}`,
        "app.js",
      );
    });
  }

  test("saves the released menu example on a Pico, beside the whole module and the menu", async () => {
    const board = boardWithDisplay(Board, "pico");
    const rows = ["     Boiler", ">Target     55°C"];
    // That command cannot save a file of over 1 KB that has more than ASCII.
    const example = readFileSync(join(ROOT, "test/released/menu-example.js"), "utf8").replaceAll("°", "\\xb0");
    const stored = ["CharOLED", "CharOLEDMenu"].flatMap((name) => ["--storage", `${name}:${builtFile(name)}`]);
    const { folder } = project({ "app.js": example });
    await espruino(board, folder, rows, ...NO_MODULES, ...stored, "--config", "SAVE_ON_SEND=1", "app.js");
    assert.equal(board.powerCycle().advance(3000).display.lines(), rows);
  });

  test("the whole module and the menu leave a script all the Storage that release 7f89ba1 did", async () => {
    const RELEASED_FREE_BYTES = 5752;
    const board = boardWithDisplay(Board, "pico", { log: "" });
    const stored = ["CharOLED", "CharOLEDMenu"].flatMap((name) => ["--storage", `${name}:${builtFile(name)}`]);
    await espruino(board, project({ "app.js": PLAIN }).folder, ROWS, ...NO_MODULES, ...stored, "app.js");
    const free = board.run('require("Storage").getFree()');
    assert.ok(free >= RELEASED_FREE_BYTES, `${free} bytes`);
  });
});
