// Word wrap, a log that scrolls up, and measure.
import fc from "fast-check";
import * as assert from "uvu/assert";
import { cellDots, DM, HEART, looks, NHD, SO, started } from "../../support/rig.js";
import { onBoth } from "../../support/suite.js";

const WORD_WRAPPED = {
  "The quick brown fox jumps": ["The quick brown", "fox jumps"],
  "The quick browns fox": ["The quick browns", "fox"],
  "The quick brownie fox": ["The quick", "brownie fox"],
  "The quick browns    fox": ["The quick browns", "fox"],
  "The quick brown     fox": ["The quick brown", "fox"],
  "The quick browns\nfox": ["The quick browns", "fox"],
  "The quick browns \nfox": ["The quick browns", "fox"],
  "The quick brown  \nfox": ["The quick brown", "fox"],
  "one\n  two": ["one", "  two"],
  Donaudampfschifffahrt: ["Donaudampfschiff", "fahrt"],
  "a Donaudampfschiff": ["a", "Donaudampfschiff"],
  "Grüße aus Łódź à Жук": ["Grüße aus Łódź à", "Жук"],
  "Grüße aus Köln Жук": ["Grüße aus Köln", "Жук"],
  "Temperature is 21\u00a0°C": ["Temperature is", "21 °C"],
  "0123456789012 ガガ": ["0123456789012", "ｶﾞｶﾞ"],
  "first row of it second row fits": ["first row of it", "second row fits"],
};

const SCROLLED = {
  "one\ntwo": ["one", "two"],
  "one\ntwo\n": ["one", "two"],
  "one\ntwo\nthree": ["two", "three"],
  "one\r\ntwo\r\nthree\r\n": ["two", "three"],
  "one\ntwo\n\n": ["two", ""],
  "one\ntwo\n\nfour": ["", "four"],
  ["a".repeat(16) + "b".repeat(16)]: ["a".repeat(16), "b".repeat(16)],
  ["a".repeat(16) + "b".repeat(16) + "\n"]: ["a".repeat(16), "b".repeat(16)],
  ["a".repeat(16) + "b".repeat(16) + "\nc"]: ["b".repeat(16), "c"],
  ["a".repeat(16) + "b".repeat(16) + "c"]: ["b".repeat(16), "c"],
  "ĀāĂăĄą\nĈĉĊċ\nĜĝĠġ": ["ĈĉĊċ", "ĜĝĠġ"],
  "one\ntwo\n\u200b": ["one", "two"],
  "one\ntwo\n\r": ["one", "two"],
};

const MEASURED = [
  ["", 0],
  ["Hello", 5],
  ["21.5°C", 6],
  ["Привет", 6],
  ["e\u0301", 1],
  ["ガス", 3],
  ["はれ２５", 4],
  ["\ufeffa\r\nb", 2],
  ["\0\x07", 2],
  ["😀", 1],
  [-12.5, 5],
  [null, 0],
  [undefined, 0],
  ["long Ж ".repeat(20), 140],
];

/** Rows as a typist fills them, a word at a time. */
function typeset(words, cols) {
  const rows = [""];
  for (let word of words) {
    const row = rows.pop();
    if (row && row.length + 1 + word.length > cols) rows.push(row);
    else if (row) word = `${row} ${word}`;
    rows.push(...word.match(new RegExp(`.{1,${cols}}`, "g")));
  }
  return rows;
}

onBoth("flowing text", (test, Board) => {
  const byteByByte = (text) => `${JSON.stringify(text)}.split("").forEach(function (byte) { oled.print(byte); })`;

  for (const model of [NHD, SO]) {
    const start = (options) => started(Board, { model, options });

    for (const [option, cases] of [
      [{ wrap: "word" }, WORD_WRAPPED],
      [{ overflow: "scroll" }, SCROLLED],
    ])
      for (const [how, print] of Object.entries({
        "in one call": (text) => `oled.print(${JSON.stringify(text)})`,
        "a byte a call": byteByByte,
      }))
        test(`${model}: ${JSON.stringify(option)} lays out text that comes ${how}`, () => {
          const rig = start(option);
          const wrong = Object.entries(cases).flatMap(([text, rows]) => {
            rig.run(`oled.clear(); ${print(text)}`);
            return rig.display.shows(rows) ? [] : [[text, rig.display.lines()]];
          });
          assert.equal(wrong, []);
        });

    test(`${model}: word wrap starts at the cursor, and moves no text that it did not print`, () => {
      const rig = start({ wrap: "word" });
      rig.run('oled.setCursor(10, 0); oled.print("ab cdef")');
      rig.expect(["          ab", "cdef"]);
      rig.run('oled.clear(); oled.print("an older text")');
      rig.run('oled.clear(); oled.line(0, "Room Temp:"); oled.setCursor(10, 0); oled.print("unknown")');
      assert.match(rig.display.lines()[0], /^Room Temp:/);
    });

    test(`${model}: a word that is dropped past the last row takes no earlier word with it`, () => {
      const rig = start({ wrap: "word" });
      rig.call("print", "one\nThe quick brownie fox");
      assert.match(rig.display.lines().join(), /^one,The quick( browni)?$/);
    });

    test(`${model}: word wrap leaves show and line alone`, () => {
      const rig = start({ wrap: "word", overflow: "scroll" });
      rig.call("show", "The quick brownie fox\nb\nc");
      rig.expect(["The quick browni", "b"]);
    });

    test(`${model}: the cursor follows, and restore brings back the text, its glyphs and a waiting newline`, () => {
      const rig = start({ wrap: "word", overflow: "scroll" });
      rig.call("createChar", 0, HEART);
      rig.run('oled.cursor("line"); oled.print("zero\\nЖук \\0 sat on a branch")');
      assert.equal([rig.display.cursor(), cellDots(rig.display, 4, 0)], [{ x: 6, y: 1 }, HEART]);
      rig.call("print", "\n");
      const before = looks(rig);
      rig.display.scramble(3);
      rig.call("restore", 0);
      assert.equal(looks(rig), before);
      rig.call("print", "end");
      rig.expect(["branch", "end"]);
    });

    test(`${model}: setCursor, home and clear end a waiting newline`, () => {
      const rig = start({ overflow: "scroll" });
      for (const [call, rows] of [
        ["setCursor(0, 1)", ["one", "Xwo"]],
        ["home()", ["Xne", "two"]],
        ["clear()", ["X"]],
      ]) {
        rig.run(`oled.clear(); oled.print("one\\ntwo\\n"); oled.${call}; oled.print("X")`);
        rig.expect(rows, call);
      }
    });

    test(`${model}: a long log ends with its last lines, without a Clear`, () => {
      const rig = start({ overflow: "scroll" });
      const log = Array.from({ length: 30 }, (_, n) => `Größe ${n}\n`).join("");
      assert.not.ok(rig.sent(`oled.print(${JSON.stringify(log)})`).includes(1));
      rig.expect(["Größe 28", "Größe 29"]);
    });

    test(`${model}: measure counts cells, sends nothing and takes no slot`, () => {
      const rig = start();
      const transfers = rig.display.record();
      assert.equal(
        MEASURED.map(([text]) => [text, rig.call("measure", text)]),
        MEASURED,
      );
      assert.is(rig.call("measure", "ĀāĂăĄąĈĉĊċ"), 10);
      assert.equal(transfers, []);
      rig.call("show", "ĜĝĠġĤĥĦħ");
      rig.expect(["ĜĝĠġĤĥĦħ"]);
    });

    test(`${model}: measure agrees with field, and knows any number of different letters`, () => {
      const rig = start();
      for (const text of ["Ĳsselmeer…", "25℃ ™ №5", "パン\tß", "a\bb"]) {
        const cells = rig.call("measure", text);
        assert.equal(
          [rig.call("field", 0, 0, cells, text), rig.call("field", 0, 0, cells - 1, text)],
          [true, false],
          text,
        );
      }
      const letters = String.fromCodePoint(...Array.from({ length: 200 }, (_, i) => 0x4e00 + i));
      assert.is(rig.call("measure", letters), 200);
      rig.call("show", "Жук");
      rig.expect(["Жук"]);
    });
  }

  test("raw text is measured in bytes, and its log scrolls", () => {
    const rig = started(Board, { options: { raw: true, overflow: "scroll" } });
    assert.is(rig.call("measure", "Ж\n"), 3);
    rig.call("print", "a".repeat(16) + "b".repeat(16) + "c");
    rig.expect(["b".repeat(16), "c"]);
  });

  test("with wrap: false a log cuts its long lines, and still scrolls", () => {
    const rig = started(Board, { options: { wrap: false, overflow: "scroll" } });
    rig.call("print", `one\n${"long ".repeat(12)}\nthree`);
    rig.expect(["long long long l", "three"]);
  });

  test("any words, cut into calls anywhere, end up as a typist would set them", () => {
    const rig = started(Board, { model: DM, polled: false, options: { wrap: "word", overflow: "scroll" } });
    const word = fc.string({ unit: fc.constantFrom(..."abcéЖ€"), minLength: 1, maxLength: 24, size: "max" });
    const short = word.map((letters) => letters.slice(0, 1 + (letters.length % 7)));
    fc.assert(
      fc.property(
        fc.array(fc.oneof(short, short, word), { minLength: 1, maxLength: 16, size: "max" }),
        fc.integer({ min: 5, max: 200 }),
        (words, size) => {
          rig.run(`oled.clear(); var text = "${words.join(" ")}";
          for (var at = 0; at < text.length; at += ${size}) oled.print(text.substr(at, ${size}))`);
          rig.expect(typeset(words, 20).slice(-4));
        },
      ),
      { seed: 14, numRuns: Board.name === "FirmwareBoard" ? 4 : 40, endOnFailure: true },
    );
  });
});
