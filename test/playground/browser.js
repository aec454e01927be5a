// The playground in a real Chromium, from file://.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { isDeepStrictEqual } from "node:util";
import * as assert from "uvu/assert";
import { ROOT } from "../support/command.js";
import { onHost } from "../support/suite.js";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];
const ON_PATH = (process.env.PATH ?? "").split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
const CHROMIUM = process.env.CHROMIUM_BIN || ON_PATH.find(existsSync);
const PATIENCE_MS = 60_000;
const IDLE_MS = 100;

export const PAGE_PATH = join(ROOT, "dist/playground.html");
export const PAGE = pathToFileURL(PAGE_PATH).href;
export const linkTo = (source, page = PAGE) => `${page}#script=${encodeURIComponent(source)}`;
export const connectTo = (model, bus = "4bit") =>
  `var oled = require("CharOLED").connect({ model: "${model}", bus: "${bus}" });\n`;
const MEMORY_NOTE = /blocks, and [\d,]+ at the peak/;

export const CONNECT = connectTo("NHD-0216KZW-AB5");

export async function launch(...args) {
  const { chromium } = await import("playwright-core");
  return chromium.launch({ executablePath: CHROMIUM, args: ["--disable-gpu", "--disable-quic", ...args] });
}

/** Waits until `read` gives `expected`, or a text that matches it. */
export async function eventually(read, expected) {
  const fits = (value) => (expected instanceof RegExp ? expected.test(value) : isDeepStrictEqual(value, expected));
  const deadline = Date.now() + PATIENCE_MS;
  let value = await read();
  while (!fits(value) && Date.now() < deadline) {
    await sleep(25);
    value = await read();
  }
  if (expected instanceof RegExp) assert.match(value, expected);
  else assert.equal(value, expected);
}

/** One tab, and what its user would see and do there. */
export class Playground {
  constructor(page) {
    this.page = page;
  }

  button = (name) => this.page.getByRole("button", { name, exact: true });
  field = (name) => this.page.getByLabel(name, { exact: true });
  openTab = (name) => this.page.getByRole("tab", { name }).click();
  status = () => this.page.locator("#status").textContent();
  /** But for the notes on memory, which come a second in. */
  consoleLines = () => this.page.locator("#console div", { hasNotText: MEMORY_NOTE }).allTextContents();
  memoryNotes = () => this.page.locator("#console div", { hasText: MEMORY_NOTE }).allTextContents();
  source = async () => (await this.page.locator(".cm-line").allTextContents()).join("\n");
  markedLines = () => this.page.locator(".cm-line:has(.cm-lintRange-error, .cm-lintPoint-error)").allTextContents();
  glass = () => this.page.locator(".glass canvas:visible").first();
  shows = (expected) => eventually(() => this.glass().getAttribute("aria-label"), expected);

  /** The running script's worker. What is evaluated there has its real global, as a script that escaped the mock would. */
  async worker() {
    await eventually(this.status, "Running");
    await eventually(() => this.page.workers().length, 1);
    return this.page.workers()[0];
  }

  /** As when another link is pasted into the open tab. */
  async follow(source) {
    assert.is.not(await this.page.evaluate(() => location.href), linkTo(source));
    await this.page.evaluate(
      async (hash) => {
        const opened = new Promise((resolve) => addEventListener("hashchange", resolve, { once: true }));
        location.hash = hash;
        await opened;
      },
      new URL(linkTo(source)).hash,
    );
  }

  async type(source) {
    await this.page.getByRole("textbox", { name: "Script" }).focus();
    await this.page.keyboard.press("ControlOrMeta+a");
    await this.page.keyboard.insertText(source);
  }

  clipboard = () => this.page.evaluate(() => navigator.clipboard.readText());

  async download(buttonName) {
    const [file] = await Promise.all([this.page.waitForEvent("download"), this.button(buttonName).click()]);
    return { name: file.suggestedFilename(), bytes: Buffer.concat(await (await file.createReadStream()).toArray()) };
  }
}

/**
 * A suite whose tests get `open(address, contextOptions)`. The tabs of one test share a profile that starts empty.
 * A test fails if its page throws.
 */
export function inBrowser(name, body, browserArgs = []) {
  let browser;
  let closing;
  const closeBrowser = () => {
    void browser.close();
    browser = undefined;
  };
  const withBrowser = (run) => async () => {
    clearTimeout(closing);
    browser ??= await launch(...browserArgs);
    const errors = [];
    let context;
    const open = async (address = PAGE, options = {}) => {
      context ??= await browser.newContext({ permissions: ["clipboard-read", "clipboard-write"], ...options });
      const page = await context.newPage();
      page.setDefaultTimeout(PATIENCE_MS);
      page.on("pageerror", (error) => errors.push(error.message));
      await page.goto(address);
      return new Playground(page);
    };
    try {
      await run(open);
      assert.equal(errors, []);
    } finally {
      await context?.close();
      // Unless another test follows at once.
      closing = setTimeout(closeBrowser, IDLE_MS);
    }
  };
  onHost(
    name,
    (hostTest) => {
      const test = (title, run) => hostTest(title, withBrowser(run));
      test.sweep = (title, run) => hostTest.sweep(title, withBrowser(run));
      body(test);
    },
    !CHROMIUM && "no Chromium is on the PATH, and CHROMIUM_BIN is not set",
  );
}
