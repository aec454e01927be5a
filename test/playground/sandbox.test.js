// Scripts come from strangers. These tests go further than a script can: they run in the worker's real global.
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import * as assert from "uvu/assert";
import { scratchFolder } from "../support/scratch.js";
import { CONNECT, eventually, inBrowser, linkTo, PAGE, PAGE_PATH } from "./browser.js";

const NETWORK = ["EventSource", "WebSocket", "XHR", "fetch", "import", "importScripts", "nestedFetch"];
const STORAGE = ["broadcast", "caches", "indexedDB"];
const MARKUP = '<img src=x onerror="document.title=1"></script>';
const SILENT = "stopped a script that no longer answered";
const UNRULY = "stopped a script whose worker failed, or sent what it should not";
/** So that a worker runs out of memory long before the machine does. */
const SMALL_HEAP = "--js-flags=--max-old-space-size=48";

/** Gives `run` the address of a server on the loopback interface, and returns the paths that were asked of it. */
async function pathsAskedFor(run) {
  const paths = new Set();
  const server = createServer((request, response) => {
    paths.add(request.url.slice(1));
    response.writeHead(200, { "Access-Control-Allow-Origin": "*", "Content-Type": "text/javascript" }).end();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  try {
    await run(`http://127.0.0.1:${server.address().port}`);
  } finally {
    server.closeAllConnections();
    server.close();
  }
  return [...paths].sort();
}

/** Runs in the worker, and returns once each attempt has failed or been answered. */
async function tryTheNetwork(server) {
  const ended = (target) =>
    new Promise((resolve) => ["error", "message", "load"].forEach((type) => target.addEventListener(type, resolve)));
  const nested = `fetch("${server}/nestedFetch").catch(() => {}).then(() => postMessage(0))`;
  const attempts = [
    () => fetch(`${server}/fetch`, { mode: "no-cors" }),
    () => import(`${server}/import`),
    () => self.importScripts(`${server}/importScripts`),
    () => ended(new EventSource(`${server}/EventSource`)),
    () => ended(new WebSocket(`${server.replace("http", "ws")}/WebSocket`)),
    () => ended(new Worker(`${server}/Worker`)),
    () => ended(new Worker(URL.createObjectURL(new Blob([nested])))),
    () => {
      const request = new XMLHttpRequest();
      request.open("GET", `${server}/XHR`, false);
      request.send();
    },
  ];
  await Promise.allSettled(attempts.map(async (attempt) => attempt()));
}

/** Leaves a mark in each store that a worker might share with the page. */
async function tryTheStorage() {
  const attempts = [
    () => new Promise((resolve) => (indexedDB.open("mark").onsuccess = resolve)),
    () => caches.open("mark"),
    () => new BroadcastChannel("mark").postMessage("broadcast"),
  ];
  await Promise.allSettled(attempts.map(async (attempt) => attempt()));
}

/** What a worker of the page at `address` gets to. */
async function reachOf(open, address) {
  const app = await open(linkTo("", address));
  const worker = await app.worker();
  const heard = await app.page.evaluateHandle(() => {
    const messages = [];
    window.channel = new BroadcastChannel("mark");
    window.channel.onmessage = ({ data }) => messages.push(data);
    return messages;
  });
  await worker.evaluate(tryTheStorage);
  const network = await pathsAskedFor((server) => worker.evaluate(tryTheNetwork, server));
  const storage = await heard.evaluate(async (messages) => [
    ...messages,
    ...(await caches.keys()).map(() => "caches"),
    ...(await indexedDB.databases()).map(() => "indexedDB"),
  ]);
  return { network, storage, origin: await worker.evaluate(() => self.origin) };
}

/** A copy of the page with no policy, whose frame shares its origin. */
function unguardedPage() {
  const path = join(scratchFolder(), "unguarded.html");
  const page = readFileSync(PAGE_PATH, "utf8").replaceAll("Content-Security-Policy", "None");
  writeFileSync(path, page.replace('"allow-scripts"', '"allow-scripts allow-same-origin"'));
  return pathToFileURL(path).href;
}

async function expectAlive(app) {
  await app.follow(`${CONNECT}oled.print("alive");`);
  await app.shows("alive");
}

/** Has the worker do `mischief`, which may never return, and gives the console once the page has ended the run. */
async function consoleAfter(app, mischief, argument) {
  await app.button("Run").click();
  (await app.worker()).evaluate(mischief, argument).catch(() => {});
  await eventually(app.status, "Failed");
  return app.consoleLines();
}

function replyWith(changes) {
  const snapshot = { screens: [], printed: [], linesLeftOut: 0, notes: [], buttons: [], analogPins: [], ...changes };
  self.onmessage = () => self.postMessage(JSON.stringify(snapshot));
}

inBrowser(
  "the playground's sandbox",
  (test) => {
    test("the worker reaches neither the network nor the page's storage", async (open) => {
      assert.equal(await reachOf(open, PAGE), { network: [], storage: [], origin: "null" });
    });

    test.sweep("without the sandbox and the policy, each of those attempts gets through", async (open) => {
      const { network, storage } = await reachOf(open, unguardedPage());
      assert.equal({ network, storage }, { network: NETWORK, storage: STORAGE });
    });

    test.sweep("what a script prints, shows or throws stays text", async (open) => {
      const paths = await pathsAskedFor(async (server) => {
        const markup = MARKUP.replace("src=x", `src=${server}/picture`);
        const connect = CONNECT.replace("-AB5", "<b>");
        const lines = ['oled.print("<i>x</i>");', "setWatch(print, A0); // <u>y</u>", `print('${markup}\\x1b');`];
        const app = await open(linkTo(`${connect}${lines.join("\n")}\nthrow new Error('${markup}');`));
        await eventually(app.consoleLines, [`${markup}\\x1b`, `Line 5: ${markup}`]);
        await app.shows("<i>x</i>");
        assert.ok(await app.button("<u>y</u> A0").isVisible());
        await app.page.locator(".cm-lint-marker").hover();
        assert.is(await app.page.locator(".cm-diagnosticText").textContent(), markup);
        assert.is(await app.page.locator("main :is(img[src], b, i, u, script)").count(), 0);
        assert.is(await app.page.title(), "CharOLED playground");
      });
      assert.equal(paths, []);
    });

    test.sweep("a script finds nothing of the browser, by name or through a constructor", async (open) => {
      const app = await open(linkTo(""));
      const paths = await pathsAskedFor(async (server) => {
        for (const way of ["fetch", "global.fetch", "self.fetch", 'print.constructor("return fetch")()']) {
          await app.follow(`${way}("${server}/fetch");`);
          await eventually(app.status, "Failed");
        }
      });
      assert.equal(paths, []);
    });

    test.sweep("the frame cannot read the page, or leave for the network", async (open) => {
      const app = await open(linkTo(""));
      await app.worker();
      const [, frame] = app.page.frames();
      for (const read of ["parent.document.title", "parent.localStorage.length", "localStorage.length"])
        assert.match(await frame.evaluate(read).catch(String), /SecurityError/);
      const paths = await pathsAskedFor(async (server) => {
        const left = app.page.waitForEvent("framenavigated");
        await frame.evaluate((address) => void (location.href = address), `${server}/frame`);
        await left;
      });
      assert.equal(paths, []);
    });

    test.sweep("a flood of output leaves the latest lines, and counts the rest", async (open) => {
      const app = await open(linkTo('for (var i = 1; i <= 50000; i++) print(i);\nprint("x".repeat(1e6));'));
      await eventually(app.status, "Running");
      const lines = await app.consoleLines();
      assert.equal([lines[0], lines.at(-2), lines.at(-1).length], ["… 49,901 lines left out", "50000", 1000]);

      await app.follow('print("a\\r\\n".repeat(5000) + "b");');
      await eventually(app.consoleLines, ["… 4,901 lines left out", ...Array(99).fill("a"), "b"]);

      await app.follow("var n = 0; setInterval(() => { for (var i = 0; i < 1000; i++) print(n++); }, 1);");
      await eventually(async () => (await app.consoleLines()).at(-1) > 200_000, true);
      assert.is((await app.consoleLines()).length, 300);
      await expectAlive(app);
    });

    test.sweep("a script that hoards memory is stopped", async (open) => {
      const app = await open(linkTo("var all = [];\nsetInterval(() => all.push(new Uint8Array(60000)), 1);"));
      await eventually(async () => (await app.consoleLines()).join(), /^Line 2: .*memory limit/);
      await expectAlive(app);
    });

    test.sweep("a worker that never answers is ended", async (open) => {
      const app = await open(linkTo(""));
      const spin = () => {
        for (;;);
      };
      assert.equal(await consoleAfter(app, spin), [SILENT]);
      await expectAlive(app);
    });

    test.sweep("a worker that runs out of memory takes only its frame down", async (open) => {
      const app = await open(linkTo('print("started");'));
      const worker = await app.worker();
      // Playwright lets go of a page when any frame of it crashes. So this one presses Run itself, and tells another.
      await app.page.evaluate(() => {
        const log = document.getElementById("console");
        const onChange = () => {
          // The note on memory comes a second into any run.
          if (log.lastChild?.textContent.includes("at the peak")) return;
          localStorage.setItem("seen", `${localStorage.getItem("seen") ?? ""}[${log.lastChild?.textContent ?? ""}]`);
          if (log.querySelector(".error")) document.getElementById("run").click();
        };
        new MutationObserver(onChange).observe(log, { childList: true });
      });
      const witness = await open(linkTo(""));
      await witness.button("Stop").click();
      const hoard = () => {
        for (const all = []; ;) all.push(new Array(1e6).fill(all));
      };
      worker.evaluate(hoard).catch(() => {});
      await eventually(() => witness.page.evaluate(() => localStorage.getItem("seen")), `[${SILENT}][][started]`);
    });

    test.sweep("a worker that speaks unasked, at length or out of shape is ended", async (open) => {
      const app = await open(linkTo(""));
      const chatter = () => {
        const snapshot = '{"screens":[],"printed":[],"linesLeftOut":0,"notes":[],"buttons":[],"analogPins":[]}';
        for (let i = 0; i < 10_000; i++) self.postMessage(snapshot);
      };
      const sendObject = () => void (self.onmessage = () => self.postMessage({}));
      const sendTooMuch = () => {
        const post = self.postMessage;
        self.postMessage = (reply) => post(reply.padEnd(2e6));
      };
      for (const mischief of [chatter, sendObject, sendTooMuch])
        assert.equal(await consoleAfter(app, mischief), [UNRULY]);

      const screen = { model: "", dots: ["#"], brightness: 1, mode: "text", lines: [] };
      const misshapen = [
        { printed: [{}] },
        { printed: Array(101).fill("") },
        { buttons: [{ pin: "__proto__", label: "(" }] },
        { screens: [{ ...screen, dots: [] }] },
        { screens: [{ ...screen, dots: ["#".repeat(401)] }] },
        { failure: { problem: "", line: -1 } },
      ];
      for (const changes of misshapen) assert.equal(await consoleAfter(app, replyWith, changes), [UNRULY]);
      const farOff = {
        screens: [{ ...screen, dots: ["", "##"] }],
        failure: { problem: "far off", line: 99, column: 99 },
      };
      assert.equal(await consoleAfter(app, replyWith, farOff), ["Line 99: far off"]);
      await expectAlive(app);
    });
  },
  [SMALL_HEAP],
);
