import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import * as assert from "uvu/assert";
import { MockBoard } from "../../dist/mock.js";
import { ROOT } from "../support/command.js";
import { CONNECT, connectTo, eventually, inBrowser, linkTo } from "./browser.js";
import { dotsOf, dotsOnTheMock, expectGlassAs, litColour, paintedPixels, pixelsOf } from "./pixels.js";

const EXAMPLES = readdirSync(join(ROOT, "examples")).filter((file) => file.endsWith(".js"));
const BOARDS = readdirSync(join(ROOT, "boards")).map((file) => file.replace(".json", ""));

async function expectFailure(app, lineText, message) {
  await eventually(app.status, "Failed");
  assert.match((await app.consoleLines()).at(-1), message);
  assert.equal(await app.markedLines(), [lineText]);
}

inBrowser("a script in the playground", (test) => {
  test("the page opens on an example that runs, and its knob plays the menu by mouse and keyboard", async (open) => {
    const app = await open();
    await app.shows(/^Küche +2\d\.\d°C\nTrend/);
    const first = await app.glass().getAttribute("aria-label");
    await eventually(async () => (await app.glass().getAttribute("aria-label")) === first, false);

    await app.field("Example or draft").selectOption("menu");
    await app.shows(/Eco 55°C/);
    const ring = app.page.getByRole("slider", { name: "Knob" });
    await app.page.getByRole("button", { name: "Press" }).click();
    await ring.press("ArrowRight");
    await ring.press("Enter");
    await app.shows(/\[55°C]/);
    const { x, y, width, height } = await ring.boundingBox();
    const [middleX, middleY] = [x + width / 2, y + height / 2];
    await app.page.mouse.click(middleX + 50, middleY);
    await app.shows(/60°C/);
    await app.page.mouse.move(middleX, middleY - 50);
    await app.page.mouse.down();
    await app.page.mouse.move(middleX + 22, middleY - 45);
    await app.page.mouse.up();
    await app.shows(/65°C/);
    assert.equal(await app.consoleLines(), ["Target 60", "Target 65"]);
  });

  test.sweep("the knob turns at a tap and under a finger that drags it, and a tap presses it", async (open) => {
    const app = await open(undefined, { hasTouch: true });
    await app.field("Example or draft").selectOption("menu");
    await app.shows(/Eco 55°C/);
    const [ring, press] = [app.page.getByRole("slider", { name: "Knob" }), app.button("Press")];
    await press.tap();
    await app.shows(/>< Back/);
    const { x, y, width, height } = await ring.boundingBox();
    const [middleX, middleY] = [x + width / 2, y + height / 2];
    await app.page.touchscreen.tap(middleX + 50, middleY);
    await app.shows(/>Target/);
    await press.tap();
    await app.shows(/\[55°C]/);
    const screen = await app.page.context().newCDPSession(app.page);
    const touch = (type, ...touchPoints) => screen.send("Input.dispatchTouchEvent", { type, touchPoints });
    await touch("touchStart", { x: middleX, y: middleY - 50 });
    await touch("touchMove", { x: middleX - 22, y: middleY - 45 });
    await touch("touchEnd");
    await app.shows(/\[50°C]/);
  });

  test.sweep("it says what the script takes of the board's memory, and warns once that is too much", async (open) => {
    const app = await open(
      linkTo(`${CONNECT}var log = [];\nsetTimeout(() => { log = new Uint8Array(60000); }, 1500);`),
    );
    await eventually(async () => (await app.memoryNotes()).length, 2);
    const [size, warning] = await app.memoryNotes();
    assert.match(size, /take about 1,\d+ of the Espruino Pico's 5,100 blocks/);
    assert.match(warning, "will not fit");
  });

  test.sweep("the glass, and its PNG, are the mock's dot for dot; the script downloads as typed", async (open) => {
    const source = `${CONNECT}oled.show(["Łódź 21.5°C", "Привет"]);\noled.cursor("line");`;
    const board = new MockBoard();
    board.run(source);
    const app = await open(linkTo(source));
    await app.shows("Łódź 21.5°C\nПривет");

    await expectGlassAs(app, board.display);
    const picture = await app.download("Save PNG");
    assert.is(picture.name, "script.png");
    assert.equal(dotsOf(pixelsOf(picture.bytes), 6, 2), dotsOnTheMock(board.display));
    assert.equal(litColour(pixelsOf(picture.bytes)), litColour(pixelsOf(board.display.toPng())));
    const script = await app.download("Download");
    assert.equal([script.name, script.bytes.toString()], ["script.js", source]);
  });

  test.sweep("an error, bad syntax and a broken bus rule are each marked on their line", async (open) => {
    const app = await open(linkTo(`${CONNECT}oled.print("so far");\nsetTimeout(() => oled.nothing(), 50);\nprint(1);`));
    await expectFailure(app, "setTimeout(() => oled.nothing(), 50);", /^Line 3: .*nothing/);
    await app.shows("so far");

    await app.follow("print(1);\nvar [a] = [1];");
    await expectFailure(app, "var [a] = [1];", /^Line 2: .*destructuring/);
    assert.is(await app.glass().count(), 0);

    const hurried = 'var oled = require("CharOLED").connect({ model: "SOC1602C", bus: "4bit" });';
    await app.follow(`${hurried}\ndigitalWrite([B3, B4], 0);\nfor (var i = 0; i < 16; i++) B5.toggle();`);
    await expectFailure(app, "for (var i = 0; i < 16; i++) B5.toggle();", /^Line 3: broken bus rule \(/);

    await app.type('print("mended");');
    await app.page.keyboard.press("Control+Enter");
    await eventually(app.consoleLines, ["mended"]);
    assert.equal([await app.markedLines(), await app.source()], [[], 'print("mended");']);
  });

  test.sweep("a slider sets what a pin reads, and the board picker changes the board", async (open) => {
    const watch = "setInterval(() => oled.line(0, process.env.BOARD + ' ' + analogRead(A5)), 20); // Light";
    const app = await open(linkTo(CONNECT + watch));
    await app.shows("PICO_R1_3 0.5");
    await app.page.getByRole("slider", { name: "Light A5" }).press("End");
    await app.shows("PICO_R1_3 1");
    await app.field("Board").selectOption("wifi");
    await app.shows("ESPRUINOWIFI 1");
  });

  test.sweep("an endless loop is stopped on its line, and the page lives on", async (open) => {
    const app = await open(linkTo("print(1);\nwhile (true) {}"));
    await expectFailure(app, "while (true) {}", /^Line 2: stopped an endless loop/);
    await app.follow(`${CONNECT}oled.print("alive");`);
    await app.shows("alive");
  });

  test.sweep("Stop ends the worker, even in a loop, and Run starts afresh", async (open) => {
    const app = await open(linkTo(`${CONNECT}oled.print("on");\nsetWatch(() => { for (;;); }, BTN);`));
    await app.button("BTN1").click();
    await app.button("Stop").click();
    await eventually(() => app.page.workers().length, 0);
    assert.equal([await app.status(), await app.consoleLines()], ["Stopped", []]);
    assert.ok(await app.button("BTN1").isDisabled());
    await app.button("Run").click();
    await eventually(app.status, "Running");
  });

  test.sweep("the board's time follows the page's clock, from the time of day", async (open) => {
    const app = await open("about:blank", { timezoneId: "Asia/Tokyo" });
    await app.page.clock.install();
    await app.page.goto(linkTo(`${CONNECT}oled.print(Math.round(getTime() / 60));\nsetTimeout(print, 300000, "due");`));
    await app.shows(/^\d+$/);
    const minutesAhead = (await app.glass().getAttribute("aria-label")) - Date.now() / 60_000;
    assert.is(Math.round(minutesAhead / 60), 9);
    assert.equal(await app.consoleLines(), []);
    await app.page.clock.fastForward(300_000);
    await eventually(app.consoleLines, ["due"]);
  });

  test.sweep("a button stays down for as long as it is held, from the level at which its pin rests", async (open) => {
    const watch = (pin) => `setWatch((e) => print(e.state), ${pin}, { repeat: true, edge: "both", debounce: 50 });\n`;
    const app = await open(linkTo(`pinMode(A0, "input_pullup");\n${watch("A0")}${watch("BTN")}`));
    await app.button("A0").hover();
    await app.page.mouse.down();
    await eventually(app.consoleLines, ["false"]);
    await app.page.mouse.up();
    await app.button("BTN1").dispatchEvent("click");
    await eventually(app.consoleLines, ["false", "true", "true", "false"]);
    await app.button("Clear").click();
    assert.equal(await app.consoleLines(), []);
  });

  test.sweep("a mark finds its line after an edit has moved it", async (open) => {
    const app = await open(linkTo("print(1);\nsetWatch(() => missing(), BTN);"));
    await app.page.getByRole("textbox", { name: "Script" }).press("Control+Home");
    await app.page.keyboard.insertText("// one\n// two\n");
    await app.button("BTN1").click();
    await expectFailure(app, "setWatch(() => missing(), BTN);", /missing/);
  });

  test.sweep("each module glows in its own colour, and dims", async (open) => {
    const app = await open();
    const colourOf = async (model, bus, brightness = 1) => {
      await app.follow(`${connectTo(model, bus)}oled.setBrightness(${brightness});\noled.print("Lit");`);
      await eventually(app.status, "Running");
      return litColour(await paintedPixels(app));
    };
    const green = await colourOf("DM-OLED2004-610");
    assert.equal(green, [90, 255, 130]);
    assert.equal(await colourOf("SO1602AWGB-UC-WB-U", "i2c"), green);
    assert.equal(await colourOf("nhd-0420cw-ay3", "i2c"), [255, 226, 70]);
    assert.equal(await colourOf("SOC1602C"), [90, 220, 255]);
    assert.ok((await colourOf("DM-OLED2004-610", "4bit", 0))[1] < 0.75 * green[1]);
  });

  test.sweep("each display has a glass, whose label says when it has no text", async (open) => {
    const app = await open(linkTo(`${CONNECT}oled.graphics().flip();\n${connectTo("SO1602A", "i2c")}oled.off();`));
    const labels = () => app.page.getByRole("img").evaluateAll((all) => all.map(({ ariaLabel }) => ariaLabel));
    await eventually(labels, ["The display shows graphics", "The display is off"]);
  });

  test.sweep("a reserved pin gets a warning, and onInit runs as at power-on", async (open) => {
    const connect = 'require("CharOLED").connect({ model: "SOC1602C", rs: B6, e: B5, data: [A0, A1, A2, A3] })';
    const app = await open(linkTo(`function onInit() { ${connect}.print("up"); }`));
    await app.shows("up");
    assert.match((await app.consoleLines()).join("\n"), /power-on.*\nThe Espruino Pico uses B6 for the console/);
  });

  test.sweep("every example runs, and the first on every board", async (open) => {
    const app = await open();
    for (const file of EXAMPLES) {
      await app.field("Example or draft").selectOption(file.replace(".js", ""));
      // The editor holds only the lines that are in view.
      assert.is(`${(await app.download("Download")).bytes}`, readFileSync(join(ROOT, "examples", file), "utf8"));
      await eventually(app.status, "Running");
      assert.match(dotsOf(await paintedPixels(app), 1).join(), "#", file);
    }
    await app.field("Example or draft").selectOption("dashboard");
    for (const board of BOARDS) {
      await app.field("Board").selectOption(board);
      await eventually(app.status, "Running");
      await app.shows(/^Küche/);
    }
  });
});
