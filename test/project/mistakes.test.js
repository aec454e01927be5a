// What the command and the mock say of a script's mistakes, where the driver has no room to.
import { join } from "node:path";
import * as assert from "uvu/assert";
import { checkConnections, misreadSettings, readProject } from "../../dist/project.js";
import { expectFailure, project } from "../support/command.js";
import { CW, NHD, SO } from "../support/rig.js";
import { onHost } from "../support/suite.js";

const DRIVER = 'require("CharOLED")';
const connect = (options = "", model = NHD) =>
  `var oled = ${DRIVER}.connect({ model: ${JSON.stringify(model)}, bus: "4bit", powerUpMs: 0, ${options} });`;

/** The script starts on line 2. */
const read = (script) => readProject(join(project({ "app.js": `\n${script}` }).folder, "app.js"));

function errorOf(action) {
  try {
    action();
    return "";
  } catch ({ message }) {
    return message;
  }
}

const HD44780_CALLS = [
  ["", "connect(B3, B5, B10, B13, B14, B15)"],
  ["I2C1.setup({ scl: B8, sda: B9 });", "connectI2C(I2C1)"],
];

const SURE_TO_FAIL = {
  [connect("", SO)]: `the ${SO} is driven over i2c, not 4bit`,
  [`${DRIVER}.connect({ model: "${SO}", cs: B1, scl: B3, sdi: B5 })`]: "not serial",
  [`${DRIVER}.connect({ model: "${CW}", i2c: I2C1, backpack: "mcp23008" })`]: "not mcp23008",
  [connect('font: "B"')]: "has the fonts japanese, european1, russian, european2, not B",
  [connect("", "NHD-9")]: "unknown model NHD-9",
};

const MAY_WORK = [
  connect('font: "russian"'),
  connect("font: null"),
  connect("", { controller: "US2066", cols: 20, rows: 2 }),
  `${DRIVER}.connect({ model: BTN.read() ? "${SO}" : "${NHD}", bus: "4bit" })`,
  `${DRIVER}.connect({ model: "${SO}", bus: require("Storage").read("bus") })`,
  `${connect()} require("HD44780").connect(B3, B5, B10, B13, B14, B15)`,
];

const MISREAD = {
  [connect('wrap: "words"')]: 'wrap takes true, false or "word", and "words" counts as true',
  [connect("wrap: 0")]: "and 0 counts as true",
  [connect('busy: "false"')]: 'busy takes true or false, and "false" counts as true',
  [`${connect()} oled.screenSaver(1, 2, { Idle: "input" })`]: "screenSaver ignores Idle; its one option is idle",
  [`${connect()} var how = "off"; oled.setEntry("right", how)`]:
    'setEntry takes true or false, and "off" counts as true',
};

/** Each name, and the file and the name that the advice gives for it. */
const MISSING = {
  "https://example.invalid/lib/fmt.min.js?raw=1": ["modules/fmt.js", "fmt"],
  "lib.js": ["modules/lib.js", "lib"],
  "table.json": ["table.json", "./table.json"],
};

onHost("mistakes in a script", (test, Board) => {
  for (const [before, call] of HD44780_CALLS)
    test(`${call} is told a form that works`, () => {
      const script = `${before} ${DRIVER}.${call}`;
      const messages = [() => new Board().run(script), () => checkConnections(read(script))].map(errorOf);
      const [onMock, inSource] = messages.map((message) => message.match(/Write (connect\(.*\)), with/)[1]);
      assert.is(onMock, inSource);
      const board = new Board({ speed: 0.1 });
      board.run(`${before} ${DRIVER}.${inSource}.print("ok")`);
      assert.ok(board.display.shows(["ok"]));
    });

  test("a connect that cannot work is found in the source, with its line", () => {
    for (const [script, reason] of Object.entries(SURE_TO_FAIL)) {
      assert.match(
        errorOf(() => checkConnections(read(script))),
        new RegExp(`app.js:2: .*${reason}`),
      );
      assert.throws(() => new Board().run(script), /CharOLED: /);
    }
    for (const script of MAY_WORK) checkConnections(read(script));
  });

  test("a setting that the driver takes in another sense gets a warning, and still runs", () => {
    for (const [script, warning] of Object.entries(MISREAD)) {
      assert.match(misreadSettings(read(script)).join("\n"), new RegExp(`^.*app.js:2: .*${warning}$`));
      new Board({ speed: 0.1 }).run(script);
    }
    const sound = `${connect('wrap: "word", busy: false')} oled.screenSaver(1, 2, { idle: "input" }); oled.setEntry("left", 1)`;
    assert.equal(misreadSettings(read(sound)), []);
  });

  test.sweep("run, build and upload give those warnings, and the last two those errors", async () => {
    const { charoled } = project({ "odd.js": connect('wrap: "words"'), "bad.js": connect("", SO) });
    const commands = [["build"], ["upload", "--out", "sent.txt"]];
    for (const command of [["run"], ...commands]) {
      const { code, err } = await charoled(...command, "odd.js");
      assert.equal([code, err.match(/warning: odd.js:1: wrap takes/g).length], [0, 1]);
    }
    for (const command of commands) expectFailure(await charoled(...command, "bad.js"), 1, "bad.js:1: the SO1602");
  });

  for (const [name, [file, newName]] of Object.entries(MISSING))
    test.sweep(`the advice for the missing module ${name} works when it is followed`, async () => {
      const script = (module) => `${connect()} oled.show(require("${module}").text);`;
      const { charoled, write } = project({ "app.js": script(name) });
      const advice = `it as ${join(file)}, and write require("${newName}")`;
      expectFailure(await charoled("run", "app.js"), 1, advice);
      assert.match((await charoled("upload", "app.js", "--out", "sent.txt")).err, advice);
      write(file, file.endsWith(".json") ? '{ "text": "found" }' : 'exports.text = "found";');
      write("app.js", script(newName));
      assert.equal(await charoled("run", "app.js"), { code: 0, out: "found\n\n", err: "" });
    });

  test.sweep("a module whose name Storage cannot hold runs, and uploads", async () => {
    const long = "a-name-that-is-longer-than-storage-allows";
    const { charoled, read } = project({
      "app.js": `${connect()} oled.show(require("${long}-1").text);`,
      [`modules/${long}-1.js`]: `exports.text = require("${long}-2").text + require("датчик").text;`,
      [`modules/${long}-2.js`]: 'exports.text = "long ";',
      "modules/датчик.js": 'exports.text = "names";',
    });
    assert.is((await charoled("run", "app.js")).out, "long names\n\n");
    await charoled("upload", "app.js", "--out", "sent.txt", "--fit");
    const board = new Board({ speed: 0.1 });
    for (const line of read("sent.txt").split("\n")) board.run(line);
    assert.ok(board.display.shows(["long names"]));
  });
});
