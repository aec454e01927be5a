// `charoled upload` against a stand-in board. upload-firmware.test.js has the same on real firmware.
import { renameSync } from "node:fs";
import { join } from "node:path";
import * as assert from "uvu/assert";
import { builtModule } from "../support/built-module.js";
import { expectFailure, project } from "../support/command.js";
import { IN_LOCKSTEP } from "../support/lockstep.js";
import { NHD } from "../support/rig.js";
import { sideBySide } from "../support/side-by-side.js";
import { StandInBoard } from "../support/stand-in-board.js";
import { onHost } from "../support/suite.js";

const ROWS = ["21.5°C Łódź", "5 € Привет"];
const APP = `var oled = require("CharOLED").connect({ model: "${NHD}", bus: "4bit" });
  oled.show(${JSON.stringify(ROWS)}); // ünïcödé`;
/** Three pieces long. It stands for the driver where only the transfer matters. */
const SMALL = `exports.filler = "${"0123456789".repeat(100)}";`;
const DATA = { log: "12,13,14", log2: "15,16", CharOLE: "a name that one lost byte would reach" };

async function upload(board, files, ...options) {
  const { charoled } = project({ "app.js": APP, "small.js": SMALL, ...files }, IN_LOCKSTEP);
  return charoled("upload", "app.js", "--port", await board.listen(), ...options);
}
const uploadSmall = (board, files, ...options) => upload(board, files, "--module", "small.js", ...options);

function expectSuccess({ code, err }) {
  assert.is(code, 0, err);
  return err;
}

function expectUntouched(board, files = {}) {
  assert.equal([board.resets, board.started, Object.fromEntries(board.files)], [0, [], files]);
}

/** Loses the byte that follows the first appearance of each text. */
function losing(...texts) {
  const left = new Set(texts);
  return { left, losesIn: (heard) => left.delete([...left].find((text) => heard.endsWith(text))) };
}

function overABadLink(test) {
  test.sweep("a board that never answers is given up on, with advice that suits it", async () => {
    const silent = () => new StandInBoard({ bootMs: Infinity });
    const [c3, pico] = await Promise.all(["c3", "pico"].map((name) => uploadSmall(silent(), {}, "--board", name)));
    expectFailure(c3, 1, "use the native USB socket");
    assert.not.match(c3.err, "--baud");
    expectFailure(pico, 1, "check that it runs Espruino, and --baud");
    assert.not.match(pico.err, "esptool");
  });

  for (const options of [["--board", "esp32"], ["--board", "c3"], []])
    test.sweep(`a silent board may be an ESP32 in a loop, with ${options.join(" ") || "no --board"}`, async () => {
      const result = await uploadSmall(new StandInBoard({ bootMs: Infinity }), {}, ...options);
      expectFailure(result, 1, "press EN");
      assert.match(result.err, /was saved.*every file.*erase_region 0x320000 0xE0000/);
    });

  const places = [
    ['erase(\\"CharOLE', "r=E.CRC32(s)=", "?eval("],
    ['write(\\"CharOLED\\", atob(\\"ZXhw', ", 38", "_upload += ato"],
    ["1021);;[]", "catch(e)", "setTimeout("],
  ];
  for (const [i, texts] of places.entries())
    test.sweepUnless(i === 1)(`a byte that is lost costs only another try: after ${texts.join(", and ")}`, async () => {
      const { left, losesIn } = losing(...texts);
      const board = new StandInBoard({ files: { ...DATA, CharOLED: "old" }, losesIn });
      expectSuccess(await uploadSmall(board, { "app.js": "a();" }));
      assert.equal([...left], []);
      assert.equal([Object.fromEntries(board.files), board.started], [{ ...DATA, CharOLED: SMALL + "\n" }, ["a();\n"]]);
    });

  test.sweep("a step whose answer is damaged is not done twice", async () => {
    const board = new StandInBoard();
    const damaged = new Set([", 384, ", "_upload += ", "setTimeout("]);
    // The last figure of the answer's CRC goes.
    board.say = (text) => {
      const line = board.heard.split("\x10").at(-1);
      const isDamaged = damaged.delete([...damaged].find((part) => line.includes(part)));
      StandInBoard.prototype.say.call(board, isDamaged ? text.replace(/\d \[/, " [") : text);
    };
    expectSuccess(await uploadSmall(board, { "app.js": "a();" }));
    assert.equal([damaged.size, board.files.get("CharOLED"), board.started], [0, SMALL + "\n", ["a();\n"]]);
  });

  test.sweep("a board that is still booting gets further tries", async () => {
    const board = new StandInBoard({ losesIn: (heard) => heard.split("\n").length < 3 });
    expectSuccess(await uploadSmall(board));
  });

  test.sweep("an ESP32-C3 is written to slowly from the start, and any other board once it overruns", async () => {
    const c3 = new StandInBoard({ id: "ESP32C3_IDF4", bufferBytes: 128 });
    const other = new StandInBoard({ bufferBytes: 128 });
    const results = await Promise.all([c3, other].map((board) => uploadSmall(board)));
    assert.match(results.map(expectSuccess)[0], "Found the ESP32-C3");
    assert.equal([c3.longestBurst, c3.overrun], [19, 0]);
    assert.ok(c3.heard.length / c3.ms < 19 / 40, `${c3.heard.length} bytes came in ${c3.ms} ms`);
    assert.ok(other.overrun > 0);
    assert.is(other.files.get("CharOLED"), SMALL + "\n");
  });

  test.sweep(
    "an upload that is cut off harms no data, leaves no half program to run, and can be done again",
    async () => {
      const script = `var long = "${"x".repeat(900)}";`;
      const attempt = async (text) => {
        const files = { ...DATA, CharOLED: "old", ".bootcde": "old();" };
        const board = new StandInBoard({ files, cutWhen: (heard) => heard.endsWith(text) });
        expectFailure(await uploadSmall(board, { "app.js": script }, "--save"), 1, "closed");
        const boot = board.files.get(".bootcde");
        if (boot?.endsWith("\xff")) {
          board.started.push(boot.slice(0, boot.indexOf("var long")));
          assert.throws(() => board.onMock(), /the upload was cut off/);
        }
        board.cutWhen = undefined;
        expectSuccess(await uploadSmall(board, { "app.js": script }, "--save"));
        const { CharOLED, ".bootcde": saved, ...others } = Object.fromEntries(board.files);
        assert.equal([CharOLED, saved.endsWith(script + "\n"), others], [SMALL + "\n", true, DATA]);
        return boot?.endsWith("\xff");
      };
      const halfWritten = await Promise.all(
        ['erase(\\"CharOLE', "384, 1021)", '.bootcde\\", atob(\\"eHh4'].map(attempt),
      );
      assert.equal(halfWritten, [undefined, undefined, true]);
    },
  );

  test.sweep("a missing port, a refused connection and an error from Storage each fail", async () => {
    const { charoled, folder } = project({ "app.js": APP }, IN_LOCKSTEP);
    expectFailure(await charoled("upload", "app.js", "--port", join(folder, "ttyGone")), 1, "no such port");
    const board = new StandInBoard();
    board.storage.write = () => assert.unreachable("Unable to find or create file");
    const port = await board.listen();
    expectFailure(await charoled("upload", "app.js", "--port", port), 1, "Unable to find or create file");
    await board.close();
    expectFailure(await charoled("upload", "app.js", "--port", port), 1, `cannot reach ${port} (ECONNREFUSED)`);
  });
}

function intoStorage(test) {
  test("it sends the whole module in ASCII, and runs the script with its text intact", async () => {
    const board = new StandInBoard({ storageBytes: 64 * 1024 });
    const err = expectSuccess(await upload(board));
    assert.match(err, /^Found the Espruino Pico.\nCharOLED, \d+ bytes: the whole module.\n/);
    assert.match(
      err,
      /Uploading 50%\n[^]*Uploading 100%\napp.js is running. 3,866 of the board's 5,100 blocks are free.\n$/,
    );
    assert.not.match(board.heard, /[^ -~\n\x03\x10]/);
    assert.is(board.files.get("CharOLED").trim(), builtModule().trim());
    assert.equal(board.onMock().display.lines(), ROWS);
  });

  test.sweep("the Original gets a trimmed module unasked", async () => {
    const board = new StandInBoard({ id: "ESPRUINOBOARD", storageBytes: 20 * 1024 });
    assert.match(expectSuccess(await upload(board)), "trimmed to NHD-0216KZW on 4bit; font japanese; with glyphs.");
    assert.equal(board.onMock({ board: "original" }).display.lines(), ROWS);
  });

  test.sweep("where nothing fits it says by how much, with the board untouched, and to the byte", async () => {
    const files = { log: "x".repeat(968) };
    const needed = 32 + 1024;
    const tight = new StandInBoard({ storageBytes: 1000 + needed - 8, files });
    expectFailure(await uploadSmall(tight), 1, "the upload is 8 bytes too big for the Espruino Pico's Storage");
    expectUntouched(tight, files);
    expectSuccess(await uploadSmall(new StandInBoard({ storageBytes: 1000 + needed, files })));
  });

  test.sweep("a script that RAM cannot hold is refused, with the board untouched", async () => {
    const board = new StandInBoard();
    const result = await uploadSmall(board, { "app.js": `a("${"x".repeat(52_000)}")` });
    expectFailure(result, 1, "at least 1005 bytes too big for the board's RAM; use --save");
    expectUntouched(board);
  });

  test("it sends no file that the board holds, and leaves no trash for the script to compact", async () => {
    const files = { CharOLED: SMALL + "\n", same: "a();\n", changed: "b();\n", ...DATA };
    const board = new StandInBoard({ id: "ESP32", files });
    const modules = { "modules/same.js": "a();", "modules/changed.js": "c();" };
    const err = expectSuccess(
      await uploadSmall(board, { "app.js": 'require("same"); require("changed");', ...modules }),
    );
    assert.match(err, "The board already holds CharOLED, same.");
    assert.equal([board.storage.created, board.storage.trashBytes], [["changed"], 0]);
    assert.is(board.overrun, 0, "bytes were sent while the board was erasing");
  });

  test("it warns of data files that lie ahead of the code, where their compaction would break the script", async () => {
    const logger = { "app.js": `${APP}\nrequire("Storage").write("log", "1");` };
    const warning = /Storage has (.*) ahead of the script's code/;
    const named = async (id, files, script) =>
      expectSuccess(await uploadSmall(new StandInBoard({ id, files }), script)).match(warning)?.[1];
    const many = { "notes\x01": "a", ...DATA, last: "b" };
    assert.is(await named("ESP32", many, logger), '"notes", "log", "log2" and 2 more');
    assert.is(await named("ESP32", { ".boot1": "a", CharOLED: SMALL + "\n", ...DATA }, logger), undefined);
    assert.is(await named("ESP32", DATA, {}), undefined);
    assert.is(await named("PICO_R1_3", DATA, logger), undefined);
  });

  test.sweep("a second upload uses the room of the first", async () => {
    const board = new StandInBoard({ storageBytes: 1500, files: { CharOLED: "x".repeat(1200) } });
    expectSuccess(await uploadSmall(board));
  });

  test("--save replaces the old programs and says so, and keeps the time zone", async () => {
    const board = new StandInBoard({ files: { ".bootrst": "a", ".varimg": "b", ".boot1": "c", ...DATA } });
    const { charoled } = project(
      { "app.js": "var hour = new Date(0).getHours();", "small.js": SMALL },
      { ...IN_LOCKSTEP, TZ: "JST-9" },
    );
    const port = await board.listen();
    const err = expectSuccess(await charoled("upload", "app.js", "--port", port, "--save", "--module", "small.js"));
    for (const part of ["the program in .bootrst", "the program in .varimg", "warning: the board runs .boot1"])
      assert.match(err, part);
    assert.equal([...board.files.keys()], [".boot1", ...Object.keys(DATA), "CharOLED", ".bootcde"]);
    assert.is(board.onMock().run("hour"), 9);
  });

  test.sweep("without --save it erases no program, and warns of each", async () => {
    const files = { ".bootrst": "a", ".varimg": "b", ".bootcde": "c" };
    const board = new StandInBoard({ files });
    const err = expectSuccess(await uploadSmall(board));
    for (const name of Object.keys(files)) assert.match(err, new RegExp(`warning: .*\\${name}.*--save`));
    assert.equal(Object.fromEntries(board.files), { ...files, CharOLED: SMALL + "\n" });
  });

  test.sweep("a module that is nowhere is found out before the reset", async () => {
    const board = new StandInBoard();
    const result = await uploadSmall(board, { "app.js": '\nrequire("DS18B20");' });
    expectFailure(
      result,
      1,
      "app.js:2: module DS18B20 is neither here nor on the board; save it as modules/DS18B20.js",
    );
    expectUntouched(board);
  });

  test.sweep("a module that the board holds, or that the script can do without, stops nothing", async () => {
    const board = new StandInBoard({ files: { DS18B20: "x" }, builtIn: "Storage,Wifi" });
    const script = 'require("DS18B20"); require("Wifi"); try { require("extra"); } catch (e) {}';
    const err = expectSuccess(await uploadSmall(board, { "app.js": script }));
    assert.equal(err.match(/warning: .*? module \w+/g), ["warning: app.js:1: module extra"]);
  });

  test.sweep("a --board that disagrees with the firmware gets a warning", async () => {
    const err = expectSuccess(await uploadSmall(new StandInBoard(), {}, "--board", "wifi"));
    assert.match(err, "warning: --board names the Espruino WiFi, but the firmware is for the Espruino Pico");
  });
}

const THROWER = 'function check(n) {\n  if (n)\n    throw "no " + n;\n}\nfunction other() {\n  check(1);\n}\nother();';
/** What 2v29 prints from RAM, where a line counts from the start of its function, and what older firmware does. */
const TRACES = [
  'Uncaught no 1\n    at check (:2:19)\n    throw "no " + n;\n                  ^\n    at other (:1:8)\ncheck(1);\n       ^\n',
  'Uncaught no 1\n at line 2 col 19\n    throw "no " + n;\n                  ^\nin function "check" called from line 1 col 8\n',
];

function onTheConsole(test) {
  test.sweep("what the script prints is output, even where it looks like an error", async () => {
    const prints = "ERROR: no sensor\nUncaught fish: 3\n> Execution Interrupted\nGr\xfc\xc3\x9fe \x07\n";
    const { code, out, err } = await uploadSmall(new StandInBoard({ prints }));
    assert.equal([code, out], [0, "ERROR: no sensor\nUncaught fish: 3\n> Execution Interrupted\nGrüße \\x07\n"], err);
  });

  test.sweep("the interpreter's own errors fail the upload, at the user's line", async () => {
    const failures = [...TRACES, "New interpreter error: CALLBACK\n"].map((prints) =>
      uploadSmall(new StandInBoard({ prints }), { "app.js": THROWER }),
    );
    const [current, older, flagged] = await Promise.all(failures);
    for (const result of [current, older])
      expectFailure(result, 1, "charoled: app.js:3: the board says: Uncaught no 1");
    expectFailure(flagged, 1, "charoled: the board says: New interpreter error: CALLBACK");
  });

  test.sweep("--watch shows the console, lives through a mistake, and uploads again at each save", async () => {
    const board = new StandInBoard();
    const files = { "app.js": 'require("label");', "modules/label.js": "one();", "small.js": SMALL };
    const { start, write, folder } = project(files, IN_LOCKSTEP);
    const { until, child } = start(
      "upload",
      "app.js",
      "--port",
      await board.listen(),
      "--module",
      "small.js",
      "--watch",
    );
    try {
      await until("app.js is running.");
      board.say("later\nUncaught Error: later still\n");
      assert.match(await until("the board says: Uncaught Error: later still"), "later\n");
      write("modules/label.js", "two(;");
      await until("modules/label.js:1: Unexpected token");
      // As editors that save by renaming do.
      write("new", "three();");
      renameSync(join(folder, "new"), join(folder, "modules/label.js"));
      await until("app.js is running.");
      assert.equal([board.files.get("label"), board.started.length], ["three();\n", 2]);
    } finally {
      child.kill();
    }
  });
}

const decoded = (text, prefix) =>
  text
    .split("\n")
    .filter((line) => line.startsWith(prefix))
    .map((line) => atob(line.match(/atob\("(.*?)"/)[1]))
    .join("");

function withNoBoard(test) {
  test.sweep("--out writes a plain script as it is, and only warns of a missing module", async () => {
    const script = 'require("label"); require("Wifi"); require("DS18B20"); // as typed\n';
    const { charoled, read } = project({ "app.js": script, "modules/label.js": 'exports.text = "é€";' });
    const err = expectSuccess(await charoled("upload", "app.js", "--out", "sent.txt"));
    assert.equal(err.match(/warning: .*? module \w+/g), ["warning: app.js:1: module DS18B20"]);
    assert.is(decoded(read("sent.txt"), "_upload +=").trim(), script.trim());
    assert.is(
      decoded(read("sent.txt"), 'require("Storage").write("label"'),
      'exports.text = "\\xe9\\xe2\\x82\\xac";\n',
    );
  });

  test.sweep("a script that waits for power-on is told to use --save", async () => {
    const warns = async (script, ...options) => {
      const { charoled } = project({ "app.js": script });
      return expectSuccess(await charoled("upload", "app.js", "--out", "sent.txt", ...options)).includes("use --save");
    };
    for (const script of ["function onInit() {}", 'E.on("init", () => 1);', "global.onInit = function () {};"])
      assert.ok(await warns(script), script);
    assert.not(await warns("function onInit() {}", "--save"));
    assert.not(await warns("function onInit() {}\nonInit();"));
    assert.not(await warns('function start() {}\nE.on("init", start); start();'));
    assert.ok(await warns('function start() {}\nE.on("init", start);'));
  });

  test.sweep("--fit trims where the whole module would fit, and says what it could not tell", async () => {
    const { charoled } = project({ "app.js": `${APP}\nsetWatch((e) => oled[e.name](), BTN);` });
    const err = expectSuccess(await charoled("upload", "app.js", "--out", "sent.txt", "--fit"));
    assert.match(
      err,
      /trimmed to NHD-0216KZW on 4bit;.* graphics.*\n {2}app.js:3 makes a call whose name is known only/,
    );
  });
}

onHost(
  "charoled upload",
  sideBySide((test) => [overABadLink, intoStorage, onTheConsole, withNoBoard].forEach((define) => define(test))),
);
