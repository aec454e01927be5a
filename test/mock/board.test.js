// What a test or a host can do with a mock board, and where the mock stops a script.
import { readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import * as assert from "uvu/assert";
import { loadScript } from "../../dist/mock.js";
import { project, ROOT } from "../support/command.js";
import { NHD, SO } from "../support/rig.js";
import { onFirmware, onHost } from "../support/suite.js";

const CONNECT = `var oled = require("CharOLED").connect({ model: "${NHD}", bus: "4bit" });`;

function watches(test, Board) {
  /** Plays [level, ms] steps on a pin, and gives each event's state and its times, in tens of ms from the first step. */
  function eventsFor(pin, options, steps) {
    const board = new Board({ board: "pico" });
    board.run(
      `var seen = []; setWatch((e) => seen.push(e), ${pin}, ${options}); var start; setWatch((e) => (start = e.time), B5); 0`,
    );
    board.setInput("B5", 1);
    for (const [level, ms] of steps) board.setInput(pin, level)[board.runFor ? "runFor" : "advance"](ms);
    return board.run(
      "seen.map((e) => [e.state, e.pin].concat([e.time, e.lastTime].map((time) => Math.round((time - start) * 100))).join())",
    );
  }

  test("lastTime is the time of the edge before, of either kind", () => {
    const steps = [
      [1, 50],
      [0, 20],
      [1, 30],
      [0, 20],
    ];
    assert.equal(eventsFor("B3", '{ repeat: true, edge: "falling" }', steps), ["false,B3,5,0", "false,B3,10,7"]);
    assert.equal(eventsFor("B3", "false", steps), ["true,B3,0,NaN"]);
  });

  test("debounce gives one event for a bouncing edge, with the time of its last bounce, and none for a glitch", () => {
    const steps = [
      [1, 10],
      [0, 10],
      [1, 100],
      [0, 10],
      [1, 100],
      [0, 100],
    ];
    assert.equal(eventsFor("B3", "{ repeat: true, debounce: 40 }", steps), ["true,B3,2,NaN", "false,B3,23,2"]);
  });

  test("the button is watched for presses only, and debounced, unless told otherwise", () => {
    assert.equal(
      eventsFor("BTN", "true", [
        [1, 10],
        [0, 40],
        [1, 50],
        [0, 50],
      ]),
      ["true,C13,5,NaN"],
    );
  });
}
onHost("setWatch", watches);
onFirmware("setWatch", watches);

function flags(test, Board) {
  test("they start clear, and setFlags changes only those that it is given", () => {
    const set = "Object.keys(E.getFlags()).filter((name) => E.getFlags()[name]).join()";
    const board = new Board({ board: "pico" });
    assert.is(board.run(set), "");
    assert.is(
      board.run(`E.setFlags({ pretokenise: true, other: 1 }); E.setFlags({ unsyncFiles: 2 }); ${set}`),
      "unsyncFiles,pretokenise",
    );
  });
}

onHost("E's flags", flags);
onFirmware("E's flags", flags);

function builtIns(test, Board) {
  test("a function, a pin or a number can be replaced only with a declaration", () => {
    const board = new Board({ board: "pico" });
    for (const [name, type] of Object.entries({ setTimeout: "Function", B3: "Pin", HIGH: "Number" }))
      assert.throws(() => board.run(`${name} = 1`), new RegExp(`Unable to assign value to non-reference ${type}`));
    const allowed = "var parseInt; parseInt = 1; Date = 2; for (var B4 of [3]); [parseInt, Date, B4]";
    assert.equal(board.run(allowed), [1, 2, 3]);
  });

  test("a pin that is made from no pin's number is invalid", () =>
    assert.throws(() => new Board({ board: "pico" }).run("digitalWrite(new Pin(999), 1)"), /Invalid pin/));
}

onHost("built-ins", builtIns);
onFirmware("built-ins", builtIns);

onHost("stand-ins", (test, Board) => {
  test("a host's object stands in for a module, and can call the script back later", () => {
    const calls = [];
    const Wifi = { connect: (...args) => void calls.push(args), getIP: (done) => done(null, { ip: "10.0.0.7" }) };
    const board = new Board({ board: "esp32", modules: { Wifi } });
    board.run(
      `${CONNECT} var wifi = require("Wifi"); wifi.connect("home", { password: "x" }, () => wifi.getIP((_, info) => oled.show(info.ip)))`,
    );
    assert.equal([calls[0].slice(0, 2), board.display.lines()[0]], [["home", { password: "x" }], ""]);
    calls[0][2]();
    assert.is(board.display.lines()[0], "10.0.0.7");
  });

  test("globals stand in for the firmware's, classes too, and outlast a reset", () => {
    class OneWire {
      found = ["28€"];
      search() {
        return this.found;
      }
      read() {
        throw new Error("no sensor");
      }
    }
    const board = new Board({ globals: { OneWire, bytes: new Int16Array([-2]) } });
    board.reset();
    board.run(
      "var wire = new OneWire(B3); print(wire.search()[0], bytes); try { wire.read(); } catch (e) { print(e.message); }",
    );
    assert.equal(board.output, ["28€ new Int16Array([-2])", "no sensor"]);
  });

  test("a set-up script runs after every reset", () => {
    const board = new Board({ setUp: [{ file: "sensor.js", source: "E.getTemperature = () => 3;" }] });
    board.reset();
    assert.is(board.run("E.getTemperature()"), 3);
  });

  test("what the mock lacks is named, and no catch hides it", () => {
    const lacking = {
      "Wifi.connect": 'require("Wifi").connect("home")',
      "http.get": 'require("http").get("/")',
      "the module AT": 'require("AT")',
      "E.FFT": "E.FFT([1])",
      peek8: "peek8(0)",
      "url.parse": 'url.parse("/")',
      Waveform: "new Waveform(8)",
      "process.env.RAM": "process.env.RAM",
      "a watchdog that the script must kick": "E.enableWatchdog(1, false)",
      "splice adding items after a hole": "Array(3).splice(1, 0, 1)",
      "Graphics.setFontVector": "Graphics.createArrayBuffer(8, 8, 1).setFontVector(8)",
      "Graphics with more than one bit": "Graphics.createArrayBuffer(8, 8, 2)",
    };
    for (const [name, source] of Object.entries(lacking))
      assert.throws(
        () => new Board({ board: "wifi" }).run(`\ntry { ${source} } catch (e) {}`, "app.js"),
        ({ message }) => message.startsWith(`app.js:2: not modelled: ${name}`),
        name,
      );
  });
});

onHost("programs", (test, Board) => {
  test("loadScript finds the modules folder, and output is text", () => {
    const { folder } = project({
      "app.js": 'print(require("a").text)',
      "modules/a.js": 'exports.text = require("b") + "€";',
      "modules/b.js": 'exports = "é";',
    });
    assert.equal(loadScript(join(folder, "app.js")).output, ["é€"]);
  });

  test("a failure names its place, in a module with a file or through a compiler's map", () => {
    const modules = { a: { file: "modules/a.js", source: "exports.fail = () => {\n  missing();\n};" } };
    const origin = (line, column) => ({ file: "app.ts", line: line + 10, column });
    const failure = (source) => () => new Board().upload({ source, file: "app.js", modules, origin }).advance(10);
    assert.throws(
      failure('require("a").fail()'),
      /^Error: modules\/a.js:2: missing is not defined$|^modules\/a.js:2: missing is not defined$/,
    );
    assert.throws(
      failure("\nsetTimeout(() => null.x, 5)"),
      ({ place }) => place.file === "app.ts" && place.line === 12,
    );
    assert.throws(failure("var [a] = [1]"), /app.ts:11: Espruino cannot run this/);
    assert.throws(failure('\n\nPromise.reject(new Error("no"))'), /app.ts:13: unhandled promise rejection: Error: no/);
  });

  test("start-up code that the script has called itself does not wait for power-on", () => {
    const waits = (source) => new Board().upload({ source, file: "app.js" }).waitsForPowerOn;
    assert.not(waits("function onInit() {} onInit();"));
    assert.not(waits('function start() {} E.on("init", start); start();'));
    assert.ok(waits('function onInit() {} onInit(); E.on("init", () => 0);'));
  });

  test("a saved program starts at power-on, and an uploaded one says that it waits for that", () => {
    const program = {
      file: "app.js",
      source: `${CONNECT} E.on("init", () => oled.print("a")); function onInit() { oled.print("b"); }`,
    };
    const stateOf = (board) => [board.display.lines()[0], board.waitsForPowerOn];
    assert.equal(stateOf(new Board().upload(program)), ["", true]);
    const board = new Board().save(program);
    board.run('oled.print("c")');
    assert.equal(
      [stateOf(board), stateOf(board.powerCycle())],
      [
        ["abc", false],
        ["ab", false],
      ],
    );
  });

  test("boot code in Storage runs at power-on, and an image from save() is said not to", () => {
    const board = new Board();
    board.run('E.setBootCode("print(1)")');
    assert.equal(board.powerCycle().output, ["1"]);
    board.run("save()");
    assert.throws(() => board.powerCycle(), /not modelled: a power-on from the image/);
  });

  test("a host can see which pins a script watches and reads", () => {
    const board = new Board({ board: "pico" });
    board.run('pinMode(B3, "input_pullup"); setWatch(print, B3); setWatch(print, BTN); analogRead(A5)');
    assert.equal(
      [board.watchedPins, [...board.analogPins]],
      [
        [
          { pin: "B3", restLevel: 1 },
          { pin: "C13", restLevel: 0 },
        ],
        ["A5"],
      ],
    );
  });

  test("a host can take each printed line as it comes", () => {
    const lines = [];
    const board = new Board({ onPrint: (line) => lines.push(line) });
    board.run('print("€")');
    assert.equal([lines, board.output], [["€"], []]);
  });

  test("Storage is as large as the profile says", () => {
    const write = (bytes) => new Board({ board: "original" }).run(`require("Storage").write("f", "x", 0, ${bytes})`);
    assert.is(write(20_000), true);
    assert.throws(() => write(21_000), /Unable to find or create file/);
  });

  test("the core reaches Node through only the two files that a browser replaces", () => {
    const files = new Set([join(ROOT, "src/mock/core.ts")]);
    const needNode = [];
    for (const file of files) {
      const source = readFileSync(file, "utf8");
      if (/from "(node:|pngjs|terser)|\bBuffer\b/.test(source))
        needNode.push(relative(ROOT, file).replaceAll("\\", "/"));
      else for (const [, path] of source.matchAll(/from "(\..*)\.js"/g)) files.add(join(dirname(file), `${path}.ts`));
    }
    assert.equal(needNode.sort(), ["src/data/package-data.ts", "src/mock/pictures/png.ts"]);
  });
});

onHost("limits", (test, Board) => {
  const GREEDY = [
    "var a = []; for (;;) a.push(new Uint8Array(60000))",
    'var s = "x"; for (;;) s += s',
    "var list; for (;;) list = { next: list }",
    'var a = []; for (;;) try { a.push("x".repeat(1000)); } catch (e) {}',
    "(function () { var a = [1]; for (;;) a = a.concat(a); })()",
    "for (;;) setTimeout(print, 1e6)",
    'var o = {}; o.on("x", print); for (;;) o.emit("x", [1, 2, 3])',
    'var a = []; setInterval(() => a.push("x".padEnd(9999)), 1)',
    "new Uint8Array(2e9)",
    "var a = []; a[2e9] = 1; a.join()",
    "E.toString({ data: { data: 1, count: 1e6 }, count: 1e6 })",
  ];
  for (const source of GREEDY)
    test(`it stops at its memory limit: ${source}`, () => {
      const board = new Board({ memoryBytes: 256 * 1024 });
      assert.throws(
        () => (board.run(source), board.advance(1000)),
        /script:1: stopped a script that took more than the mock's memory limit/,
      );
    });

  test("garbage does not count", () => {
    assert.is(new Board().run("for (var i = 0; i < 2000; i++) var a = new Uint8Array(60000); i"), 2000);
  });

  test("endless recursion, printing, events and backtracking are stopped", () => {
    const endless = {
      "function f() { try { f(); } catch (e) { f(); } } f()": /Too much recursion/,
      'for (;;) print("x".repeat(10000))': /printed without end/,
      "(function again() { Promise.resolve().then(again); })()": /endless loop/,
      '/a*a*a*a*a*a*a*a*b/.test("a".repeat(200))': /endless loop/,
    };
    for (const [source, problem] of Object.entries(endless))
      assert.throws(
        () => new Board({ timeoutMs: /endless/.test(problem) ? 100 : 60_000 }).run(source),
        problem,
        source,
      );
  });

  test("a script file over the limit is refused", () => {
    const { folder } = project({ "big.js": " ".repeat(2 * 1024 * 1024 + 1) });
    assert.throws(() => loadScript(join(folder, "big.js")), /big.js: it is over the limit of 2 MB/);
  });
});

onHost("hardware I2C", (test, Board) => {
  const onBus = (name, scl, sda) => {
    const board = new Board({ board: name });
    board.attach({ model: SO, scl, sda });
    const setUp = `I2C1.setup({ scl: ${scl}, sda: ${sda} });`;
    const send = (address) => board.run(`${setUp} try { I2C1.writeTo(${address}, 0); "sent" } catch (e) { e.message }`);
    /** A reset in the middle of a read leaves the display holding SDA low. */
    const jam = () => {
      const clock = (bit) => `digitalWrite([${scl}, ${scl}, ${sda}], ${2 | bit});`;
      const address = [0, 1, 1, 1, 1, 0, 0, 1].map(clock).join("");
      board
        .advance(200)
        .run(
          `[${scl}, ${sda}].forEach((pin) => { pin.set(); pin.mode("opendrain_pullup"); }); ${sda}.reset(); ${scl}.reset(); ${address}`,
        );
      board.reset();
    };
    return { board, send, jam };
  };

  test("a stuck bus stays stuck on an STM32 until the script clocks it, and an ESP32 frees it", () => {
    const pico = onBus("pico", "B8", "B9");
    pico.jam();
    assert.equal([pico.send(0x3c), pico.send(0x3c)], Array(2).fill("Timeout on I2C Write BUSY"));
    pico.board.run("for (var i = 0; i < 9 && !B9.read(); i++) digitalPulse(B8, 0, 0.01)");
    assert.is(pico.send(0x3c), "sent");
    const esp32 = onBus("esp32", "D22", "D21");
    esp32.jam();
    assert.equal([esp32.board.run("D21.read()"), esp32.send(0x3c)], [false, "sent"]);
  });

  test("a missing device fails in each chip's words, and takes an STM32 0.7 s a byte", () => {
    const outcomes = [onBus("pico", "B8", "B9"), onBus("esp32", "D22", "D21")].map(({ board, send }) => [
      send(0x20),
      Math.round(board.ms / 100),
    ]);
    assert.equal(outcomes, [
      ["Timeout on I2C Write Transmit Mode 2", 14],
      ["jshI2CWrite: slave doesn't ACK the transfer", 0],
    ]);
  });
});

onHost("shiftOut", (test, Board) => {
  test("it makes its pins outputs, and then stores each word from its low bit, last pin first", () => {
    const board = new Board();
    const events = [];
    board.run('pinMode(A1, "input")');
    board.pins.onEvent = (event) => events.push(event);
    board.run(
      "shiftOut([A0, A1], { repeat: 2 }, new Uint16Array([0b0110])); shiftOut(A0, { clk: A2, repeat: 1 }, [1])",
    );
    assert.is(events.join(), "A0 out,A1 0,A0 1,A1 1,A0 0,A2 out,A0 1,A2 0,A2 1");
    events.length = 0;
    board.run("shiftOut(A0, { repeat: 10 }, new Int32Array([1 << 9]))");
    assert.equal(events.slice(-2), ["A0 0", "A0 1"]);
  });
});
