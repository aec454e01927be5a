// The mock's Espruino beside the real one.
import * as assert from "uvu/assert";
import { checkSyntax } from "../../dist/build.js";
import { MockBoard } from "../../dist/mock.js";
import { SO } from "../support/rig.js";
import { onEspruino, onFirmware, onHost } from "../support/suite.js";

const PIN_SCRIPTS = [
  "digitalWrite([D1, D2, D1, D3], 0b0110); digitalWrite([D1, D2], true); digitalWrite(D3, 5); digitalWrite(D3, undefined)",
  "digitalWrite([D1, D2, D3], 6); digitalRead([D1, D2, D3])",
  'pinMode(D1, "output"); digitalRead(D1); pinMode(D2, "input"); digitalWrite(D2, 1); pinMode(D1); pinMode(D2, "auto"); digitalRead(D1); digitalWrite(D2, 0)',
  ...[0, 1, 2, 3].map(
    (mode) =>
      `var s = new SPI(); s.setup({ sck: D1, mosi: D2, miso: D3, mode: ${mode} }); s.write([0xa5, "A"], D4); s.send([3], D4).slice()`,
  ),
  'var s = new SPI(); s.setup({ sck: D1, mosi: D2, mode: 3, bits: 5, order: "lsb" }); s.write(19)',
  'var i = new I2C(); i.setup({ scl: D8, sda: D9 }); i.writeTo(0x3c, []); i.writeTo(0x3c, 0, [0x85]); i.writeTo(0x50, "no"); i.readFrom(0x3c, 2).slice()',
];

/** Each is true in Node. */
const UNRUNNABLE = {
  "default values": "((a = 1) => a)() == 1",
  "rest parameters": "((...a) => a.length)(1) == 1",
  spread: "[...[1]].length == 1",
  destructuring: "var [a] = [1]; a == 1",
  "computed keys": '({ ["a"]: 1 }).a == 1',
  "?.": "({ a: 1 })?.a == 1",
  "||=": "var b = 0; b ||= 1; b == 1",
  "**": "2 ** 3 == 8",
  labels: "outer: for (;;) for (;;) break outer; true",
  "case after default": "var c; switch (1) { default: c = 0; break; case 1: c = 1; } c == 1",
  async: "(async function () {})() instanceof Promise",
  generators: "(function* () { yield 1; })().next().value == 1",
  "#private members": "new (class { #a = 1; get() { return this.#a; } })().get() == 1",
  "extending Error": 'new (class extends Error {})("x").message == "x"',
  "a bare [ inside a regex class": '/[[a]/.test("[")',
  "? in a regex": '/ab?c/.test("ac")',
  "{n} in a regex": '/a{2}/.test("aa")',
  "assigning an array's length": "var list = [1]; list.length = 0; list.length == 0",
  "using late above its declaration": "(function () { return late(); function late() { return true; } })()",
  "using inner above its declaration": "var inner = 1; (function () { inner = 2; var inner; })(); inner == 1",
  "an unpaired brace in a string inside ${}": '`${"}"}` == "}"',
  "tagged templates": "((parts) => parts.length)`abc` == 1",
  "\\${ in a template": '`\\${1}` == "$" + "{1}"',
  "static blocks": "(class { static { this.a = 1; } }).a == 1",
  BigInt: 'typeof 1n == "bigint"',
  "\\u{...}": '"\\u{41}" == "A"',
  "extending anything but a plain name":
    "var kinds = { A: class {} }; new (class extends kinds.A {})() instanceof kinds.A",
  "a class field with no value": '"a" in new (class { a; })()',
  "a class member whose name is quoted or is a keyword": "new (class { delete() { return true; } })().delete()",
  "of as a name": "var of = 1; of == 1",
  "a regex straight after |": '(0 | /a/.test("a")) == 1',
  "an array with a hole, in code that may be skipped": "true || [1, , 3]",
  "a return with no semicolon, which takes the next line for its value": "(function () { return\n1 })() === undefined",
};

/** Each looks like one of those, and is true on a board. */
const RUNNABLE = [
  'function f(n) { if (n) { var s = "a"; return s; } var s = "b"; return s; } f(0) + f(1) == "ba"',
  "(function () { for (var i = 0; i < 2; i++) { if (i) return last; var last = true; } })()",
  '(function () { var was = typeof x; var x = x || 1; return was == "undefined" && x == 1; })()',
  "class AError {} class BError extends AError {} new BError() instanceof AError",
  "class RangeError {} class TooHot extends RangeError {} new TooHot() instanceof RangeError",
  'var JSON; typeof JSON == "function"',
  "Math.abs(1); var Math; Math.abs(-1) == 1",
  "var Promise; Promise === undefined",
  "getPinMode(0); var getPinMode; getPinMode === undefined",
  'var outer = 5; { eval("let outer; var inner = outer"); } outer == 5 && inner === undefined',
  "let twice = 1; let twice = 2; twice == 2",
  "var list = []; (function (list) { list.length = 2; return list.length == 2; })({})",
  "({ return: true }).return\n== true",
  '/[?][{]2}/.test("?{2}")',
  "(true && function () { return [1, , 3].length == 3; })()",
];

const LOSE_A_STRING = [
  "if (0) {}",
  "if (1) {} else {} // then\n",
  "if (0) {} else if (0) {}",
  "try {} catch (e) {}",
  "if (0) print()\n",
];
const KEEP_A_STRING = [
  "if (1) {}",
  "if (0) {} else {}",
  "if (0) {};",
  "try { throw 1; } catch (e) {}",
  "try {} catch (e) {} finally {}",
];
const afterwards = (lead) => `${lead} "ab".slice(0)`;

onHost("syntax check", (test) => {
  for (const [problem, source] of Object.entries(UNRUNNABLE))
    test(`it refuses ${problem}, and names the line`, () => {
      assert.is((0, eval)(source), true);
      assert.throws(
        () => checkSyntax(`\n${source}`, "app.js"),
        ({ message }) => message === `app.js:2: Espruino cannot run this: ${problem}`,
      );
    });

  test("it accepts what Espruino runs", () => {
    const source =
      "class A { get b() { return `${1}`; } } for (let c of [1]) ({ c, d() {} }); x = null ?? /[?{\\[]\\?/; setTimeout(() => f()); function f() { this.length = 0; }";
    assert.is(checkSyntax(source, "app.js").type, "Program");
    for (const program of RUNNABLE) assert.is(new MockBoard().run(program), true, program);
  });

  test("the mock stops where the firmware would lose a statement's first string, and only there", () => {
    for (const lead of LOSE_A_STRING)
      assert.throws(() => new MockBoard().run(afterwards(lead)), /script:1: Espruino loses the string/, lead);
    for (const lead of KEEP_A_STRING) assert.is(new MockBoard().run(afterwards(lead)), "ab", lead);
  });

  test("a long script is checked, and one over the limit is refused", () => {
    const lines = Array.from({ length: 40_000 }, (_, n) => `let v${n} = a += 1;`);
    assert.is(new MockBoard({ memoryBytes: 2 ** 24 }).run(`var a = 0;\n${lines.join("\n")}\na`), 40_000);
    assert.throws(() => checkSyntax("a+=1;\n".repeat(400_000), "app.js"), /app.js: it is over the limit of 2 MB/);
    assert.throws(() => checkSyntax("[".repeat(100_000), "app.js"), /app.js.*(nests too deeply|stack space)/);
  });
});

onEspruino("the mock's Espruino", (test, RealBoard) => {
  const onEach = (action) => [new MockBoard(), new RealBoard()].map(action);

  for (const script of PIN_SCRIPTS)
    test(`the same pin events: ${script.slice(0, 80)}`, () => {
      const [mock, real] = onEach((board) => {
        const events = [];
        board.attach({ model: SO, scl: "D8", sda: "D9" });
        board.pins.onEvent = (event) => events.push(event);
        const value = board.run(script);
        // The real interpreter's pins show no pull, so a repeated direction says nothing.
        const directions = {};
        const changes = (event) =>
          !/in|out/.test(event) || directions[event.split(" ")[0]] !== (directions[event.split(" ")[0]] = event);
        return { events: events.filter(changes), value: value ?? null };
      });
      assert.ok(mock.events.length > 5);
      assert.equal(mock, real);
    });
});

/** Pins that reach no header, and what a script gets only from a library or inside a function. */
const INTERNAL =
  /^([A-H]\d+|http\w+|dgramSocket|Server|Socket|StorageFile|internal|arguments|constructor|prototype|theme)$/;

onFirmware("the mock's Espruino", (test, FirmwareBoard) => {
  test("the mock has each global and member that the firmware has, and no other", () => {
    const [mock, real] = [new MockBoard({ board: "pico" }), new FirmwareBoard()];
    const statics = "global E Math JSON Modules process console Object Array String Number Date Promise Graphics".split(
      " ",
    );
    const instances = {
      Object: "({})",
      Array: "[]",
      String: '""',
      Number: "(1)",
      Function: "print",
      Pin: "B3",
      RegExp: "/a/",
      Date: "new Date()",
      I2C: "I2C1",
      SPI: "SPI1",
      Serial: "Serial1",
      Graphics: "Graphics.createArrayBuffer(8, 8, 1)",
    };
    const owners = [
      ...statics.map((name) => [name, name]),
      ...Object.entries(instances).map(([name, sample]) => [`${name}.prototype`, sample]),
    ];
    for (const [owner, sample] of owners) {
      const names = mock.run(`Object.getOwnPropertyNames(${owner})`).filter((name) => name !== "constructor");
      assert.ok(names.length, owner);
      const theirs = real
        .run(`Object.getOwnPropertyNames(${owner}).filter((name) => name in ${sample})`)
        .filter((name) => !INTERNAL.test(name));
      assert.equal(mock.run(`${JSON.stringify(theirs)}.filter((name) => !(name in ${sample}))`), [], owner);
      assert.equal(
        real.run(`[${names.map((name) => `${sample}.${name} === undefined && "${name}"`)}].filter(Boolean)`),
        [],
        owner,
      );
    }
  });

  test("all that the syntax check refuses really fails, and what it lets through works", () => {
    const works = (source) => {
      const board = new FirmwareBoard();
      try {
        return board.evaluate(source) === true;
      } catch {
        return false;
      } finally {
        board.close();
      }
    };
    assert.equal(
      [...LOSE_A_STRING, ...KEEP_A_STRING].filter((lead) => works(`${afterwards(lead)} == "ab"`)),
      KEEP_A_STRING,
    );
    assert.equal(RUNNABLE.filter(works), RUNNABLE);
    assert.equal(Object.values(UNRUNNABLE).filter(works), []);
  });
});
