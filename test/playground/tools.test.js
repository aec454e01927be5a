import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as assert from "uvu/assert";
import { MockBoard } from "../../dist/mock.js";
import { project, ROOT } from "../support/command.js";
import { CONNECT, connectTo, eventually, inBrowser, linkTo, PAGE } from "./browser.js";
import { expectGlassAs } from "./pixels.js";

const ROMS = ["japanese", "european1", "russian", "european2", "A", "B", "C"];
const TABS = ["Script", "Glyphs", "ROM chart", "Wiring"];

async function chartFor(app, text) {
  await app.field("Text").fill(text);
  await app.page.locator("#rom-chart[aria-busy=false]").waitFor();
  const rows = await app.page.locator("section.rom").evaluateAll((sections) =>
    sections.map((section) => ({
      font: section.ariaLabel,
      slots: section.querySelector(".slots").textContent,
      tiles: [...section.querySelectorAll("li")].map(({ ariaLabel }) => ariaLabel),
    })),
  );
  return Object.fromEntries(rows.map((row) => [row.font, row]));
}

/** The slot of each cell, when the module shows the whole text at once on a board of the test's own. */
function slotsOnTheMock(font, text) {
  const wiring = font.length > 1 ? { model: "SOC1602C", bus: "8bit" } : { model: "SO1602A", bus: "i2c" };
  const board = new MockBoard();
  board.run(`require("CharOLED").connect(${JSON.stringify({ ...wiring, font })}).line(0, "${text}");`);
  const { cells } = board.display.view().text[0];
  return cells.slice(0, text.length).map(({ slot }) => slot);
}

async function expectChartAsOnTheMock(app, text) {
  const chart = await chartFor(app, text);
  assert.equal(Object.keys(chart), ROMS);
  for (const font of ROMS) {
    const slots = slotsOnTheMock(font, text);
    const tiles = [...text].map((character, i) => `${character}: ${slots[i] === undefined ? "in the ROM" : "drawn"}`);
    const taken = new Set(slots.filter((slot) => slot !== undefined)).size;
    assert.equal(chart[font], { font, slots: `${taken} of 8 slots`, tiles: [...new Set(tiles)] });
  }
}

async function expectWiringAsPrinted(app, board, model, bus) {
  await app.field("Board").selectOption(board);
  await app.field("Model").selectOption(model);
  await app.field("Bus").selectOption(bus);
  const { out, err } = await project().charoled("wiring", "--board", board, "--model", model, "--bus", bus);
  const words = (text) =>
    text
      .replace(/^\/\/ |^charoled: (warning: )?|^Copy$/gm, "")
      .toLowerCase()
      .match(/\w+/g);
  const shown = await app.page.locator("#wiring-guide > :not(figure)").allInnerTexts();
  assert.equal(words(shown.join("\n")), words(out + err));
}

inBrowser("the playground's tools", (test) => {
  test.sweep(
    "a glyph is drawn by pointer and by keys, shows on the glass, and copies as a call that works",
    async (open) => {
      const app = await open(linkTo(""));
      await app.page.getByRole("tab", { name: "Script" }).press("ArrowRight");
      await app.button("Clear").click();
      await app.button("Row 7, dot 1").hover();
      await app.page.mouse.down();
      for (const dot of [2, 3]) await app.button(`Row 7, dot ${dot}`).hover();
      await app.page.mouse.up();
      for (const key of ["ArrowLeft", "Space", "ArrowDown", "Enter"]) await app.page.keyboard.press(key);
      await app.field("Character").fill('"');
      await app.button("Invert").click();
      await app.button("Copy").click();
      await app.button("Copied").waitFor();

      const board = new MockBoard();
      board.run(`${CONNECT}${await app.clipboard()}\noled.show(['" Pulse 72', '"'.repeat(16)]);`);
      const glyph = board.display.dots().map((row) => row.slice(0, 5));
      assert.equal(glyph.slice(0, 8), [...Array(6).fill("#####"), "...#.", "####."]);
      await expectGlassAs(app, board.display);

      await app.field("Character").fill("two");
      await eventually(() => app.page.locator("#glyph-problem").textContent(), /^CharOLED: .*character/);
    },
  );

  test.sweep("the ROM chart says what the module does with a text, and the wiring is the command's", async (open) => {
    const app = await open(linkTo(connectTo("SO1602AWGB-UC-WB-U", "i2c")));
    await eventually(app.status, "Running");
    await app.openTab("Wiring");
    assert.equal([await app.field("Model").inputValue(), await app.field("Bus").inputValue()], ["SO1602A", "i2c"]);
    await expectWiringAsPrinted(app, "nucleo-f411re", "DM-OLED2004", "serial");
    await app.openTab("ROM chart");
    await expectChartAsOnTheMock(app, "aŁä°Жрä€");
  });

  test.sweep("the ROM chart agrees with the module on look-alikes, signs and other scripts", async (open) => {
    const app = await open(linkTo(""));
    await app.openTab("ROM chart");
    for (const text of ["ÐĐΓГΠП", "~|{}µΩ→", "Ελλάδα", "ščřžýáí", "ЇїЄєЁё"]) await expectChartAsOnTheMock(app, text);
  });

  test.sweep("the ROM chart names what cannot be shown, and counts slots past the eighth", async (open) => {
    const app = await open(linkTo(""));
    await app.openTab("ROM chart");
    const { japanese, russian, C } = await chartFor(app, 'ガ 語 “ \u200b ? \\ <"');
    const plain = ["?: in the ROM", "\\: drawn", "<: in the ROM", '": in the ROM'];
    assert.equal(japanese.tiles, ["ガ: in the ROM", "語: missing", '“: shown as "', "\u200b: left out", ...plain]);
    assert.equal(C.tiles.slice(0, 2), japanese.tiles.slice(0, 2));
    assert.is(C.tiles[3], "\u200b: left out");
    assert.is(russian.tiles[0], "ガ: missing");
    assert.is((await chartFor(app, "ąćęłńśźżčřš")).japanese.slots, "Needs 11 slots, and has 8");
    assert.equal((await chartFor(app, "")).A, { font: "A", slots: "0 of 8 slots", tiles: [] });

    const many = String.fromCharCode(...Array.from({ length: 250 }, (_, i) => 0x4e00 + i));
    assert.is((await chartFor(app, many)).B.tiles.length, 200);
    assert.is(await app.page.getByRole("alert").textContent(), "The chart has the first 200 of 250 characters.");
  });

  test.sweep("the wiring is the command's on each bus, and so is its refusal", async (open) => {
    const app = await open(linkTo(""));
    await app.openTab("Wiring");
    for (const bus of ["4bit", "8bit", "8080", "serial", "i2c", "mcp23008"])
      await expectWiringAsPrinted(app, "pico", "SOC4002A", bus);
    await expectWiringAsPrinted(app, "pico", "NHD-0420CW", "4bit");
    await expectWiringAsPrinted(app, "wifi", "SO1602A", "8080");
  });

  test.sweep("Tab reaches every control of every panel, and leaves the editor", async (open) => {
    const app = await open(linkTo(`${CONNECT}setWatch(print, BTN); analogRead(A5);`));
    await eventually(app.status, "Running");
    for (const name of TABS) {
      await app.page.getByRole("tab", { name, selected: true }).focus();
      const unreached = await app.page.evaluateHandle(() => {
        const controls = document.querySelectorAll(":is(button, select, input):enabled, .cm-content, #console");
        const isStop = (control) => control.checkVisibility() && !control.matches("[role=tab], #glyph-dots * + *");
        const left = new Set([...controls].filter(isStop));
        addEventListener("focusin", ({ target }) => left.delete(target));
        return left;
      });
      const stops = await unreached.evaluate((left) => left.size);
      assert.ok(stops >= 3);
      for (let i = 0; i < stops; i++) await app.page.keyboard.press("Tab");
      assert.equal(await unreached.evaluate((left) => [...left].map(({ outerHTML }) => outerHTML)), []);
      await app.page.getByRole("tab", { name }).press("ArrowRight");
    }
  });

  test.sweep("at a phone's width nothing sticks out, and a tap presses a button", async (open) => {
    const source = `${connectTo("SOC4002A")}setWatch(() => oled.print("tap"), BTN); analogRead(A5); print("x".repeat(500));`;
    const app = await open(linkTo(source), {
      viewport: { width: 320, height: 640 },
      hasTouch: true,
      deviceScaleFactor: 2,
    });
    await app.button("BTN1").tap();
    await app.shows("tap");
    // A draft has one more button. The console is out of sight here, so a failure shows under the glass too.
    await app.type(`${source} missing();`);
    await app.button("Run").click();
    await eventually(() => app.page.locator("#failure:visible").allTextContents(), ["Line 2: missing is not defined"]);
    for (const name of TABS) {
      await app.openTab(name);
      if (name === "Glyphs") await app.shows(/Pulse/);
      if (name === "ROM chart") await chartFor(app, "The quick brown fox");
      const stickingOut = await app.page.evaluate(() =>
        [...document.querySelectorAll("button, select, input, canvas, table, pre, p, .card")]
          .filter((each) => each.getBoundingClientRect().right > innerWidth)
          .map(({ outerHTML }) => outerHTML),
      );
      assert.equal([stickingOut, await app.page.evaluate(() => document.documentElement.scrollWidth)], [[], 320]);
    }
  });

  test.sweep("the page asks for no other file, and carries the licence of each package in it", async (open) => {
    const app = await open("about:blank");
    const requests = [];
    app.page.on("request", (request) => requests.push(request.url()));
    await app.page.goto(PAGE);
    await app.shows(/Küche/);
    await app.button("Licences").click();
    const notices = await app.page.getByRole("dialog").locator("pre").textContent();
    const packages = ["acorn", "acorn-walk", "jsonc-parser", "valibot", "@codemirror/view", "@lezer/lr", "style-mod"];
    const files = packages.map((name) => `node_modules/${name}/LICENSE${/jsonc|valibot/.test(name) ? ".md" : ""}`);
    for (const file of ["LICENSE", ...files])
      assert.ok(notices.includes(readFileSync(join(ROOT, file), "utf8").replaceAll("\r", "").trim()), file);
    assert.equal(
      requests.filter((url) => !/^(blob|data):/.test(url)),
      [PAGE],
    );
  });
});
