// The sheets' own worked examples, played to the mock without the driver.
import * as assert from "uvu/assert";
import { bareUs2066, bareWs0010, startedWs0010 } from "../support/bare-bus.js";
import { cellDots, DM, NHD, picture, wire } from "../support/rig.js";
import { onHost } from "../support/suite.js";

onHost("WS0010 sheets", (test, Board) => {
  test("the 8-bit start-up program leaves a blank display that takes text", () => {
    const rig = startedWs0010();
    rig.expect([]);
    rig.run('data("Hi"); command(0xc0); data("there")');
    rig.expect(["Hi", "there"]);
  });

  test("the 4-bit start-up program does the same", () => {
    const rig = bareWs0010();
    rig.run(`strobe(0, 0x20); wait(600);
      function both(rs, byte) { strobe(rs, byte & 0xf0); strobe(rs, byte << 4); while (sample(0) & 0x80 | sample(0) & 0); }
      [0x28, 0x08, 0x01, 0x06, 0x02, 0x0c].forEach(function (byte) { both(0, byte); }); both(1, 52)`);
    assert.is(rig.display.chip.DL, false);
    rig.expect(["4"]);
  });

  const shiftTables = {
    "I/D=1, S=1": ['data("  1234"); command(7)', [" 1234A", "1234AB", "234ABC", "34ABCD"], 6],
    "I/D=0, S=1": ['data("1234"); command(5)', [" 1234A", "  123BA", "   12CBA", "    1DCBA"], 4],
  };
  for (const [mode, [prepare, screens, cursorX]] of Object.entries(shiftTables))
    test(`the entry-mode table for ${mode}`, () => {
      const rig = startedWs0010();
      rig.run(prepare);
      screens.forEach((screen, i) => {
        rig.run(`data("${"ABCD"[i]}")`);
        rig.expect([screen]);
        assert.equal(rig.display.cursor(), { x: cursorX, y: 0 });
      });
    });

  test("the four cursor and display shifts", () => {
    const rig = startedWs0010();
    rig.run('data(" ab")');
    const after = (byte) => (
      rig.run(`command(${byte})`),
      [rig.display.lines()[0], rig.display.cursor().x, rig.display.chip.AC]
    );
    assert.equal([0x10, 0x14, 0x18, 0x1c].map(after), [
      [" ab", 2, 2],
      [" ab", 3, 3],
      ["ab", 2, 3],
      [" ab", 3, 3],
    ]);
  });

  test("the CGRAM patterns R, ¥ and the smile, with the cursor line ORed in", () => {
    const rig = startedWs0010();
    const patterns = {
      0: [30, 17, 17, 30, 20, 18, 17, 0],
      1: [17, 10, 31, 4, 31, 4, 4, 0],
      7: [0, 10, 0, 0, 17, 14, 4, 0],
    };
    for (const [slot, rows] of Object.entries(patterns)) rig.run(`command(0x40 + ${slot} * 8); data([${rows}])`);
    rig.run("command(0x80); data([0, 1, 7, 15])");
    assert.equal(
      [0, 1, 2, 3].map((x) => cellDots(rig.display, x, 0)),
      [0, 1, 7, 7].map((slot) => picture(patterns[slot])),
    );
    rig.run("command(0x80); command(0x0e)");
    assert.equal(cellDots(rig.display, 0, 0), picture([30, 17, 17, 30, 20, 18, 17, 31]));
  });

  const addressMaps = {
    [NHD]: [
      [0x00, 0x0f],
      [0x40, 0x4f],
    ],
    SOC4002A: [
      [0x00, 0x27],
      [0x40, 0x67],
    ],
    [DM]: [
      [0x00, 0x13],
      [0x40, 0x53],
      [0x14, 0x27],
      [0x54, 0x67],
    ],
  };
  for (const [model, rows] of Object.entries(addressMaps))
    test(`the address map of the ${model}`, () => {
      const rig = startedWs0010({ model });
      rows.forEach(([first, last], y) =>
        rig.run(`command(0x80 + ${first}); data("${y}"); command(0x80 + ${last}); data("|")`),
      );
      rig.expect(rows.map(([first, last], y) => String(y).padEnd(last - first) + "|"));
    });

  test("the padded SPI frames 0E 00, 00 40, 90 40 and 92 1A 40", () => {
    const rig = wire(Board, { model: DM, bus: "spi", polled: false });
    rig.run("digitalWrite(D0, 1); SPI1.setup({ sck: D1, mosi: D2, mode: 3 })");
    rig.board.advance(1);
    assert.equal(
      rig.sent(
        "SPI1.write([0x0e, 0], D0); SPI1.write([0x90, 0x40], D0); SPI1.write([0x92, 0x1a, 0x40], D0); SPI1.write([0, 0x40], D0)",
      ),
      [0x38, "A", "H", "i", 1],
    );
  });

  test("five zero nibbles make the next one a low half", () => {
    const rig = startedWs0010();
    rig.run(
      "command(0x28); wait(600); function nibbles(rs, list) { list.forEach(function (n) { strobe(rs, n << 4); wait(7000); }); }",
    );
    rig.run("nibbles(0, [0, 0, 0, 0, 0, 2, 2, 8, 0, 1, 0, 2]); nibbles(1, [4, 1])");
    rig.expect(["A"]);
  });
});

/** Each switch: a value, a script that tells the two readings apart, and what it gives by default and with that value. */
const SWITCHES = {
  byteUs: [0, "command(6); sample(0) >> 7", 1, 0],
  clearUs: [6200, "command(1); wait(2100); sample(0) >> 7", 0, 1],
  clearGoesHome: [true, "command(0x85); command(1); ready(); sample(0)", 5, 0],
  lineCells: [40, 'command(0xa7); data("x"); ready(); sample(0)', 0x28, 0x40],
  graphicsEraseText: [false, 'command(0x1f); data("x"); command(0x17); command(0x80); ready(); sample(1)', 120, 32],
};

/** The same, seen on the chip after a script that starts at power-on. */
const START = "[0x38, 0x0c].forEach(command); ready();";
const NIBBLES = (rs, list) => `[${list}].forEach(function (n) { strobe(${rs}, n << 4); wait(700); });`;
const FOUR_BITS = `${START} strobe(0, 0x28); wait(700);`;
const CHIP_SWITCHES = [
  ["powerOnMs", 500, "", ({ chip }) => chip.busy],
  ["pollAfterClearHangs", true, "command(1); sample(0); wait(9000)", ({ chip }) => chip.busy],
  ["functionSet", "displayOff", `${START} command(0x3a)`, ({ chip }) => chip.FT === 0],
  ["functionSet", "head", `${START} command(8); command(0x3a)`, ({ chip }) => chip.FT === 0],
  ["sixthZero", "syncsAgain", `${FOUR_BITS} ${NIBBLES(0, [0, 0, 0, 0, 0, 0, 8])}`, ({ chip }) => !chip.D],
  ["dataZerosSync", true, `${FOUR_BITS} ${NIBBLES(1, [0, 0, 0, 0, 0, 4])}`, ({ chip }) => chip.ddram[2] !== 4],
  ["europeanFreezes", true, `strobe(0, 0x29); wait(700); ${NIBBLES(1, [4, 1])}`, ({ chip }) => chip.busy],
  ["needsPowerCycle", true, START, (display) => !display.view().on],
];

onHost("disputed readings", (test, Board) => {
  for (const [name, [value, script, ...results]] of Object.entries(SWITCHES))
    test(`${name}: ${value} changes what the chip answers`, () =>
      assert.equal(
        [{}, { [name]: value }].map((readings) => startedWs0010({ readings }).run(script)),
        results,
      ));

  for (const [name, value, script, shows] of CHIP_SWITCHES)
    test(`${name}: ${value} changes what the chip does`, () => {
      const results = [{}, { [name]: value }].map((readings) => {
        const rig = bareWs0010({ readings, board: { strict: false } });
        rig.run(script);
        return shows(rig.display);
      });
      assert.equal(results, [false, true]);
    });

  test("unwiredLevel is what DB0 to DB3 read as", () => {
    const bytes = [0, 1].map((unwiredLevel) => {
      const rig = wire(Board, { polled: false, readings: { unwiredLevel } });
      return rig.board.advance(1) && rig.sent("digitalWrite([D2, D2, D7, D6, D5, D4], 0x18)")[0];
    });
    assert.equal(bytes, [0x80, 0x8f]);
  });
});

onHost("US2066 sheet", (test) => {
  test("rows are at 00, 20, 40 and 60, or at 00 and 40 with NW=0", () => {
    const rig = bareUs2066("NHD-0420CW");
    rig.run('command(0x0c); [0, 1, 2, 3].forEach(function (y) { command(0x80 + y * 0x20); data("" + y); })');
    rig.expect(["0", "1", "2", "3"]);
    rig.run("command(0x2a, 0x08, 0x28)");
    rig.expect(["0", "2"]);
  });

  test("it starts with no user glyphs, until 72 is given 09", () => {
    const rig = bareUs2066();
    rig.run("command(0x40); data([31, 0, 0, 0, 0, 0, 0, 1]); command(0x80); data([0]); command(0x0c)");
    assert.is(rig.display.view().text[0].cells[0].slot, undefined);
    rig.run("command(8, 0x2a, 0x72); data([9]); command(0x28, 0x0c)");
    assert.equal(cellDots(rig.display, 0, 0), picture([31, 0, 0, 0, 0, 0, 0, 1]));
  });

  test("a fixed 2A ... 28 wrapper cancels reverse and double height", () => {
    const rig = bareUs2066();
    const modes = () => [rig.display.view().reverse, rig.display.view().text[0].tall];
    rig.run("command(0x2b, 0x2c)");
    assert.equal(modes(), [true, true]);
    rig.run("command(0x2a, 0x79, 0x81, 0x10, 0x78, 0x28)");
    assert.equal([...modes(), rig.display.chip.registers[0x81]], [false, false, 0x10]);
  });

  test("the sequences that shift and dot-scroll chosen rows", () => {
    const rig = bareUs2066();
    rig.run('command(0x0c); data(" a"); command(0xa0); data(" b"); command(0x2a, 0x1d, 0x29, 0x2a, 0x12, 0x28, 0x18)');
    rig.expect([" a", "b"]);
    rig.run("command(0x2a, 0x1c, 0x29, 0x2a, 0x11, 0x85, 0x28)");
    assert.equal(cellDots(rig.display, 0, 0), picture(rig.display.view().text[0].cells[1].rows));
  });

  test("a status read gives the address and the part ID, and a RAM read starts with a dummy byte", () => {
    const rig = bareUs2066();
    const read = (control) => rig.run(`I2C1.writeTo(0x3c, ${control}); I2C1.readFrom(0x3c, 2).slice()`);
    rig.run('data("xyz"); command(0x81)');
    assert.equal([read(0), read(0x40)[1]], [[1, 0x21], 121]);
  });
});
