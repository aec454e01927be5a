// Whatever calls are made, in whatever order, some things must make no difference to the glass.
import fc from "fast-check";
import * as assert from "uvu/assert";
import { anyCall, anyOptions } from "../support/any-call.js";
import { CW, looks, NHD, started } from "../support/rig.js";
import { onBoth } from "../support/suite.js";

const NEVER_MS = 1e6;
const NEXT = 'oled.print("x")';

onBoth("any calls", (test, Board) => {
  for (const model of [NHD, CW]) {
    const start = (board) => started(Board, { model, bus: "8bit", readings: { byteUs: 10 }, board });
    const connect = (rig, { wrap, overflow }, onReady) =>
      rig.connect(`wrap: ${JSON.stringify(wrap)}, overflow: "${overflow}"`, onReady);
    /** Timers run only where `others` let time pass. */
    const calls = (...others) =>
      fc.array(fc.oneof({ weight: 8, arbitrary: anyCall(model, others.length ? 1000 : NEVER_MS) }, ...others), {
        minLength: 1,
        maxLength: 20,
        size: "max",
      });

    function check(title, makeProperty) {
      const isMock = Board.name === "MockBoard";
      const run = (numRuns, seed) => fc.assert(makeProperty(), { seed, numRuns, endOnFailure: !isMock });
      test(`${model}: ${title}`, () => run(Board.name === "FirmwareBoard" ? 2 : 6, 1));
      if (isMock) test.sweep(`${model}: ${title}`, () => run(150, 2));
    }

    check("restore, from any state of the chip, shows what was there", () => {
      const rig = start();
      return fc.property(anyOptions, calls(fc.constant(1100)), fc.nat(), (options, steps, seed) => {
        connect(rig, options);
        for (const step of steps)
          if (typeof step === "number") rig.board.advance(step);
          else assert.match(rig.errorOf(step), /^$|^CharOLED: x must be/, step);
        rig.run("clearInterval()");
        const before = looks(rig);
        rig.display.scramble(seed);
        rig.call("restore", 0);
        assert.equal(looks(rig), before);
      });
    });

    check("a start in the background ends as one that blocks", () => {
      const rig = start();
      return fc.property(anyOptions, calls(), (options, steps) => {
        const [blocking, background] = [undefined, "function () {}"].map((onReady) => {
          connect(rig, options, onReady);
          rig.run(
            `${steps
              .filter((step) => step !== "oled.close()")
              .map((step) => `try { ${step} } catch (error) {}`)
              .join("")}; 0`,
          );
          rig.board.advance(4000);
          return looks(rig);
        });
        assert.equal(background, blocking);
      });
    });

    check("calls that find the busy flag stuck lose nothing", () => {
      const rig = start({ strict: false });
      const whole = calls().map((steps) => steps.filter((step) => !step.includes("oled.write")));
      return fc.property(anyOptions, whole, fc.nat(19), (options, steps, at) => {
        const [well, failed] = [-1, at % steps.length].map((failing) => {
          connect(rig, options);
          steps.forEach((step, i) => {
            const mend = i === failing && rig.display.inject({ kind: "busy" });
            rig.errorOf(step);
            if (mend) mend();
          });
          rig.run(NEXT);
          return looks(rig);
        });
        assert.equal(failed, well);
      });
    });
  }
});
