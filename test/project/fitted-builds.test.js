// A build that is fitted to a program does what the whole module does, for every extra and every bus.
import { join } from "node:path";
import * as assert from "uvu/assert";
import { minifiedModule, readBoard } from "../../dist/build.js";
import { fit, readProject } from "../../dist/project.js";
import { project } from "../support/command.js";
import { RecordingMock } from "../support/example-run.js";
import { onFirmware, onHost } from "../support/suite.js";

const FOUR = "rs: B3, data: [A0, A1, A4, A5]";
const EIGHT = "rs: B3, data: [A0, A1, A4, A5, A6, A7, B0, B1]";
const SET_UP =
  "I2C1.setup({ scl: B8, sda: B9 }); SPI2.setup({ sck: B13, miso: B14, mosi: B15, mode: 3, baud: 500000 });";
const WS = 'model: "SOC1602C"';
const US = 'model: "NHD-0420CW"';
const GLYPH = "[1, 2, 4, 8, 16, 8, 4, 2]";

/** Each has the options of `connect`, what is done with the display, and perhaps `connect`'s second argument. */
const PROGRAMS = {
  "plain ASCII": [
    `${WS}, bus: "4bit"`,
    'oled.print("a\\r\\nb"); oled.field(4, 0, 3, "c\\nd", "right"); oled.cursor("line")',
  ],
  "ASCII that the ROM has elsewhere": [`${US}, bus: "i2c", font: "A"`, 'oled.show(["$@[\\\\]^_`", "{|}~"])'],
  "common letters": [`${WS}, bus: "4bit"`, 'oled.show(["Łódź 21°C ★", "αβ Жук カナ"])'],
  "rare letters": [`${WS}, bus: "4bit"`, 'oled.show("Việt Ǎ ơ")'],
  "a letter in two prints": [`${WS}, bus: "8bit"`, 'oled.print("\\xc5"); oled.print("\\x81")'],
  "blink, on 8080": [`${WS}, ${EIGHT}, wr: B4, rd: B5`, 'oled.show("12:00"); oled.blink(2, 0, 1, 400)'],
  "words and scrolling, on serial": [
    `${WS}, bus: "serial", wrap: "word", overflow: "scroll"`,
    'oled.print("one two three four five six seven eight")',
  ],
  "measure, on SPI": [`${WS}, cs: B1, spi: SPI2`, 'oled.print(oled.measure("abc"))'],
  "a start in the background": [`${WS}, bus: "4bit"`, 'oled.show("early")', '(error) => print("ready", error)'],
  "a PCF8574, with a bar": [`${WS}, i2c: I2C1`, "oled.bar(0, 0, 8, 0.3)"],
  "an MCP23008, with a marquee": [
    `${WS}, i2c: I2C1, backpack: "mcp23008"`,
    'oled.marquee(0, 0, 4, "a long title", 200)',
  ],
  "an MCP23008 on the profile's pins": [`${WS}, bus: "i2c", backpack: "mcp23008"`, 'oled.bigDigits(0, 0, 8, "12")'],
  "a WS0010's geometry": [
    'model: { controller: "WS0010", cols: 12, rows: 2 }, bus: "4bit"',
    "oled.sparkline(0, 0, 3, [1, 3, 2])",
  ],
  "a US2066's geometry": ['model: { controller: "US2066", cols: 20, rows: 2 }, bus: "serial"', 'oled.show("a")'],
  "a US2066 on four lines": [`${US}, ${FOUR}, e: B5, reset: B1`, 'oled.show("a"); oled.setDoubleHeight("top")'],
  "a US2066 on eight lines": [
    `${US}, ${EIGHT}, e: B5, rw: B4`,
    'oled.show("a"); print(oled.read(0), oled.selfTest().ok)',
  ],
  "a US2066 on 8080": [`${US}, bus: "8080"`, `oled.createChar(1, ${GLYPH}); oled.print("\\x01")`],
  "a US2066 on serial": [`${US}, cs: B1, scl: B3, sdi: B4, sdo: B5, healMs: 300`, 'oled.show("é"); oled.setFont("B")'],
  "a US2066 on SPI": [
    `${US}, cs: B1, spi: SPI2`,
    'oled.show("a"); oled.screenSaver(200, 500); setTimeout(() => print(oled.wake()), 800)',
  ],
  "HD44780's ways": [`${WS}, ${FOUR}, e: B5, raw: true, wrap: false`, 'oled.print("\\xb1"); oled.write(65)'],
  "graphics, and one line": [
    `${WS}, bus: "8bit", oneLine: "5x8"`,
    'oled.print("a"); setTimeout(() => oled.graphics().drawLine(0, 0, 9, 9).flip(), 400)',
  ],
  "options with no value": [`${WS}, bus: "4bit", healMs: none.a, overflow: none.b, raw: undefined`, 'oled.show("a")'],
  "two controllers": [
    `${WS}, ${FOUR}, e: B5`,
    `oled.show("a"); require("CharOLED").connect({ ${US}, i2c: I2C1 }).show("b")`,
  ],
  "virtual pins": [`${WS}, rs: { write: (level) => B3.write(level) }, e: B5, data: [A0, A1, A4, A5]`, 'oled.show("a")'],
};

/** The mock cannot see where a virtual pin leads. */
const WIRED_BY_HAND = { "virtual pins": { model: "SOC1602C", rs: "B3", e: "B5", data: ["A0", "A1", "A4", "A5"] } };

function projectOf(name) {
  const [options, actions, onReady] = PROGRAMS[name];
  const call = `require("CharOLED").connect({ ${options} }${onReady ? `, ${onReady}` : ""})`;
  const files = project({ "app.js": `${SET_UP}\nvar none = {}, oled = ${call};\n${actions};` });
  return { ...files, path: join(files.folder, "app.js") };
}

const glassOf = ({ displays }) => displays.map((display) => display.dots().join("\n")).join("\n\n");

function play(name, path, modules) {
  const mock = new RecordingMock({ board: "wifi", modules });
  if (WIRED_BY_HAND[name]) mock.attach(WIRED_BY_HAND[name]);
  mock.load(path);
  const frames = Array.from({ length: 40 }, () => glassOf(mock.advance(100)));
  assert.match(frames.join(), "#");
  return { frames, output: mock.output, wirings: mock.wirings };
}

onHost("a fitted build shows and prints what the whole one does", (test) => {
  for (const name of Object.keys(PROGRAMS))
    test.sweep(name, () => {
      const { path } = projectOf(name);
      const { selection, doubts } = fit(readProject(path), { board: readBoard("wifi") });
      assert.equal([play(name, path, { CharOLED: minifiedModule(selection) }), doubts], [play(name, path), []]);
    });
});

onHost("a fitted build", (test, Board) => {
  test.sweep("spends less memory on the calls that it lacks, and still has each say that it is left out", () => {
    const { selection } = fit(readProject(projectOf("plain ASCII").path), { board: readBoard("wifi") });
    const [fitted, named] = [true, false].map((isFitted) => {
      const CharOLED = minifiedModule({ ...selection, fitted: isFitted && selection.fitted });
      const board = new Board({ board: "wifi", modules: { CharOLED } });
      board.run(`var oled = require("CharOLED").connect({ ${WS}, bus: "4bit" })`);
      return board;
    });
    assert.ok(named.memory.usage - fitted.memory.usage > 80, `${fitted.memory.usage} of ${named.memory.usage}`);
    assert.equal(fitted.run('["show", "bar"].map(oled.has)'), [true, false]);
    assert.throws(() => fitted.run("oled.bar(0, 0, 1, 1)"), /CharOLED: this call is left out; add it with .* --with/);
  });
});

onFirmware("so does the one file that build writes, from the WiFi's RAM", (test, Board) => {
  for (const name of Object.keys(PROGRAMS))
    test.sweep(name, async () => {
      const { path, charoled, read } = projectOf(name);
      const { frames, output, wirings } = play(name, path);
      await charoled("build", "app.js", "--board", "wifi");
      const board = new Board({ board: "wifi", modules: { CharOLED: "" } });
      for (const wiring of wirings) board.attach(wiring);
      for (const line of read("app.out.js").split("\n")) board.type(`\x10${line}\n`).runFor(40);
      // The first wait ends with the script's last line.
      const glass = glassOf(board.advance(1).advance(1500));
      assert.ok(frames.slice(10).includes(glass), glass);
      for (const line of output) assert.match(board.output, line);
      assert.is(board.run("E.getFlags().pretokenise"), 0);
    });
});
