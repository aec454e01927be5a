// A new connect closes the display before it, and the driver leaves the user's timers alone.
import * as assert from "uvu/assert";
import { describe, hurried, isSample, NHD, pinSource, affordableSetupsOf, SO, started, wire } from "../support/rig.js";
import { onBoth, onHost } from "../support/suite.js";

const BUSY = `oled.show("old"); oled.marquee(0, 1, 4, "an old title", 1000); oled.blink(0, 0, 3, 2000);
  oled.screenSaver(1500, 2000, { idle: "input" }); 0`;
const connect = (options) => `require("CharOLED").connect({ powerUpMs: 0, ${options} })`;

const PARALLEL = { model: NHD, rs: "D0", e: "D2", data: ["D4", "D5", "D6", "D7"] };
const SERIAL = { model: NHD, cs: "D0", scl: "D1", sdi: "D2" };
const I2C = { model: SO, scl: "D0", sda: "D1" };
const optionsFor = ({ model, ...pins }) => `model: "${model}", ${pinSource(pins)}`;
const softwareI2c = (scl, sda) => `i2c: (bus = new I2C(), bus.setup({ scl: ${scl}, sda: ${sda} }), bus)`;
const US2066_ON_I2C = `model: "${SO}", ${softwareI2c("D0", "D1")}`;

/** A wiring, and two ways to say it. */
const SAME_DISPLAY = {
  "another model": [PARALLEL, optionsFor(PARALLEL), optionsFor({ ...PARALLEL, model: "SOC1602C" })],
  "a pin by its name": [
    PARALLEL,
    optionsFor(PARALLEL),
    `${optionsFor({ ...PARALLEL, e: "D2.toString()" })}, raw: true`,
  ],
  "an SPI on the same /CS": [
    SERIAL,
    optionsFor(SERIAL),
    `model: "${NHD}", cs: D0, spi: (bus = new SPI(), bus.setup({ sck: D1, mosi: D2, mode: 3 }), bus)`,
  ],
  "the usual address spelled out": [I2C, US2066_ON_I2C, `model: "${SO}", i2c: bus, address: 0x3c`],
  "the address as a string": [I2C, US2066_ON_I2C, `model: "${SO}", i2c: bus, address: "60"`],
};

/** Two wirings, each with its options. */
const OTHER_DISPLAY = {
  "another E": [PARALLEL, { ...PARALLEL, e: "D3" }].map((pins) => [pins, optionsFor(pins)]),
  "another /CS": [SERIAL, { ...SERIAL, cs: "D3" }].map((pins) => [pins, optionsFor(pins)]),
  "another address": [
    [I2C, US2066_ON_I2C],
    [{ ...I2C, address: 0x3d }, `model: "${SO}", i2c: bus, address: 0x3d`],
  ],
  "another I2C bus": [
    [I2C, US2066_ON_I2C],
    [{ ...I2C, scl: "D2", sda: "D3" }, `model: "${SO}", ${softwareI2c("D2", "D3")}`],
  ],
};

onBoth("an earlier display", (test, Board) => {
  const bare = () => new Board(hurried(Board).board);

  for (const setup of affordableSetupsOf(Board).filter((each) => isSample(each) || !each.polled))
    test.sweepUnless(isSample(setup))(`${describe(setup)}: a new connect stops all its timers`, () => {
      const rig = started(Board, { ...setup, options: { healMs: 3000 } });
      rig.run(BUSY);
      rig.board.advance(1700);
      rig.connect("healMs: 0");
      rig.call("show", "new");
      rig.board.advance(4000);
      rig.expect(["new"]);
      assert.is(rig.board.timers, 0);
    });

  for (const [how, [wiring, first, second]] of Object.entries(SAME_DISPLAY))
    test(`it is the same display with ${how}`, () => {
      const board = bare();
      const display = board.attach(wiring);
      board.run(`var bus, oled = ${connect(first)}; ${BUSY}; ${connect(second)}.print("new")`);
      board.advance(3000);
      assert.equal([display.lines(), board.timers], [["new", ""], 0]);
    });

  for (const [how, [[firstPins, first], [secondPins, second]]] of Object.entries(OTHER_DISPLAY))
    test(`one with ${how} lives on`, () => {
      const board = bare();
      const displays = [firstPins, secondPins].map((pins) => board.attach(pins));
      board.run(`var bus; ${connect(first)}.marquee(0, 0, 4, "lives on", 4000); ${connect(second)}.show("new")`);
      board.advance(4500);
      assert.equal(
        displays.map((display) => display.lines()[0]),
        ["ives", "new"],
      );
    });

  test("a connect that is refused leaves it running", () => {
    const rig = started(Board);
    rig.run('oled.marquee(0, 0, 4, "lives on", 2000); 0');
    for (const mistake of ['font: "A"', "healMs: -1", 'overflow: "up"'])
      assert.throws(() => rig.connect(mistake), /CharOLED: /, mistake);
    rig.board.advance(2500);
    rig.expect(["ives"]);
  });

  test("its handles and its close do nothing to the new one", () => {
    const rig = started(Board);
    rig.run(`var old = oled, handles = [old.marquee(0, 1, 4, "an old title"), old.blink(0, 0, 3), old.screenSaver(9e3, 9e3)];
      old.show("old")`);
    rig.connect();
    rig.run('oled.marquee(0, 0, 4, "lives on", 2000); 0');
    assert.equal(rig.sent("handles.forEach(function (handle) { handle.stop(); }); old.close()"), []);
    rig.board.advance(2500);
    rig.expect(["ives"]);
  });
});

onHost("an earlier display on a profile's pins", (test, Board) => {
  for (const bus of ["4bit", "serial", "i2c"])
    test(`a new connect with bus "${bus}" closes it`, () => {
      const board = new Board({ board: "pico" });
      const again = connect(`model: "${bus === "i2c" ? SO : NHD}", bus: "${bus}"`);
      board.run(`var oled = ${again}; ${BUSY}; ${again}.print("new")`);
      board.advance(3000);
      assert.equal([board.display.lines(), board.timers], [["new", ""], 0]);
    });
});

onBoth("the user's timers", (test, Board) => {
  const OWN_TIMERS = {
    "a saver": "oled.screenSaver(5000, 9000)",
    "a marquee": 'oled.marquee(0, 0, 4, "a long title", 5000)',
    "a blink": "oled.blink(0, 0, 4, 9000)",
  };
  const LATER = ['oled.show("x")', "handle.stop()", "oled.close()", "oled.wake()", "oled.powerDown()"];
  const USERS = `ran = 0; for (var i = 0; i < 3; i++) setTimeout(function () { ran++; }, 2000)`;

  function expectUsersRun(rig, message) {
    rig.board.advance(2500);
    assert.is(rig.run("ran"), 3, message);
  }

  for (const [name, begin] of Object.entries(OWN_TIMERS))
    test(`after clearInterval(), ${name} clears none that took its id`, () => {
      const rig = started(Board, { model: SO });
      for (const later of [...LATER, begin, rig.connectSource()]) {
        rig.run(`var ran, handle = ${begin}; clearInterval(); ${USERS}; ${later}; 0`);
        expectUsersRun(rig, later);
        rig.run("oled.close()");
      }
    });

  test("nor does healing", () => {
    const rig = started(Board, { model: SO, options: { healMs: 9000 } });
    rig.run(`var ran; clearInterval(); ${USERS}; oled.close()`);
    expectUsersRun(rig);
  });

  test("nor does a start in the background", () => {
    const rig = wire(Board, { model: SO, options: { powerUpMs: 5000 } });
    rig.run(
      `var ran; ${rig.connectSource("", "function () {}")}; clearInterval(); ${USERS}; oled.show("x"); oled.close()`,
    );
    expectUsersRun(rig);
  });

  test("nor does a saver whose last timer has run", () => {
    const rig = started(Board, { model: SO });
    for (const later of LATER) {
      rig.run('var ran, handle = oled.screenSaver(100, 200); oled.show("")');
      rig.board.advance(500);
      rig.run(`${USERS}; ${later}; 0`);
      expectUsersRun(rig, later);
    }
  });

  test("a marquee or a blink that lost its timer goes on when it is sent again", () => {
    const rig = started(Board, { model: SO });
    const both = 'oled.marquee(0, 0, 4, "lives on", 2000); oled.blink(0, 1, 1, 4000); 0';
    rig.run(`oled.line(1, "ab"); ${both}; clearInterval(); ${both}`);
    rig.board.advance(3000);
    rig.expect(["ives", " b"]);
  });
});
