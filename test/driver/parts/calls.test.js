import * as assert from "uvu/assert";
import { MODELS } from "../../../dist/build.js";
import { cellDots, connected, DM, glyph, HEART, NHD, picture, SO, wire } from "../../support/rig.js";
import { onBoth } from "../../support/suite.js";

onBoth("text calls", (test, Board) => {
  for (const model of [NHD, SO]) {
    const start = (options) => connected(Board, { model, options });

    test(`${model}: a newline starts the next row once, after a full row too`, () => {
      const rig = start();
      rig.call("print", "0123456789abcdef\nx");
      rig.expect(["0123456789abcdef", "x"]);
      rig.run('oled.clear(); oled.print("0123456789abcdef"); oled.print("\\n"); oled.print(42)');
      rig.expect(["0123456789abcdef", "42"]);
    });

    test(`${model}: text past the last cell is dropped`, () => {
      const rig = start();
      rig.run('oled.setCursor(14, 1); oled.print("abcdef"); oled.print("\\nmore")');
      rig.expect(["", "              ab"]);
    });

    test(`${model}: show pads, clips and blanks, and takes a string or any values`, () => {
      const rig = start();
      rig.call("show", "a line that is far too long\nsecond\nthird");
      rig.expect(["a line that is f", "second"]);
      rig.call("show", [0]);
      rig.expect(["0"]);
      rig.call("show", [null, 1.5]);
      rig.expect(["", "1.5"]);
      rig.call("show");
      rig.expect([]);
    });

    test(`${model}: line aligns by cells, and field keeps to its own`, () => {
      const rig = start();
      rig.run('oled.line(0, "Müller", "center"); oled.line(1, "5 €", "right")');
      rig.expect(["     Müller", "             5 €"]);
      assert.equal([rig.call("field", 6, 0, 2, "xyz"), rig.call("field", 0, 1, 3, "ab", "right")], [false, true]);
      rig.expect(["     Mxyler", " ab          5 €"]);
    });

    test(`${model}: print carries on where it was after show, line and createChar`, () => {
      const rig = start();
      rig.run(
        `oled.print("a"); oled.createChar(1, [${glyph(1)}]); oled.print("b"); oled.line(1, "two"); oled.print("c")`,
      );
      rig.expect(["abc", "two"]);
      rig.run('oled.show(["", "2"]); oled.print("d")');
      rig.expect(["   d", "2"]);
    });

    test(`${model}: show puts a row back that print has changed`, () => {
      const rig = start();
      rig.run('oled.show(["same"]); oled.print("x"); oled.show(["same"])');
      rig.expect(["same"]);
    });

    test(`${model}: one changed digit costs an address and a byte, and no change costs nothing`, () => {
      const rig = start();
      rig.call("show", ["Kitchen", "21.5°C"]);
      assert.equal(rig.sent('oled.show(["Kitchen", "21.6°C"])'), [model === SO ? 0xa3 : 0xc3, "6"]);
      assert.equal(rig.sent('oled.show("Kitchen\\n21.6°C"); oled.line(0, "Kitchen")'), []);
      assert.equal(rig.sent('oled.line(0, "kitchen        !")'), [0x80, "k", 0x8f, "!"]);
    });

    test(`${model}: clear blanks and goes home; home keeps the text`, () => {
      const rig = start();
      rig.run('oled.print("old\\ntext"); oled.scroll(2); oled.clear(); oled.print("A")');
      rig.expect(["A"]);
      rig.run('oled.print("bc"); oled.scroll(1); oled.home(); oled.print("X")');
      rig.expect(["Xbc"]);
    });

    test(`${model}: each cursor style shows, at the place of the next character`, () => {
      const rig = start();
      const styles = [
        ["line", "line"],
        ["blink", "blink"],
        ["off", "off"],
        ["block", "block"],
        [false, "line"],
        [true, "block"],
        [undefined, "line"],
      ];
      for (const [given, shown] of styles) {
        rig.call("cursor", given);
        assert.is(rig.display.view().cursor, shown);
      }
      rig.run(`oled.setCursor(3, 1); oled.line(0, "é€"); oled.createChar(5, [${glyph(1)}]); oled.setBrightness(1)`);
      assert.equal(rig.display.cursor(), { x: 3, y: 1 });
      rig.run('oled.home(); oled.print("0123456789abcdef")');
      assert.equal(rig.display.cursor(), { x: 0, y: 1 });
    });

    test(`${model}: off blanks and keeps the text, and later text too`, () => {
      const rig = start();
      rig.run('oled.print("a"); oled.off(); oled.print("b"); oled.cursor("line")');
      assert.not.match(rig.display.dots().join(""), "#");
      rig.call("on");
      rig.expect(["ab"]);
    });

    test(`${model}: a glyph is given as numbers or as a picture, and a new one shows at once`, () => {
      const rig = start();
      rig.call("createChar", 0, HEART);
      rig.call("createChar", 7, glyph(2));
      rig.call("print", "\x00\x07");
      assert.equal([cellDots(rig.display, 0, 0), cellDots(rig.display, 1, 0)], [HEART, picture(glyph(2))]);
      rig.run(`oled.createChar(0, new Uint8Array([${glyph(3)}]))`);
      assert.equal(cellDots(rig.display, 0, 0), picture(glyph(3)));
    });

    test(`${model}: scroll moves the text left, and wrap: false reaches the hidden columns`, () => {
      const rig = start({ wrap: false });
      rig.run('oled.print("0123456789abcdefghij" + "x".repeat(50) + "\\nrow"); oled.setCursor(18, 1); oled.print("!")');
      rig.expect(["0123456789abcdef", "row"]);
      rig.call("scroll", 4);
      rig.expect(["456789abcdefghij", "              !"]);
      rig.run('oled.show(["new"]); oled.scroll(-2)');
      rig.expect(["w             gh"]);
    });

    test(`${model}: entry direction and auto-shift follow the sheet's tables`, () => {
      const rig = start({ wrap: false });
      rig.run('oled.print("  1234"); oled.setEntry("right", true); oled.print("ABC")');
      rig.expect(["234ABC"]);
      rig.run(
        'oled.clear(); oled.setEntry("right"); oled.print("1234"); oled.setEntry("left", true); oled.print("AB")',
      );
      rig.expect(["  123BA"]);
      rig.run('oled.line(1, "stays"); oled.setEntry("left"); oled.home(); oled.setCursor(9, 1); oled.print("é21")');
      rig.expect(["123BA", "stays  12é"]);
    });

    test(`${model}: moveCursor steps either way`, () => {
      const rig = start();
      rig.run('oled.print("abc"); oled.moveCursor(-2); oled.print("X"); oled.moveCursor(3); oled.print("Y")');
      rig.expect(["aXc  Y"]);
    });

    test(`${model}: status, read and readChar tell what the chip holds, and keep the cursor`, () => {
      const rig = connected(Board, { model, polled: true });
      rig.run(`oled.cursor("line"); oled.createChar(2, [${glyph(4)}]); oled.print("one\\nab")`);
      rig.display.chip.ddram[5] = 0xff;
      assert.is(rig.call("read", 0), "one  \xff".padEnd(16));
      assert.equal(rig.call("readChar", 2), glyph(4));
      assert.equal(rig.display.cursor(), { x: 2, y: 1 });
      assert.equal(rig.call("status"), { busy: false, address: model === SO ? 0x22 : 0x42 });
      rig.display.inject({ kind: "busy" });
      assert.is(rig.call("status").busy, true);
    });

    test(`${model}: later calls do not trust what write may have changed`, () => {
      const rig = start();
      rig.run('oled.show(["keep", "this"]); oled.write(1, true); oled.write(65)');
      rig.expect(["A"]);
      rig.run(
        'oled.show(["keep", "this"]); oled.write(0x82, true); oled.write(4, true); oled.write(66); oled.write(67)',
      );
      rig.expect(["kCBp", "this"]);
      rig.call("show", ["keep", "this"]);
      rig.expect(["keep", "this"]);
    });

    test(`${model}: powerDown blanks the panel, stops the timers and waits`, () => {
      const rig = start({ healMs: 1000 });
      rig.call("print", "bye");
      assert.ok(rig.timed(() => rig.call("powerDown")) >= 100);
      assert.equal([rig.display.view().on, rig.board.timers], [false, 0]);
    });
  }

  for (const bus of ["8bit", "8080x4", "serial", "spi", "i2c"])
    test(`a row and a glyph read back on ${bus}`, () => {
      const rig = connected(Board, { bus });
      rig.run(`oled.createChar(7, [${glyph(4)}]); oled.line(1, "read me")`);
      assert.equal([rig.call("read", 1), rig.call("readChar", 7)], ["read me".padEnd(16), glyph(4)]);
    });
});

onBoth("WS0010 modes", (test, Board) => {
  test("the dim level is the converter switched off", () => {
    const rig = connected(Board);
    rig.run('oled.print("dim"); oled.setBrightness(0)');
    assert.is(rig.display.chip.PWR, false);
    rig.expect(["dim"]);
    rig.call("setBrightness", 1);
    assert.is(rig.display.chip.PWR, true);
  });

  for (const [model, bus] of [
    [NHD, "8bit"],
    [DM, "8bit"],
    [DM, "serial"],
  ])
    test(`${model} on ${bus} keeps its text through all four fonts`, () => {
      const rig = connected(Board, { model, bus, readings: model === NHD ? { functionSet: "displayOff" } : {} });
      rig.call("show", ["a\\b~{} é°", "Ждём"]);
      for (const font of ["european1", "russian", "european2", "japanese"]) {
        rig.call("setFont", font);
        assert.is(rig.display.view().font, font);
        rig.expect(["a\\b~{} é°", "Ждём"], font);
      }
    });

  test("forceFont allows a European font on four bits", () => {
    const rig = connected(Board, { options: { font: "european2", forceFont: true } });
    assert.is(rig.display.view().font, "european2");
  });

  test("one-line 5x8 mode has one row of 80 cells", () => {
    const rig = connected(Board, { model: DM, options: { oneLine: "5x8", wrap: false } });
    rig.run('oled.print("start"); oled.setCursor(77, 0); oled.print("end"); oled.scroll(-3)');
    assert.equal([rig.display.chip.N, rig.display.chip.F, rig.run("oled.rows")], [false, false, 1]);
    rig.expect(["endstart"]);
  });

  test("one-line 5x10 mode has four glyphs of 11 rows", () => {
    const rig = connected(Board, { model: DM, options: { oneLine: "5x10" } });
    const tall = [...glyph(1), 1, 2, 4];
    rig.call("createChar", 3, tall);
    rig.call("print", "\x03€");
    assert.equal(rig.display.view().text[0].cells[0].rows, tall);
    assert.equal(rig.call("readChar", 3), tall);
    rig.expect(["\x03€"]);
    assert.throws(() => rig.call("createChar", 4, tall), /slot must be a whole number from 0 to 3/);
  });

  for (const [model, width] of [
    [NHD, 80],
    [DM, 100],
    ["SOC4002A", 100],
  ])
    test(`${model}: the canvas is ${width} by 16, and the glass shows it dot for dot`, () => {
      const rig = connected(Board, { model, readings: { dataZerosSync: true } });
      rig.run(
        `oled.print("text"); oled.scroll(3); var g = oled.graphics(); g.drawLine(0, 0, 30, 15); g.setPixel(${width - 1}, 9); g.flip()`,
      );
      assert.equal(rig.run("[g.getWidth(), g.getHeight()]"), [width, 16]);
      const canvas = rig.run(
        `var rows = []; for (var y = 0; y < 16; y++) { var row = ""; for (var x = 0; x < ${width}; x++) row += ".#"[g.getPixel(x, y)]; rows.push(row); } rows`,
      );
      assert.equal(
        rig.display
          .dots()
          .slice(0, 16)
          .map((row) => row.slice(0, width)),
        canvas,
      );
      assert.is(canvas.join("").replaceAll(".", "").length, 32);
    });

  test("flip sends only what changed, and a text call brings the text back", () => {
    const rig = connected(Board);
    rig.run('oled.show(["é text", "stays"]); var g = oled.graphics(); g.fillRect(0, 0, 9, 15); g.flip()');
    assert.equal(rig.sent("g.flip()"), []);
    assert.equal(rig.sent("g.setPixel(40, 9); g.flip()"), [0x41, 0x80 + 40, "\x02"]);
    const picture = rig.display.dots();
    rig.call("line", 1, "€ back");
    rig.expect(["é text", "€ back"]);
    rig.run("g.flip()");
    assert.equal(rig.display.dots(), picture);
  });
});

onBoth("models", (test, Board) => {
  for (const { family, kind } of MODELS)
    test(`${family} fills its glass the right way up`, () => {
      const rig = connected(Board, { model: family.toLowerCase(), bus: kind.startsWith("US") ? "i2c" : "8bit" });
      const { cols, rows } = rig.display.chip;
      const lines = Array.from({ length: rows }, (_, y) => String(y).padEnd(cols - 1, ".") + "!");
      rig.call("print", lines.join(""));
      rig.expect(lines);
      assert.is(rig.display.view().orientation, "upright");
    });

  test("a user's own geometry works on both controllers", () => {
    const ws0010 = connected(Board, { model: { controller: "WS0010", cols: 16, rows: 4 } });
    ws0010.call("print", "a\nb\nc\nd");
    ws0010.expect(["a", "b", "c", "d"]);
    const panel = { direction: 5, segPins: 0, clock: 0x80, phase: 0xf1, vcomh: 0x40 };
    const us2066 = connected(Board, {
      model: { controller: "US2066", cols: 12, rows: 3, ...panel },
      bus: "i2c",
      polled: false,
    });
    us2066.call("print", "a\nb\nc");
    us2066.expect(["a", "b", "c"]);
    const { registers } = us2066.display.chip;
    assert.equal(
      [0xda, 0xd5, 0xd9, 0xdb].map((command) => registers[command]),
      [0, 0x80, 0xf1, 0x40],
    );
    assert.is(us2066.display.view().orientation, "upright");
  });

  test("connect waits powerUpMs, and restore(0) does not", () => {
    const rig = wire(Board, { readings: { powerOnMs: 500 } });
    assert.ok(rig.timed(rig.connect) > 500);
    const [usual, atOnce] = [[], [0]].map((args) => rig.timed(() => rig.call("restore", ...args)));
    assert.ok(usual > 500 && usual - atOnce > 450, `${usual} and ${atOnce} ms`);
  });

  // On firmware the clock counts the interpreter's own time too.
  test.exceptOnFirmware("restore(0) waits less than 300 ms", () => {
    const rig = wire(Board, { readings: { powerOnMs: 500 } });
    rig.connect();
    assert.ok(rig.timed(() => rig.call("restore", 0)) < 300);
  });
});

onBoth("what LCD drivers get wrong on these chips", (test, Board) => {
  test("a change of font keeps the rows in order, and sends no Function Set with the display on", () => {
    const rig = connected(Board, { model: DM });
    rig.call("show", ["1", "2", "3", "4"]);
    const whileOn = [];
    rig.display.chip.onTransfer = ({ kind, byte }) => kind === "command" && rig.display.chip.D && whileOn.push(byte);
    rig.call("setFont", "russian");
    assert.equal(whileOn, [0x08]);
    rig.expect(["1", "2", "3", "4"]);
  });

  test("Clear is not polled for 2 ms, and the next text is at 0,0", () => {
    const rig = connected(Board, { readings: { pollAfterClearHangs: true } });
    rig.run('oled.print("old"); oled.clear(); oled.print("A")');
    rig.expect(["A"]);
  });

  test("a font that would freeze the chip is refused, with the reason and the opt-in", () =>
    assert.throws(wire(Board, { options: { font: "european1" } }).connect, /can freeze .* forceFont: true/));

  test("off is blank, not dim", () => {
    const rig = connected(Board);
    rig.run('oled.print("ok"); oled.off()');
    assert.not.match(rig.display.dots().join(""), "#");
    rig.call("on");
    rig.expect(["ok"]);
  });

  test("text does not jump from the first row to the third", () => {
    const rig = connected(Board, { model: DM });
    rig.call("print", "a".repeat(20) + "bbbbb");
    rig.expect(["a".repeat(20), "bbbbb"]);
  });

  test("the cursor is not lost by defining a glyph", () => {
    const rig = connected(Board);
    rig.run(`oled.print("a"); oled.createChar(1, [${glyph(1)}]); oled.print("b")`);
    rig.expect(["ab"]);
  });

  test("an update does not flicker", () => {
    const rig = connected(Board);
    rig.call("show", "12:30");
    assert.equal(rig.sent('oled.show("12:31")'), [0x84, "1"]);
  });
});
