// Projects in TypeScript, or with imports: what they are lowered to, and what is refused.
import { join } from "node:path";
import * as assert from "uvu/assert";
import { oneFile, readProject } from "../../dist/project.js";
import { project } from "../support/command.js";
import { onFirmware, onHost } from "../support/suite.js";

/** The body of a function, and what it returns in TypeScript. */
const LOWERED = {
  "spread in arrays": ["const a = [1, [2]]; return [0, ...a, ...new Uint8Array([3]), ...a];", [0, 1, [2], 3, 1, [2]]],
  "spread in calls": [
    "const a = [4, 9]; return [Math.max(...a, 5), ((...all: number[]) => all)(1, ...a)];",
    [9, [1, 4, 9]],
  ],
  "spread in new": ["class P { constructor(public x = 0, public y = 0) {} } return new P(...([1, 2] as const)).y;", 2],
  "spread in objects": ["const a = { x: 1, y: 2 }; return [{ ...a, y: 3, ...undefined }, a.y];", [{ x: 1, y: 3 }, 2]],
  destructuring: [
    "const { a, b: [c, d = 4, ...e], ...f } = { a: 1, b: [2, undefined, 5], g: 6 }; return [a, c, d, e, f];",
    [1, 2, 4, [5], { g: 6 }],
  ],
  "a swap": ["let a = 1, b = 2; [a, b] = [b, a]; return [a, b];", [2, 1]],
  "default arguments": [
    "const f = (a = 1, b = a + 1) => [a, b]; return [f(), f(5), f(0, 0)];",
    [
      [1, 2],
      [5, 6],
      [0, 0],
    ],
  ],
  "?. and ??": [
    "const o: any = { n: 0, f() { return this.n; } }; return [o.x?.y.z ?? 7, o.f?.(), o.g?.() ?? 8, o?.['n'] ?? 9];",
    [7, 0, 8, 0],
  ],
  "** and logical assignment": ["let a = 0, b: any; a ||= 2 ** 3; b ??= 1; b &&= 5; a **= 2; return [a, b];", [64, 5]],
  "computed keys": ["const k = 'a'; return { [k + 1]: 2, k };", { a1: 2, k: "a" }],
  "a closure for each turn of a loop": [
    "const all = []; for (let i = 0; i < 2; i++) all.push(() => i); for (const n of [7, 8]) all.push(() => n); return all.map((f) => f());",
    [0, 1, 7, 8],
  ],
  "block scope": ["let a = 1; { let a = 2; a++; } return a;", 1],
  "a function that is declared below its use": ["return later(); function later() { return 3; }", 3],
  "fields of each instance": ["class A { list: number[] = []; } new A().list.push(1); return new A().list;", []],
  "super, two levels down": [
    `class A { static n = 4; f() { return "a"; } get g() { return this.f(); } }
     class B extends A { f() { return super.f() + "b"; } }
     class C extends B { constructor(private x: string) { super(); } f() { return super.f() + this.x; } }
     return [new C("c").g, new C("c") instanceof A, C.n];`,
    ["abc", true, 4],
  ],
  enums: ["enum E1 { A, B } const enum E2 { C = 'c' } return [E1.B, E1[0], E2.C];", [1, "A", "c"]],
  templates: ["const tag = (s: any, n: number) => s[1] + n; return [`a${1 + 1}${'}'}`, tag`x${1}y`];", ["a2}", "y1"]],
  "text as the bytes that a plain script gives": [
    'return [`é€${1}`, "\\u20ac", "😀"].map((s) => s.split("").map((c) => c.charCodeAt(0)));',
    [
      [0xe9, 0xe2, 0x82, 0xac, 0x31],
      [0xe2, 0x82, 0xac],
      [0xf0, 0x9f, 0x98, 0x80],
    ],
  ],
  "any value in a template": [
    "const o = { toString: () => 'o' }; return `${undefined}${null}${[1, 2]} ${o}${1}${2}`;",
    "undefinednull1,2 o12",
  ],
  "undefined in a spread": [
    "const f = (a?: 1, ...r: any[]) => r.length; return [f(), [undefined, ...[undefined], 1].length];",
    [0, 3],
  ],
  "a string that follows a skipped block": [
    'let n = 0; if (n) { n = 9; } "ab".split("").forEach(() => n++); return n;',
    2,
  ],
  "catch with no name": ["try { throw 1; } catch { return 2; }", 2],
  "number separators": ["return [1_000, 0b11, 0o17];", [1000, 3, 15]],
};

const IMPORTS = {
  "app.ts": `import twice, { count, bump, type Shape } from "./lib/a";
    import * as b from "./lib/b.js";
    import settings from "./settings.json";
    import old from "./old";
    import * as Files from "Storage";
    import Same from "Storage";
    import { write } from "Storage";
    import third = require("Storage");
    import { unit } from "typed";
    const { viaRequire } = require("./lib");
    const name: Shape = "app";
    bump();
    write("f", "g");
    export const imported = [twice(2), count, b.name, Object.keys(b), name, settings.rows, old.n, require("./old").n, viaRequire, unit];
    export const builtIn = [Files.read("f"), Same.read("f"), third.read("f")];
    export function onInit() { return "started"; }`,
  "lib/a.ts": `export type Shape = string; export let count = 0; export const bump = () => count++;
    export default (n: number) => n * 2;`,
  "lib/b.ts": 'export const name = "b"; function onInit() {} onInit();',
  "lib/index.ts": 'export { name as viaRequire } from "./b";',
  "old.js": "exports.n = 5;",
  "settings.json": '{ "rows": 2 }',
  "modules/typed.ts": 'export const unit: string = "kg";',
};

const read = (files, script = Object.keys(files)[0]) => readProject(join(project(files).folder, script));

function compiledCode(test, Board) {
  test("what Espruino lacks, or gets wrong, runs as TypeScript means it", () => {
    const cases = Object.entries(LOWERED);
    const functions = cases.map(([title, [body]]) => `${JSON.stringify(title)}: () => { ${body} },`);
    const board = new Board();
    board.run(read({ "app.ts": `const cases = {\n${functions.join("\n")}\n};` }).script.source);
    for (const [title, [, expected]] of cases)
      assert.equal(board.run(`cases[${JSON.stringify(title)}]()`), expected, title);
  });

  test("one file has each module before those that need it, and keeps what the minifier would drop", () => {
    const { script, modules } = read({
      "app.js": 'function f(n) { if (n) { n = 9; }; "ab".split("").forEach(() => n++); return n + require("a").n; }',
      "modules/a.js": `exports.n = require("b").text.length; // ${"'\\".repeat(400)}`,
      "modules/b.js": 'exports.text = "é€";',
    });
    const board = new Board();
    board.run(oneFile(script, modules));
    assert.equal(board.run("[f(0), typeof _module]"), [6, "undefined"]);
  });

  test("each kind of import works, and the script's own names stay global", () => {
    const board = new Board();
    board.run(read(IMPORTS).script.source);
    assert.equal(board.run("imported"), [4, 1, "b", ["name"], "app", 2, 5, 5, "b", "kg"]);
    assert.equal(board.run("[builtIn, onInit()]"), [["g", "g", "g"], "started"]);
  });
}

onFirmware("TypeScript", compiledCode);

onHost("TypeScript", (test, Board) => {
  compiledCode(test, Board);

  const REFUSED = {
    "async function f() {}": "Espruino cannot run this: async and await",
    "function* f() {}": "Espruino cannot run this: generators",
    "class A { #b = 1; }": "Espruino cannot run this: #private members",
    "class A extends Error {}": "Espruino cannot run this: extending Error",
    'import("./app");': "Espruino cannot run this: import()",
    "print(1n);": "Espruino cannot run this: BigInt",
    "print(/a{2}/.test(String(A0)));": "Espruino cannot run this: {n} in a regex",
    "outer: for (;;) for (;;) { print(1); continue outer; }": "Espruino cannot run this: labels",
    "let a: = 1;": "Type expected",
    'import "./gone";': "cannot find ./gone",
    'import { gone } from "./app"; print(gone);': '"gone" is not exported',
  };
  for (const [line, reason] of Object.entries(REFUSED))
    test(`${line} is refused with its file and line`, () => {
      const files = {
        "app.ts": 'import "./lib/bad";',
        "lib/bad.ts": `interface Gone {\n  a: 1;\n}\n${line.replace("./app", "../app")}`,
      };
      assert.throws(
        () => read(files),
        ({ message }) => message.includes(`${join("lib", "bad.ts")}:4: ${reason}`),
      );
    });

  test("a class may extend one of the script's own that is named like a built-in", () => {
    const names = ["AError", "RangeError", "Led8Array"];
    const classes = names.map((name) => `class ${name} {} class Of${name} extends ${name} {}`);
    const board = new Board();
    board.run(read({ "app.ts": classes.join("\n") }).script.source);
    for (const name of names) assert.ok(board.run(`new Of${name}() instanceof ${name}`));
  });

  const nested = (open, close, depth) => open.repeat(depth) + "1" + close.repeat(depth);
  const TOO_DEEP = {
    "deep.ts": `print${nested("(", ")", 50_000)};`,
    "deep.js": `print${nested("(", ")", 1300)};`,
    "sum.js": `print(${nested("A0 + ", "", 5000)});`,
    "deep.json": nested("[", "]", 50_000),
  };
  for (const [file, source] of Object.entries(TOO_DEEP))
    test(`${file}, which nests too deeply, is named`, () =>
      assert.throws(
        () => read({ "app.ts": `import "./${file}";`, [file]: source }),
        new RegExp(`${file}(:1)?: (its code nests too deeply|Not enough stack space)`),
      ));

  test("JavaScript may import too, but is not lowered", () => {
    const { script } = read({
      "app.js": 'import { a } from "./a.js";\nvar b = `${a}`;',
      "a.js": "export const a = () => 1;",
    });
    assert.match(script.source, "const a = () => 1;");
    assert.throws(() => read({ "app.js": 'require("./a");', "a.js": "\n\nprint(...[1]);" }), /a\.js:3: .*spread/);
    assert.throws(() => read({ "app.js": 'import "./a";', "a.js": "\n\nprint(;" }), /a\.js:3: Unexpected token$/);
  });

  test("a mistake in a JSON file names that file", () =>
    assert.throws(
      () => read({ "app.ts": 'import "./a.json";', "a.json": "{,}" }),
      ({ message }) => /^[^:]*a\.json: .*JSON/.test(message) && !message.includes("load"),
    ));

  test("a plain script is left as it is, and its modules stay files of their own", () => {
    const source = '// import nothing\nvar a = require("a"),  b = require("./b");\n';
    const { script, modules } = read({
      "app.js": source,
      "modules/a.js": 'require("c");',
      "modules/b.js": "",
      "modules/c.js": "",
    });
    assert.equal([script.source, [...modules.keys()]], [source, ["a", "c", "./b"]]);
  });

  test("the package's name means the module on the board", () => {
    const { usesDriver, missing } = read({
      "app.ts": 'import { connect } from "espruino-char-oled"; connect({ model: "" });',
    });
    assert.equal([usesDriver, missing], [true, []]);
  });
});
