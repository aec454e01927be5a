// Values as programs produce them, and the errors for those that are truly wrong.
import * as assert from "uvu/assert";
import { minifiedModule, readBoard, trimmed } from "../../dist/build.js";
import { cellDots, DM, glyph, looks, NHD, picture, SO, started, wire } from "../support/rig.js";
import { onBoth } from "../support/suite.js";

const ARROW = [4, 14, 31, 4, 4, 4, 4];

/** A call as a program might make it, and one that must do the same. */
const ALIKE = [
  ['line("1", "x")', 'line(1, "x")'],
  ['line(1.9, "x")', 'line(1, "x")'],
  ['line(-0, "x")', 'line(0, "x")'],
  ['field("2", "1", "5", "x", "right")', 'field(2, 1, 5, "x", "right")'],
  ['field(5 / 2, 0.5, 11 / 2, "x", "right")', 'field(2, 0, 5, "x", "right")'],
  ['setCursor("3", "1"); oled.print("x")', 'field(3, 1, 1, "x")'],
  ['setCursor(15.99, 1.5); oled.print("x")', 'field(15, 1, 1, "x")'],
  ['setCursor(" 3 ", "01"); oled.print("x")', 'field(3, 1, 1, "x")'],
  ['setCursor("08", "1\\n"); oled.print("x")', 'field(8, 1, 1, "x")'],
  ['setCursor("010", "1.0"); oled.print("x")', 'field(10, 1, 1, "x")'],
  ['moveCursor("2"); oled.moveCursor(1.5); oled.print("x")', 'field(3, 0, 1, "x")'],
  ['line(0, "   x"); oled.scroll("1"); oled.scroll(1.5)', 'line(0, " x")'],
  ['bar("1", "1", "4", "0.5")', "bar(1, 1, 4, 0.5)"],
  ["bar(0.5, 1.5, 4.5, 0.5)", "bar(0, 1, 4, 0.5)"],
  ["bar(0, 0, 4, Infinity)", "bar(0, 0, 4, 1)"],
  ['sparkline("0", "0", "4", ["1", "10", "2"], "0", "10")', "sparkline(0, 0, 4, [1, 10, 2], 0, 10)"],
  ['sparkline(0, 0, 4, ["9", "10", "11"])', "sparkline(0, 0, 4, [9, 10, 11])"],
  ["sparkline(0, 0, 4.5, new Uint8Array([1, 2, 3]))", "sparkline(0, 0, 4, [1, 2, 3])"],
  ['bigDigits("1", "0", "8", 12)', 'bigDigits(1, 0, 8, "12")'],
  ['marquee("1", "1", "4.5", 1234, "300")', 'field(1, 1, 4, "1234")'],
  [
    `createChar("1", [${ARROW.map((row) => `"${row}"`)}]); oled.print("\\1")`,
    `createChar(2, [${ARROW}]); oled.print("\\2")`,
  ],
  ['setCursor(0, 0); oled.write("65")', 'print("A")'],
  ["print(new Date(0))", "print(new Date(0).toString())"],
  ["show(new Date(0))", "show(new Date(0).toString())"],
  ["show([new Date(0), 0])", 'show([new Date(0).toString(), "0"])'],
  ["line(1, new Date(0))", "line(1, new Date(0).toString())"],
  ['print({ toString: function () { return "own"; }, valueOf: function () { return 1; } })', 'print("own")'],
  ['print(Error("no sensor"))', 'print("Error: no sensor")'],
  ["print([1, 2]); oled.print(false); oled.print(NaN); oled.print(0); oled.print(null)", 'print("1,2falseNaN0")'],
];

const FAILED = ["NaN", "undefined", "null", '"NaN"', "(0 / 0).toFixed(1)"];

/** Each call, and what its error must say. */
const REFUSED = {
  'line("one", "x")': /row.*one.*string/,
  'line("", "x")': /row.*string/,
  'line(2, "x")': /row.* 2/,
  'line("2", "x")': /row.*2.*string/,
  'line(-0.5, "x")': /row.*-0.5/,
  'line(NaN, "x")': /row.*NaN/,
  'line(true, "x")': /row.*true.*boolean/,
  'line([1], "x")': /row.*1.*(object|array)/i,
  'line("x")': /row.*x.*string/,
  "setCursor(3)": /y.*undefined/,
  "setCursor(Infinity, 0)": /x.*Infinity/,
  'setCursor("1px", 0)': /x.*1px/,
  'bar(0, 0, 4, "half")': /half.*string/,
  "bar(0, 0, 4, {})": /object/,
  'sparkline(0, 0, 4, [1, "high"])': /high.*string/,
  "sparkline(0, 0, 4, 21.5)": /values.*21\.5/,
  'bigDigits(0, 0, 16, "21°")': /°|\xb0/,
  'bigDigits(0, 0, 16, 1, "middle")': /middle/,
  "setBrightness(NaN)": /brightness.*NaN/,
  "setBrightness(50)": /brightness.*0 to 1.*50/,
  "createChar(0, [1, 2, 3])": /8 rows.*(3|1,2,3)/,
  'defineChar("ab", [1, 2, 3, 4, 5, 6, 7, 8])': /one character.*ab/,
};

onBoth("values", (test, Board) => {
  for (const model of [NHD, SO]) {
    const start = () => started(Board, { model });
    const after = (rig, call) => (rig.run(`oled.clear(); oled.${call}; 0`), looks(rig));

    test(`${model}: numeric strings count, fractions round down, and any value is its toString()`, () => {
      const rig = start();
      const differing = ALIKE.filter(([given, plain]) => {
        try {
          return JSON.stringify(after(rig, given)) !== JSON.stringify(after(rig, plain));
        } catch {
          return true;
        }
      });
      assert.equal(differing, []);
    });

    test(`${model}: the keys of a for...in are rows`, () => {
      const rig = start();
      rig.run('var rows = { 0: "zero", 1: "one" }; for (var y in rows) oled.line(y, rows[y])');
      rig.expect(["zero", "one"]);
    });

    test(`${model}: a failed reading is a gap, an empty bar, or dashes`, () => {
      const rig = start();
      for (const failed of FAILED) {
        rig.run(
          `oled.show(["xxxx", "xxxx"]); oled.sparkline(0, 0, 4, [1, ${failed}, 3]); oled.bar(0, 1, 4, ${failed})`,
        );
        rig.expect([" ▁ █"], failed);
        rig.run(
          `oled.sparkline(0, 0, 4, [${failed}, ${failed}]); oled.sparkline(0, 1, 4, [1, 3], ${failed}, ${failed})`,
        );
        rig.expect(["", "  ▁█"], failed);
      }
      for (const failed of ["NaN", "(0 / 0).toFixed(1)", "1 / 0", "-1 / 0", 'NaN + ":" + NaN']) {
        rig.run(`oled.bigDigits(0, 0, 16, 8); oled.bigDigits(0, 0, 16, ${failed})`);
        assert.match(rig.display.lines().join("/"), /^▂▂[▂ •·]*\/[ •·]*$/, failed);
      }
    });

    test(`${model}: a reading that never came does not stop bigDigits`, () => {
      const rig = start();
      for (const failed of ["undefined", "null", '"" + undefined', '"" + null']) {
        rig.run(`oled.bigDigits(0, 0, 16, 8); oled.bigDigits(0, 0, 16, ${failed})`);
        assert.match(rig.display.lines().join("/"), /^[▂ ]*\/$/, failed);
      }
    });

    test(`${model}: nor does a number that prints with an exponent`, () => {
      const rig = start();
      rig.run("oled.bigDigits(0, 0, 3, 0.1 + 0.2 - 0.3)");
      rig.expect(["█▔█", "█▂█"]);
      assert.is(rig.errorOf("oled.bigDigits(0, 0, 16, 1e25)"), "");
    });

    test(`${model}: holes, a typed array's NaN and an infinite value do not spoil a sparkline's scale`, () => {
      const rig = start();
      rig.run("var log = new Array(4); log[1] = 1; log[3] = 3; oled.sparkline(0, 0, 4, log)");
      rig.run("oled.sparkline(0, 1, 4, new Float32Array([NaN, 1, NaN, 3]))");
      rig.expect([" ▁ █", " ▁ █"]);
      rig.run("var log = new Array(4); log[0] = 1; log[1] = 3; oled.sparkline(0, 0, 4, log)");
      rig.run("oled.sparkline(0, 1, 4, [1, 3, 1 / 0])");
      assert.match(rig.display.lines().join("/"), /^▁█\/ ▁█/);
    });

    test(`${model}: a glyph of seven rows has a blank last one`, () => {
      const rig = start();
      const dots = picture([...ARROW, 0]);
      for (const rows of [`[${ARROW}]`, `new Uint8Array([${ARROW}])`, JSON.stringify(picture(ARROW))]) {
        rig.run(
          `oled.createChar(0, [${glyph(1)}]); oled.createChar(0, ${rows}); oled.defineChar("↑", ${rows}); oled.show("\\0↑")`,
        );
        assert.equal([cellDots(rig.display, 0, 0), cellDots(rig.display, 1, 0)], [dots, dots], rows);
      }
    });

    test(`${model}: what is truly wrong is refused with its value, and changes nothing`, () => {
      const rig = start();
      const transfers = rig.display.record();
      const misleading = Object.entries(REFUSED).flatMap(([call, words]) => {
        const message = rig.errorOf(`oled.${call}`);
        return message.startsWith("CharOLED: ") && words.test(message) ? [] : [`${call}: ${message}`];
      });
      assert.equal(misleading, []);
      assert.equal(transfers, []);
    });

    test(`${model}: every call works without its object`, () => {
      const rig = start();
      rig.run(`var show = oled.show, bar = oled.bar, measure = oled.measure; show("x"); bar(1, 0, measure("Ж"), 1);
        setTimeout(oled.line, 10, 1, "later"); 0`);
      rig.board.advance(100);
      rig.expect(["x█", "later"]);
    });
  }

  test("options may be numeric strings, as a settings file has them", () => {
    const options = { powerUpMs: "1", waitUs: "0", healMs: "5000", address: "0x3d" };
    const rig = started(Board, { model: SO, options, wiring: { address: 0x3d } });
    rig.run('oled.setBrightness("0.2"); oled.print("ok"); oled.screenSaver("900", "1000"); oled.restore("0")');
    rig.expect(["ok"]);
    assert.is(rig.display.view().brightness, 0.2);
  });

  test("a mistake in connect names the option, and says what to do", () => {
    const rig = wire(Board, { bus: "i2c" });
    for (const [more, words] of Object.entries({
      "backpack: { rs: 0, e: 2, data: [4, 5, 6, 7] }": /backpack\.rw.*spare/,
      "backpack: { rw: 1, e: 2, data: [4, 5, 6, 7] }": /backpack\.rs/,
      "backpack: { rs: 0, rw: 1, data: [4, 5, 6, 7] }": /backpack\.e/,
      "backpack: { rs: 0, rw: 1, e: 2 }": /backpack\.data/,
      'backpack: "pcf8575"': /backpack.*pcf8575.*mcp23008/,
      'backpack: "mcp23008"': /mcp23008.*busy/,
      'model: "WEH001604A"': /WEH001604A.*controller.*cols.*rows/,
      'address: "low"': /address.*low.*string/,
    }))
      assert.throws(() => rig.connect(more), words, more);
  });

  test.sweep("a call or an option that is left out of a build is named, with the way to add it", () => {
    const CharOLED = minifiedModule(trimmed({ board: readBoard("pico"), model: DM, bus: "4bit", font: "japanese" }));
    const rig = started(Board, { model: DM, polled: false, board: { modules: { CharOLED } } });
    for (const name of ["bar", "marquee", "blink", "measure", "wake", "createChar", "scroll", "read", "selfTest"])
      assert.throws(() => rig.run(`oled.${name}(0)`), new RegExp(`CharOLED: ${name} .*--with \\w+`), name);
    for (const option of ['wrap: "word"', 'overflow: "scroll"', "healMs: 1000", "raw: true"])
      assert.throws(
        () => rig.connect(option),
        new RegExp(`CharOLED: .*${option.split(":")[0]}.*charoled build`),
        option,
      );
    assert.throws(() => rig.connect("", "function () {}"), /CharOLED: onReady .*--with \w+/);
  });
});
