import fc from "fast-check";
import * as assert from "uvu/assert";
import { cellDots, connected, CW, glyph, picture, SO, started, wire } from "../../support/rig.js";
import { onBoth } from "../../support/suite.js";

const FOUR_ROWS = { model: "NHD-0420CW", bus: "i2c", polled: false };

/** Each setting: its call, and how to see on the glass or the chip that it holds. */
const SETTINGS = [
  ["setBrightness(0.2)", ({ chip }) => chip.registers[0x81] === 51],
  ['setFont("A")', (display) => display.view().font === "A"],
  ["setReverse(true)", (display) => display.view().reverse],
  ["setGlyphBlink(true)", (display) => display.view().glyphBlink],
  ["setRotation(180)", (display) => display.view().orientation === "rotated"],
  ['setDoubleHeight("top")', (display) => display.view().text[0].tall],
  ['cursor("invert")', (display) => display.view().cursor === "invert"],
  ['fade("pulse", 15)', ({ chip }) => chip.registers[0x23] === 0x3f],
  ["scroll(1, [1])", ({ chip }) => chip.shifts.slice(0, 2).join() === "0,1"],
  ["scrollDots(3, [0])", (display) => display.view().dotOffsets.join() === "3,0"],
];

onBoth("US2066", (test, Board) => {
  test("any order of settings leaves the others as they were, and restore brings them all back", () =>
    fc.assert(
      fc.property(fc.shuffledSubarray(SETTINGS, { minLength: 5 }), fc.nat(), (chosen, seed) => {
        const rig = started(Board, { model: SO });
        const holding = () =>
          SETTINGS.filter(([, holds]) => holds(rig.display))
            .map(([call]) => call)
            .sort();
        rig.call("print", "Text é");
        chosen.forEach(([call], i) => {
          rig.run(`oled.${call}`);
          assert.equal(
            holding(),
            chosen
              .slice(0, i + 1)
              .map(([each]) => each)
              .sort(),
          );
        });
        rig.display.scramble(seed);
        rig.call("restore", 0);
        assert.equal(holding(), chosen.map(([call]) => call).sort());
        assert.is(rig.display.lines()[0], "Text é");
      }),
      { seed: 2066, numRuns: Board.name === "MockBoard" ? 15 : 3 },
    ));

  test("each setting turns off again", () => {
    const rig = connected(Board, { model: SO });
    rig.call("print", "plain");
    const before = rig.display.dots();
    rig.run(SETTINGS.map(([call]) => `oled.${call};`).join(""));
    rig.run(`oled.setFont("C"); oled.setReverse(false); oled.setGlyphBlink(false); oled.setRotation(0); oled.setDoubleHeight("off");
      oled.cursor("off"); oled.fade("off"); oled.scroll(-1, [1]); oled.scrollDots(0); oled.setBrightness(1)`);
    assert.equal(
      SETTINGS.filter(([, holds]) => holds(rig.display)),
      [],
    );
    assert.equal(rig.display.dots(), before);
  });

  test("mirroring and rotation turn the picture, text and glyphs alike", () => {
    const rig = connected(Board, { model: SO });
    rig.call("show", ["Ab €", "Ж"]);
    const upright = rig.display.dots();
    const mirror = (rows) => rows.map((row) => [...row].reverse().join(""));
    rig.call("setMirror", true);
    assert.equal(rig.display.dots(), mirror(upright));
    rig.call("setRotation", 180);
    assert.equal(rig.display.dots(), upright.toReversed());
    rig.call("setMirror", false);
    assert.equal(rig.display.dots(), mirror(upright).reverse());
  });

  test("four rows have four double-height layouts", () => {
    const rig = connected(Board, FOUR_ROWS);
    rig.call("show", ["a", "b", "c", "d"]);
    const layouts = { top: "a,,b,c", middle: "a,b,,c", bottom: "a,b,c,", both: "a,,b,", off: "a,b,c,d" };
    for (const [layout, lines] of Object.entries(layouts)) {
      rig.call("setDoubleHeight", layout);
      assert.is(rig.display.lines().join(), lines);
    }
  });

  test("chosen rows shift, and a later scroll moves them all", () => {
    const rig = connected(Board, FOUR_ROWS);
    rig.run('oled.show(["  a", "  b", "  c", "  d"]); oled.scroll(1, [0, 2]); oled.scrollDots(1, [3]); oled.scroll(1)');
    rig.expect(["a", " b", "c", " d"]);
  });

  test("a glyph's rows with bit 7 blink", () => {
    const rig = connected(Board, { model: SO });
    rig.run('oled.createChar(0, [0x9f, 31, 0, 0, 0, 0, 0, 0]); oled.print("\\0"); oled.setGlyphBlink(true)');
    const tops = [0, 370].map((ms) => (rig.board.advance(ms), cellDots(rig.display, 0, 0).slice(0, 2).join()));
    assert.equal(tops.sort(), ["#####,#####", ".....,#####"]);
  });

  test("a fade goes dark, and ending it brings the text back", () => {
    const rig = connected(Board, { model: SO });
    rig.run('oled.print("fade"); oled.fade("out")');
    rig.board.advance(2000);
    rig.expect([]);
    rig.call("fade", "off");
    rig.expect(["fade"]);
  });

  test("a reset pin is pulsed, and another address is used", () => {
    const rig = connected(Board, { model: SO, options: { address: 0x3d }, wiring: { address: 0x3d, reset: "D5" } });
    rig.display.chip.registers[0xdc] = 0;
    rig.connect("reset: D5");
    rig.call("print", "ok");
    rig.expect(["ok"]);
    assert.is(rig.display.chip.registers[0xdc], 2);
  });

  test("Newhaven's modules get their maker's settings, and the regulator is left for either supply", () => {
    const registersOf = (model) => {
      const rig = started(Board, { model, bus: "i2c", polled: false });
      rig.display.scramble(8);
      rig.call("restore", 0);
      return [0xd9, 0xdb, 0xdc, 0x71].map((register) => rig.display.chip.registers[register]);
    };
    for (const model of [CW, "NHD-0220CW-AB3", "NHD-0420CW", "NHD-0216AW"])
      assert.equal(registersOf(model), [0xf1, 0x40, 0x00, 0x5c], model);
    assert.equal(registersOf(SO), [0x78, 0x20, 0x02, 0x5c]);
  });

  test("an inverted cursor has the underline's bit too, through restore, until another style is chosen", () => {
    const rig = started(Board, { model: SO });
    const bitsAfter = (call) => (
      rig.run(`oled.${call}`),
      ["BW", "C", "B"].filter((bit) => rig.display.chip[bit]).join()
    );
    assert.equal(
      ['cursor("invert")', "restore(0)", "on()", 'cursor("blink")', 'cursor("invert")', 'cursor("off")'].map(bitsAfter),
      ["BW,C", "BW,C", "BW,C", "B", "BW,C", ""],
    );
  });

  test("start-up reads nothing, even with busy: true", () => {
    const rig = connected(Board, { model: SO, polled: true });
    const transfers = rig.display.record();
    rig.connect();
    assert.equal([...new Set(transfers.map(({ kind }) => kind))].sort(), ["command", "data"]);
  });

  test("waitUs paces each byte", () => {
    const rig = connected(Board, { model: SO, options: { waitUs: 1000 } });
    assert.ok(rig.timed(() => rig.call("print", "slowly")) > 6);
    rig.expect(["slowly"]);
  });

  test("a raw extended command stays in force, and does not derail later calls", () => {
    const rig = connected(Board, { model: SO });
    rig.run('[0x2a, 0x79, 0xdc, 0].forEach(function (byte) { oled.write(byte, true); }); oled.print("ok")');
    rig.expect(["ok"]);
    assert.is(rig.display.chip.registers[0xdc], 0);
  });
});

onBoth("a US2066's state at the start", (test, Board) => {
  test("a US2066 that starts with no user glyphs shows the user's, not the ROM's", () => {
    const rig = wire(Board, { model: SO });
    assert.is(rig.display.chip.registers[0x72], 0x0b);
    rig.connect();
    rig.run(`oled.createChar(0, [${glyph(1)}]); oled.print("\\0")`);
    assert.equal(cellDots(rig.display, 0, 0), picture(glyph(1)));
  });

  test("a US2066 is upright from each of the four directions", () => {
    const rig = wire(Board, { model: SO });
    for (const direction of [0, 1, 2, 3]) {
      rig.display.chip.direction = direction;
      rig.connect();
      rig.call("print", "up");
      assert.equal([rig.display.view().orientation, rig.display.lines()[0]], ["upright", "up"]);
    }
  });

  test("reverse and tall text outlast a change of brightness and the scroll of one row", () => {
    const rig = connected(Board, { model: SO });
    rig.run('oled.setReverse(true); oled.setDoubleHeight("top"); oled.setBrightness(1); oled.scroll(1, [0])');
    assert.equal([rig.display.view().reverse, rig.display.view().text[0].tall], [true, true]);
  });
});
