import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import * as assert from "uvu/assert";
import { execute, expectFailure, project, ROOT } from "./support/command.js";
import { builtModule } from "./support/real-board.js";
import { NHD } from "./support/rig.js";
import { onEspruino, onHost } from "./support/suite.js";

const WIRING = { model: NHD, rs: "D0", rw: "D1", e: "D2", data: ["D4", "D5", "D6", "D7"] };
const ROWS = ["21.5°C Łódź", "5 € Привет"];
const APP = `var oled = require("CharOLED").connect({ model: "${NHD}", rs: D0, rw: D1, e: D2, data: [D4, D5, D6, D7] });
  oled.show(${JSON.stringify(ROWS)}); // ünïcödé
  print("Grüße");`;

/** A stand-in for a board, on a loopback port: it answers each numbered line, after `reply` has had its say. */
async function standIn(reply = () => "") {
  const heard = [];
  const server = createServer((socket) => {
    let pending = "";
    socket
      .on("error", () => {})
      .on("data", (data) => {
        const lines = (pending + data.toString("latin1")).split("\n");
        pending = lines.pop();
        for (const line of lines) {
          const number = line.match(/"<charoled", (\d+)/)?.[1];
          if (!number) heard.push(line.replace(/^\W+/, ""));
          socket.write(number ? `<charoled ${number}>\r\n` : reply(line));
        }
      });
  });
  await once(server.listen(0, "127.0.0.1").unref(), "listening");
  return { heard, server, port: `tcp://127.0.0.1:${server.address().port}` };
}

const decoded = (lines, prefix) =>
  lines
    .filter((line) => line.startsWith(prefix))
    .map((line) => atob(line.match(/atob\("(.*?)"/)[1]))
    .join("");

onHost("charoled upload", (test, Board) => {
  test("what it sends is ASCII, puts the module in Storage, and runs the script with its text intact", async () => {
    const { heard, port } = await standIn();
    const { code, err } = await project({ "app.js": APP }).charoled("upload", "app.js", "--port", port);
    assert.is(code, 0, err);
    assert.match(err, /Uploading 50%\n[^]*Uploading 100%\napp.js is running.\n$/);
    assert.not.match(heard.join(""), /[^ -~]/);
    assert.is(heard[0], "reset();");
    const module = decoded(heard, 'require("Storage").write("CharOLED"');
    assert.is(module.trim(), builtModule());
    const board = new Board({ modules: { CharOLED: module } });
    board.run(decoded(heard, "_upload +="));
    assert.equal(board.display.lines(), ROWS);
  });

  test("--save stores the script and its own modules, and --out needs no port", async () => {
    const { charoled, folder } = project({
      "app.js": 'require("label"); require("Wifi");',
      "modules/label.js": 'exports.text = "é€";',
    });
    assert.is((await charoled("upload", "app.js", "--save", "--out", "sent.txt")).code, 0);
    const lines = readFileSync(join(folder, "sent.txt"), "utf8").trim().split("\n");
    assert.is(decoded(lines, 'require("Storage").write(".bootcde"'), 'require("label"); require("Wifi");\n');
    assert.is(decoded(lines, 'require("Storage").write("label"'), 'exports.text = "\\xe9\\xe2\\x82\\xac";\n');
    assert.is(lines.at(-1), "load();");
  });

  test("the Original is told to take a trimmed build, which fits", async () => {
    const { charoled } = project({ "app.js": APP });
    expectFailure(
      await charoled("upload", "app.js", "--board", "original", "--out", "sent.txt"),
      1,
      "20 KB of Storage; add --model",
    );
    assert.is(
      (await charoled("upload", "app.js", "--board", "original", "--out", "sent.txt", "--model", NHD, "--with", "text"))
        .code,
      0,
    );
  });

  test("a missing port, a refused connection and an error from the board each fail", async () => {
    const { charoled, folder } = project({ "app.js": APP });
    expectFailure(await charoled("upload", "app.js", "--port", join(folder, "ttyGone")), 1, "cannot open");
    const { port, server } = await standIn((line) =>
      line.includes(".write(") ? "Uncaught Error: Unable to find or create file\r\n" : "",
    );
    expectFailure(
      await charoled("upload", "app.js", "--port", port),
      1,
      "the board says: Uncaught Error: Unable to find or create file",
    );
    await once(server.close(), "close");
    expectFailure(await charoled("upload", "app.js", "--port", port), 1, `cannot reach ${port} (ECONNREFUSED)`);
  });
});

onEspruino("upload", (test, RealBoard) => {
  async function listening() {
    const board = new RealBoard({ console: true });
    board.attach(WIRING);
    return { board, port: await board.listen() };
  }

  test("charoled upload runs the script, and passes its output on", async () => {
    const { board, port } = await listening();
    const { code, out, err } = await project({ "app.js": APP }).charoled("upload", "app.js", "--port", port);
    assert.equal([code, out], [0, "Grüße\n"], err);
    assert.equal([board.display.lines(), board.violations], [ROWS, []]);
  });

  test("with --save the script runs again when the board restarts", async () => {
    const { board, port } = await listening();
    const { charoled } = project({ "app.js": APP, "restart.js": "load();" });
    assert.is((await charoled("upload", "app.js", "--port", port, "--save")).code, 0);
    assert.equal(board.display.lines(), ROWS);
    board.display.powerCycle();
    assert.is((await charoled("upload", "restart.js", "--port", port)).code, 0);
    assert.equal(board.display.lines(), ROWS);
  });

  test("an error in the script is reported", async () => {
    const { port } = await listening();
    const { charoled } = project({ "app.js": 'require("CharOLED").connect({ model: "none" })' });
    expectFailure(
      await charoled("upload", "app.js", "--port", port, "--model", NHD),
      1,
      "the board says: Uncaught Error: CharOLED: unknown model none",
    );
  });

  // The two commands of docs/upload.md.
  const dist = join(ROOT, "dist");
  const plainWays = {
    "to RAM": ["--config", `MODULE_URL=${JSON.stringify(dist)}`],
    "to Storage": ["--config", 'MODULE_URL=""', "--storage", `CharOLED:${join(dist, "CharOLED.min.js")}`],
  };
  for (const [way, options] of Object.entries(plainWays))
    test(`the plain espruino command uploads ${way}`, async () => {
      const { board, port } = await listening();
      const offline = ["--no-ble", "--config", 'BOARD_JSON_URL="."', "--config", "SERIAL_THROTTLE_SEND=2"];
      const command = [
        join(ROOT, "node_modules/espruino/bin/espruino-cli.js"),
        "-p",
        port,
        ...offline,
        ...options,
        "app.js",
      ];
      const { out } = await execute(process.execPath, command, project({ "app.js": APP }).folder);
      // That command does not wait for the script to finish.
      for (let tries = 600; tries-- && !board.display.shows(ROWS);) await setTimeout(50);
      assert.equal(board.display.lines(), ROWS, out);
    });
});
