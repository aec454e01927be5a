// A transfer fails part-way and the bus is then well. The next text call must bring the chip back by itself.
import * as assert from "uvu/assert";
import {
  CW,
  describe,
  glyph,
  hurried,
  isUs2066,
  looks,
  NHD,
  affordableSetupsOf,
  SO,
  started,
  wire,
} from "../../support/rig.js";
import { onBoth } from "../../support/suite.js";
import { transferFaultsOf } from "../../support/transfer-faults.js";

const BEFORE = `oled.clear(); oled.on(); oled.cursor("off"); oled.setBrightness(1); oled.createChar(0, [${glyph(1)}]);
  oled.show(["\\0 old", "text"])`;
const SHOW = 'oled.show(["\\0 @Ж", "next"])';
const NEXT = 'oled.field(12, 1, 4, "well")';

/** Each can be made twice to the same effect, as the failed one may or may not have counted. */
const CALLS = [
  'oled.setCursor(14, 0); oled.print("@ é€")',
  "oled.clear()",
  `oled.createChar(0, [${glyph(2)}])`,
  'oled.cursor("line")',
  "oled.setBrightness(0.2)",
  "oled.home(); oled.scroll(2)",
  "oled.bigDigits(0, 0, 4, 2)",
  "oled.setCursor(0, 1); oled.write(65)",
  "oled.restore(0)",
];
const CALLS_ON = {
  WS0010: ["var g = oled.graphics(); g.drawRect(0, 0, 3, 9); g.flip()"],
  US2066: ["oled.setReverse(true)", "oled.home(); oled.scroll(1, [0])", "oled.setRotation(180)", 'oled.setFont("A")'],
};
const UNDO_ON = { WS0010: "", US2066: 'oled.setReverse(false); oled.setRotation(0); oled.setFont("C");' };

/** The interpreters take the last two. */
const FOR_EVERY_CALL = [
  { model: NHD, bus: "hardware i2c", polled: false },
  { model: SO, bus: "hardware i2c", polled: false },
  { model: NHD, bus: "4bit", polled: true },
  { model: CW, bus: "8bit", polled: false },
];

onBoth("a failed transfer", (test, Board) => {
  const controllerOf = (setup) => (isUs2066(setup.model) ? "US2066" : "WS0010");

  /** Fails `call` after 0 steps, and then after each count that `next` gives, until it gets through. */
  function failEachStep(setup, fault, call, after, next) {
    const rig = wire(
      Board,
      hurried(Board, { ...setup, readings: { byteUs: 10 }, options: { waitUs: isUs2066(setup.model) ? 0 : 10 } }),
    );
    rig.run(fault.prelude);
    rig.connect();
    const before = (call === SHOW ? "" : UNDO_ON[controllerOf(setup)]) + BEFORE;
    rig.run(`${before}; ${call}; ${after}; 0`);
    const right = looks(rig);
    let failures = 0;
    for (let count = 0; ; count = next(count)) {
      rig.run(before);
      const mend = fault.after(rig, count);
      // A byte that is cut off breaks rules, and so may what a chip makes of its half.
      rig.board.strict = false;
      const message = rig.errorOf(call);
      mend();
      rig.run(`${after}; 0`);
      rig.board.strict = true;
      assert.equal(looks(rig), right, `${call} failed after ${count}: ${rig.display.lines()}`);
      if (!message) break;
      assert.match(message, /^CharOLED: |^interrupted/);
      failures++;
    }
    assert.ok(failures, `${call} never failed`);
  }

  /** Interpreters are too slow for every step, and the quick tests take a sample too. */
  const some = (count) => count * 3 + 1;
  const each = Board.name === "MockBoard" ? (count) => count + 1 : some;
  const many = Board.name === "MockBoard" ? (count) => count + 1 + (count >> 3) : (count) => count * 16 + 3;

  for (const setup of affordableSetupsOf(Board))
    for (const fault of transferFaultsOf(setup)) {
      const title = `${describe(setup)}: ${fault.name} in a show, and the next show is right`;
      const isSample = /^(4bit|hardware i2c)$/.test(setup.bus) && !setup.polled;
      test.sweepUnless(Board.name !== "MockBoard")(title, () => failEachStep(setup, fault, SHOW, SHOW, each));
      if (isSample && Board.name === "MockBoard") test(title, () => failEachStep(setup, fault, SHOW, SHOW, some));
    }

  for (const setup of FOR_EVERY_CALL.slice(Board.name === "MockBoard" ? 0 : 2)) {
    const fault = transferFaultsOf(setup).at(-1);
    for (const call of [...CALLS, ...CALLS_ON[controllerOf(setup)]])
      test.sweep(`${describe(setup)}: ${call} fails, and is right when it is made again`, () =>
        failEachStep(setup, fault, call, `${call}; ${NEXT}`, many),
      );
    for (const after of [NEXT, 'oled.print("")', "oled.clear()", "oled.bar(0, 1, 4, 1)", "oled.home()"])
      test.sweep(`${describe(setup)}: after a failed show, ${after} brings the chip back too`, () =>
        failEachStep(setup, fault, SHOW, after, some),
      );
  }

  for (const model of [NHD, CW]) {
    const start = (options) => started(Board, { model, polled: true, options, board: { strict: false } });

    test(`${model}: while a fault lasts every text call throws, and none of their text is lost`, () => {
      const rig = start();
      const mend = rig.display.inject({ kind: "busy" });
      for (const call of ['oled.print("a")', 'oled.print("Ж")', 'oled.line(1, "b")'])
        assert.match(rig.errorOf(call), "CharOLED: busy flag stuck", call);
      mend();
      rig.call("print", "");
      rig.expect(["aЖ", "b"]);
    });

    test(`${model}: a ticker's letters are neither lost nor doubled by a failure`, () => {
      const rig = start();
      rig.run('oled.setCursor(15, 0); oled.setEntry("right", true); oled.print("a")');
      const mend = rig.display.inject({ kind: "busy" });
      assert.match(rig.errorOf('oled.print("b")'), "busy flag stuck");
      mend();
      rig.call("print", "c");
      rig.expect(["            abc"]);
    });

    test(`${model}: a marquee, a blink and the saver go on once a fault has ended`, () => {
      const rig = start();
      rig.run(`oled.line(1, "xy"); oled.marquee(0, 0, 4, "abcdefgh", 4000); oled.blink(0, 1, 1, 8000);
        oled.screenSaver(4000, 60000, { idle: "input" }); 0`);
      const until = rig.stopwatch();
      const mend = rig.display.inject({ kind: "busy" });
      // Each of their timers may report the fault.
      for (let timers = 0; timers < 4; timers++)
        try {
          until(6000);
        } catch (error) {
          assert.match(error.message, "busy flag stuck");
        }
      mend();
      until(14000);
      rig.expect(["defg", " y"]);
    });
  }
});
