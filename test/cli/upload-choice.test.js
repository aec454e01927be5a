// How much of the driver `charoled upload` sends, and what it says when memory runs out.
import * as assert from "uvu/assert";
import { asText, isTokenised } from "../../dist/build.js";
import { MockBoard } from "../../dist/mock.js";
import { builtModule } from "../support/built-module.js";
import { expectFailure, project } from "../support/command.js";
import { IN_LOCKSTEP } from "../support/lockstep.js";
import { NHD } from "../support/rig.js";
import { sideBySide } from "../support/side-by-side.js";
import { StandInBoard } from "../support/stand-in-board.js";
import { onHost } from "../support/suite.js";

const APP = `var oled = require("CharOLED").connect({ model: "${NHD}", bus: "4bit" }); oled.print("21°C");`;
const KB = 1024;
const ESP32 = { id: "ESP32", blocks: 2600, storageBytes: 896 * KB };

async function upload(board, script, ...options) {
  const { charoled } = project({ "app.js": script, "small.js": "exports.a = 1;" }, IN_LOCKSTEP);
  return charoled("upload", "app.js", "--port", await board.listen(), ...options);
}

/** What it says of the driver, and the mock with what it stored. */
async function choiceFor(traits, script = APP, ...options) {
  const board = new StandInBoard(traits);
  const { code, err } = await upload(board, script, ...options);
  assert.is(code, 0, err);
  return { said: err, board };
}

function choosing(test) {
  test.sweep(
    "a Pico gets every call and room for a save(), without the other controller, buses and boards",
    async () => {
      const { said, board } = await choiceFor({});
      assert.match(
        said,
        /every call, for the WS0010 on 4bit.\n {2}The whole module would leave Storage no room for a save/,
      );
      assert.ok(board.files.get("CharOLED").length < 48 * KB - 1400 * 9);
      const mock = board.onMock({ board: "pico" });
      mock.run('oled.setFont("russian"); oled.bar(0, 1, 2, 1); oled.graphics; oled.selfTest()');
      assert.equal(mock.display.lines(), ["21°C", "██"]);
      assert.throws(() => mock.run('require("CharOLED").connect({ model: "SO1602A", bus: "i2c" })'), /charoled build/);
    },
  );

  test.sweep("a board on which the whole module takes a third of the blocks gets a fitted one", async () => {
    const [short, enough] = await Promise.all([4200, 4201].map((blocks) => choiceFor({ ...ESP32, blocks })));
    assert.match(short.said, /trimmed to NHD-0216KZW on 4bit.*\n {2}The whole module takes 1,400 blocks.* 4,200\./);
    assert.match(enough.said, "the whole module.");
  });

  test.sweep("--whole overrides both, and takes no other choice", async () => {
    for (const traits of [ESP32, {}]) {
      const { board } = await choiceFor(traits, APP, "--whole");
      assert.is(board.files.get("CharOLED").trim(), builtModule());
    }
    expectFailure(await upload(new StandInBoard(), APP, "--whole", "--fit"), 2, "--whole leaves nothing out");
  });

  test.sweep("where every call fits but a save() does not, a script that saves gets a fitted build", async () => {
    const traits = { files: { log: "x".repeat(12 * KB) } };
    const [plain, saving] = await Promise.all([APP, `${APP} save();`].map((script) => choiceFor(traits, script)));
    assert.match(plain.said, /every call.*\n {2}The whole module is too big for what is left of Storage/);
    assert.match(saving.said, "trimmed to NHD-0216KZW");
  });

  test.sweep("a script that does not use the driver still brings it, for the console", async () => {
    assert.match((await choiceFor(ESP32, "print(1);")).said, "the whole module.");
  });

  test.sweep("with no board to ask, it goes by the profile, and stores the package's modules in tokens", async () => {
    const script = `${APP} require("CharOLEDMenu").list(oled, { Tea: require("own").tea });`;
    const { charoled, read } = project({ "app.js": script, "modules/own.js": "exports.tea = function () {};" });
    const { err } = await charoled("upload", "app.js", "--board", "esp32", "--out", "sent.txt");
    assert.match(err, "too many of this board's 2,300");
    const board = new MockBoard({ board: "esp32" });
    board.run(read("sent.txt").replace(/^if \(E.CRC32.*|^if .*compact.*/gm, ""));
    assert.equal(
      ["CharOLED", "CharOLEDMenu", "own"].map((name) => isTokenised(board.storage.get(name))),
      [true, true, false],
    );
    assert.match(asText(board.storage.get("CharOLED")), /^exports.connect=/);
    assert.match(board.display.lines()[0], "Tea");
  });
}

function runningOut(test) {
  const OUT_OF_MEMORY = "Execution Interrupted\nNew interpreter error: LOW_MEMORY,MEMORY\n";
  const small = (traits, ...options) => upload(new StandInBoard(traits), "a();", "--module", "small.js", ...options);

  test("running out of memory some seconds in is an error that says what to do", async () => {
    const result = await small({ ...ESP32, printsLater: OUT_OF_MEMORY });
    expectFailure(result, 1, "charoled: the board ran out of memory. To make room: ");
    assert.match(result.err, /--fit.*--save.*ESP32.enableBLE\(false\)/);
  });

  test.sweep("LOW_MEMORY alone is passed on and fails nothing, but running out after it does", async () => {
    const collected = "New interpreter error: LOW_MEMORY\n";
    const result = await small({ ...ESP32, printsLater: collected });
    assert.equal([result.code, result.out], [0, collected]);
    const runsOut = await small({ ...ESP32, prints: collected, printsLater: "New interpreter error: MEMORY\n" });
    expectFailure(runsOut, 1, "charoled: the board ran out of memory");
    const throws = await small({ ...ESP32, prints: "New interpreter error: CALLBACK,LOW_MEMORY\n" });
    expectFailure(throws, 1, "charoled: the board says: New interpreter error: CALLBACK,LOW_MEMORY");
  });

  test.sweep("an error from a function of the driver's that has no name is placed in the script", async () => {
    const trace = ["Uncaught Error: no", "    at function (a) {", "  throw a", "} (CharOLED:23:13)", "throw a", "^"];
    const prints = [...trace, "    at eval (:1:2)", "a();", " ^", ""].join("\n");
    const result = await small({ prints });
    expectFailure(result, 1, "charoled: app.js:1: the board says: Uncaught Error: no");
    assert.is(result.out, "");
  });

  test.sweep("the advice leaves out what was done already, and what the board cannot do", async () => {
    const result = await upload(new StandInBoard({ prints: "OUT OF MEMORY\n" }), APP, "--fit", "--save");
    expectFailure(result, 1, "the board ran out of memory");
    assert.not.match(result.err, /--fit|--save|ESP32/);
  });
}

onHost("the driver that upload chooses", sideBySide(choosing));
onHost("upload and a board's memory", sideBySide(runningOut));
