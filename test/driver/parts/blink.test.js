import * as assert from "uvu/assert";
import { cellDots, HEART, NHD, SO, started } from "../../support/rig.js";
import { onBoth } from "../../support/suite.js";

const PERIOD = 4000;

onBoth("blink", (test, Board) => {
  for (const model of [NHD, SO]) {
    /** `half(n)` goes to the middle of that half period: the even ones show, and the odd ones hide. */
    function start(script, options) {
      const rig = started(Board, { model, polled: true, options });
      rig.run(`${script}; 0`);
      const until = rig.stopwatch();
      return { ...rig, half: (n) => until(((n + 0.4) * PERIOD) / 2) };
    }
    const TIME = `oled.show(["12:34", "below"]); var minutes = oled.blink(3, 0, 2, ${PERIOD})`;

    test(`${model}: its cells show for half a period and hide for half, and stop leaves them showing`, () => {
      const rig = start(TIME);
      for (const n of [0, 1, 2, 3]) {
        rig.half(n);
        rig.expect([n % 2 ? "12:" : "12:34", "below"]);
      }
      rig.run("minutes.stop(); minutes.stop()");
      rig.expect(["12:34", "below"]);
      assert.is(rig.board.timers, 0);
    });

    test(`${model}: the period is a second unless it is given`, () => {
      const rig = start('oled.show("ab"); oled.blink(0, 0, 1)');
      const until = rig.stopwatch();
      assert.is([250, 750, 1250, 1750].map((ms) => (until(ms), rig.display.lines()[0])).join(), "ab, b,ab, b");
    });

    test(`${model}: whatever is written there meanwhile blinks in its turn`, () => {
      const rig = start(TIME);
      Object.entries({
        'oled.show("12:35")': "35",
        'oled.line(0, "12:Жł")': "Жł",
        'oled.setCursor(3, 0); oled.print("é€")': "é€",
        "oled.bar(3, 0, 2, 1)": "██",
        'oled.clear(); oled.print("12:00")': "00",
        "oled.setCursor(3, 0); oled.write(65); oled.print('B')": "AB",
      }).forEach(([writer, cells], i) => {
        rig.half(i * 2 + 1);
        rig.run(writer);
        assert.is(rig.display.lines()[0], "12:", writer);
        rig.half(i * 2 + 2);
        rig.expect([`12:${cells}`], writer);
      });
    });

    test(`${model}: a hidden letter keeps its glyph, however many others come`, () => {
      const rig = start(
        `oled.createChar(0, ${JSON.stringify(HEART)}); oled.show("\\0Ж"); oled.blink(0, 0, 2, ${PERIOD})`,
      );
      rig.half(1);
      rig.call("line", 1, "ĀāĂăĄąĈĉ");
      rig.half(2);
      assert.equal([rig.display.lines()[0], cellDots(rig.display, 0, 0)], ["\0Ж", HEART]);
    });

    test(`${model}: the cursor stays where it is, and print carries on from there`, () => {
      const rig = start(`${TIME}; oled.setCursor(7, 1); oled.cursor("line")`);
      for (const n of [1, 2, 3]) {
        rig.half(n);
        assert.equal(rig.display.cursor(), { x: 6 + n, y: 1 });
        rig.call("print", n);
      }
      rig.expect(["12:", "below  123"]);
    });

    test(`${model}: restore, selfTest and healing keep the phase, and find nothing wrong`, () => {
      const rig = start(TIME, { healMs: PERIOD * 1.9 });
      rig.half(1);
      rig.display.scramble(5);
      rig.call("restore", 0);
      rig.expect(["12:", "below"]);
      rig.half(2);
      rig.expect(["12:34", "below"]);
      rig.half(3);
      const transfers = rig.display.record();
      rig.half(3.5);
      assert.ok(transfers.length && transfers.every(({ kind }) => kind !== "data"));
      rig.half(5);
      assert.equal(rig.call("selfTest"), { ok: true, faults: [] });
      rig.half(6);
      rig.expect(["12:34", "below"]);
    });

    test(`${model}: several blink at once, and each stops alone`, () => {
      const rig = start(`${TIME}; var hours = oled.blink(0, 0, 4, ${PERIOD}); oled.blink(1, 1, 1, ${PERIOD})`);
      rig.half(1);
      rig.expect(["", "b low"]);
      rig.run("hours.stop()");
      rig.expect(["12:", "b low"]);
      rig.call("close");
      rig.expect(["12:34", "below"]);
      assert.is(rig.board.timers, 0);
    });

    test(`${model}: asked for again and again, the cells keep their beat and one timer`, () => {
      const rig = start(`${TIME}; setInterval(function () { minutes = oled.blink(3, 0, 2, ${PERIOD}); }, 700)`);
      assert.is([1, 2, 3].map((n) => (rig.half(n), rig.display.lines()[0])).join(), "12:,12:34,12:");
      assert.is(rig.board.timers, 2);
    });

    test(`${model}: a marquee runs on beneath it`, () => {
      const rig = start(`oled.marquee(0, 0, 4, "abcdefgh", ${PERIOD / 2}); oled.blink(1, 0, 2, ${PERIOD})`);
      assert.is([0, 1, 2, 3].map((n) => (rig.half(n), rig.display.lines()[0])).join(), "abcd,b  e,cdef,d  g");
    });

    test(`${model}: a log scrolls its hidden text up with the rest`, () => {
      const rig = start(`oled.print("one\\ntwo"); oled.blink(0, 1, 3, ${PERIOD})`, { overflow: "scroll" });
      rig.half(1);
      rig.call("print", "\nthree");
      rig.expect(["two", "   ee"]);
    });

    test(`${model}: bad cells or a bad period are refused, and start nothing`, () => {
      const rig = start("");
      for (const args of ["15, 0, 2", "0, 2, 1", "0, 0", "0, 0, 1, 0", "0, 0, 1, NaN", '0, 0, 1, "fast"'])
        assert.throws(() => rig.run(`oled.blink(${args})`), /CharOLED: /, args);
      assert.is(rig.board.timers, 0);
    });
  }

  test("it leaves a picture alone, even as it stops", () => {
    const rig = started(Board);
    rig.run(
      `oled.show("text"); var handle = oled.blink(0, 0, 4, ${PERIOD}), g = oled.graphics(); g.drawRect(0, 0, 9, 9); g.flip()`,
    );
    const before = rig.display.dots();
    rig.board.advance(PERIOD * 0.75);
    rig.run("handle.stop()");
    assert.equal(rig.display.dots(), before);
    rig.call("print", "");
    rig.expect(["text"]);
  });
});
