// Pins as the HD44780 module takes them: numbers, names, and a port expander's objects.
import * as assert from "uvu/assert";
import { expanderSource, VIRTUAL_PINS } from "../../support/expander.js";
import { CW, hurried, NHD, wire } from "../../support/rig.js";
import { onBoth } from "../../support/suite.js";

const FOUR_LINES = "rs: D0, e: D2, data: [D4, D5, D6, D7]";
const WIRINGS = {
  "4bit": [FOUR_LINES, "rw: D1"],
  "8bit": ["rs: D0, e: D2, data: [D8, D9, D10, D11, D4, D5, D6, D7]", "rw: D1"],
  "8080x4": ["rs: D0, wr: D1, data: [D4, D5, D6, D7]", "rd: D2"],
};
const eachPin = (pins, form) => pins.replace(/D\d+/g, form);
const virtual = (pins) => eachPin(pins, "virtual($&)");

onBoth("pins in other forms", (test, Board) => {
  function bench(setup, kind = "write-only") {
    const rig = wire(Board, hurried(Board, { polled: false, ...setup }));
    rig.run(`${expanderSource(kind)}; 0`);
    const { model = NHD } = setup;
    const connect = (options) =>
      rig.run(`var oled = require("CharOLED").connect({ model: "${model}", powerUpMs: 0, ${options} }); 0`);
    return { ...rig, connect };
  }

  for (const [form, source] of Object.entries({ numbers: "(0 | $&)", names: '("" + $&)' }))
    test(`with raw: true they may be ${form}`, () => {
      const rig = bench({ polled: true });
      rig.connect(`${eachPin(`${FOUR_LINES}, rw: D1`, source)}, raw: true, wrap: false`);
      rig.call("print", "ok");
      rig.expect(["ok"]);
      assert.is(rig.call("read", 0).trim(), "ok");
    });

  test("a number that is no pin, or one that is used twice, is refused by name", () => {
    const rig = bench({});
    for (const [rs, words] of [
      ["999", /rs must be a pin, not 999/],
      ["-1", /rs must be a pin, not -1/],
      ["NaN", /rs must be a pin, not NaN/],
      ['"Q7"', /rs must be a pin, not Q7/],
      ["0 | D2", /used twice/],
    ])
      assert.throws(() => rig.connect(`rs: ${rs}, e: D2, data: [D4, D5, D6, D7], raw: true`), words, rs);
    assert.throws(() => rig.connect(eachPin(FOUR_LINES, "(0 | $&)")), /rs must be a pin, not \d+ \(number\)/);
  });

  for (const kind of Object.keys(VIRTUAL_PINS))
    for (const [bus, [pins]] of Object.entries(WIRINGS))
      test.sweepUnless(bus === "4bit")(`virtual pins ${kind} work as ${bus}, from any state`, () => {
        const rig = bench({ bus }, kind);
        rig.display.scramble(6);
        rig.connect(virtual(pins));
        rig.call("show", ["21°C", "Ж"]);
        rig.expect(["21°C", "Ж"]);
      });

  for (const [bus, pins] of Object.entries(WIRINGS))
    test.sweepUnless(bus === "4bit")(`virtual pins that can be read poll and read on ${bus}`, () => {
      const rig = bench({ bus, polled: true }, "with modes");
      rig.connect(virtual(pins.join()));
      rig.call("print", "ok");
      assert.is(rig.call("read", 0).trim(), "ok");
    });

  test("with write-only data lines, rw is held low and nothing is read", () => {
    const rig = bench({ polled: true });
    const pins = virtual(`${FOUR_LINES}, rw: D1`);
    rig.connect(`${pins}, raw: true, wrap: false`);
    rig.call("print", "ok");
    rig.expect(["ok"]);
    assert.throws(() => rig.call("read", 0), /cannot read/);
    assert.throws(() => rig.connect(`${pins}, busy: true`), /CharOLED: busy/);
  });

  test("they mix with the board's own pins, and serve a chip that needs no waits", () => {
    for (const pins of [
      `e: D2, ${virtual("rs: D0, data: [D4, D5, D6, D7]")}`,
      `${virtual("e: D2")}, rs: D0, data: [D4, D5, D6, D7]`,
    ]) {
      const rig = bench({ readings: { byteUs: 0 } }, "with modes");
      rig.connect(`${pins}, waitUs: 0`);
      rig.call("print", "ok");
      rig.expect(["ok"], pins);
    }
  });

  test("a US2066 on four virtual lines has its reset pin there too", () => {
    const rig = bench({ model: CW, bus: "4bit" }, "with modes");
    rig.display.scramble(1);
    rig.connect(virtual(`${FOUR_LINES}, reset: D3`));
    rig.call("print", "ok");
    rig.expect(["ok"]);
  });

  test("a new connect on the same virtual E closes the earlier display", () => {
    const rig = bench({});
    rig.run(`var pins = { ${virtual(FOUR_LINES)} }`);
    rig.connect("rs: pins.rs, e: pins.e, data: pins.data, healMs: 9000");
    rig.connect("rs: pins.rs, e: pins.e, data: pins.data");
    assert.is(rig.board.timers, 0);
  });

  test("powerDown leaves them low or released", () => {
    for (const bus of ["4bit", "8080x4"]) {
      const rig = bench({ bus }, "with modes");
      rig.connect(virtual(WIRINGS[bus][0]));
      rig.call("powerDown");
      assert.equal(
        [...rig.display.assembly.wires.values()].filter((pin) => rig.board.pins.get(pin).terminal.output),
        [],
        bus,
      );
    }
  });

  for (const stride of [Board.name === "FirmwareBoard" ? 23 : 7, 1])
    if (stride > 1 || Board.name === "MockBoard")
      test.sweepUnless(stride > 1)("when the expander fails at any write, the next show is right", () => {
        const rig = bench({ board: { strict: false } }, "with modes");
        rig.connect(virtual(FOUR_LINES));
        let writes = 0;
        for (; ; writes += stride) {
          rig.run(`oled.show("old"); fuse = ${writes}; try { oled.show("new") } catch (error) {}`);
          if (rig.run("fuse") >= 0) break;
          rig.call("show", "new");
          rig.expect(["new"], `after ${writes} writes`);
        }
        assert.ok(writes > 40);
      });
});
