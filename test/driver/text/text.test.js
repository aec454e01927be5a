import * as assert from "uvu/assert";
import { FONTS, readRom } from "../../../dist/build.js";
import { cellDots, connected, DM, glyph, HEART, picture, SO } from "../../support/rig.js";
import { onBoth, onHost } from "../../support/suite.js";

const withFont = (Board, font, readings) =>
  connected(
    Board,
    font.length > 1
      ? { model: DM, bus: "8bit", polled: false, options: { font }, readings }
      : { model: "NHD-0420CW", bus: "i2c", polled: false, options: { font } },
  );

const utf8 = (text) => Buffer.from(text).toString("latin1");
const typed = (text) => [...text].map((character) => (character < "\u0100" ? character : utf8(character))).join("");
const BYTE_FORMS = {
  typed,
  "UTF-8": utf8,
  "sent over TCP": (text) => utf8(typed(text)),
  decomposed: (text) => utf8(text.normalize("NFD")),
};

const ASCII = Array.from({ length: 95 }, (_, i) => String.fromCharCode(32 + i)).join("");
const ALPHABETS = [
  "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖØÙÚÛÜÝÞßàáâãäåæçèéêëìíîïðñòóôõöøùúûüýþÿ",
  "ĀāĂăĄąĆćĈĉĊċČčĎďĐđĒēĖėĘęĚěĜĝĞğĠġĢģĤĥĦħĪīĮįİıĲĳĴĵĶķĹĺĻļĽľĿŀŁłŃńŅņŇňŊŋŌōŐőŒœŔŕŖŗŘřŚśŜŝŞşŠšŢţŤťŦŧŪūŬŭŮůŰűŲųŴŵŶŷŸŹźŻżŽžȘșȚț",
  "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩαβγδεζηθικλμνξοπρςστυφχψωΆΈΉΊΌΎΏάέήίόύώϊϋΐΰ",
  "АБВГДЕЁЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯабвгдеёжзийклмнопрстуфхцчшщъыьэюяЄІЇҐєіїґ",
  "°±²³µ·×÷€£¥¢§©®«»¡¿¼½¾←→↑↓≤≥≠≈√∞…•№™✓♥▲▼▶◀℃Ω₂",
].join("");

const chunks = (text, size) => text.match(new RegExp(`.{1,${size}}`, "gu"));

onBoth("text", (test, Board) => {
  for (const font of FONTS)
    test(`ROM ${font} shows text as typed, in every byte form`, () => {
      const rig = withFont(Board, font);
      for (const [form, encode] of Object.entries(BYTE_FORMS))
        for (const rows of [["21.5°C", "Müller", "5 €", "C:\\tmp"], ["Łódź", "a\\b~"], ["Привет"], ["Ёж й ά"]]) {
          rig.call("show", rows.map(encode));
          rig.expect(rows, form);
        }
    });

  for (const font of Board.name === "MockBoard" ? FONTS : ["japanese", "B"])
    test(`ROM ${font} shows ASCII, the European alphabets and the common signs`, () => {
      const rig = withFont(Board, font);
      for (const row of chunks(ASCII + ALPHABETS, 8)) {
        rig.call("show", [utf8(row)]);
        rig.expect([row]);
      }
    });

  test("a byte-order mark, CRLF, tabs, odd spaces, quotes and dashes read as people mean them", () => {
    const rig = connected(Board, { model: DM });
    const text = "\ufeffa\tb\u00a0c\u202fd\r\n“q” ‘s’ „g“\r\n1–2—3−4\u00ad\u200b\r\n";
    const rows = ["a b c d", '"q" \'s\' "g"', "1-2-3-4"];
    for (const call of ["show", "print"]) {
      rig.call("clear");
      rig.call(call, utf8(text));
      rig.expect(rows, call);
    }
  });

  test("Latin-1 that happens to look like UTF-8 is read as Latin-1", () => {
    const rig = connected(Board, { model: DM, bus: "8bit", options: { font: "european2" } });
    const rows = ["»Gruß«", "café\u00a0»", "É°", "ÄÖÜ ñ¿"];
    rig.call("show", rows);
    rig.expect(rows.map((row) => row.replace("\u00a0", " ")));
  });

  test("wrapping counts cells, and an accent stays with the last letter of a row", () => {
    const rig = connected(Board);
    rig.call("print", utf8("ééééééééééééééée\u0301\r\nnext"));
    rig.expect(["é".repeat(16), "next"]);
    rig.run('oled.clear(); oled.print("€".repeat(17) + "x")');
    rig.expect(["€".repeat(16), "€x"]);
  });

  for (const [font, model] of [
    ["japanese", DM],
    ["C", SO],
  ])
    test(`full-width katakana map to ROM ${font}, voiced ones to two cells`, () => {
      const rig = connected(Board, { model });
      rig.call("show", ["コンピューター", "ガヴ「ア」。".normalize("NFD")]);
      rig.expect(["コンヒ゜ューター", "カ゛ウ゛「ア」。"]);
      rig.call("field", 0, 0, 3, "アアガ");
      rig.expect(["アア ゜ューター", "カ゛ウ゛「ア」。"]);
    });

  test("with no slot left a letter loses its accent, anything else is ?, and both come back with a free slot", () => {
    const rig = connected(Board, { model: DM });
    rig.call("show", ["ąćęłńóśź", "żЖ😀中"]);
    rig.expect(["ąćęłńóśź", "z???"]);
    rig.call("line", 0, "ąćęłńó");
    rig.expect(["ąćęłńó", "żЖ??"]);
  });

  test("the slots of cells that the same call overwrites count as free", () => {
    const rig = connected(Board, { model: DM });
    rig.call("show", ["", "ąćęłńóśź"]);
    rig.call("show", ["БДЖЗИЛПФ", ""]);
    rig.expect(["БДЖЗИЛПФ"]);
    rig.run('oled.home(); oled.print("čďěňřšťž")');
    rig.expect(["čďěňřšťž"]);
  });

  test("createChar takes its slot for good, and the character that was there moves", () => {
    const rig = connected(Board, { model: DM });
    rig.call("show", ["ąć"]);
    rig.call("createChar", 0, HEART);
    rig.expect(["ąć"]);
    rig.call("show", ["БДЖЗИЛПФ"]);
    rig.expect(["БДЖЗИЛП?"]);
    rig.call("line", 1, "\x00");
    assert.equal(cellDots(rig.display, 0, 1), HEART);
  });

  test("defineChar binds a glyph to any character, shown already or not", () => {
    const rig = connected(Board, { model: DM });
    rig.call("show", ["7°"]);
    const characters = ["7", "°", "😀", "中", "❤️", "|"];
    characters.forEach((character, i) => rig.call("defineChar", character, glyph(i)));
    assert.equal(cellDots(rig.display, 0, 0), picture(glyph(0)));
    rig.call("line", 1, characters.join(""));
    assert.equal(
      characters.map((_, x) => cellDots(rig.display, x, 1)),
      characters.map((_, i) => picture(glyph(i))),
    );
    rig.call("defineChar", "°", HEART);
    assert.equal(cellDots(rig.display, 1, 0), HEART);
  });

  test("show takes up a glyph that was defined since it showed the same text", () => {
    const rig = connected(Board);
    rig.run(`oled.show("あ"); oled.defineChar("あ", ${JSON.stringify(HEART)}); oled.show("あ")`);
    assert.equal(cellDots(rig.display, 0, 0), HEART);
  });

  test("the rest of a split letter does not bring back text that was overwritten meanwhile", () => {
    const rig = connected(Board);
    rig.run('oled.print("Temp 21\\xc2"); oled.field(0, 0, 4, "Out"); oled.print("\\xb0")');
    assert.match(rig.display.lines()[0], /^Out {2}21/);
  });

  test("no byte in a text becomes an instruction", () => {
    for (const setup of [{ model: DM, readings: { dataZerosSync: true } }, { model: SO }]) {
      const rig = connected(Board, setup);
      for (let first = 0; first < 256; first += 16) {
        const sent = rig.sent(
          `oled.line(0, E.toString(new Uint8Array(16).map(function (_, i) { return ${first} + i; })))`,
        );
        assert.equal(
          sent.filter((item) => typeof item === "number" && item < 0x40),
          [],
        );
      }
      rig.call("show", ["\0\0\0\0", "ok"]);
      assert.is(rig.display.lines()[1], "ok");
    }
  });

  test("text far longer than the glass is read no further than can show", () => {
    const rig = connected(Board, { model: DM });
    // The driver decodes with replace.
    rig.run(`var long = "é".repeat(3000), bytes = 0, replace = "".replace;
      String.prototype.replace = function (pattern, by) { bytes += this.length; return replace.call(this, pattern, by); }`);
    for (const call of ["oled.print(long)", "oled.show(long)", "oled.show([long, long])", "oled.line(3, long)"]) {
      const bytes = rig.run(`bytes = 0; ${call}; bytes`);
      assert.ok(bytes > 20 && bytes < 80 * 12, `${call}: ${bytes}`);
    }
  });

  test("U+F800 plus a code is that code", () => {
    const rig = connected(Board);
    rig.call("print", "\uf8e9€");
    assert.is(rig.call("read", 0)[0], "\xe9");
  });

  test("raw strings are ROM codes", () => {
    const rig = connected(Board, { options: { raw: true } });
    rig.call("print", "21\xdfC\\\n");
    assert.is(rig.call("read", 0), "21\xdfC\\\n".padEnd(16));
  });
});

onHost("text coverage", (test, Board) => {
  for (const font of FONTS) {
    test(`ROM ${font} serves each character that it has, with no slot`, () => {
      const rig = withFont(Board, font);
      const tooTall = { european1: "⅔↕▯Ц", european2: "⎲⎳" }[font] ?? "";
      for (const { characters } of readRom(font).values()) {
        if (!characters.length || tooTall.includes(characters[0])) continue;
        rig.call("show", [utf8(characters[0])]);
        rig.expect([characters[0]]);
        assert.is(rig.display.view().text[0].cells[0].slot, undefined, characters[0]);
      }
    });
  }
});
