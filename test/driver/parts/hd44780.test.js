// Scripts in the style of Espruino's HD44780 module, with only the connect line changed.
import * as assert from "uvu/assert";
import { cellDots, connected, CW4, DM, glyph, NHD, picture, SO } from "../../support/rig.js";
import { onBoth } from "../../support/suite.js";

onBoth("in place of HD44780", (test, Board) => {
  const start = (model = NHD) =>
    connected(Board, { model, polled: false, options: { raw: true, wrap: false }, readings: { dataZerosSync: true } });

  for (const model of [NHD, SO]) {
    test(`${model}: print, setCursor, clear and cursor`, () => {
      const rig = start(model);
      rig.run(
        'oled.print("old"); oled.clear(); oled.print("Hello"); oled.setCursor((16 - 5) / 2, 1); oled.print("World"); oled.cursor(true)',
      );
      rig.expect(["Hello", "     World"]);
      assert.equal([rig.display.view().cursor, rig.display.cursor()], ["block", { x: 10, y: 1 }]);
    });

    test(`${model}: createChar goes home, and takes short or high-bit rows`, () => {
      const rig = start(model);
      rig.run('oled.setCursor(5, 1); oled.createChar(0, [0x3f, 17]); oled.print("\\0\\0\\0\\0ok"); oled.write(0)');
      rig.expect(["\0\0\0\0ok\0"]);
      assert.equal(cellDots(rig.display, 0, 0), picture([31, 17, 0, 0, 0, 0, 0, 0]));
    });

    test(`${model}: raw bytes and print share one cursor, and restore keeps what they did`, () => {
      const rig = start(model);
      rig.run(`oled.print(" 21"); oled.write(0xdf); oled.print("C"); oled.write(0x48, 1); [${glyph(2)}].forEach(function (row) { oled.write(row); });
        oled.write(0x88, 1); oled.print("\\1"); oled.write(0x10, 1); oled.write(0x10, 1); oled.print("x"); oled.write(0x18, 1)`);
      const before = rig.display.dots();
      assert.equal([rig.display.lines()[0].slice(3), cellDots(rig.display, 7, 0)], ["C  x\x01", picture(glyph(2))]);
      rig.display.scramble(1);
      rig.call("restore", 0);
      assert.equal(rig.display.dots(), before);
    });

    test(`${model}: raw display control and Clear hold through later calls`, () => {
      const rig = start(model);
      rig.run('oled.print("old"); oled.write(8, 1); oled.write(1, 1); oled.print("new")');
      rig.expect([]);
      rig.run("oled.write(0x0c, 1)");
      rig.expect(["new"]);
    });
  }

  test("text runs on in the order of memory, as an HD44780's address does", () => {
    const wide = start(DM);
    wide.call("print", [..."acbd"].map((letter) => letter.repeat(20)).join("") + "e");
    wide.expect(["e" + "a".repeat(19), "b".repeat(20), "c".repeat(20), "d".repeat(20)]);
    const narrow = start();
    narrow.call("print", "first".padEnd(40, ".") + "second");
    narrow.expect(["first...........", "second"]);
  });

  for (const model of [DM, CW4])
    test(`${model}: positions and slots wrap as they do there, and a row may be a string`, () => {
      const rig = start(model);
      rig.run(`oled.createChar(9, [${glyph(1)}]); oled.setCursor(20, 0); oled.print("third"); oled.setCursor(21, 1);
        oled.print("fourth"); oled.setCursor(64, 0); oled.print("second"); oled.setCursor(2, "0"); oled.print("\\1")`);
      rig.expect(["  \x01", "second", "third", " fourth"]);
      assert.equal(cellDots(rig.display, 2, 0), picture(glyph(1)));
    });

  for (const model of [NHD, SO])
    test(`${model}: print after a glyph's address fills the glyph, which restore keeps`, () => {
      const rig = start(model);
      rig.run(
        `oled.write(0x40, 1); oled.print(String.fromCharCode(${glyph(3)})); oled.setCursor(0, 0); oled.print("\\0a")`,
      );
      rig.display.scramble(2);
      rig.call("restore", 0);
      assert.equal([rig.display.lines()[0], cellDots(rig.display, 0, 0)], ["\0a", picture(glyph(3))]);
    });

  test("named cursor styles, and print of a number, keep their meaning", () => {
    const rig = start();
    rig.run('oled.cursor(true); oled.cursor("off"); oled.print(21.5)');
    assert.equal([rig.display.view().cursor, rig.display.lines()[0]], ["off", "21.5"]);
  });

  test("the calls work without their object", () => {
    const rig = start();
    rig.run('["a", "b"].forEach(oled.print); setTimeout(oled.clear, 50); 0');
    rig.expect(["ab"]);
    rig.board.advance(100);
    rig.expect([]);
  });
});
