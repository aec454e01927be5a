// Text in the forms that it arrives in: in either encoding, split between calls, full-width, with any accent.
import * as assert from "uvu/assert";
import { byteString, cellDots, DM, glyph, looks, NHD, picture, SO, started } from "../../support/rig.js";
import { onBoth } from "../../support/suite.js";

const utf8 = (text) => Buffer.from(text);
const latin1 = (text) => Buffer.from(text, "latin1");

/** In Latin-1, each has a letter and a sign that together are valid UTF-8. */
const LOOK_ALIKES = [
  "«SÍ»",
  "«NÃO É»",
  "«CAFÉ»",
  "Fuß«",
  "groß»",
  "É\xa0?",
  "Ø½",
  "3×½",
  "«ÉTÉ\xa0»",
  "«PERÚ»",
  "«CANCIÓ»",
  "«OÙ»",
  "«LUNEDÌ»",
  "«PERÒ»",
  "«Ñ»",
  "«Ö»",
  "NESTLÉ®",
  "«café\xa0»",
];

const SPLIT = [
  "Tür",
  "21°C €",
  "Жук łódź",
  "ガス２",
  "Tu\u0308r",
  "Nộ\u0301i",
  "a😀b",
  "«SÍ»",
  "0123456789abcdeЖé",
  "é\nü",
];

const PLAIN_FORMS = {
  オンド２５: "ｵﾝﾄﾞ25",
  はれ: "ﾊﾚ",
  "がっこう、ぱん。": "ｶﾞｯｺｳ､ﾊﾟﾝ｡",
  "Ａｚ！％（－）：": "Az!%(-):",
  "あ\u3000ー「ん」・": "ｱ ｰ｢ﾝ｣･",
  "か\u3099ハ\u309aゔ": "ｶﾞﾊﾟｳﾞ",
  ｵﾝﾄﾞ: "ｵﾝﾄﾞ",
  "￥１００": "¥100",
};

/** Every Latin letter that Unicode makes from a plain one and accents, but for ǻ, whose bytes are "Ç»" too. */
const ACCENTED = [
  [0xc0, 0x24f],
  [0x1e00, 0x1eff],
]
  .flatMap(([first, last]) => Array.from({ length: last - first + 1 }, (_, i) => String.fromCodePoint(first + i)))
  .filter((letter) => /^[A-Za-z]\p{M}+$/u.test(letter.normalize("NFD")) && letter !== "ǻ");

onBoth("text as it arrives", (test, Board) => {
  for (const model of [NHD, SO]) {
    const start = (options) => started(Board, { model, options });

    test(`${model}: letters before signs show as typed, in UTF-8 and in Latin-1`, () => {
      const rig = start();
      const misread = LOOK_ALIKES.flatMap((text) => {
        rig.run(`oled.show([${byteString(utf8(text))}, ${byteString(latin1(text))}])`);
        return rig.display.shows([text, text].map((row) => row.replace("\xa0", " ")))
          ? []
          : [[text, ...rig.display.lines()]];
      });
      assert.equal(misread, []);
    });

    test(`${model}: a spacing modifier shows as the nearest sign, and a rare letter is UTF-8 where the rest is`, () => {
      const rig = start();
      const shown = ["lʼan 21˚", "пʼять", "Hawaiʻi – Łódź", "SÍ» Ê»"].map((text) => {
        rig.run(`oled.show(${byteString(text.includes("»") ? latin1(text) : utf8(text))})`);
        return rig.display.lines()[0];
      });
      assert.equal(shown, ["l'an 21°", "п'ять", "Hawai'i - Łódź", "SÍ» Ê»"]);
      rig.run(`oled.show([${byteString(utf8("Hawaiʻi €"))}, "«VOCÊ» €"])`);
      rig.expect(["Hawai'i €", "«VOCÊ» €"]);
    });

    test(`${model}: text shows the same wherever its bytes are split between calls`, () => {
      const rig = start();
      const differing = SPLIT.flatMap((text) => {
        const bytes = utf8(text);
        rig.run(`var text = ${byteString(bytes)}; oled.clear(); oled.print(text); oled.print("|")`);
        const whole = JSON.stringify(looks(rig));
        return [1, 2, 3].flatMap((size) => {
          rig.run(`oled.clear(); for (var at = 0; at < text.length; at += ${size}) oled.print(text.substr(at, ${size}));
            oled.print("|")`);
          return JSON.stringify(looks(rig)) === whole ? [] : [[text, size, ...rig.display.lines()]];
        });
      });
      assert.equal(differing, []);
    });

    test(`${model}: a Latin-1 letter at a call's end shows at once, and stays`, () => {
      const rig = start();
      let shown = "";
      for (const letter of "Ãé Ðüñ«SÍ»Â") {
        rig.run(`oled.print(${byteString(latin1(letter))})`);
        rig.expect([(shown += letter)]);
      }
    });

    test(`${model}: a split letter survives other rows' updates and the last cell, but not a move of the cursor`, () => {
      const rig = start();
      rig.run('oled.print("T\\xc3"); oled.line(1, "12:00"); oled.field(14, 0, 2, "ok"); oled.print("\\xbcr")');
      rig.expect(["Tür           ok", "12:00"]);
      rig.run('oled.clear(); oled.setCursor(15, 1); oled.print("\\xe2"); oled.print("\\x82"); oled.print("\\xac")');
      rig.expect(["", "€".padStart(16)]);
      rig.run('oled.clear(); oled.print("\\xc3"); oled.setCursor(5, 0); oled.print("\\xb0")');
      rig.expect(["Ã    °"]);
    });

    test(`${model}: the bytes of a split letter take no neighbour's cell, and scroll no log`, () => {
      const rig = start({ overflow: "scroll" });
      const euro = '"\\xe2\\x82\\xac".split("").forEach(function (byte) { oled.print(byte); })';
      rig.run(`oled.show(["top", "_kept"]); oled.setCursor(0, 1); ${euro}; oled.setCursor(15, 1); ${euro}`);
      rig.expect(["top", "€kept          €"]);
    });

    test(`${model}: full-width signs are ASCII, and hiragana are katakana`, () => {
      const rig = start();
      const wrong = Object.entries(PLAIN_FORMS).flatMap(([text, plain]) => {
        rig.call("show", text);
        return rig.display.shows([plain]) ? [] : [[text, rig.display.lines()[0]]];
      });
      assert.equal(wrong, []);
    });

    test(`${model}: backspace goes back one cell, and erases nothing`, () => {
      const rig = start();
      for (const [text, rows] of Object.entries({
        "12\b3": ["13"],
        "12\b": ["12"],
        "Жé\b\bx": ["xé"],
        "12\b \b": ["1"],
        "\b\bab": ["ab"],
        "0123456789abcdef\bX": ["0123456789abcdeX"],
      })) {
        rig.run(`oled.clear(); oled.print(${JSON.stringify(text)})`);
        rig.expect(rows, text);
      }
      rig.run('oled.clear(); oled.print("12"); oled.print("\\b"); oled.print("3")');
      rig.expect(["13"]);
      rig.run('oled.setCursor(14, 1); oled.print("YZ\\bX")');
      rig.expect(["13", "YX".padStart(16)]);
    });

    test(`${model}: a slot that was never defined is free once it is off the glass, and a defined one never is`, () => {
      const rig = start();
      const stray = '"\\0\\1\\2\\3\\4\\5\\6\\7"';
      for (const away of ["oled.clear()", "", 'oled.line(0, "plain")']) {
        rig.run(`oled.home(); oled.print(${stray}); ${away}; oled.show("ĀāĂăĄąĈĉ")`);
        rig.expect(["ĀāĂăĄąĈĉ"], away);
      }
      rig.run(`oled.createChar(3, [${glyph(3)}]); oled.show(${stray}); oled.show("ĀāĂăĄąĈĉ"); oled.show("\\3")`);
      assert.equal(cellDots(rig.display, 0, 0), picture(glyph(3)));
    });
  }

  test("raw text has no backspace", () => {
    const rig = started(Board, { options: { raw: true } });
    rig.call("print", "12\b3");
    assert.equal([...rig.display.chip.ddram.slice(0, 4)], [49, 50, 8, 51]);
  });

  for (const [form, step] of [
    ["NFC", 9],
    ["NFC", 1],
    ["NFD", 1],
  ])
    if (step > 1 || Board.name !== "FirmwareBoard")
      test.sweepUnless(step > 1)(`an accented Latin letter in ${form} shows at least as its plain one`, () => {
        const rig = started(Board, { model: DM, polled: false });
        const letters = ACCENTED.filter((_, i) => i % step === 0);
        const lost = letters
          .join("")
          .match(/.{1,20}/gu)
          .flatMap((row) => {
            rig.call("show", row.normalize(form));
            const shown = rig.display.lines()[0];
            return [...row].filter((letter, x) => shown[x]?.normalize("NFD")[0] !== letter.normalize("NFD")[0]);
          });
        assert.equal(lost, []);
      });
});
