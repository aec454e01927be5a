// What scripts take of a board's memory, and what the mock says that they take.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as assert from "uvu/assert";
import { builtFile, prepareScript, tokenise } from "../../dist/build.js";
import { loadScript, MockBoard } from "../../dist/mock.js";
import { project, ROOT } from "../support/command.js";
import { RecordingMock } from "../support/example-run.js";
import { FirmwareBoard, QUIET } from "../support/firmware-board.js";
import { menuModules } from "../support/menu-rig.js";
import { wireByProfile } from "../support/profile-rig.js";
import { DM, NHD, pinSource } from "../support/rig.js";
import { onFirmware } from "../support/suite.js";
import { typeUpload } from "../support/typed-upload.js";

const TOLERANCE = 0.15;
const START_MS = 2000;
const RUN_MS = 1500;
const CONNECT = `var oled = require("CharOLED").connect({ model: "${DM}", bus: "4bit" });`;
const example = (name) => readFileSync(join(ROOT, "examples", name), "utf8");

/** As an upload stores it. */
const stored = (name) => tokenise(readFileSync(builtFile(name), "utf8"), "strings");

const SCRIPTS = {
  "plain text": `${CONNECT} oled.show(["Kitchen", "21.5 C"]);`,
  "letters to draw": `${CONNECT} oled.show(["21.5°C Łódź", "Привет"]);`,
  "a log of objects": `${CONNECT} var log = [];
    for (var i = 0; i < 100; i++) log.push({ time: 1e6 + i, celsius: i / 3, place: "Kitchen number " + i });
    var recent = new Float32Array(500); oled.line(0, log.length);`,
  "dashboard.js": example("dashboard.js"),
  "title.js": example("title.js"),
  "menu.js": example("menu.js"),
};

/** The mock's figures for a script in flash, and a Pico that is wired for it. */
function rehearsed(script) {
  // The Pico's Storage has no room for every module. The Nucleo's blocks are of the same size.
  const hasMenu = script.includes("CharOLEDMenu");
  const board = hasMenu ? "nucleo-f401re" : "pico";
  const names = ["CharOLED", ...(hasMenu ? Object.keys(menuModules("Controls", "Editors", "Timers")) : [])];
  const mock = new RecordingMock({ board, findsPeak: true });
  mock.save({ source: script, file: "app.js" }).advance(RUN_MS);
  const firmware = new FirmwareBoard({
    board,
    modules: {
      ...Object.fromEntries(names.map((name) => [name, stored(name)])),
      app: prepareScript(script, "app"),
    },
  });
  firmware.attach(mock.wirings[0]);
  return { ...mock.memory, board: firmware };
}

/** Fills the board's memory until `blocks` are left for all else, and says whether the script then runs. */
function runsWithin(blocks, script) {
  const { board, total } = rehearsed(script);
  board.run(`var ballast = new Uint8Array(${total - blocks} * process.memory().blocksize); 0`);
  // With its memory full, a board cannot answer.
  try {
    board.type(`${QUIET}eval(require("Storage").read("app"))\n`).runFor(START_MS + RUN_MS);
  } catch (error) {
    // The firmware does not check every block that it asks for, and may crash.
    assert.match(error.message, "Invalid memory read");
    return false;
  }
  return !/MEMORY|Uncaught/.test(board.output);
}

onFirmware("the mock's count of blocks", (test) => {
  for (const [name, script] of Object.entries(SCRIPTS))
    test(`${name}: it is within 15% of the firmware's`, () => {
      const { usage, board } = rehearsed(script);
      board.run('eval(require("Storage").read("app")); 0');
      const real = board.advance(RUN_MS).run("process.memory().usage");
      assert.ok(Math.abs(usage - real) <= real * TOLERANCE, `${usage} against ${real}`);
    });

  test("a file that holds its driver, typed into RAM: it is within 15% of the firmware's", async () => {
    const { charoled, read, folder } = project({ "app.js": SCRIPTS["letters to draw"] });
    await charoled("build", "app.js");
    const { usage } = loadScript(join(folder, "app.out.js"), { board: "pico" }).memory;
    const { board } = wireByProfile({ model: DM, bus: "4bit", modules: { CharOLED: "" } });
    for (const line of read("app.out.js").split("\n")) board.type(`${QUIET}${line}\n`).evaluate("");
    const real = board.advance(START_MS).run("process.memory().usage");
    assert.ok(Math.abs(usage - real) <= real * TOLERANCE, `${usage} against ${real}`);
  });

  for (const name of ["letters to draw", "dashboard.js"])
    test(`${name}: it runs in 5% more than its peak, and not in 15% less`, () => {
      const { peak } = rehearsed(SCRIPTS[name]);
      assert.equal(
        [1 - TOLERANCE, 1.05].map((share) => runsWithin(Math.round(peak * share), SCRIPTS[name])),
        [false, true],
      );
    });
});

onFirmware("room for a script", (test) => {
  test("three displays run on a Pico, each with letters of its own", () => {
    const board = new FirmwareBoard({ modules: { CharOLED: stored("CharOLED") } });
    const shared = { rs: "B1", data: ["B3", "B4", "B5", "B8"] };
    const displays = ["A0", "A1", "A4"].map((e, i) => {
      const display = board.attach({ model: NHD, ...shared, e });
      board.run(`var oled${i} = require("CharOLED").connect({ model: "${NHD}", ${pinSource({ ...shared, e })} }); 0`);
      return display;
    });
    const rows = ["21°C Łódź", "Привет", "5 €"];
    rows.forEach((row, i) => board.run(`oled${i}.line(0, "${row}"); oled${i}.field(0, 1, 4, ${i})`));
    assert.equal(
      displays.map((display) => display.lines()),
      rows.map((row, i) => [row, `${i}`]),
    );
  });

  test("a plain menu takes under 370 blocks", () => {
    const { board, connect } = wireByProfile({ model: DM, bus: "4bit", modules: menuModules() });
    const usageAfter = (script) => board.run(`${script}; process.memory().usage`);
    const before = usageAfter(`${connect} oled.show("21°C"); oled.measure("°");
      var items = { "": { title: "Boiler" }, Start: () => 0, Target: { value: 55, format: v => v + "°C" }, Eco: { value: false } }`);
    const blocks = usageAfter('var menu = require("CharOLEDMenu").list(oled, items)') - before;
    assert.ok(blocks < 370, `${blocks} blocks`);
  });

  test("everyday calls and a menu's moves leave no garbage, which would fill the memory between collections", () => {
    const modules = menuModules("Editors");
    const { board, connect } = wireByProfile({ board: "nucleo-f401re", model: DM, bus: "4bit", modules });
    board.run(`${connect} var menus = require("CharOLEDMenu");
      var menu = menus.list(oled, { Target: { value: 0, step: 0.1, max: 9 }, Start: { value: 390, edit: "time" } });
      menu.select()`);
    const garbageOf = (call) => board.run(`${call}; process.memory().gc`);
    const calls = ['oled.show("21°C")', 'oled.print("Łódź")', "oled.bar(0, 1, 8, 0.3)", "menu.move(-1)"];
    const firstTime = calls.map(garbageOf);
    assert.ok(firstTime[1] > 0, "drawing a new letter leaves some");
    assert.equal(calls.map(garbageOf), [0, 0, 0, 0]);
  });

  test("a display that is connected again and again leaves nothing behind", () => {
    const { board, connect } = wireByProfile({ model: NHD, bus: "4bit" });
    const usageAfterConnect = () =>
      board.run(`${connect} oled.marquee(0, 0, 4, "21°C outside"); process.memory().usage`);
    usageAfterConnect();
    assert.is(usageAfterConnect(), usageAfterConnect());
  });

  test("after an upload to a Pico, save() works, and every call is there after a power cycle", async () => {
    const { board, display, connect } = wireByProfile({ model: NHD, bus: "4bit", modules: { CharOLED: "" } });
    const { folder } = project({ "app.js": `${connect} oled.print("21°C"); function onInit() { oled.restore(); }` });
    await typeUpload(board, join(folder, "app.js"));
    board.type(`${QUIET}save()\n`).advance(3000);
    assert.not.match(board.output, /too big|error/i);
    board.powerCycle().advance(RUN_MS);
    board.run('oled.line(1, "Łódź"); oled.sparkline(8, 1, 2, [0, 1])');
    assert.equal(display.lines(), ["21°C", "Łódź    ▁█"]);
    assert.is(board.run("oled.selfTest().ok"), true);
    const calls = "Object.keys(oled).sort()";
    assert.equal(board.run(calls), new MockBoard().run(connect + calls));
  });
});
