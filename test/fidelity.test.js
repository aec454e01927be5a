// The mock's Espruino beside the real one.
import * as assert from "uvu/assert";
import { checkSyntax } from "../dist/build.js";
import { MockBoard } from "../dist/mock.js";
import { SO } from "./support/rig.js";
import { onEspruino, onHost } from "./support/suite.js";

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

const EXPRESSIONS = [
  '["ab".indexOf("bc"), "ab".includes("bc"), "ab".replace("bc", "-"), "a,b,c".split(",", 1)]',
  '[String.fromCharCode(0x141), "\\u0416".charCodeAt(0), "é€".length, new Uint8Array(2).slice() instanceof Array]',
  "[typeof Map, typeof Set, typeof Symbol, typeof RangeError, typeof Number.isInteger, typeof Math.trunc, typeof Array.from, typeof Object.freeze]",
  '["codePointAt", "trimEnd", "normalize"].map((name) => { try { return typeof ""[name]; } catch (e) { return "undefined"; } })',
  "[typeof [].flat, typeof [].copyWithin, D0 instanceof Pin, !!D0, '' + D0]",
  'E.toUint8Array(1, "ab", [2, [3]], { data: 7, count: 2 }, new Uint8Array([9]).buffer, "").slice()',
  "[4, -4, 5].map((bits) => { var to = new Uint8Array(3); E.mapInPlace(new Uint8Array([0x1e, 0xa5]), to, undefined, bits); return to.slice(); })",
  "E.setTimeZone(2); var d = new Date(86400e3 * 365 + 82800e3); [d.getHours(), d.getDate(), d.getFullYear(), new Date(2026, 0, 2, 3).getTime()]",
  `var g = Graphics.createArrayBuffer(40, 16, 1, { vertical_byte: true, msb: false });
   for (var n = 0; n < 9; n++) g.drawLine(n * 7 % 45, n * 5 % 17, 39 - n * n % 40, n * 11 % 16);
   g.drawRect(30, 2, 37, 9).fillRect(1, 12, 6, 20).clearRect(2, 13, 3, 14).drawPoly([9, 9, 20, 3, 15, 15], true); btoa(E.toString(g.buffer)) + g.stringWidth("abc")`,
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
};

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

  for (const expression of EXPRESSIONS)
    test(`the same value: ${expression.slice(0, 80)}`, () => assert.equal(...onEach((board) => board.run(expression))));

  test("the sandbox has no global that Espruino lacks", () => {
    const names = new MockBoard()
      .run("Object.getOwnPropertyNames(global)")
      .filter((name) => !/^([A-E]\d+|LED\d?|BTN\d?|\W.*|undefined)$/.test(name));
    assert.equal(new RealBoard().run(`${JSON.stringify(names)}.filter((name) => global[name] === undefined)`), []);
  });

  test("all that the syntax check refuses really fails", () => {
    const works = (source) => {
      try {
        return new RealBoard().evaluate(source) === true;
      } catch {
        return false;
      }
    };
    assert.ok(works("((a) => a)(1) == 1"));
    assert.equal(Object.values(UNRUNNABLE).filter(works), []);
  });
});
