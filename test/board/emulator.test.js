// The rig itself: what the other board tests and the benchmark take on trust.
import { once } from "node:events";
import { connect } from "node:net";
import * as assert from "uvu/assert";
import { FIRMWARE_BOARDS } from "../support/firmware.js";
import { onFirmware } from "../support/suite.js";

const near = (actual, expected, tolerance) =>
  assert.ok(Math.abs(actual - expected) <= tolerance, `${actual} is not within ${tolerance} of ${expected}`);

onFirmware("the emulator", (test, Board) => {
  const bare = (options) => new Board({ modules: { CharOLED: "" }, ...options });

  for (const [name, { id, hertz, buttonRestsHigh = false }] of Object.entries(FIRMWARE_BOARDS)) {
    test(`the ${name} boots, finds its files, keeps time and counts 1.5 cycles for an instruction`, () => {
      const board = new Board({ board: name, modules: { CharOLED: "", odd: "abcde", next: "f" } });
      assert.is(board.run("process.env.BOARD"), id);
      assert.equal(board.run('["odd", "next"].map(function (file) { return require("Storage").read(file); })'), [
        "abcde",
        "f",
      ]);
      board.run("setTime(1.7e9); var start = getTime(), ticks = 0; setInterval(function () { ticks++; }, 100)");
      const [start, seconds, ticks] = board.advance(2050).run("[start, getTime() - start, ticks]");
      near(start, 1.7e9, 1);
      near(seconds, 2.05, 0.03);
      assert.is(ticks, 20);
      const { ms, instructions } = board.measure("clearInterval(); for (var i = 0; i < 100; i++);");
      near(ms, ((instructions * 1.5) / hertz) * 1000, 0.01);
    });

    test(`the ${name} hears its button and an analogue pin, and erases its flash`, () => {
      const board = bare({ board: name, analog: { A5: 0.25 } });
      board.run(
        'var seen = []; setWatch(function (event) { seen.push(event.state); }, BTN, { repeat: true, edge: "both" })',
      );
      board.setInput("BTN", !buttonRestsHigh).advance(100).setInput("BTN", buttonRestsHigh).advance(100);
      assert.equal(board.run("seen"), [!buttonRestsHigh, buttonRestsHigh]);
      near(board.run("analogRead(A5)"), 0.25, 0.001);
      board.run('var files = require("Storage"); files.write("old", "1"); files.eraseAll(); files.write("kept", "2")');
      assert.equal(board.powerCycle().run('[require("Storage").list(), typeof seen]'), [["kept"], "undefined"]);
    });
  }

  test("SPI's interrupt breaks into SysTick's, so that no received byte is lost", () => {
    const board = bare();
    board.run("SPI1.setup({ sck: B3, miso: B4, mosi: B5, baud: 1e6 }); var bytes = new Uint8Array(2000), sent = 0");
    board.run("for (var end = getTime() + 1; getTime() < end; ) sent += SPI1.send(bytes).length");
    assert.ok(board.run("sent") > 20_000);
  });

  test("runs repeat exactly", () => {
    const [first, second] = [bare(), bare()].map((board) => board.measure("JSON.stringify(process.env)"));
    assert.equal(first, second);
  });

  test("a mark sees how deep the stack went since the last one", () => {
    const board = bare();
    board.run("function down(n) { if (n) down(n - 1); }");
    const [deep, shallow] = [10, 1].map((depth) => board.measure(`down(${depth})`).stackBytes);
    assert.ok(deep > shallow + 1000, `${deep} and ${shallow}`);
    assert.is(board.stack.deepest, deep);
  });

  test("a script's error, a timer's error and a crash each throw", () => {
    const board = bare();
    assert.throws(() => board.run('throw new Error("now")'), /^now$/);
    board.run('setTimeout(function () { throw new Error("later"); }, 50)');
    assert.throws(() => board.advance(100), /Uncaught Error: later/);
    assert.throws(() => board.run("peek32(0x70000000)"), /the emulator stopped: Invalid memory read/);
  });

  test("a board or a file that cannot be had is named", () => {
    assert.throws(() => new Board({ board: "esp32" }), /esp32 cannot be emulated/);
    assert.throws(
      () => bare({ board: "original", modules: { CharOLED: "x".repeat(21_000) } }),
      /does not fit the 20 KB/,
    );
  });

  test("typed bytes come at the baud rate", () => {
    const board = bare({ baud: 9600 }).type("x".repeat(200)).runFor(100);
    near(board.output.match(/x*$/)[0].length, 96, 2);
  });

  test("the console can be reached over TCP", async () => {
    const { port } = new URL(await bare().listen());
    const socket = connect(port, "127.0.0.1");
    socket.write("6 * 7\n");
    let heard = "";
    while (!heard.endsWith(">")) heard += await once(socket, "data");
    socket.destroy();
    assert.is(heard, "6 * 7\r\n=42\r\n>");
  });
});
