// Seeded expressions and small programs, for comparing the mock with a board's firmware.

const words = (text) => text.trim().split(/\s+/);

const NUMBERS = words(`0 1 2 3 5 7 8 10 16 31 32 33 100 255 256 1000 65536 2147483647 4294967296 0x1f 0b101 010 1e3 1e21
  0.1 0.2 0.5 1.5 2.5 1.005 21.45 99.95 0.999 1e-7 123456.789 3.14159 1.5e300 (-1) (-2) (-7) (-0.5) (-2.5) (1/3) NaN Infinity`);
const SMALL = words("0 1 2 3 4 5 8 (-1) (-2) (-9) 1.5 undefined");
const STRINGS = [
  ...words(
    `"" "a" "ab" "abc" "b" "bc" "Hello" "aaa" "a,b,,c" "0" "7" "12" "007" "08" "0x1f" "1.5" "-3" "1e3" "12px" "true"`,
  ),
  ...[
    `"a b  c"`,
    `" 12 "`,
    `" 5"`,
    `"t=21.5C h=40%"`,
    `"\\xe9t\\xc9"`,
    `"x\\ny\\t\\"z\\""`,
    `"\\0\\x01\\x7f"`,
    `"€ é"`,
    `","`,
    `"$1-$2"`,
  ],
];
const OTHERS = words("true false null undefined B3 A0");
const TYPED = words(
  "Uint8Array Int8Array Uint16Array Int16Array Uint24Array Int32Array Uint32Array Float32Array Uint8ClampedArray",
);
const OPERATORS = words("+ + + - * / % & | ^ << >> >>> < <= > >= == != === !== && || ??");
const REGEX_PARTS = words(
  "a a b b c . \\d \\w \\s \\W [a-c] [^a] [0-9.] [\\d,] \\b \\. , = a* b+ .* .+ \\d+ \\w+ \\s* [a-z]+ ^ $ |",
);
const CALLBACKS = [
  "x => x",
  "x => x > 1",
  "(x, i) => i % 2",
  "x => x + x",
  "(x, i) => x + i",
  "x => typeof x",
  "x => {}",
];
const DATES =
  words(`0 86399999 1e12 1700000000123.5 (-1e9) 2026,0,31 2024,1,29,23,59,59,999 2026,14,40 2026,5 1969,11,31
  "2026-03-29" "2026-03-29T01:30:00" "2026-10-25T01:30:15.25Z" "2026-07-01T12:00:00+0530" "2026-07-01T12:00" "soon"`);
const ZONES = [
  "E.setTimeZone(0)",
  "E.setTimeZone(5.5)",
  "E.setTimeZone(-8)",
  "E.setDST(60, 60, 4, 0, 2, 0, 120, 4, 0, 9, 0, 180)",
];

class Generator {
  #state;
  #variables = [];

  constructor(seed) {
    this.#state = seed;
  }

  below(limit) {
    this.#state = (Math.imul(this.#state, 1664525) + 1013904223) >>> 0;
    return Math.floor(((Math.imul(this.#state ^ (this.#state >>> 15), 2246822519) >>> 0) / 2 ** 32) * limit);
  }

  /** One of the choices. A function among them is called, so that only the chosen one is worked out. */
  pick(...choices) {
    const choice = choices[this.below(choices.length)];
    return typeof choice === "function" ? choice() : choice;
  }

  some(most, make) {
    return Array.from({ length: this.below(most + 1) }, make);
  }

  small() {
    return this.pick(...SMALL);
  }

  number(depth) {
    if (depth <= 0) return this.pick(...NUMBERS);
    const operand = () => this.number(depth - 1);
    return this.pick(
      operand,
      () => `(${operand()} ${this.pick(..."+-*/%")} ${operand()})`,
      () => `Math.${this.pick(...words("abs round floor ceil sqrt sin cos atan sign log exp"))}(${operand()})`,
      () => `Math.${this.pick(...words("pow min max atan2"))}(${operand()}, ${operand()})`,
      () => `${this.pick(...words("parseInt parseFloat Number"))}(${this.value(depth - 1)})`,
      () => `${this.string(depth - 1)}.${this.pick("indexOf", "lastIndexOf")}(${this.string(0)}, ${this.small()})`,
      () => `${this.string(depth - 1)}.charCodeAt(${this.small()})`,
    );
  }

  regex() {
    const part = () => this.pick(...REGEX_PARTS);
    const parts = [
      part(),
      ...this.some(3, () => this.pick(part, part, () => `(${part()}${part()})${this.pick("", "", "+")}`)),
    ];
    return `/${parts.join("")}/${this.pick("", "", "g", "i")}`;
  }

  string(depth) {
    if (depth <= 0) return this.pick(...STRINGS);
    const text = () => this.string(depth - 1);
    const value = () => this.value(depth - 1);
    return this.pick(
      text,
      () => `("" + ${value()})`,
      () => `String(${value()})`,
      () => `\`<\${${this.number(depth - 1)}}>\``,
      () => `(${this.number(depth - 1)}).${this.pick("toFixed", "toFixed", "toString")}(${this.pick(0, 1, 2, 3, 16)})`,
      () => `${text()}.${this.pick(...words("slice substr substring"))}(${this.small()}, ${this.small()})`,
      () =>
        `${text()}.${this.pick("padStart", "padEnd")}(${this.small()}, ${this.pick('"0"', '"ab"', "undefined", 0)})`,
      () => `${text()}.${this.pick(...words("trim toUpperCase toLowerCase removeAccents"))}()`,
      () => `${text()}.replace(${this.pick(() => this.regex(), text)}, ${this.string(0)})`,
      () => `${text()}.replace(${this.regex()}, (all, first) => "(" + all + first + ")")`,
      () => `${this.list(depth - 1)}.join(${this.pick("", '"-"', "null")})`,
      () => `JSON.stringify(${value()}${this.pick("", "", ", null, 2")})`,
      () => `${this.pick("btoa", "encodeURIComponent", "E.toString", "typeof ")}(${text()})`,
    );
  }

  list(depth) {
    const numbers = () => `[${this.some(5, () => this.number(0))}]`;
    if (depth <= 0)
      return this.pick(numbers, () => `[${this.some(4, () => this.value(0))}]`, "Array(3).fill(7, 1, 2)", "[3,1,2,10]");
    const list = () => this.list(depth - 1);
    return this.pick(
      list,
      () => `[${this.some(3, () => this.value(depth - 1))}]`,
      () => `new ${this.pick(...TYPED)}(${numbers()})`,
      () => `${list()}.${this.pick("map", "filter")}(${this.pick(...CALLBACKS)})`,
      () => `${list()}.slice(${this.small()}, ${this.small()})`,
      () => `${list()}.${this.pick("sort()", "reverse()", "sort((a, b) => a - b)")}`,
      () => `[${this.some(24, () => this.below(40))}].sort((a, b) => a % 4 - b % 4)`,
      () => `${this.list(0)}.concat(${this.value(depth - 1)}, 1)`,
      () => `${this.string(depth - 1)}.split(${this.pick(() => this.string(0), "/,/", "/\\s+/", "/[b=]/")})`,
      () => `Object.${this.pick("keys", "values", "entries")}(${this.pick(list, () => this.object(depth - 1))})`,
    );
  }

  object(depth) {
    const keys = [...new Set(this.some(5, () => this.pick(...words('a b length 2 1 "x-y"'))))];
    return `({${keys.map((key) => `${key}: ${this.value(depth)}`)}})`;
  }

  date() {
    const getters = words("getHours getDate getDay getMonth getFullYear getMilliseconds getTimezoneOffset getTime");
    const setter = () =>
      `set${this.pick(...words("Hours Minutes Date Month FullYear"))}(${this.pick(0, 1, 30, 70, 2030)}, 5)`;
    const call = this.pick(
      () => `${this.pick(...getters)}()`,
      () => `to${this.pick("", "ISO", "UTC", "LocalISO")}String()`,
      setter,
    );
    return `(${this.pick(...ZONES)}, new Date(${this.pick(...DATES)}).${call})`;
  }

  value(depth) {
    if (depth <= 0) return this.pick(...this.pick(NUMBERS, STRINGS, OTHERS, [...this.#variables, "1"]));
    const value = () => this.value(depth - 1);
    const list = () => this.list(depth - 1);
    const text = () => this.string(depth - 1);
    const binary = () => `(${value()} ${this.pick(...OPERATORS)} ${value()})`;
    return this.pick(
      binary,
      binary,
      binary,
      () => this.number(depth),
      () => this.string(depth),
      () => this.string(depth),
      () => this.list(depth),
      () => this.object(depth - 1),
      () => this.date(),
      () => `new Date(${this.pick(0, 1e12)})`,
      () => `(${this.pick(...words("- + ! ~ typeof"))} ${value()})`,
      () => `(${value()} ? ${value()} : ${value()})`,
      () => `(${value()} instanceof ${this.pick(...words("Object Array Number String Date Pin Uint8Array"))})`,
      () => `${this.pick("isNaN", "isFinite", "Boolean", "Array.isArray")}(${value()})`,
      () => `${this.pick(list, text)}[${this.small()}]`,
      () => `${list()}.${this.pick("indexOf", "includes")}(${value()})`,
      () => `${list()}.${this.pick("find", "findIndex", "some", "every", "reduce")}(${this.pick(...CALLBACKS)})`,
      () => `${text()}.${this.pick("includes", "startsWith", "endsWith")}(${this.string(0)})`,
      () => `${text()}.match(${this.regex()})`,
      () => `(${this.regex()}).${this.pick("test", "exec")}(${text()})`,
      () => `JSON.parse(${this.pick(text, () => `JSON.stringify(${value()})`)})`,
    );
  }

  block(depth, inLoop) {
    return `{ ${[0, ...this.some(2, () => 0)].map(() => this.statement(depth - 1, inLoop)).join(" ")} }`;
  }

  /** Each loop has a counter of its own that nothing else assigns, so that it ends. */
  statement(depth, inLoop) {
    const variable = () => this.pick("a", "b", "c");
    const value = () => this.value(this.below(2));
    const simple = [
      () => `out.push(${value()});`,
      () => `out.push(${variable()});`,
      () => `${variable()} ${this.pick(...words("= += += -= *= |="))} ${value()};`,
      () => `out.push(${this.pick(`${variable()}++`, `++${variable()}`, `${variable()}--`)});`,
      () => `later.push(() => ${this.pick(...this.#variables)});`,
      () => `list.${this.pick("push", "unshift", "fill")}(${this.value(0)});`,
      () => `out.push(list.${this.pick("pop()", "shift()", `splice(${this.small()}, ${this.below(3)}, 9)`)});`,
      () => `list[${this.below(6)}] = ${this.value(0)};`,
      () => `out.push(delete list[${this.below(4)}]);`,
      () => `if (${value()}) ${inLoop ? this.pick("break", "continue") : "out.push(0)"};`,
    ];
    if (depth <= 0) return this.pick(...simple);
    const counter = `i${depth}`;
    const loopBody = () => {
      this.#variables.push(counter);
      const body = this.block(depth, true);
      this.#variables.pop();
      return body;
    };
    const block = () => this.block(depth, inLoop);
    const keyword = () => this.pick("var", "let");
    return this.pick(
      ...simple.slice(0, 4),
      () => `if (${value()}) ${block()} else ${block()}`,
      () => `for (${keyword()} ${counter} = 0; ${counter} < 3; ${counter}++) ${loopBody()}`,
      () =>
        `for (${keyword()} ${counter} ${this.pick("in", "of")} ${this.pick(this.list(0), this.object(0), '"ab"')}) ${loopBody()}`,
      () => `{ later.push(() => c); let ${variable()} = ${this.number(0)}; ${block()} later.push(() => a + b); }`,
      () => `switch (${value()}) { case 1: ${block()} case "a": ${block()} break; default: ${block()} }`,
      () =>
        `try { ${block()} throw ${this.value(0)}; } catch (e) { out.push(e && e.type || e); } finally { out.push("f"); }`,
      () =>
        `out.push((function (a, b) { ${this.block(depth, false)} return [a, arguments.length]; })(${this.some(3, value)}));`,
    );
  }

  program() {
    this.#variables = ["a", "b", "c"];
    const start = `var out = [], later = [], list = [1, 2, 3], a = ${this.number(0)}, b = ${this.string(0)}, c = 2;`;
    const body = this.block(3, false);
    this.#variables = [];
    return `${start} ${body} return [out, list, later.map((f) => f())];`;
  }
}

/** `count` function bodies. Every fifth is a small program, and the rest return one expression. */
export function generate(seed, count) {
  const generator = new Generator(seed);
  return Array.from({ length: count }, (_, index) =>
    index % 5 === 4 ? generator.program() : `return ${generator.value(1 + (index % 3))};`,
  );
}
