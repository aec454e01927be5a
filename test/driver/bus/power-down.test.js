import * as assert from "uvu/assert";
import { describe, isI2c, isSample, NHD, affordableSetupsOf, SO, started } from "../../support/rig.js";
import { onBoth } from "../../support/suite.js";

/** An SPI's lines are the user's, and so are an I2C's. */
const isOwn = (setup, wire) => !(isI2c(setup) || setup.bus.endsWith("spi")) || wire === "/CS" || wire === "/RES";

const feedingWires = ({ board, display }, setup) =>
  [...display.assembly.wires].flatMap(([wire, name]) => {
    const { output, pull } = board.pins.get(name).terminal;
    return isOwn(setup, wire) && (output ?? pull) ? [wire] : [];
  });

onBoth("powerDown", (test, Board) => {
  test("a read after it starts the chip, so that the next one lets go of the pins again", () => {
    const setup = { model: NHD, bus: "serial", polled: true };
    const rig = started(Board, setup);
    rig.run("oled.powerDown(); oled.status(); oled.powerDown()");
    assert.equal(feedingWires(rig, setup), []);
  });

  test("it lets go of the pins even if stopping a blink fails", () => {
    const setup = { model: NHD, bus: "serial", polled: true };
    const rig = started(Board, setup);
    rig.run('oled.print("a"); oled.blink(0, 0, 1, 4000); 0');
    rig.board.advance(2500);
    rig.display.inject({ kind: "busy" });
    assert.throws(() => rig.call("powerDown"), /CharOLED: busy flag stuck/);
    assert.equal(feedingWires(rig, setup), []);
  });

  for (const setup of affordableSetupsOf(Board))
    test.sweepUnless(isSample(setup) || (setup.model === NHD && /serial|8080x4/.test(setup.bus) && setup.polled))(
      `${describe(setup)}: no line of its own stays high, nothing stray is written, and a later call works`,
      () => {
        const rig = started(Board, { ...setup, options: { healMs: 1000, powerUpMs: 20 } });
        rig.run('oled.show(["Жÿ", "?"]); oled.blink(0, 1, 1, 9000); oled.screenSaver(5000, 9000); 0');
        const sent = rig.sent("oled.powerDown()");
        assert.ok(
          sent.every((byte) => typeof byte === "number"),
          `it wrote ${sent}`,
        );
        assert.equal([sent.at(-1), feedingWires(rig, setup), rig.board.timers], [0x08, [], 0]);
        rig.expect([]);
        rig.display.powerCycle();
        rig.run('oled.line(1, "back"); oled.on()');
        rig.expect(["Жÿ", "back"]);
      },
    );

  for (const model of [NHD, SO])
    test(`${model}: on, restore or a second powerDown may come first`, () => {
      const rig = started(Board, { model });
      rig.call("show", "kept");
      for (const calls of ["oled.on()", "oled.restore(); oled.on()", "oled.powerDown(); oled.on()"]) {
        rig.call("powerDown");
        rig.display.powerCycle();
        rig.run(calls);
        rig.expect(["kept"], calls);
      }
    });

  test("it lets go of the pins even if the display has stopped answering", () => {
    const setup = { model: NHD, bus: "serial", polled: true };
    const rig = started(Board, setup);
    rig.display.inject({ kind: "busy" });
    rig.run("try { oled.powerDown() } catch (error) {}");
    assert.equal(feedingWires(rig, setup), []);
  });

  test("calls that write nothing leave the pins alone afterwards", () => {
    const setup = { model: NHD, bus: "serial", polled: true };
    const rig = started(Board, setup);
    rig.run('var title = oled.marquee(0, 0, 2, "title"), saver = oled.screenSaver(1000, 2000); oled.powerDown()');
    for (const call of ["title.stop()", "saver.stop()", "oled.close()", 'oled.measure("é")', "oled.powerDown()"]) {
      rig.run(call);
      assert.equal(feedingWires(rig, setup), [], call);
    }
  });
});
