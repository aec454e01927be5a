import { accessSync, constants, readFileSync } from "node:fs";
import { join } from "node:path";
import { PNG } from "pngjs";
import * as assert from "uvu/assert";
import { BOARD_NAMES } from "../../dist/build.js";
import { CLI, execute, expectFailure, project, USER_PROFILE } from "../support/command.js";
import { NO_PTY } from "../support/pty.js";
import { CW, DM, NHD, SO } from "../support/rig.js";
import { onHost } from "../support/suite.js";

const CONNECT = `var oled = require("CharOLED").connect({ model: "${NHD}", bus: "4bit" });\n`;

const utf16 = (text) => Buffer.from(text, "utf16le");
const SAVED_AS = {
  "UTF-8 with a mark and CRLF": (text) => "\ufeff" + text.replaceAll("\n", "\r\n"),
  "UTF-16": (text) => utf16("\ufeff" + text),
  "UTF-16, big-endian": (text) => utf16("\ufeff" + text).swap16(),
  "UTF-16 with no mark": utf16,
  "UTF-8 with a stray byte": (text) =>
    Buffer.from(Buffer.from(text).toString("latin1").replace("\xc3\xb6", "\xf6"), "latin1"),
  "Windows-1252": (text) => Buffer.from(text.replace("€", "\x80"), "latin1"),
};

onHost("charoled", (test) => {
  test("is built executable, for npx", () => assert.not.throws(() => accessSync(CLI, constants.X_OK)));

  test.sweep("--help describes the commands, and each command its options", async () => {
    const { charoled } = project();
    const { out, code } = await charoled("--help");
    assert.is(code, 0);
    for (const command of ["run", "wiring", "build", "upload"]) {
      assert.match(out, `\n  ${command} `);
      assert.match((await charoled(command, "--help")).out, "--board NAME");
    }
  });

  const mistakes = {
    "no command given": [],
    "unknown command toString": ["toString"],
    "usage: charoled run app.js": ["run"],
    "Unknown option '--colour'": ["run", "app.js", "--colour"],
    "unknown board uno": ["run", "app.js", "--board", "uno"],
    "--for must be a number above 0": ["run", "app.js", "--for", "soon"],
    "--model is missing": ["wiring"],
    "unknown model LCD\\x1b[2J": ["wiring", "--model", "LCD\x1b[2J"],
    "no 8bit wiring for the SOC1602C; use 4bit, 8080": [
      "wiring",
      "--model",
      "SOC1602C",
      "--bus",
      "8bit",
      "--board",
      "c3",
    ],
    "unknown bus usb": ["build", "--model", SO, "--bus", "usb"],
    "unknown extra sound": ["build", "--model", NHD, "--with", "text,sound"],
    "unknown font A": ["build", "--model", NHD, "--font", "A"],
    "--module is a finished build": ["upload", "app.js", "--out", "sent.txt", "--fit", "--module", "app.js"],
    "give it, or add --fit": ["run", "app.js", "--with", "text"],
    "app.js is one of the project's own files": ["build", "app.js", "--out", "./app.js"],
  };
  for (const [i, [reason, args]] of Object.entries(mistakes).entries())
    test.sweepUnless(i % 8 === 0)(`a wrong command line is one line and exit code 2: ${reason}`, async () =>
      expectFailure(await project({ "app.js": CONNECT }).charoled(...args), 2, reason),
    );
});

onHost("charoled run", (test) => {
  test.sweep("piped, it prints the last screen, and writes a PNG and a trace", async () => {
    const { charoled, folder } = project({
      "app.js":
        CONNECT +
        'var n = 0; setInterval(() => oled.show([require("label").text, ++n]), 1000); console.log("5 € \\x1b[2J")',
      "modules/label.js": 'exports.text = "Zähler";',
    });
    assert.equal(
      await charoled("run", "app.js", "--board", "ESP32", "--for", "3.5", "--png", "a b.png", "--vcd", "a.vcd"),
      { code: 0, out: "Zähler\n3\n", err: "5 € \\x1b[2J\n" },
    );
    assert.is(PNG.sync.read(readFileSync(join(folder, "a b.png"))).height, 138);
    assert.match(readFileSync(join(folder, "a.vcd"), "utf8"), /\$var wire 1 \w DB7 \$end/);
  });

  const failures = {
    "app.js:2: broken bus rule (busy)": `\nrequire("CharOLED").connect({ model: "${NHD}", bus: "4bit", busy: false, waitUs: 0 })`,
    "app.js:2: the Espruino Pico has no pin D13": `\nrequire("CharOLED").connect({ model: "${NHD}", cs: D13, scl: B3, sdi: B4 })`,
    "app.js:2: Espruino cannot run this: destructuring": CONNECT + "var { cols } = oled;",
    "app.js:2: Unexpected token": CONNECT + "oled.print(;",
    "app.js:2: CharOLED: row must be": CONNECT + 'setTimeout(() => oled.line(2, "x"), 100)',
    "stopped an endless loop": CONNECT + "setTimeout(function () { while (true); }, 100)",
    "unhandled promise rejection: Error: CharOLED: row must be":
      CONNECT + 'Promise.resolve().then(() => oled.line(2, "x"))',
    "no display is wired": "var idle;",
  };
  for (const [i, [reason, script]] of Object.entries(failures).entries())
    test.sweepUnless(i === 0)(`it fails with "${reason}"`, async () =>
      expectFailure(await project({ "app.js": script }).charoled("run", "app.js"), 1, reason),
    );

  test.sweep("a file that cannot be read or written is named", async () => {
    const { charoled } = project({ "app.js": CONNECT });
    expectFailure(await charoled("run", "gone.js"), 1, "cannot read gone.js: no such file");
    expectFailure(await charoled("run", "app.js", "--png", "no/where.png"), 1, "cannot write no/where.png");
  });

  test.sweep("wiring on the Pico's console pins is warned of", async () => {
    const script = `I2C1.setup({ scl: B6, sda: B7 }); require("CharOLED").connect({ model: "${SO}", i2c: I2C1 }).print("ok")`;
    const { code, err } = await project({ "app.js": script }).charoled("run", "app.js");
    assert.is(code, 0);
    assert.match(err, "warning: the Espruino Pico uses B6 for the console when USB is not connected");
  });

  test.sweep("a script saved as UTF-16 works", async () => {
    const { charoled } = project({ "app.js": SAVED_AS["UTF-16"](CONNECT + 'oled.show("Müller");') });
    assert.equal(await charoled("run", "app.js"), { code: 0, out: "Müller\n\n", err: "" });
  });

  for (const [format, save] of Object.entries(SAVED_AS))
    test.sweep(`a script and a profile saved as ${format} work`, async () => {
      const { charoled } = project({
        "my app.js": save(CONNECT + '// Größe\noled.show("Müller 5 €");\n'),
        "my rig.json": save(JSON.stringify(USER_PROFILE, null, 2)),
      });
      assert.equal(await charoled("run", "my app.js", "--board", "my rig.json"), {
        code: 0,
        out: "Müller 5 €\n\n",
        err: "charoled: warning: the Bench rig uses D7 for the büzzer\n",
      });
    });
});

onHost(
  "charoled run in a terminal",
  (test) => {
    test.sweep("it redraws the glass in place as the script goes on", async () => {
      const { folder } = project({ "app.js": CONNECT + 'setTimeout(() => oled.print("T"), 100)' });
      const { out, code } = await execute(
        "script",
        ["-qec", `stty cols 120; "${process.execPath}" "${CLI}" run app.js --for 0.3`, "/dev/null"],
        folder,
      );
      const frames = out.split("\x1b[10F");
      assert.equal([code, ...frames.map((frame) => frame.includes("▄▄▄▄▄"))], [0, false, true]);
      assert.match(out, /\x1b\[\?25hThe script and its driver take .*\s+$/);
    });
  },
  NO_PTY,
);

onHost("charoled wiring and build", (test) => {
  test.sweep("serial /CS is pin 15 on the DM-OLED2004-610 and pin 16 on the others", async () => {
    const { charoled } = project();
    assert.match(
      (await charoled("wiring", "--model", DM, "--bus", "serial")).out,
      /15 {2}\/CS +B1\n 16 {2}NC +-\n\nJumpers: .*JCS1 = short/,
    );
    assert.match(
      (await charoled("wiring", "--model", NHD, "--bus", "serial")).out,
      /15 {2}NC +-\n 16 {2}\/CS +B1\n\nJumpers: L_PS_H = L/,
    );
  });

  test("it has a row for each header pin, the jumpers and the supply's warning", async () => {
    const { out } = await project().charoled("wiring", "--model", "soc4002a", "--bus", "8080", "--board", "esp32");
    assert.is(out.match(/^ +\d+ {2}\S+ +\S/gm).length, 16);
    for (const part of [/5 {2}\/WR +D14/, /14 {2}DB7 +D22/, "J80_J68 = J80", /Supply: 3.3 V. Warning: .*5 V on D13/])
      assert.match(out, part);
  });

  test.sweep("a related model gets labels, and no pin numbers", async () =>
    assert.match(
      (await project().charoled("wiring", "--model", "WEH001602A", "--bus", "serial")).out,
      /\n {5}\/CS +B1\n/,
    ),
  );

  test.sweep("the call that it prints runs when pasted", async () => {
    const cases = [
      [NHD, "4bit"],
      [DM, "8080"],
      ["SOC1602C", "serial"],
      ["SOC4002A", "i2c"],
      [SO, "i2c"],
    ];
    for (const [i, [model, bus]] of cases.entries()) {
      const board = BOARD_NAMES[i * 2].toUpperCase();
      const { out } = await project().charoled("wiring", "--model", model, "--bus", bus, "--board", board);
      const pasted = await project({ "app.js": out.split("\n\n").at(-1) + 'oled.print("ok")' }).charoled(
        "run",
        "app.js",
        "--board",
        board,
      );
      assert.equal([pasted.out.trim(), pasted.err], ["ok", ""]);
    }
  });

  for (const [model, bus] of [
    [NHD, "4bit"],
    [NHD, "serial"],
    [NHD, "spi"],
    [DM, "i2c"],
    ["NHD-0216AW", "i2c"],
  ])
    test.sweep(`build --with widgets fits the Original, for the ${model} on ${bus}`, async () => {
      const { charoled, read } = project();
      const { err } = await charoled(
        "build",
        "--model",
        model,
        "--bus",
        bus,
        "--with",
        "widgets",
        "--board",
        "original",
      );
      assert.ok(read("CharOLED.min.js", "latin1").length <= 20_200);
      assert.is(err, "");
    });

  test.sweep("build gives up speed for size only where the board may need it", async () => {
    const bytesFor = async (...board) => {
      const { charoled, read } = project();
      await charoled("build", "--model", NHD, "--with", "widgets", ...board);
      return read("CharOLED.min.js", "latin1").length;
    };
    assert.ok((await bytesFor("--board", "pico")) > 20_200);
    assert.ok((await bytesFor()) <= 20_200);
  });

  test.sweep("build says by how much a module passes the board's Storage", async () => {
    const { charoled, read } = project();
    const { err } = await charoled("build", "--model", CW, "--with", "widgets,read", "--board", "original");
    const excess = read("CharOLED.min.js", "latin1").length - 20_200;
    assert.match(err, `this build is ${excess} bytes too big for the Espruino Original's Storage`);
    assert.ok(excess < 1000, "it is the build that is made for size");
  });

  test.sweep("build writes a module that holds its own board's wiring and no other", async () => {
    const { charoled } = project({ "app.js": CONNECT + 'oled.print("5 €")' });
    assert.match(
      (await charoled("build", "--model", NHD, "--with", "text", "--board", "esp32")).out,
      /^Wrote CharOLED.min.js, \d+ bytes/,
    );
    assert.is((await charoled("run", "app.js", "--board", "esp32", "--module", "CharOLED.min.js")).out, "5 €\n\n");
    expectFailure(
      await charoled("run", "app.js", "--module", "CharOLED.min.js"),
      1,
      "no 4bit wiring for board PICO_R1_3",
    );
  });
});
