// What a script's source says about the parts of the driver that it needs.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as assert from "uvu/assert";
import { BUSES, EXTRAS, FONTS, MODELS, readBoard } from "../../dist/build.js";
import { fit, readProject } from "../../dist/project.js";
import { project, ROOT } from "../support/command.js";
import { onHost } from "../support/suite.js";

const board = readBoard("pico");
const connect = (options = 'bus: "4bit"') => `require("CharOLED").connect({ model: "NHD-0216KZW-AB5", ${options} })`;
const OLED = `var oled = ${connect()};\n`;

function fitted(files, hints) {
  const all = typeof files === "string" ? { "app.js": files } : files;
  const { selection, doubts } = fit(readProject(join(project(all).folder, Object.keys(all)[0])), { board, ...hints });
  return { ...selection, doubts, families: selection.models.map(({ family }) => family) };
}

const words = (text = "") => text.split(" ").filter(Boolean);

onHost("fitting the driver to a script", (test) => {
  test("every call and option of every extra brings that extra in", () => {
    for (const [extra, { calls, options }] of Object.entries(EXTRAS)) {
      for (const call of words(calls)) assert.ok(fitted(`${OLED}oled.${call}();`).extras.includes(extra), call);
      for (const [name, value = "x"] of words(options).map((option) => option.split(":")))
        assert.ok(fitted(connect(`bus: "4bit", ${name}: "${value}"`)).extras.includes(extra), name);
    }
  });

  const NEEDS_NOTHING = [
    'oled.show(["Hello", "world"]); oled.line(0, 42, "right");',
    'var n = 0; setInterval(() => oled.field(0, 0, 4, "n=" + n++), 9); oled.print(`${analogRead(A5).toFixed(1)} V`);',
    'function two(n) { return ("" + n).padStart(2, "0"); } oled.show(two(new Date().getHours()));',
    'print("é"); var labels = { a: "ok" }; oled.print(labels.a);',
    'Serial1.write(1); B3.read(); var files = require("Storage"); files.write("a", files.read("b"));',
    'var sensor = require("DS18B20").connect(new OneWire(B3)); sensor.read(); require("Wifi").connect("home");',
    'var rows = [1], actions = { a() {} }; for (var key in actions) actions[key](rows[key]); oled["clear"]();',
    'var name = BTN.read() ? "on" : "off"; oled[name]();',
  ];
  for (const script of NEEDS_NOTHING)
    test(`no extra for: ${script}`, () => {
      const { families, buses, fonts, extras, doubts } = fitted(OLED + script);
      assert.equal([families, buses, fonts, extras, doubts], [["NHD-0216KZW"], ["4bit"], ["japanese"], [], []]);
    });

  const NEEDS_TEXT = [
    'oled.show("Việt");',
    'oled.show("Vi\\xe1\\xbb\\x87t");',
    'oled.print("a\\\\b");',
    'Serial1.on("data", (text) => oled.print(text));',
    'Serial1.on("data", oled.print.bind(oled));',
    'var rows = ["a"]; rows.push("é"); oled.show(rows);',
    'var labels = { a: "ok" }; labels.a = "é"; oled.print(labels.a);',
    'for (var key in { "é": 1 }) oled.print(key);',
    "function say(text) { oled.print(text); }",
    'oled.field(0, 0, 4, require("Storage").read("name"));',
    "oled.print(String.fromCharCode(233));",
  ];
  for (const script of NEEDS_TEXT)
    test(`text for: ${script}`, () => assert.equal(fitted(OLED + script).extras.sort(), ["glyphs", "text"]));

  const NEEDS_GLYPHS = [
    'oled.show(["Łódź 5 €", "21°C Привет"]); oled.print("ok");',
    'var text = "a"; function later() { text += "é"; } oled.line(0, text);',
  ];
  for (const script of NEEDS_GLYPHS)
    test(`only glyphs for: ${script}`, () => assert.equal(fitted(OLED + script).extras, ["glyphs"]));

  const HIDES_ITS_CALLS = [
    "setWatch((e) => oled[e.name](), BTN);",
    "function call(display, name) { display[name].apply(display, []); } setTimeout(call, 1, oled);",
    "var all = [oled]; all.forEach((each) => { var method = each[global.name]; method.call(each); });",
    'setTimeout("oled.graphics()", 1);',
    'Serial1.on("data", (line) => eval(line));',
    'require("Gauge").attach({ display: oled });',
  ];
  for (const script of HIDES_ITS_CALLS)
    test(`every call is kept for: ${script}`, () => {
      const { extras, doubts } = fitted(OLED + script);
      for (const [extra, { calls }] of Object.entries(EXTRAS)) assert.ok(!calls || extras.includes(extra), extra);
      assert.match(doubts[0], /app\.js:2 .*every call is kept/);
    });

  test("a call is found wherever the display has gone: in a module, a class or another file", () => {
    const inModule = {
      "app.js": `${OLED}require("ui").draw(oled);`,
      "modules/ui.js": "exports.draw = (d) => d.graphics();",
    };
    const inClass = {
      "app.ts": `import { View } from "./view"; new View(${connect()}).draw();`,
      "view.ts": "export class View { constructor(private d: any) {} draw() { this.d.graphics(); } }",
    };
    for (const files of [inModule, inClass]) assert.equal(fitted(files).extras, ["graphics"]);
  });

  test("a display that is made a global by hand is still a display", () => {
    const ways = ["global.oled = $", "this.oled = $", "Object.assign(global, { oled: $ })", "global[BTN + 1] = $"];
    for (const way of ways)
      assert.equal(fitted(`${way.replace("$", connect())}; oled.blink();`).extras, ["blink"], way);
  });

  test("where connect is passed on, every part is kept", () => {
    for (const use of ["setTimeout(open, 1, other)", "open.call(null, other)", "others.map(open)"]) {
      const { models, extras, doubts } = fitted(`${OLED}var open = require("CharOLED").connect; ${use};`);
      assert.equal([models, extras.sort()], [MODELS, Object.keys(EXTRAS).sort()], use);
      assert.match(doubts[0], "app.js:2 passes connect on");
    }
  });

  test("the bus follows from the pins", () => {
    const cases = {
      "rs: B3, e: B5, data: [A0, A1, A2, A3]": ["4bit"],
      "rs: B3, e: B5, data: [A0, A1, A2, A3, A4, A5, A6, A7]": ["8bit"],
      "rs: B3, e: B5, data: global.pins": ["4bit", "8bit"],
      "rs: B3, wr: B5, data: [A0, A1, A2, A3]": ["8080"],
      "cs: B3, scl: B4, sdi: B5": ["serial"],
      "cs: B3, spi: SPI1": ["spi"],
      "i2c: I2C1, backpack: { rs: 0, rw: 1, e: 2, data: [4, 5, 6, 7] }": ["i2c"],
      'i2c: I2C1, backpack: "mcp23008"': ["mcp23008"],
      "i2c: I2C1, backpack: global.kind": ["i2c", "mcp23008"],
      'bus: BTN.read() ? "serial" : "i2c"': ["serial", "i2c"],
      "bus: global.bus": BUSES,
    };
    for (const [options, buses] of Object.entries(cases)) assert.equal(fitted(connect(options)).buses, buses, options);
  });

  test("the extras that no call or option names are found by their signs", () => {
    const pins = "rs: B3, data: [A0, A1, A2, A3]";
    const cases = {
      background: `require("CharOLED").connect({ model: "SOC1602C", bus: "4bit" }, () => {});`,
      expander: `var port = require("MCP23017").connect(I2C1); ${connect(`${pins}, e: port.A0`)}`,
      geometry: 'require("CharOLED").connect({ model: { controller: "WS0010", cols: 12, rows: 2 }, bus: "4bit" });',
    };
    for (const [extra, script] of Object.entries(cases)) assert.equal(fitted(script).extras, [extra]);
    assert.equal(fitted(`var e = B5; ${connect(`${pins}, e, wrap: false`)}`).extras, []);
  });

  test("options are followed through variables, functions, spread and imports", () => {
    const { families, buses, extras } = fitted({
      "app.ts": `import { connect } from "CharOLED"; import { config } from "./config";
        const open = (model: string) => connect({ ...config.display, model, bus: "serial" });
        open("SOC4002A");`,
      "config.ts": 'export const config = { display: { bus: "8bit", healMs: 500 } };',
    });
    assert.equal(
      [families, buses, extras.includes("heal"), extras.includes("graphics")],
      [["SOC4002A"], ["serial"], true, false],
    );
  });

  test("options that are changed after they are made count too", () => {
    const open = (change) =>
      fitted(`var o = { model: "SOC1602C", bus: "4bit" }; ${change}; require("CharOLED").connect(o);`);
    assert.ok(open("o.healMs = 1").extras.includes("heal"));
    assert.ok(open("Object.assign(o, { healMs: 1 })").extras.includes("heal"));
    assert.is(open("o[global.key] = 1").models.length, MODELS.length);
    assert.equal(open("var other = {}; other.healMs = 1").extras, []);
  });

  test("two displays bring both models, buses and default fonts", () => {
    const { families, buses, fonts } = fitted(`${OLED}require("CharOLED").connect({ model: "so1602a", i2c: I2C1 });`);
    assert.equal(
      [families, buses, fonts],
      [
        ["NHD-0216KZW", "SO1602A"],
        ["4bit", "i2c"],
        ["japanese", "C"],
      ],
    );
  });

  test("the fonts are those that connect and setFont may be given", () => {
    assert.equal(fitted(connect('bus: "8bit", font: "russian"')).fonts, ["russian"]);
    assert.equal(fitted(`${OLED}oled.setFont("european1");`).fonts, ["japanese", "european1"]);
    assert.equal(fitted(`var font; if (BTN.read()) font = "russian"; ${connect("font")}`).fonts, [
      "japanese",
      "russian",
    ]);
    assert.equal(fitted(`${OLED}oled.setFont(global.font);`).fonts, FONTS.slice(0, 4));
  });

  test("options that arrive at run time keep every model, unless one is named", () => {
    const script = 'require("CharOLED").connect(require("Storage").readJSON("display"));';
    const { models, buses, extras, doubts } = fitted(script);
    assert.equal([models, buses, extras.includes("heal"), extras.includes("graphics")], [MODELS, BUSES, true, false]);
    assert.match(doubts[0], "app.js:1 names its model only at run time");
    const named = fitted(script, { model: "SOC1602C", bus: "serial", extras: ["graphics"] });
    assert.equal([named.families, named.buses, named.extras.includes("graphics")], [["SOC1602C"], ["serial"], true]);
  });

  test("a bus or a font that is named keeps only the models that have it", () => {
    const script = 'require("CharOLED").connect(global.options);';
    const kept = (hints) =>
      ["SOC1602C", "SO1602A", "NHD-0216CW"].filter((each) => fitted(script, hints).families.includes(each));
    assert.equal(kept({ bus: "serial" }), ["SOC1602C", "NHD-0216CW"]);
    assert.equal(kept({ fonts: ["a"] }), ["SO1602A", "NHD-0216CW"]);
    assert.throws(() => kept({ bus: "usb" }), /unknown bus usb/);
  });

  test("a US2066's geometry brings only its own bus", () => {
    const script =
      'require("CharOLED").connect({ model: { controller: "US2066", cols: 20, rows: 2 }, bus: "serial" });';
    assert.equal(fitted(script, { bus: "serial" }).buses, ["serial"]);
  });

  test("the manual's table has every extra, with its calls and options", () => {
    const manual = readFileSync(join(ROOT, "docs/command.md"), "utf8");
    for (const [extra, { calls, options, needs = [] }] of Object.entries(EXTRAS)) {
      const [, adds, brings] =
        manual.match(new RegExp(`^\\| \`${extra}\` \\|(.*)\\|(.*)\\|$`, "m")) ?? assert.unreachable(extra);
      for (const name of [...words(calls), ...words(options)]) assert.match(adds, "`" + name.split(":")[0], extra);
      assert.equal(brings.match(/\w+/g) ?? [], needs, extra);
    }
  });

  test("an unknown model is refused at its line", () =>
    assert.throws(() => fitted('\nrequire("CharOLED").connect({ model: "LCD" });'), /app\.js:2: unknown model LCD/));

  test("values that depend on themselves end the search", () => {
    const script = `var a = b, b = a.next, o = {}; o = Object.assign({}, o); function f() { return f()(); }
      require("CharOLED").connect(o).print(a + f());`;
    assert.ok(fitted(script).extras.includes("text"));
  });
});
