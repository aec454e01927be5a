import * as assert from "uvu/assert";
import { glyph, looks, NHD, SO, started } from "../../support/rig.js";
import { onBoth } from "../../support/suite.js";

const LONG = "A title that is far too long";
/** Long enough that a board's own time for a step does not blur it. */
const STEP = 2000;
const RIGHT_HALF = `var title = oled.marquee(8, 0, 8, "${LONG}", ${STEP})`;
const windowAt = (step) => `${LONG}   ${LONG}`.substr(step, 8);

/** Each writes at least one of the cells 8 to 15 of row 0. */
const WRITERS = [
  'oled.marquee(8, 0, 8, "Short")',
  'oled.marquee(0, 0, 9, "Shorter")',
  'oled.marquee(8, 0, 8, "")',
  'oled.show("Alarm now")',
  'oled.show(["Тревога!!"])',
  'oled.line(0, "Hi")',
  'oled.line(0, "")',
  'oled.field(15, 0, 1, "!")',
  'oled.field(4, 0, 5, "x")',
  `oled.field(8, 0, 8, "${windowAt(0)}")`,
  'oled.setCursor(7, 0); oled.print("ab")',
  'oled.setCursor(15, 0); oled.print(" ")',
  "oled.clear()",
  "oled.bar(0, 0, 16, 0.1)",
  "oled.sparkline(6, 0, 4, [1, 2])",
  "oled.bigDigits(6, 0, 4, 1)",
  "oled.setCursor(9, 0); oled.write(65)",
  "oled.write(1, true)",
];

const BYSTANDERS = {
  'oled.show("Alarm")': ["Alarm"],
  'oled.show("Тревога!")': ["Тревога!"],
  'oled.show(["", "below"])': ["", "below"],
  'oled.line(1, "below")': ["", "below"],
  'oled.field(0, 0, 8, "beside it")': ["beside i"],
  'oled.print("12345678")': ["12345678"],
  'oled.setCursor(10, 0); oled.print("")': [""],
  'oled.setCursor(10, 0); oled.print("\\nx")': ["", "x"],
  "oled.home(); oled.off(); oled.on()": [""],
  [`oled.createChar(0, [${glyph(1)}])`]: [""],
  "oled.restore(0)": [""],
  'try { oled.field(8, 0, 9, "refused") } catch (error) {}': [""],
  'try { oled.marquee(8, 0, 8, "refused", -1) } catch (error) {}': [""],
};

onBoth("marquees", (test, Board) => {
  for (const [letter, pieces] of [
    ["€", ["\\xe2", "\\x82", "\\xac"]],
    ["é", ["e\\xcc", "\\x81"]],
    ["€", ["\\xc3\\xa2\\xc2\\x82", "\\xc2", "\\xac"]],
  ])
    test(`it runs on beside ${letter}, which arrives as ${pieces.join(" ")}`, () => {
      const rig = started(Board);
      rig.run('var marquee = oled.marquee(1, 0, 4, "abcdefgh"); 0');
      for (const piece of pieces) rig.run(`oled.print("${piece}")`);
      assert.equal([rig.board.timers, rig.display.lines()[0][0]], [1, letter]);
    });

  test("one with 128 different letters leaves other text its own", () => {
    const rig = started(Board);
    const text = String.fromCodePoint(...Array.from({ length: 128 }, (_, i) => 0x4e00 + i));
    rig.run(`oled.marquee(0, 0, 4, "${text}", 1e5); oled.line(1, "21°C Łódź")`);
    rig.expect(["????", "21°C Łódź"]);
  });

  for (const model of [NHD, SO]) {
    const start = (options) => started(Board, { model, options });

    test(`${model}: any call that writes one of its cells stops it`, () => {
      const rig = start();
      for (const writer of WRITERS) {
        rig.run(`oled.clear(); ${RIGHT_HALF}; ${writer}; 0`);
        const before = looks(rig);
        rig.board.advance(STEP * 1.5);
        assert.equal([looks(rig), rig.board.timers], [before, 0], writer);
      }
    });

    test(`${model}: other calls, and the padding of a show, leave it running`, () => {
      const rig = start();
      for (const [bystander, [left, below = ""]] of Object.entries(BYSTANDERS)) {
        rig.run(`oled.clear(); ${RIGHT_HALF}`);
        const until = rig.stopwatch();
        rig.run(bystander);
        rig.expect([left.padEnd(8) + windowAt(0), below], bystander);
        until(STEP * 1.5);
        rig.expect([left.padEnd(8) + windowAt(1), below], bystander);
      }
    });

    test(`${model}: a show that repeats the text from before it stops it too`, () => {
      const rig = start();
      rig.run(`oled.show("Alarm now"); ${RIGHT_HALF}; oled.show("Alarm now")`);
      rig.board.advance(STEP * 1.5);
      rig.expect(["Alarm now"]);
    });

    test(`${model}: a log that scrolls up through it stops it`, () => {
      const rig = start({ overflow: "scroll" });
      rig.run(`${RIGHT_HALF}; oled.print("\\none\\ntwo")`);
      rig.board.advance(STEP * 1.5);
      rig.expect(["one", "two"]);
    });

    test(`${model}: a new one replaces those that it overlaps, whose handles then do nothing`, () => {
      const rig = start();
      rig.run(`var old = oled.marquee(0, 0, 4, "old old", ${STEP}), other = oled.marquee(0, 1, 4, "other", ${STEP});
        oled.marquee(3, 0, 8, "${LONG}", ${STEP}); old.stop()`);
      rig.board.advance(STEP * 1.5);
      rig.expect([`old${windowAt(1)}`, "ther"]);
      assert.is(rig.board.timers, 2);
    });

    for (const [how, before] of Object.entries({
      "as it is": "",
      "after stop": "title.stop();",
      "after a show of the other row": 'oled.show(["", "x"]);',
      "after stop and such a show": 'title.stop(); oled.show(["", "x"]);',
    }))
      for (const everyMs of [STEP * 0.4, STEP * 2.4])
        test(`${model}: sent again ${how} each ${everyMs} ms, it is one marquee that keeps its place`, () => {
          const rig = start();
          rig.run(`${RIGHT_HALF}; setInterval(function () { ${before} ${RIGHT_HALF.slice(4)}; }, ${everyMs}); 0`);
          rig.board.advance(STEP * 5.5);
          assert.is(rig.display.lines()[0].slice(8), windowAt(5).trimEnd());
          assert.is(rig.board.timers, 2);
        });

    test(`${model}: it keeps its place when a slow callback stops it and sends it again`, () => {
      const rig = start();
      const title = `title = oled.marquee(8, 0, 8, "${LONG}", 300)`;
      rig.run(`var ${title}`);
      rig.board.advance(1000);
      rig.run(`for (var end = getTime() + 0.4; getTime() < end; ); title.stop(); ${title}`);
      assert.not.match(rig.display.lines()[0], "A title");
    });

    test(`${model}: other text, other cells or a long pause start it anew`, () => {
      const rig = start();
      for (const [again, row] of [
        [`oled.marquee(8, 0, 8, "${LONG}!", ${STEP})`, "        A title"],
        [`oled.marquee(7, 0, 9, "${LONG}", ${STEP})`, "       A title t"],
      ]) {
        rig.run(`oled.clear(); ${RIGHT_HALF}`);
        rig.board.advance(STEP * 2.5);
        rig.run(`${again}; 0`);
        rig.expect([row]);
      }
      rig.run(`oled.clear(); ${RIGHT_HALF}`);
      rig.board.advance(STEP * 2.5);
      rig.run("title.stop()");
      rig.board.advance(STEP);
      rig.expect([`        ${windowAt(2)}`]);
      rig.run(RIGHT_HALF);
      rig.expect([`        ${windowAt(0)}`]);
    });

    test(`${model}: it rests whenever the text is at its start, even if it is sent again meanwhile`, () => {
      const rig = start();
      const title = `oled.marquee(0, 0, 2, "abc", ${STEP}, ${STEP * 3}); 0`;
      rig.run(title);
      const until = rig.stopwatch();
      const windows = Array.from({ length: 14 }, (_, step) => {
        until(STEP * (step + 0.7));
        rig.run(title);
        return rig.display.lines()[0];
      });
      assert.is(windows.join(), "ab,ab,ab,ab,bc,c,,, a,ab,ab,ab,ab,bc");
    });

    test(`${model}: its drawn letters outlast any amount of other text`, () => {
      const rig = start();
      rig.run(`oled.marquee(0, 0, 2, "abcЖ€", ${STEP * 4}); 0`);
      const until = rig.stopwatch();
      for (const text of ["ĀāĂăĄą", "ĆćĈĉĊċ", "ČčĎďĐđ", "ĒēĖėĘę"]) rig.call("line", 1, text);
      until(STEP * 4 * 3.5);
      rig.expect(["Ж€", "ĒēĖėĘę"]);
    });

    test(`${model}: it does not light a glass that is off`, () => {
      const rig = start();
      rig.run(`${RIGHT_HALF}; oled.off()`);
      rig.board.advance(STEP * 1.5);
      rig.expect([]);
    });
  }

  test("it does not paint over a picture, nor over the self-test's pattern", () => {
    const rig = started(Board, { polled: false });
    for (const borrow of ["var g = oled.graphics(); g.drawRect(0, 0, 70, 9); g.flip()", "oled.selfTest()"]) {
      rig.run(`oled.clear(); ${RIGHT_HALF}; ${borrow}`);
      const before = looks(rig);
      rig.board.advance(STEP * 2);
      assert.equal(looks(rig), before, borrow);
    }
  });
});
