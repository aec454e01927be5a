import { PNG } from "pngjs";
import * as assert from "uvu/assert";
import { cellDots, connected, NHD, SO } from "../support/rig.js";
import { onHost } from "../support/suite.js";

const LETTER_T = ["#####", "..#..", "..#..", "..#..", "..#..", "..#..", "..#..", "....."];

onHost("mock board", (test, Board) => {
  test("timers run in order on the virtual clock", () => {
    const board = new Board();
    board.run(
      `setTimeout(print, 250, "once"); var n = 0; var id = setInterval(function () { print(Math.round(getTime() * 10)); if (++n == 3) clearInterval(id); }, 100)`,
    );
    assert.equal([board.advance(1000).output, board.timers], [["1", "2", "once", "3"], 0]);
  });

  test("a timer takes a string, analogWrite sets a level, and print takes any value", () => {
    const board = new Board();
    board.run(
      'var loop = { n: 1 }; loop.self = loop; analogWrite(A0, 0.9); setTimeout("print(A0, A0.read(), [loop.n], loop)", 5)',
    );
    assert.equal(board.advance(10).output, ['A0 true [ 1 ] { "n": 1, \n  "self":  ... \n }']);
  });

  test("a test sets inputs, and Storage outlasts a reset", () => {
    const board = new Board({ analog: { A0: 0.25 } });
    board.run(
      'setWatch((e) => require("Storage").writeJSON("seen", [e.state, analogRead(A0)]), BTN, { edge: "rising" })',
    );
    board.setInput("BTN", 1).advance(30).reset();
    assert.equal(board.run('require("Storage").readJSON("seen")'), [true, 0.25]);
  });

  test("connect wires a display, and finds the same one after a reset", () => {
    const board = new Board();
    const script = `SPI1.setup({ mode: 3 }); require("CharOLED").connect({ model: "${NHD}", spi: SPI1, cs: B1 }).print("hi")`;
    board.run(script);
    board.reset();
    board.run(script);
    assert.equal([board.displays.length, board.display.lines()], [1, ["hi", ""]]);
  });

  test("errors name the file, the line and the cause", () => {
    const failure = (source, options) => () => new Board(options).run(source, "my app.js").valueOf();
    assert.throws(failure('\n\nrequire("CharOLED").connect({ model: "X" })'), /my app.js:3: CharOLED: unknown model X/);
    assert.throws(failure("\ndigitalWrite(C9, 1)", { board: "pico" }), /my app.js:2: the Espruino Pico has no pin C9/);
    assert.throws(failure("digitalWrite(D34, 1)", { board: "esp32" }), /my app.js:1: D34 is input-only/);
    assert.throws(failure('require("Wifi")', { board: "pico" }), /Module Wifi not found/);
    assert.throws(failure("var größe"), /my app.js:1: Espruino cannot run this: the name größe is not ASCII/);
    assert.throws(failure("for (;;);", { timeoutMs: 200 }), /endless loop/);
    assert.throws(() => new Board().display, /no display is wired/);
  });

  test("lines reads a shared glyph by the word round it, and shows takes any reading", () => {
    const { display, call } = connected(Board);
    call("show", ["Привет pax 21°C", "Ωμέγα"]);
    assert.equal(display.lines(), ["Привет pax 21°C", "Ωμέγα"]);
    assert.equal(
      [["Привет рах 21°С", "Ωμέγα"], ["Привет pax 21°F", "Ωμέγα"], ["Привет pax 21°C"]].map((rows) =>
        display.shows(rows),
      ),
      [true, false, false],
    );
  });
});

onHost("pictures", (test, Board) => {
  const showingT = (model) => {
    const rig = connected(Board, { model });
    rig.run('oled.print(" T"); oled.setCursor(1, 0)');
    return rig;
  };

  test("the glass has the ROM's dots, the cursor and the shift", () => {
    const { display, call, board } = showingT(NHD);
    assert.equal(cellDots(display, 1, 0), LETTER_T);
    call("cursor", "block");
    call("scroll", 1);
    const phases = [0, 410].map((ms) => (board.advance(ms), cellDots(display, 0, 0).join()));
    assert.equal(phases.sort(), [Array(8).fill("#####").join(), LETTER_T.with(7, "#####").join()]);
  });

  test("double height and reverse are drawn", () => {
    const { display, call } = showingT(SO);
    call("setDoubleHeight", "top");
    assert.equal(
      [...cellDots(display, 1, 0), ...cellDots(display, 1, 1)],
      LETTER_T.flatMap((row) => [row, row]),
    );
    call("setReverse", true);
    assert.is(display.dots()[2].slice(0, 15), "#######.#######");
  });

  test("the PNG lights the same dots", () => {
    const { display } = showingT(NHD);
    const { data, width } = PNG.sync.read(Buffer.from(display.toPng()));
    // A dot is 6 pixels; the margin is two dots, and a gap of one leads each cell.
    const lit = (x, y) => data[((y + 3) * 6 + 3) * width * 4 + ((x + 9) * 6 + 3) * 4 + 2] > 200;
    assert.equal(
      LETTER_T.map((row, y) => [...row].map((_, x) => (lit(x, y) ? "#" : ".")).join("")),
      LETTER_T,
    );
  });

  test("the terminal picture is half blocks, or braille where they do not fit", () => {
    const { display } = showingT(NHD);
    assert.match(display.toTerminal(100).split("\n")[0], "       ▄▄▄▄▄ ");
    assert.match(display.toTerminal(80).split("\n")[0], "⠐⢲⠒");
  });
});
