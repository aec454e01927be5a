// What the mock and `charoled run` say of a board's memory. board/memory.test.js holds the figures to firmware's.
import * as assert from "uvu/assert";
import { WHOLE_MODULE_BLOCKS } from "../../dist/build.js";
import { MockBoard } from "../../dist/mock.js";
import { project } from "../support/command.js";
import { NHD } from "../support/rig.js";
import { sideBySide } from "../support/side-by-side.js";
import { onHost } from "../support/suite.js";

const CONNECT = `var oled = require("CharOLED").connect({ model: "${NHD}", bus: "4bit" });`;

function blocksAddedBy(source, before = "") {
  const board = new MockBoard({ board: "pico" });
  board.run(before);
  const { usage } = board.memory;
  board.run(source);
  return board.memory.usage - usage;
}

onHost("the mock's memory", (test) => {
  test("a name, a string and a buffer take blocks by their length, and a small integer none of its own", () => {
    const sources = [
      "var a = 1",
      "var a = 0.5",
      "var temperature = 1",
      'var a = "x".repeat(108)',
      "var a = [1, 2, 3]",
      "var a = new Uint8Array(1300)",
    ];
    assert.equal(
      sources.map((source) => blocksAddedBy(source)),
      [1, 2, 2, 12, 5, 104],
    );
  });

  test("a function's code counts in RAM, and not in flash", () => {
    const source = `function f() { ${"count++; ".repeat(100)}}`;
    const usage = (start) => new MockBoard({ board: "pico" })[start]({ source, file: "app.js" }).memory.usage;
    // 900 bytes, in a flat string of 13 to the block.
    assert.is(usage("upload") - usage("save"), 70);
  });

  test("a display is freed once nothing holds it, unless a timer of its runs", () => {
    assert.ok(blocksAddedBy("oled = 0", CONNECT) < -1000);
    assert.ok(blocksAddedBy("oled = 0", `${CONNECT} oled.marquee(0, 0, 2, "long")`) > -100);
  });

  test("a part holds its own functions, and not the names of every call", () => {
    assert.ok(blocksAddedBy('oled.measure("a")', CONNECT) < 70);
  });

  test("the peak has the font, which is gone once the letter is drawn", () => {
    const passing = (text) => {
      const board = new MockBoard({ board: "pico", findsPeak: true });
      board.run(`${CONNECT} oled.show("${text}")`);
      return board.memory.peak - board.memory.usage;
    };
    // Plain text has a peak too, while the ROM's table is unpacked.
    assert.equal([passing("Łódź") >= 400, passing("Lodz") < 300], [true, true]);
  });
});

function running(test) {
  const run = (script, ...options) => project({ "app.js": script }).charoled("run", "app.js", "--for", "1", ...options);
  const blocksIn = (text) => Number(text.match(/take about ([\d,]+)/)[1].replace(",", ""));

  test("it says what the script takes, apart from the glass", async () => {
    const { out, memory } = await run(`${CONNECT} oled.print("hi")`);
    assert.match(
      memory,
      /^The script and its driver take about 1,[\d]{2}0 of the Espruino Pico's 5,100 blocks, and [\d,]+ at the peak.\n$/,
    );
    assert.is(out, "hi\n\n");
  });

  test.sweep("on an ESP32 it counts the driver that an upload would send", async () => {
    const [fitted, whole] = await Promise.all(
      [[], ["--whole"]].map((more) => run(CONNECT, "--board", "esp32", ...more)),
    );
    assert.ok(blocksIn(whole.memory) - blocksIn(fitted.memory) > 400, fitted.memory + whole.memory);
  });

  test.sweep("with a stand-in it still does, and keeps the calls that only the stand-in makes", async () => {
    const { charoled } = project({ "app.js": CONNECT, "later.js": "setTimeout(() => oled.bar(0, 0, 2, 1), 900);" });
    const { out, memory } = await charoled("run", "app.js", "--board", "esp32", "--stand-in", "later.js");
    assert.is(out, "██\n\n");
    assert.ok(blocksIn(memory) < WHOLE_MODULE_BLOCKS, memory);
  });

  test("a script that will not fit still runs, with a warning that says what to do", async () => {
    const { code, err } = await run(`${CONNECT} var log = []; while (log.length < 4000) log.push(1);`);
    assert.match(err, /warning: the script and its driver will not fit: .* To make room: .*--fit.*--save/);
    assert.is(code, 0);
  });

  test.sweep("so does one that is too big only for a moment", async () => {
    const { err } = await run(`${CONNECT} setTimeout(() => { var all = new Float64Array(7000); }, 100);`);
    assert.match(err, /warning: the script and its driver may not fit: they take about 1,\d+ .* 5,\d+ at the peak/);
  });
}

onHost("charoled run and a board's memory", sideBySide(running));
