// examples/wifi, on its stand-ins. Nothing here reaches a network.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as assert from "uvu/assert";
import { loadScript } from "espruino-char-oled/mock";
import { CLI, execute, ROOT } from "../support/command.js";
import { onHost } from "../support/suite.js";

const FOLDER = join(ROOT, "examples/wifi");
const POLL_MS = 30_000;
/** Into a poll by more than a request may take. */
const SETTLED_MS = 15_000;
const FRESH = ["Outside   21.5°C", "Up to date"];
const SERVER = 'require("http").server';

const standIn = (file) => readFileSync(join(FOLDER, "stand-ins", file), "utf8");

function start(first = "") {
  const modules = { Wifi: standIn("wifi.js"), http: standIn("http.js") };
  const setUp = [{ source: first, file: "first" }];
  return loadScript(join(FOLDER, "app.js"), { board: "esp32", modules, setUp }).advance(SETTLED_MS);
}

const serve = (change) => `Object.assign(${SERVER}, ${JSON.stringify(change)});`;
const accessPoint = (isOn) => `require("Wifi").setAccessPoint(${isOn});`;
const MEND = accessPoint(true) + serve({ status: 200, body: '{"celsius": -3}', trouble: null });

const TROUBLES = [
  ["the access point is off", accessPoint(false), "No Wi-Fi"],
  ["the server is down", serve({ trouble: "down" }), "No server"],
  ["the server never answers", serve({ trouble: "hangs" }), "No answer"],
  ["the answer stops half-way", serve({ trouble: "stalls" }), "No answer"],
  ["the connection drops", serve({ trouble: "drops" }), "Cut off"],
  ["the server reports an error", serve({ status: 503 }), "HTTP 503"],
  ["the answer is far too long", serve({ body: "x".repeat(20_000) }), "Too long"],
  ...["<html>", "", "null", "{}", '{"celsius": "warm"}', '{"celsius": 1e30}'].map((body) => [
    `the answer is ${JSON.stringify(body)}`,
    serve({ body }),
    "Bad data",
  ]),
];

onHost("the Wi-Fi example", (test) => {
  for (const [trouble, cause, problem] of TROUBLES)
    test.sweepUnless(/access point|never/.test(trouble))(
      `while ${trouble}, it keeps the value and gives its age, holds no socket, and then recovers`,
      () => {
        const board = start();
        const { timers } = board;
        assert.equal(board.display.lines(), FRESH);
        board.run(cause);
        assert.equal(board.advance(5 * POLL_MS).display.lines(), [FRESH[0], `${problem.padEnd(11)}2 min`]);
        assert.equal([board.timers, board.run('require("http").openSockets')], [timers, 0]);
        board.run(MEND);
        assert.equal(board.advance(POLL_MS).display.lines(), ["Outside   -3.0°C", "Up to date"]);
      },
    );

  test("it starts with no network, and joins one that comes later", () => {
    const board = start(accessPoint(false));
    assert.equal(board.display.lines(), ["Outside     --°C", "No Wi-Fi"]);
    board.run(accessPoint(true));
    assert.equal(board.advance(POLL_MS).display.lines(), FRESH);
  });

  test("an old value's age is in hours", () => {
    const board = start();
    board.run(accessPoint(false));
    assert.is(board.advance(250 * POLL_MS).display.lines()[1], "No Wi-Fi     2 h");
  });

  test.sweep("the command runs it through a round of outages", async () => {
    const standIns = ["Wifi=stand-ins/wifi.js", "http=stand-ins/http.js", "stand-ins/outages.js"];
    const options = ["--board", "esp32", "--for", "400", ...standIns.flatMap((each) => ["--stand-in", each])];
    const { code, out, err } = await execute(process.execPath, [CLI, "run", "app.js", ...options], FOLDER);
    assert.equal([code, out], [0, "Outside   21.0°C\nUp to date\n"]);
    assert.match(err, /Unable to create socket[^]*Not JSON/);
    assert.not.match(err, "warning");
  });
});
