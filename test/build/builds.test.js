import { readFileSync } from "node:fs";
import { parse } from "acorn";
import { full } from "acorn-walk";
import * as assert from "uvu/assert";
import { BUSES, checkSyntax, EXTRAS, minifiedModule, readBoard, trimmed } from "../../dist/build.js";
import { MockBoard } from "../../dist/mock.js";
import { play } from "../released/play.js";
import { SCRIPTS } from "../released/scripts.js";
import { builtModule } from "../support/built-module.js";
import { connected, CW, DM, glyph, NHD, SO } from "../support/rig.js";
import { onBoth, onEspruino, onHost } from "../support/suite.js";

const readable = readFileSync(new URL("../../dist/CharOLED.js", import.meta.url), "utf8");
/** The least build for each bus of each controller. */
const LEAST = [
  ...BUSES.map((bus) => ({ model: DM, bus, font: "japanese" })),
  ...["4bit", "8bit", "8080", "serial", "spi"].map((bus) => ({ model: CW, bus, font: "C" })),
  { model: SO, bus: "i2c", font: "A" },
];
const using = (Board, source, setup) => connected(Board, { ...setup, board: { modules: { CharOLED: source } } });
const build = (options) => minifiedModule(trimmed({ board: readBoard("pico"), ...options }));

/** For each extra, a script that uses it, and the first row after it. */
const USES = {
  glyphs: [`oled.createChar(0, [${glyph(1)}]); oled.print("\\0€")`, "\0€"],
  text: ['oled.print("N\\xe1\\xbb"); oled.print("\\x99i €")', "Noi €"],
  modes: ['oled.print(" a"); oled.scroll(1); oled.setBrightness(1); oled.restore(0)', "a"],
  raw: ["oled.write(65)", "A"],
  read: ['oled.print("r"); oled.print(oled.read(0)[0] + oled.status().address)', "rr1"],
  graphics: ['oled.print("a"); if (oled.rows > 2) oled.graphics().flip(); oled.print("b")', "ab"],
  selftest: ["oled.print(oled.selfTest().ok)", "true"],
  heal: ['oled.print("h"); oled.close()', "h"],
  bar: ["oled.bar(0, 0, 2, 0.5)", "█"],
  sparkline: ["oled.sparkline(0, 0, 2, [1, 2])", "▁█"],
  bigdigits: ['oled.bigDigits(0, 0, 4, "1"); oled.line(1, "")', "▔█"],
  marquee: ['oled.marquee(0, 0, 3, "abcdef").stop()', "abc"],
  saver: ["oled.screenSaver(10, 20); oled.print(oled.wake())", "false"],
  widgets: ["oled.bar(0, 0, 1, 1); oled.screenSaver(10, 20).stop()", "█"],
  blink: ['oled.print("b"); oled.blink(0, 0, 1).stop()', "b"],
  after: [
    'oled.show("a"); oled.after(5, print).stop(); oled.print(oled.has("after") + "" + oled.has("bar"))',
    "truefalse",
  ],
  flow: ['oled.print(oled.measure("abc"))', "3"],
};
/** These add no call. Their own tests use the whole module, and test/project/fit.test.js builds them. */
const WITHOUT_CALLS = ["background", "expander", "geometry"];

onHost("built files", (test) => {
  for (const [name, source] of Object.entries({ "CharOLED.js": readable, "CharOLED.min.js": builtModule() }))
    test(`${name} is pure ASCII, requires nothing, and has only syntax that Espruino runs`, () => {
      assert.not.match(source, /[^\n -~]|\brequire\(/);
      assert.is(checkSyntax(source, name).type, "Program");
    });

  test("no statement of the minified module starts with a string straight after a block, which Espruino loses", () => {
    const source = builtModule();
    const lost = [];
    full(checkSyntax(source, "module"), ({ type, start }) => {
      if (type === "ExpressionStatement" && /^}["'`]/.test(source.substr(start - 1, 2))) lost.push(start);
    });
    assert.equal(lost, []);
  });

  test("no statement of the minified module guards a list in brackets, which would cost its calls stack", () => {
    const source = builtModule();
    const guards = ({ type, left, right }) =>
      type === "LogicalExpression" && left.type === "Identifier" && right.type === "SequenceExpression";
    const found = [];
    full(checkSyntax(source, "module"), ({ type, expression }) => {
      if (type === "ExpressionStatement") found.push(...(expression.expressions ?? [expression]).filter(guards));
    });
    assert.equal(
      found.map(({ start, end }) => source.slice(start, end)),
      [],
    );
  });

  test.sweep("a build with no timers has none of their code, though a function of it calls itself", () => {
    assert.not.match(build({ model: DM }), /\.stop\(|setTimeout/);
  });

  test.sweep("only a trimmed module blames its build for a name that it does not know", () => {
    const advises = (source) => using(MockBoard, source).errorOf('oled.line(0, "a", "top")').includes("charoled build");
    assert.equal([builtModule(), build({ model: NHD })].map(advises), [false, true]);
  });

  // With the modes and no timers, one such function is empty.
  for (const extra of Object.keys(EXTRAS))
    test.sweepUnless(extra === "modes")(`with ${extra}, each function that stays text is found whole`, () => {
      const source = build({ model: DM, extras: [extra] });
      const { start, end } = checkSyntax(source, "module").body[0].expression.right.arguments.at(-1);
      const [all, starts] = new MockBoard().run(`(${source.slice(start, end)})`);
      const [{ expression: chain }] = parse(all, { ecmaVersion: "latest" }).body;
      const wanted = [all.length + 1];
      for (let call = chain; call.callee; call = call.callee) wanted.unshift(call.arguments[0].start);
      assert.equal(starts, wanted);
    });

  test("every extra is tried by itself", () => {
    assert.equal([...Object.keys(USES), ...WITHOUT_CALLS].sort(), Object.keys(EXTRAS).sort());
  });

  // The readable module has been through none of the optimiser's passes.
  SCRIPTS.forEach((script, i) =>
    test.sweepUnless(i < 1)(`the optimiser changes nothing that ${script.name} shows`, () => {
      assert.equal(play(MockBoard, script), play(MockBoard, script, { modules: { CharOLED: readable } }));
    }),
  );
});

onBoth("builds", (test, Board) => {
  // It is too big for the Pico's Storage.
  test.exceptOnFirmware("the readable module works as the minified one does", () => {
    const rig = using(Board, readable);
    rig.call("show", ["Łódź", "Привет"]);
    rig.expect(["Łódź", "Привет"]);
  });

  for (const { model, bus, font } of LEAST)
    test.sweepUnless(bus === "4bit" && model === DM)(
      `trimmed for ${model} on ${bus}: print, show and restore work in ASCII, and the rest says how to get it`,
      () => {
        const rig = using(Board, build({ model, bus, fonts: [font] }), { model, bus: bus === "8080" ? "8080x8" : bus });
        rig.run('oled.print("a\\tb@$\\r\\n21°C €"); oled.line(0, "x[", "right")');
        rig.run('oled.field(0, 0, 6, "a\\tb@$"); oled.cursor("line")');
        rig.display.scramble(1);
        rig.call("restore", 0);
        rig.expect(["a b@$".padEnd(rig.display.chip.cols - 2) + "x[", "21?C ?"]);
        rig.call("show", ["shown"]);
        assert.equal(rig.run('["show", "bar", "read", "modes"].map(oled.has)'), [true, false, false, false]);
        rig.expect(["shown"]);
        for (const name of Object.values(EXTRAS).flatMap(({ calls }) => calls?.split(" ") ?? []))
          assert.throws(() => rig.call(name), /CharOLED: .*charoled build --with/, name);
        for (const option of ['model: "SOC4002A"', "healMs: 5", 'font: "russian"', 'bus: "6bit"'])
          assert.throws(() => rig.connect(option), /charoled build/, option);
      },
    );

  for (const [extra, [script, row]] of Object.entries(USES))
    test.sweep(`the ${extra} extra works by itself, on both controllers`, () => {
      for (const model of [DM, SO]) {
        const rig = using(Board, build({ model, extras: [extra] }), {
          model,
          polled: true,
          options: extra === "heal" ? { healMs: 100 } : {},
        });
        rig.board.advance(300);
        rig.run(script);
        rig.expect([row], model);
      }
    });

  test.sweep("a build has the fonts that were chosen, and starts in the first", () => {
    const rig = using(Board, build({ model: NHD, bus: "8bit", fonts: ["russian", "european2"], extras: ["modes"] }), {
      bus: "8bit",
    });
    rig.call("print", "Ждём é");
    assert.is(rig.display.view().font, "russian");
    rig.call("setFont", "european2");
    rig.expect(["Ждём é"]);
    assert.throws(() => rig.call("setFont", "japanese"), /charoled build/);
  });
});

// The emulator would take minutes over these. test/board/footprint.test.js counts blocks.
onEspruino("footprint", (test, RealBoard) => {
  test("memory does not grow with raw writes alone", () => {
    const rig = connected(RealBoard, { model: DM, polled: false });
    const usageAfter = (count) =>
      rig.run(`for (var n = 0; n < ${count}; n++) { oled.write(0x80, true); oled.write(65); } process.memory().usage`);
    usageAfter(10);
    assert.is(usageAfter(10), usageAfter(500));
  });

  test("memory does not grow over 10,000 updates", () => {
    const rig = connected(RealBoard, { model: DM, polled: false });
    const usageAfter = (count) =>
      rig.run(`for (var n = 0; n < ${count}; n++) {
        if (n % 50) oled.show(["" + n % 10, "5 €"]);
        else { oled.print("\\xd0" + String.fromCharCode(0x90 + n / 50 % 40)); oled.bar(0, 3, 4, n % 7 / 7); oled.home(); }
      } oled.clear(); process.memory().usage`);
    usageAfter(2000);
    assert.is(usageAfter(2000), usageAfter(10000));
  });
});
