import * as assert from "uvu/assert";
import { glyph, NHD, SO, started } from "../../support/rig.js";
import { onBoth } from "../../support/suite.js";

const stateOf = ({ display }) => (display.view().on ? (display.view().brightness > 0.5 ? "bright" : "dim") : "blank");

const SCENE = `oled.setBrightness(0.8); oled.createChar(0, [${glyph(1)}]); oled.defineChar("ß", [${glyph(2)}]);
  oled.show(["\\0ß idle"]); oled.bar(0, 1, 2, 0.3); oled.sparkline(2, 1, 2, [1, 1]); oled.marquee(4, 1, 2, "ok");
  oled.bigDigits(12, 0, 4, "-")`;

const NO_CHANGE = [
  'oled.cursor("off")',
  'oled.print("")',
  "oled.setCursor(0, 0)",
  "oled.moveCursor(0)",
  "oled.home()",
  'oled.setCursor(3, 0); oled.print("idle")',
  'oled.field(0, 0, 8, "\\0ß idle")',
  "oled.bar(0, 1, 2, 0.3)",
  "oled.sparkline(2, 1, 2, [1, 1])",
  'oled.marquee(4, 1, 2, "ok")',
  'oled.bigDigits(12, 0, 4, "-")',
  `oled.createChar(0, [${glyph(1)}])`,
  `oled.defineChar("ß", [${glyph(2)}])`,
  "oled.setBrightness(0.8)",
  "oled.scroll(0)",
  'oled.setEntry("right")',
  'oled.measure("Жук")',
  "oled.read(0); oled.readChar(0); oled.status()",
  "oled.restore(0)",
  "oled.selfTest()",
];
const NO_CHANGE_ON = {
  [NHD]: ['oled.setFont("japanese")'],
  [SO]: [
    'oled.setFont("C")',
    "oled.setReverse(false); oled.setGlyphBlink(false); oled.setMirror(false); oled.setRotation(0)",
    'oled.setDoubleHeight("off"); oled.fade("off")',
    "oled.scrollDots(0)",
  ],
};

const CHANGES = [
  "oled.on()",
  'oled.field(8, 0, 1, "!")',
  'oled.print("x")',
  "oled.bar(0, 1, 2, 0.4)",
  `oled.createChar(0, [${glyph(3)}]); oled.field(9, 0, 1, "\\0")`,
  `oled.createChar(0, [${glyph(4)}])`,
  `oled.defineChar("ß", [${glyph(5)}])`,
  "oled.scroll(1)",
  "oled.home()",
  'oled.cursor("line")',
  "oled.setCursor(5, 1)",
  "oled.moveCursor(1)",
  "oled.clear()",
];

onBoth("the screen saver", (test, Board) => {
  for (const model of [NHD, SO]) {
    function start(saver, options) {
      const rig = started(Board, { model, polled: true, options });
      rig.run(`${SCENE}; var saver = oled.screenSaver(${saver})`);
      return rig;
    }
    const statesAt = (rig, times) => {
      const until = rig.stopwatch();
      return times.map((ms) => (until(ms), stateOf(rig))).join();
    };

    test(`${model}: a call that changes nothing is no activity`, () => {
      const rig = start("1000, 2000");
      const woke = [...NO_CHANGE, ...NO_CHANGE_ON[model]].filter((call) => {
        rig.board.advance(2500);
        rig.run(`${call}; 0`);
        return stateOf(rig) !== "blank";
      });
      assert.equal(woke, []);
    });

    test(`${model}: nor is a blank screen cleared again, a blink, or healing`, () => {
      const rig = start("3000, 6000", { healMs: 2500 });
      rig.run("oled.clear(); oled.blink(0, 0, 4, 1500); setInterval(oled.clear, 1700); 0");
      assert.is(statesAt(rig, [4000, 7000, 12000]), "dim,blank,blank");
    });

    test(`${model}: on, and any change that can be seen, wake it`, () => {
      const rig = start("1000, 2000");
      const slept = CHANGES.filter((call) => {
        rig.board.advance(2500);
        rig.run(`${call}; 0`);
        return stateOf(rig) !== "bright";
      });
      assert.equal(slept, []);
    });

    test(`${model}: with idle "input" a clock ticks while the glass sleeps, and wake shows the time`, () => {
      const rig = start('3000, 6000, { idle: "input" }');
      rig.run('var n = 0; setInterval(function () { oled.show("Ж" + ++n); oled.on(); }, 1000); 0');
      assert.is(statesAt(rig, [2500, 3500, 5500, 6500, 9500]), "bright,dim,dim,blank,blank");
      assert.is(rig.call("wake"), true);
      rig.expect(["Ж9"]);
      assert.is(statesAt(rig, [0, 2500, 3500, 6500]), "bright,bright,dim,blank");
    });

    for (const idle of ["input", "change"])
      test(`${model}: with idle "${idle}", wake says whether it was dim or blank, and restarts the idle time`, () => {
        const rig = start(`2000, 4000, { idle: "${idle}" }`);
        const answers = [1500, 1500, 2500, 0, 4500, 0].map((ms) => (rig.board.advance(ms), rig.call("wake")));
        assert.equal([answers, stateOf(rig)], [[false, false, true, false, true, false], "bright"]);
      });

    test(`${model}: wake with no saver, or with one that has stopped, is false and starts nothing`, () => {
      const rig = started(Board, { model });
      assert.is(rig.call("wake"), false);
      rig.run('oled.setBrightness(1); var saver = oled.screenSaver(100, 200, { idle: "input" })');
      rig.board.advance(500);
      assert.equal([rig.run("saver.stop(); oled.wake()"), stateOf(rig), rig.board.timers], [false, "bright", 0]);
    });

    test(`${model}: waking keeps what the user set meanwhile: the brightness, and off`, () => {
      const rig = start('1000, 2000, { idle: "input" }');
      rig.board.advance(2500);
      rig.run("oled.setBrightness(0.2); oled.wake()");
      assert.is(stateOf(rig), "dim");
      rig.board.advance(1200);
      rig.run("oled.setBrightness(1)");
      assert.is(stateOf(rig), "dim");
      rig.run("oled.off(); oled.wake()");
      assert.is(stateOf(rig), "blank");
      rig.call("on");
      assert.is(stateOf(rig), "bright");
    });

    test(`${model}: a new saver takes over, the old handle does nothing, and a refused one changes nothing`, () => {
      const rig = start("1000, 2000");
      rig.run('oled.screenSaver(3000, 3000, { idle: "input" }); saver.stop()');
      assert.throws(() => rig.run('oled.screenSaver(1, 2, { idle: "keys" })'), /CharOLED: .*idle keys/);
      assert.is(statesAt(rig, [2500, 3500]), "bright,blank");
    });

    test(`${model}: it starts under a script that repeats itself each second`, () => {
      const rig = start("3000, 6000");
      rig.run('setInterval(function () { oled.show("same"); oled.cursor("off"); }, 1000); 0');
      assert.is(statesAt(rig, [4800, 7800]), "dim,blank");
    });
  }

  test("a picture sleeps too: the same one again is no activity, and another wakes it", () => {
    const rig = started(Board);
    rig.run("var g = oled.graphics(); g.drawRect(0, 0, 9, 9); g.flip(); oled.screenSaver(1000, 2000); 0");
    const before = rig.display.dots();
    rig.board.advance(2500);
    rig.run("g.flip()");
    assert.is(stateOf(rig), "blank");
    rig.call("wake");
    assert.equal(rig.display.dots(), before);
    rig.board.advance(2500);
    rig.run("g.setPixel(20, 5); g.flip()");
    assert.is(stateOf(rig), "bright");
  });
});
