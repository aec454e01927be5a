import * as assert from "uvu/assert";
import {
  affordableSetupsOf,
  cellDots,
  connected,
  describe,
  DM,
  glyph,
  hurried,
  isI2c,
  isSample,
  isUs2066,
  looks,
  NHD,
  picture,
  setupsOf,
  SO,
  started,
  stuckFlagMs,
  wire,
} from "../../support/rig.js";
import { onBoth, onHost } from "../../support/suite.js";

/** Each disputed point of the sheets, taken the other way from the Newhaven sheet. */
const OTHER_READINGS = [
  { clearUs: 6200 },
  { clearGoesHome: true },
  { pollAfterClearHangs: true },
  { powerOnMs: 500 },
  { functionSet: "displayOff" },
  { functionSet: "head" },
  { sixthZero: "syncsAgain" },
  { lineCells: 40 },
  { europeanFreezes: true },
  { dataZerosSync: true },
  { unwiredLevel: 1 },
  { needsPowerCycle: true },
  { graphicsEraseText: false },
];
const readingsFor = (seed) =>
  Object.assign({}, ...OTHER_READINGS.filter((_, i) => (Math.imul(seed + 1, 2654435761) >>> (i + 8)) & 1));

const SCENE = `oled.createChar(1, [${glyph(1)}]); oled.show(["  \\x01 21°C €", "  Жук"]); oled.setCursor(5, 1);
  oled.cursor("line"); oled.scroll(1); oled.setBrightness(0.3)`;

onBoth("any state", (test, Board) => {
  const recoversFrom = (setup, firstSeed, lastSeed) => {
    for (let seed = firstSeed; seed <= lastSeed; seed++) {
      const rig = wire(Board, {
        ...setup,
        readings: readingsFor(seed),
        options: { font: isUs2066(setup.model) ? "A" : "russian" },
        board: hurried(Board).board,
      });
      rig.display.scramble(seed);
      rig.connect();
      rig.expect([], `seed ${seed}`);
      rig.run(SCENE);
      rig.expect([" \x01 21°C €", " Жук"], `seed ${seed}`);
      const before = looks(rig);
      rig.display.scramble(seed + 1000);
      rig.call("restore", 0);
      assert.equal(looks(rig), before, `seed ${seed}`);
    }
  };
  for (const setup of setupsOf(Board)) {
    const title = `${describe(setup)}: connect and restore reach the right screen from random states and readings`;
    test(title, () => recoversFrom(setup, 1, 1));
    if (Board.name === "MockBoard") test.sweep(title, () => recoversFrom(setup, 2, 15));
  }

  test("restore brings back a picture in graphic mode", () => {
    const rig = connected(Board);
    rig.run("var g = oled.graphics(); g.drawRect(2, 2, 40, 13); g.flip()");
    const before = rig.display.dots();
    rig.display.scramble(1);
    rig.call("restore", 0);
    assert.equal(rig.display.dots(), before);
  });
});

/** A reset in a read can leave SDA held low. An ESP32 clocks it free by itself; on an STM32 the script must. */
function freeI2c(board) {
  const [scl, sda] = ["D0", "D1"].map((name) => board.pins.get(name).terminal);
  while (!sda.level)
    for (const level of [0, undefined]) {
      board.clock.wait(5000);
      scl.drive(level);
    }
}

onHost("a reset at every strobe", (test, Board) => {
  const RUN = (model) => `oled.clear(); oled.print("@ 0"); oled.setBrightness(0.1); oled.scroll(1); oled.line(1, "P");
    ${isUs2066(model) ? "" : "oled.write(0x1f, true); oled.write(0);"}`;

  // Software SPI and I2C make the same strobes as the hardware does.
  for (const setup of setupsOf(Board).filter(({ bus }) => !["spi", "i2c", "mcp23008"].includes(bus)))
    test.sweepUnless(setup.bus === "4bit" && setup.model === NHD && !setup.polled)(
      `${describe(setup)}: connect and restore recover wherever a run of calls was cut`,
      () => {
        const rig = connected(Board, {
          ...setup,
          readings: { byteUs: 20 },
          options: { powerUpMs: 0, waitUs: isUs2066(setup.model) ? 0 : 20 },
          board: { speed: 0.5 },
        });
        const { readings = {} } = rig.display.chip;
        const usual = { ...readings };
        for (let strobes = 1, finished = false; !finished; strobes++) {
          Object.assign(readings, usual, readingsFor(strobes));
          const before = rig.display.strobes;
          rig.board.cutAfter(strobes);
          rig.run(`try { ${RUN(setup.model)} } catch (error) {}`);
          finished = rig.display.strobes - before < strobes;
          rig.board.resume();
          if (isI2c(setup)) freeI2c(rig.board);
          if (strobes % 2) rig.connect();
          else rig.run("oled.restore(0); oled.clear()");
          rig.call("print", "ok");
          rig.expect(["ok"], `cut after ${strobes}`);
        }
      },
    );

  for (const bus of ["4bit", "8bit"])
    for (const options of [{}, { oneLine: "5x8" }])
      test.sweepUnless(bus === "4bit" && !options.oneLine)(
        `on ${bus} with ${JSON.stringify(options)}, a cut in the middle of connect does no harm`,
        () => {
          for (let strobes = 1; strobes < 40; strobes++)
            for (const sixthZero of ["newCount", "syncsAgain"]) {
              const rig = wire(Board, {
                model: DM,
                bus,
                polled: false,
                options: { ...options, powerUpMs: 0 },
                readings: { sixthZero, unwiredLevel: strobes & 1 },
                board: { speed: 0.1 },
              });
              rig.board.cutAfter(strobes);
              rig.connect();
              rig.board.resume();
              rig.connect();
              rig.call("print", "ok");
              rig.expect(["ok"], `cut after ${strobes}`);
            }
        },
      );
});

const HEAL_MS = 5000;
/** Shifts, Home, entry modes, display controls, and then each chip's own modes and effects. */
const NOISE = [[0x1c], [0x18, 0x18], [0x02], [0x05], [0x07], [0x08], [0x0f]];
const WS0010_NOISE = [...NOISE, [0x17], [0x1f]];
const US2066_NOISE = [
  ...NOISE,
  [0x2c],
  [0x20],
  [0x2b, 0x28],
  [0x2a, 0x05],
  [0x2a, 0x0c, 0x28],
  [0x2a, 0x1c, 0x83, 0x28],
  [0x2a, 0x79, 0x81],
  [0x2a, 0x79, 0x23, 0x20, 0x78, 0x28],
];

onBoth("self-healing", (test, Board) => {
  for (const setup of affordableSetupsOf(Board).filter(
    ({ polled, bus }) => polled && !/^(spi|8080x8|hardware i2c)/.test(bus),
  )) {
    const check = test.sweepUnless(isSample(setup) || setup.model === SO);
    const start = () => started(Board, { ...setup, readings: { byteUs: 10 }, options: { healMs: HEAL_MS } });

    check(`${describe(setup)}: a healthy display is read, no cell is rewritten, and nothing flickers`, () => {
      const rig = start();
      // Only Home renews the shift, so text that is scrolled has to move for a moment.
      rig.run(`${SCENE}; oled.scroll(-1)`);
      const before = looks(rig);
      const kinds = new Set();
      const seen = new Set();
      // The cursor has to leave its place while the chip is read.
      const picture = () => JSON.stringify([rig.display.lines(), rig.display.view().brightness]);
      const right = picture();
      rig.display.chip.onTransfer = ({ kind }) => (kinds.add(kind), seen.add(picture()));
      rig.board.advance(HEAL_MS * 1.5);
      assert.equal([kinds.has("read"), kinds.has("data")], [true, false]);
      assert.equal([...seen], [right]);
      assert.equal(looks(rig), before);
    });

    check(`${describe(setup)}: a shift or a mode that noise has changed is renewed`, () => {
      const rig = start();
      // A Function Set may leave the chip at another width, for which no driver can keep the rules.
      rig.board.strict = false;
      rig.run(SCENE);
      const before = looks(rig);
      for (const noise of isUs2066(setup.model) ? US2066_NOISE : WS0010_NOISE) {
        rig.board.advance(HEAL_MS / 2);
        for (const byte of noise) {
          rig.display.chip.busyUntil = 0;
          rig.display.chip.write(false, byte);
        }
        rig.board.advance(HEAL_MS * 1.1);
        assert.equal(looks(rig), before, `${noise.map((byte) => byte.toString(16))}`);
      }
    });

    check(`${describe(setup)}: a wrong cell, a wrong glyph and a lost supply are each mended`, () => {
      const rig = start();
      rig.board.strict = false;
      rig.display.powerCycle();
      rig.board.advance(HEAL_MS * 1.5);
      assert.is(rig.display.view().on, true);
      rig.run(SCENE);
      const before = looks(rig);
      for (const harm of [
        ({ chip }) => chip.ddram[9]++,
        ({ chip }) => chip.cgram[10]++,
        (display) => display.scramble(3),
      ]) {
        harm(rig.display);
        rig.board.advance(HEAL_MS * 1.2);
        assert.equal(looks(rig), before);
      }
    });
  }

  for (const model of [NHD, SO])
    test(`${model}: text that noise has shifted comes back`, () => {
      const rig = started(Board, { model, options: { healMs: 1000 } });
      rig.call("show", "Radio");
      rig.board.advance(10);
      rig.display.chip.write(false, 0x1c);
      rig.expect([" Radio"]);
      rig.board.advance(1500);
      rig.expect(["Radio"]);
    });

  // Some modules take Function Set only with the display off, so healing could not renew these without flicker.
  for (const [what, functionSet] of Object.entries({ "line mode": 0x20, font: 0x2a }))
    test(`a WS0010's ${what} that noise has changed comes back with restore`, () => {
      const rig = started(Board, { options: { healMs: HEAL_MS } });
      rig.call("show", ["21°C", "Radio"]);
      const before = looks(rig);
      rig.board.advance(10);
      rig.display.chip.write(false, functionSet);
      assert.not.equal(looks(rig), before);
      rig.call("restore", 0);
      assert.equal(looks(rig), before);
    });

  test("raw bytes do not make a healthy display look wrong", () => {
    const rig = connected(Board, { options: { healMs: 1000 } });
    rig.run('oled.print(" a"); oled.write(0x18, true)');
    const transfers = rig.display.record();
    rig.board.advance(1500);
    assert.not.ok(transfers.some(({ kind }) => kind === "data"));
    rig.expect(["a"]);
  });

  test("where nothing can be read, it redraws", () => {
    const rig = connected(Board, { polled: false, options: { healMs: 1000 } });
    rig.call("print", "kept");
    rig.display.scramble(7);
    rig.board.advance(1400);
    rig.expect(["kept"]);
  });

  test("a lasting fault throws from no timer, and the display comes back when it ends", () => {
    const rig = connected(Board, { options: { healMs: 500 }, board: { strict: false } });
    rig.call("print", "back");
    const mend = rig.display.inject({ kind: "unplugged" });
    rig.board.advance(1200);
    mend();
    rig.board.advance(1200);
    rig.expect(["back"]);
  });
});

onBoth("no hang", (test, Board) => {
  for (const setup of affordableSetupsOf(Board).filter(({ polled }) => polled))
    test(`${describe(setup)}: a stuck flag throws after one timeout, leaves the pins idle and loses no text`, () => {
      const rig = started(Board, setup);
      rig.call("createChar", 0, glyph(1));
      const mend = rig.display.inject({ kind: "busy" });
      const ms = rig.timed(() =>
        assert.throws(() => rig.call("show", ["\0 new", "text"]), /CharOLED: busy flag stuck; check/),
      );
      assert.ok(ms < stuckFlagMs(Board), `${ms} ms`);
      for (const [wire, idle] of Object.entries({ E: 0, "/WR": 1, "/RD": 1, "/CS": 1, SCL: 1, SDA: 1 }))
        if (rig.display.assembly.wires.has(wire)) assert.is(rig.display.terminal(wire).level, idle, wire);
      mend();
      rig.call("restore", 0);
      rig.expect(["\0 new", "text"]);
      assert.equal(cellDots(rig.display, 0, 0), picture(glyph(1)));
    });

  for (const setup of affordableSetupsOf(Board).filter(({ polled, model }) => polled && model !== SO))
    test(`${describe(setup)}: connect notices that no display is there`, () => {
      const rig = wire(Board, hurried(Board, setup));
      rig.display.inject({ kind: "unplugged" });
      assert.throws(rig.connect, /CharOLED: .*Suspects: no answer: check VDD/);
    });
});

onHost("I2C errors", (test, Board) => {
  for (const [model, bus, address] of [
    [SO, "hardware i2c", "0x3C"],
    [NHD, "hardware i2c", "0x27"],
    [NHD, "hardware mcp23008", "0x20"],
  ])
    for (const call of ["setBrightness(0.9)", 'line(1, "new")'])
      test.sweepUnless(model === SO || call.startsWith("set"))(
        `${model} on ${bus}: ${call} failing at each byte names the address, and restore recovers`,
        () => {
          let failures = 0;
          for (let failed = true; failed; failures += failed) {
            const rig = started(Board, { model, bus, polled: false });
            rig.call("print", "old");
            const mend = rig.display.inject({ kind: "nack", afterBytes: failures });
            let message;
            assert.ok(rig.timed(() => (message = rig.errorOf(`oled.${call}`))) < 100);
            if ((failed = !!message)) assert.match(message, `CharOLED: I2C failed at ${address}`);
            mend();
            rig.call("restore", 0);
            rig.expect(["old", call.includes("new") ? "new" : ""]);
            assert.ok(call.includes("new") || rig.display.view().brightness > 0.89);
          }
          assert.ok(failures > 3);
        },
      );
});

onBoth("after a reset or a power cut", (test, Board) => {
  // The emulated chip is not reset with its wires, and so does not drive them again.
  test.exceptOnFirmware("no garbage after a reset in the middle of a 4-bit write", () => {
    const rig = connected(Board, { polled: false });
    for (let strobes = 1; strobes <= 8; strobes++) {
      rig.board.cutAfter(strobes);
      rig.run('oled.line(1, "@ P")');
      rig.board.resume();
      rig.connect("powerUpMs: 0");
      rig.call("print", "ok");
      rig.expect(["ok"]);
    }
  });

  test("no junk from a chip left in graphic mode, shifted, with its converter off", () => {
    const rig = wire(Board);
    Object.assign(rig.display.chip, { GC: true, shift: 7, PWR: false });
    rig.connect();
    rig.call("print", "ok");
    rig.expect(["ok"]);
    assert.is(rig.display.view().brightness, 1);
  });

  test("a stuck flag does not hang the program", () => {
    const rig = connected(Board);
    const mend = rig.display.inject({ kind: "busy" });
    assert.ok(rig.timed(() => assert.throws(() => rig.call("print", "A"), /busy flag stuck/)) < stuckFlagMs(Board));
    mend();
    rig.call("restore");
    rig.expect(["A"]);
  });

  test("after save() and a power cut, restore in onInit brings the saved screen back", () => {
    // The Pico's Storage has no room for a saved image beside the whole module.
    const rig = connected(Board, Board.name === "FirmwareBoard" ? { board: { board: "wifi" } } : {});
    rig.run('oled.show(["saved", "5 €"]); function onInit() { oled.restore(); } save()');
    rig.board.advance(1000);
    rig.display.powerCycle();
    rig.expect([]);
    rig.board.init();
    rig.expect(["saved", "5 €"]);
  });
});
