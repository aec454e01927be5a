import * as assert from "uvu/assert";
import {
  cellDots,
  connected,
  describe,
  HEART,
  isSample,
  looks,
  NHD,
  setupsOf,
  SO,
  started,
} from "../../support/rig.js";
import { onBoth } from "../../support/suite.js";

onBoth("widgets", (test, Board) => {
  for (const model of [NHD, SO]) {
    const start = () => started(Board, { model });

    test(`${model}: a bar grows a dot at a time, and keeps to its field`, () => {
      const rig = start();
      rig.call("line", 0, "[   ]");
      for (let dots = 0; dots <= 15; dots++) {
        rig.call("bar", 1, 0, 3, dots / 15);
        assert.is(rig.display.dots()[3].slice(5, 20), "#".repeat(dots).padEnd(15, "."));
      }
      rig.call("bar", 1, 0, 3, 7);
      rig.expect(["[███]"]);
      rig.call("bar", 1, 0, 3, -1);
      rig.expect(["[   ]"]);
    });

    test(`${model}: a sparkline shows the last values, scaled to themselves or to given limits`, () => {
      const rig = start();
      rig.run("oled.sparkline(0, 0, 8, new Float32Array([99, 0, 1, 2, 3, 4, 5, 6, 7]))");
      rig.expect(["▁▂▃▄▅▆▇█"]);
      rig.call("sparkline", 0, 0, 8, [-5, 50, 200], 0, 100);
      rig.expect(["     ▁▅█"]);
      rig.call("sparkline", 0, 0, 8, [3, 3]);
      rig.expect(["      ▁▁"]);
      rig.call("sparkline", 0, 0, 8, []);
      rig.expect([]);
    });

    test(`${model}: big digits span two rows, with colon, minus and point`, () => {
      const rig = start();
      rig.call("bigDigits", 0, 0, 16, "12:30");
      rig.expect(["▔█  ⚌⚌█•⚌⚌█ █▔█", "▂█▂ █▂▂•▂▂█ █▂█"]);
      rig.call("bigDigits", 0, 0, 16, -4.7);
      rig.expect(["▂▂ █▂█ ▔▔█", "     █•  █"]);
    });

    test(`${model}: big digits align in their field, and keep to it`, () => {
      const rig = start();
      for (const [align, indent] of [
        [undefined, 0],
        ["left", 0],
        ["center", 2],
        ["right", 5],
      ]) {
        rig.run('oled.show(["[xxxxxxxxxxxx]", "[xxxxxxxxxxxx]"])');
        assert.is(rig.call("bigDigits", 1, 0, 12, "80", align), true);
        rig.expect(
          ["█⚌█ █▔█", "█▂█ █▂█"].map((row) => `[${(" ".repeat(indent) + row).padEnd(12)}]`),
          align,
        );
      }
    });

    test(`${model}: bigDigits says whether it fitted, and draws what does`, () => {
      const rig = start();
      const fits = (width, text, align) => rig.call("bigDigits", 0, 0, width, text, align);
      assert.equal(
        [fits(15, "12:30"), fits(14, "12:30"), fits(7, 80), fits(1, ""), fits(16, "8".repeat(200)), fits(3, "8;")],
        [true, false, true, true, false, false],
      );
      rig.call("clear");
      assert.is(fits(6, "80", "right"), false);
      rig.expect(["█⚌█ █▔", "█▂█ █▂"]);
    });

    test(`${model}: a semicolon blanks the colon, and no digit moves or is sent again`, () => {
      const rig = start();
      for (const align of ["left", "center", "right"]) {
        rig.call("bigDigits", 0, 0, 16, "2:30", align);
        const withColon = rig.display.lines();
        const sent = rig.sent(`oled.bigDigits(0, 0, 16, "2;30", "${align}")`);
        rig.expect(
          withColon.map((row) => row.replace(/[•·]/, " ")),
          align,
        );
        assert.equal(
          sent.filter((byte) => typeof byte === "string"),
          [" ", " "],
        );
      }
    });

    test(`${model}: widgets share the slots with text and the user's glyphs`, () => {
      const rig = start();
      rig.call("createChar", 0, HEART);
      rig.run('oled.bigDigits(0, 0, 4, 8); oled.bar(4, 0, 2, 0.7); oled.field(4, 1, 3, "\\0€Ж")');
      rig.expect(["█⚌█ █▍", "█▂█ \0€Ж"]);
      assert.equal(cellDots(rig.display, 4, 1), HEART);
    });

    test(`${model}: a marquee moves a character a step within its field, round and round, until stopped`, () => {
      const rig = start();
      rig.run('oled.line(0, "<    >"); var title = oled.marquee(1, 0, 4, "Łe\u0301dź!", 200)');
      rig.board.advance(100);
      for (const window of ["Łédź", "édź!", "dź! ", "ź!  ", "!   ", "   Ł", "  Łé", " Łéd", "Łédź"]) {
        rig.expect([`<${window}>`]);
        rig.board.advance(200);
      }
      rig.run("title.stop(); title.stop()");
      assert.is(rig.board.timers, 0);
    });

    test(`${model}: a marquee whose text fits stands still`, () => {
      const rig = start();
      rig.run('oled.marquee(0, 0, 5, "short"); 0');
      assert.is(rig.board.timers, 0);
      rig.expect(["short"]);
    });

    test(`${model}: the screen saver dims, then blanks, and wakes only on a change`, () => {
      const rig = start();
      const state = () => (rig.display.view().on ? (rig.display.view().brightness > 0.5 ? "bright" : "dim") : "blank");
      rig.run('oled.setBrightness(0.8); oled.show("idle"); var saver = oled.screenSaver(1000, 3000)');
      assert.equal(
        [900, 200, 1800, 200].map((ms) => (rig.board.advance(ms), state())),
        ["bright", "dim", "dim", "blank"],
      );
      rig.run('oled.show("idle"); oled.restore(0)');
      assert.is(state(), "blank");
      rig.call("show", "new");
      assert.is(state(), "bright");
      rig.expect(["new"]);
      rig.board.advance(1100);
      rig.run("saver.stop()");
      assert.equal([state(), rig.board.timers], ["bright", 0]);
    });

    test(`${model}: close stops every timer of its own, and no other`, () => {
      const rig = connected(Board, { model, options: { healMs: 5000 } });
      rig.run('var old = oled.marquee(0, 0, 2, "stopped"); old.stop(); setInterval(function () {}, 1e4); old.stop()');
      rig.run('oled.marquee(0, 0, 2, "long text"); oled.screenSaver(10, 20); oled.screenSaver(1000, 2000); 0');
      assert.is(rig.board.timers, 4);
      rig.run('oled.close(); oled.print("x")');
      assert.is(rig.board.timers, 1);
    });
  }

  for (const setup of setupsOf(Board))
    test.sweepUnless(isSample(setup))(
      `${describe(setup)}: flowing text, the widgets and their timers work together`,
      () => {
        const rig = started(Board, { ...setup, options: { wrap: "word", overflow: "scroll" } });
        rig.call("print", "first\nЖук sat on the branch\n");
        rig.expect(["Жук sat on the", "branch"]);
        assert.is(rig.run('oled.clear(); oled.bigDigits(16 - oled.measure("Жук!!"), 0, 5, "8;", "right")'), true);
        rig.run(`oled.field(0, 1, 2, "xy"); oled.marquee(0, 0, 4, "Łódź 21°C", 4000, 4000); oled.blink(0, 1, 1, 12000);
        oled.screenSaver(11000, 12000, { idle: "input" }); 0`);
        const until = rig.stopwatch();
        until(5000);
        rig.expect(["Łódź        █⚌█", "xy          █▂█"]);
        until(9000);
        rig.expect(["ódź         █⚌█", " y          █▂█"]);
        const before = looks(rig);
        rig.call("restore", 0);
        assert.equal(looks(rig), before);
        until(14000);
        rig.expect([]);
        assert.is(rig.call("wake"), true);
        rig.expect(["dź 2        █⚌█", "xy          █▂█"]);
      },
    );
});
