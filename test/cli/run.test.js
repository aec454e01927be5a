// What `charoled run` and `build` do for a whole project. cli.test.js has the command line and plain scripts.
import { join } from "node:path";
import * as assert from "uvu/assert";
import { loadScript } from "../../dist/mock.js";
import { builtModule } from "../support/built-module.js";
import { CLI, expectFailure, follow, project, ROOT } from "../support/command.js";
import { inTerminal, NO_PTY } from "../support/pty.js";
import { NHD } from "../support/rig.js";
import { onHost } from "../support/suite.js";

const CONNECT = `var oled = require("CharOLED").connect({ model: "${NHD}", bus: "4bit" });\n`;
const TYPED = {
  "app.ts": `import { connect } from "CharOLED";\nimport { rows } from "./lib/rows";
    const oled = connect({ model: "${NHD}", bus: "4bit" });\noled.show(rows());\noled.bar(14, 1, 2, 1);`,
  "lib/rows.ts": 'export const rows = (unit = "°C"): string[] => [`21${unit} Łódź`, require("label").text];',
  "modules/label.js": 'exports.text = require("inner").text + " €";',
  "modules/inner.js": 'exports.text = "5";',
};
const TYPED_SCREEN = "21°C Łódź\n5 €           ██\n";

onHost("charoled with a project", (test) => {
  test.sweep("run takes TypeScript, its imports and its modules", async () =>
    assert.equal(await project(TYPED).charoled("run", "app.ts"), { code: 0, out: TYPED_SCREEN, err: "" }),
  );

  test.sweep("build writes one ASCII file that needs nothing beside it, and shows what the project does", async () => {
    const { charoled, read } = project(TYPED);
    const { out } = await charoled("build", "app.ts");
    assert.match(out, /trimmed to NHD-0216KZW on 4bit;.*\nWrote app.out.js, \d+ bytes/);
    assert.not.match(read("app.out.js"), /[^ -~\n]/);
    assert.ok(read("app.out.js").length < builtModule().length);
    const alone = project({ "one.js": read("app.out.js") });
    const shown = await alone.charoled("run", "one.js");
    assert.equal(shown, { code: 0, out: TYPED_SCREEN, err: "" });
  });

  test.sweep("build warns where the driver is more than the board's RAM", async () => {
    const { charoled } = project({ "text.js": `${CONNECT}oled.show("5 €");`, "plain.js": `${CONNECT}oled.show("5");` });
    const warning = async (file, board) => (await charoled("build", file, "--board", board)).err;
    assert.match(
      await warning("text.js", "original"),
      /warning: .* RAM, and the Espruino Original has 2756; charoled upload/,
    );
    assert.equal([await warning("plain.js", "original"), await warning("text.js", "pico")], ["", ""]);
  });

  test.sweep("run --fit runs the trimmed driver, and says what is in it", async () => {
    const { out, err } = await project(TYPED).charoled("run", "app.ts", "--fit");
    assert.is(out, TYPED_SCREEN);
    assert.match(err, /^CharOLED, \d+ bytes: trimmed to NHD-0216KZW on 4bit; font japanese; with glyphs, text, bar/);
  });

  test.sweep("build warns of a file whose modules are too much for the board's RAM, a menu's among them", async () => {
    const menu = `${CONNECT}var menus = require("CharOLEDMenu"); menus.list(oled, { Start: { value: 1 } });`;
    const more = `menus.list(oled, { "": { scroll: true }, Mode: { value: 1, choices: [1] } });
      menus.controls(oled, { select: A4 });`;
    const { charoled } = project({ "plain.js": menu, "full.js": menu + more });
    assert.is((await charoled("build", "plain.js")).err, "");
    assert.match((await charoled("build", "full.js")).err, /warning: .* blocks of RAM, and the Espruino Pico has 5100/);
  });

  test("a menu's error names the script's line", async () => {
    const { charoled } = project({ "app.js": `${CONNECT}\nrequire("CharOLEDMenu").list(oled);` });
    assert.match((await charoled("run", "app.js")).err, /app\.js:3: CharOLED: a menu's second/);
  });

  test.sweep("run, build and upload find the menu as they find the driver", async () => {
    const { charoled, read } = project({
      "app.ts": `import { list } from "CharOLEDMenu";\n${CONNECT}list(oled, { "": { title: "Küche" }, Eco: { value: 5 } });`,
    });
    const shown = { code: 0, out: "     Küche\n>Eco           5\n", err: "" };
    assert.equal(await charoled("run", "app.ts"), shown);
    assert.not.match((await charoled("build", "app.ts")).out, "every call is kept");
    assert.match(read("app.out.js"), 'Modules.addCached("CharOLEDMenu"');
    assert.equal(await charoled("run", "app.out.js"), shown);
    assert.not.match((await charoled("upload", "app.ts", "--out", "sent.txt")).err, "warning");
    assert.match(read("sent.txt"), '.write("CharOLEDMenu"');
  });

  test.sweep("a script that draws in onInit is told of --save, which plays a power-on", async () => {
    const script = `${CONNECT}E.on("init", () => oled.print("a"));\nfunction onInit() { oled.print("b"); }`;
    const { charoled } = project({ "app.js": script });
    const { out, err } = await charoled("run", "app.js");
    assert.is(out, "\n\n");
    assert.match(err, /warning: app.js has work in onInit.*use --save/);
    assert.equal(await charoled("run", "app.js", "--save"), { code: 0, out: "ab\n\n", err: "" });
  });

  test.sweep("a script that starts onInit itself gets no warning, and no second start", async () => {
    for (const start of ["onInit()", "setTimeout(() => onInit(), 100)"]) {
      const { charoled } = project({ "app.js": `${CONNECT}function onInit() { oled.print("a"); }\n${start};` });
      assert.equal(await charoled("run", "app.js"), { code: 0, out: "a\n\n", err: "" });
    }
  });

  test.sweep("a script that connects in onInit is started without --save, and once with it", async () => {
    const { charoled } = project({ "app.js": `function onInit() { ${CONNECT} oled.print("a"); print("once"); }` });
    for (const options of [[], ["--save"]])
      assert.equal(await charoled("run", "app.js", ...options), { code: 0, out: "a\n\n", err: "once\n" });
  });

  test.sweep("stand-ins take the place of Wi-Fi and of a sensor", async () => {
    const { charoled } = project({
      "app.js": `${CONNECT}require("Wifi").connect("home", {}, () => oled.show(["online", require("DHT").read() + analogRead(A5)]));`,
      "modules/DHT.js": "exports.read = () => new OneWire(B1).read();",
      "fake/wifi.js": "exports.connect = (name, options, done) => setTimeout(done, 500);",
      "fake/dht.js": "exports.read = () => 20;",
      "fake/pins.js": "global.analogRead = () => 0.25;",
    });
    expectFailure(await charoled("run", "app.js", "--board", "wifi"), 1, "--stand-in");
    const standIns = ["Wifi=fake/wifi.js", "DHT=fake/dht.js", "fake/pins.js"].flatMap((each) => ["--stand-in", each]);
    assert.equal(await charoled("run", "app.js", "--save", ...standIns), { code: 0, out: "online\n20.25\n", err: "" });
  });

  test.sweep("a script that allocates without end is stopped at the stated limit", async () => {
    const script = `${CONNECT}var all = [];\nsetInterval(() => all.push(new Uint8Array(30000)), 10);`;
    expectFailure(await project({ "app.js": script }).charoled("run", "app.js"), 1, "4 MB");
  });

  test.sweep("--watch runs again at each save, of a file that was missing too", async () => {
    const { start, write } = project({ "app.ts": `import { text } from "./text";\n${CONNECT}oled.show(text);` });
    const { until, child } = start("run", "app.ts", "--watch");
    try {
      await until("app.ts:1: cannot find ./text");
      for (const text of ["first", "second"]) {
        write("text.ts", `export const text = "${text}";`);
        await until(`${text}\n`);
      }
    } finally {
      child.kill();
    }
  });
});

onHost("loadScript with a project", (test) => {
  const load = (files) => loadScript(join(project(files).folder, "app.ts"));

  test("it takes TypeScript, its imports and its modules", () =>
    assert.is(load(TYPED).display.lines().join("\n") + "\n", TYPED_SCREEN));

  test("an error names the user's own file and line, in a later timer too", () => {
    const board = load({
      "app.ts": `import { draw } from "./view";\n${CONNECT}setTimeout(() => draw(oled, ...[]), 100);`,
      "view.ts": 'type Row = number;\n\nexport function draw(oled: any, row: Row = 9) {\n  oled.line(row, "x");\n}',
    });
    assert.throws(() => board.advance(200), /view\.ts:4: CharOLED: /);
    const inModule = { "app.ts": 'import "label";', "modules/label.js": "\nmissing();" };
    assert.throws(() => load(inModule), /label\.js:2: /);
  });
});

onHost(
  "charoled run with a keyboard",
  (test) => {
    test.sweep("the keys press the buttons that the script watches, and Ctrl-C ends even --watch", async () => {
      const { folder } = project({
        "app.js": `${CONNECT}pinMode(B1, "input_pullup");
          setWatch(() => print("<button>"), BTN, { repeat: true, edge: "rising", debounce: 50 });
          setWatch((e) => print("<B1", e.state + ">"), B1, { repeat: true });`,
      });
      const { until, child, ended } = follow(inTerminal(`"${process.execPath}" "${CLI}" run app.js --watch`, folder));
      try {
        await until("Press 1 for BTN1, 2 for B1");
        child.stdin.write("1x7\x1b[2~12");
        const heard = await until("<B1 true>");
        assert.equal(heard.match(/<.*?>/g), ["<button>", "<button>", "<B1 false>", "<B1 true>"]);
        child.stdin.write("\x03");
        assert.equal(await ended, [0, null]);
      } finally {
        child.kill();
      }
    });

    test("the arrows turn the script's knob, and Enter presses it", async () => {
      const command = `"${process.execPath}" "${CLI}" run "${join(ROOT, "examples/menu.js")}"`;
      const { until, child } = follow(inTerminal(command, project().folder));
      try {
        await until("The arrows turn the knob, Enter presses it");
        child.stdin.write("\r\x1b[B\r\x1b[C\x1b[D\x1b[A");
        assert.equal((await until("Target 50")).match(/Target \d+/g), ["Target 60", "Target 55", "Target 50"]);
      } finally {
        child.kill();
      }
    });
  },
  NO_PTY,
);
