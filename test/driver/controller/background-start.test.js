// connect(options, onReady). How long it holds a board is in board/blocking.test.js.
import * as assert from "uvu/assert";
import {
  cellDots,
  CW,
  describe,
  glyph,
  hurried,
  isSample,
  looks,
  NHD,
  picture,
  affordableSetupsOf,
  SO,
  started,
  wire,
} from "../../support/rig.js";
import { onBoth } from "../../support/suite.js";

const NOTE = 'function (error) { ready.push(error ? error.message : "ok"); }';
/** Longer than any start takes on a board. */
const LONG_ENOUGH = 6000;

const EARLY_CALLS = `oled.print("gone"); oled.clear(); oled.createChar(1, [${glyph(1)}]); oled.show(["  \\1 21°C", "  Жук"]);
  oled.bar(12, 1, 3, 0.5); oled.setCursor(6, 1); oled.print("é"); oled.cursor("line"); oled.scroll(1); oled.setBrightness(0.3)`;

/** Calls `early` once `turnsLeft` timers have run. The Linux Espruino's rig has a timer of its own, which is a string. */
const COUNT_TURNS = `var turnsLeft, early, later = setTimeout;
  global.setTimeout = function (turn, ms) {
    return later(typeof turn == "string" ? turn : function () { turn(); if (!--turnsLeft) early(); }, ms);
  }; 0`;

onBoth("a start in the background", (test, Board) => {
  function begin(setup, onReady = NOTE) {
    const rig = wire(Board, hurried(Board, { ...setup, options: { powerUpMs: 1000, ...setup.options } }));
    setup.before?.(rig);
    rig.run("var ready = []");
    rig.connect("", onReady);
    return { ...rig, finish: () => (rig.board.advance(LONG_ENOUGH), rig.run("ready")) };
  }

  for (const setup of affordableSetupsOf(Board))
    test.sweepUnless(isSample(setup))(
      `${describe(setup)}: from any state, what was written meanwhile shows when it is ready`,
      () => {
        let transfers;
        const rig = begin({ ...setup, before: ({ display }) => (display.scramble(4), (transfers = display.record())) });
        rig.run(EARLY_CALLS);
        assert.equal([rig.run("ready"), transfers], [[], []]);
        assert.equal([rig.finish(), rig.board.timers], [["ok"], 0]);
        rig.expect([" \x01 21°C", " Жук é     █▋"]);
        assert.equal([rig.display.cursor(), cellDots(rig.display, 1, 0)], [{ x: 6, y: 1 }, picture(glyph(1))]);
        assert.ok(rig.display.view().brightness < 0.5);
      },
    );

  for (const setup of affordableSetupsOf(Board).filter(
    ({ polled, bus, model }) => (bus.startsWith("hardware") && bus !== "hardware spi") || (polled && model !== SO),
  ))
    test.sweepUnless(isSample(setup) || (setup.model === SO && !setup.polled))(
      `${describe(setup)}: a missing display reaches onReady once, and shows its text when it is plugged in`,
      () => {
        let plugIn;
        const rig = begin({ ...setup, before: ({ display }) => (plugIn = display.inject({ kind: "unplugged" })) });
        rig.call("print", "kept");
        assert.match(rig.finish().join("|"), /^CharOLED: [^|]*$/);
        assert.is(rig.board.timers, 0);
        plugIn();
        rig.call("print", "!");
        rig.expect(["kept!"]);
        assert.is(rig.run("ready.length"), 1);
      },
    );

  for (const setup of [{ model: NHD }, { model: SO, polled: true }]) {
    const { model } = setup;

    test(`${model}: calls that read throw until then, and work inside onReady`, () => {
      const rig = begin(setup, "function () { ready.push(oled.read(0).trim(), oled.status().busy); }");
      rig.call("print", "early");
      for (const call of ["read(0)", "readChar(0)", "status()", "selfTest()"])
        assert.throws(() => rig.run(`oled.${call}`), /CharOLED: .*onReady/, call);
      assert.equal(rig.finish(), ["early", false]);
    });

    test(`${model}: no early call waits for the display, or moves a pin before the power-up time is over`, () => {
      const rig = begin({ ...setup, options: { powerUpMs: 4000 } });
      const transfers = rig.display.record();
      rig.run(`oled.off(); oled.on(); oled.home(); oled.restore(); oled.wake(); oled.setFont("${model === SO ? "A" : "russian"}");
        oled.print("Ж"); oled.write(65); oled.write(0x0f, true); oled.print("B"); oled.screenSaver(9e4, 9e4).stop()`);
      assert.equal(transfers, []);
      assert.equal(rig.finish(), ["ok"]);
      rig.expect(["ЖAB"]);
      assert.equal([rig.display.view().font, rig.display.view().cursor], [model === SO ? "A" : "russian", "block"]);
    });

    const CALLS = [
      'oled.show(["Жук €", "b"])',
      'oled.print("a"); oled.clear(); oled.print("b")',
      `oled.createChar(0, [${glyph(2)}]); oled.print("\\0")`,
      'oled.print("  a"); oled.scroll(1); oled.cursor("line"); oled.setBrightness(0.1)',
      'oled.print("a"); oled.off()',
      'oled.print("a"); oled.write(66); oled.print("c")',
      'oled.print("Ж"); oled.restore(0)',
      ...(model === SO
        ? ['oled.print("Ж"); oled.setFont("B")', 'oled.print("a"); oled.setRotation(180); oled.setReverse(true)']
        : ['oled.print("Ж"); oled.setFont("russian")', "var g = oled.graphics(); g.drawRect(0, 0, 9, 9); g.flip()"]),
    ];
    for (const calls of Board.name === "FirmwareBoard" ? CALLS.slice(0, 1) : CALLS)
      test.sweepUnless(calls === CALLS[0])(`${model}: ${calls} ends the same at any moment of the start`, () => {
        const twin = started(Board, setup);
        twin.run(`${calls}; 0`);
        const rig = begin({ ...setup, options: { powerUpMs: 0 } });
        rig.run(`oled.close(); ${COUNT_TURNS}`);
        const stride = Board.name === "FirmwareBoard" ? 12 : calls === CALLS[0] ? 3 : 1;
        let turns = 1;
        for (; ; turns += stride) {
          rig.run(
            `ready = []; turnsLeft = ${turns}; early = function () { ${calls}; }; ${rig.connectSource("", NOTE)}`,
          );
          assert.equal(rig.finish(), ["ok"]);
          if (rig.run("turnsLeft") > 0) break;
          assert.equal(looks(rig), looks(twin), `after ${turns} turns: ${rig.display.lines()}`);
        }
        assert.ok(turns > 3);
      });

    test(`${model}: a marquee, a blink, the saver and healing may all start before it is ready`, () => {
      const rig = begin({ ...setup, options: { healMs: 900 } });
      rig.run(`oled.line(1, "xy"); oled.marquee(0, 0, 4, "abcdefgh", 4000); oled.blink(0, 1, 1, 8000);
        oled.screenSaver(500, 60000, { idle: "input" }); 0`);
      assert.equal(rig.finish(), ["ok"]);
      rig.expect(["bcde", " y"]);
      assert.ok(rig.display.view().brightness < 0.4);
    });

    test(`${model}: a display that is written to all the time still gets ready`, () => {
      const rig = begin(setup);
      rig.run("var n = 0, timer = setInterval(function () { oled.line(0, ++n); }, 40)");
      assert.equal(rig.finish(), ["ok"]);
      rig.expect([`${rig.run("clearInterval(timer); n")}`]);
    });

    test(`${model}: after close or a new connect, onReady is not called, and a later call works`, () => {
      for (const ms of [100, 1030]) {
        const rig = begin(setup);
        rig.run(`setTimeout(function () { ready = []; oled.close(); }, ${ms}); 0`);
        assert.equal([rig.finish(), rig.board.timers], [[], 0]);
        rig.call("print", "late");
        rig.expect(["late"]);
        rig.run(`${rig.connectSource("", NOTE)}; oled.print("old"); ${rig.connectSource()}; oled.print("new")`);
        assert.equal(rig.finish(), []);
        rig.expect(["new"]);
      }
    });

    test(`${model}: close does not start the display to end a blink`, () => {
      const rig = wire(Board, { model });
      const sent = rig.sent(`${rig.connectSource("", "function () {}")}; oled.blink(0, 0, 1); oled.close()`);
      assert.equal(sent, []);
    });

    test(`${model}: an error that onReady throws is the user's, and does not call it again`, () => {
      const rig = begin(setup, 'function () { ready.push(1); throw Error("mine"); }');
      assert.throws(rig.finish, /mine/);
      assert.equal(rig.finish(), [1]);
    });
  }

  test("a bad option is thrown at once", () => {
    const rig = wire(Board, { model: CW, bus: "serial" });
    assert.throws(() => rig.connect('font: "Z"', NOTE), /CharOLED: unknown font Z/);
    assert.is(rig.board.timers, 0);
  });
});
