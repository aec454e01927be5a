import * as assert from "uvu/assert";
import { connected, CW, describe, isSample, NHD, setupsOf, SO, started, wire } from "../../support/rig.js";
import { onBoth, onHost } from "../../support/suite.js";

const pairs = (wires) => wires.flatMap((a, i) => wires.slice(i + 1).map((b) => [a, b]));

/** Every cut wire, every wire stuck at either rail, every two wires bridged, and every two data lines swapped. */
const faultsOf = (wires) => [
  ...wires.map((wire) => ({ kind: "cut", wire })),
  ...wires.flatMap((wire) => [0, 1].map((level) => ({ kind: "stuck", wire, level }))),
  ...pairs(wires).map((two) => ({ kind: "bridged", wires: two })),
  ...pairs(wires.filter((wire) => wire.startsWith("DB"))).map((two) => ({ kind: "swapped", wires: two })),
];

const LABELS = /DB\d|R\/W|\/WR|\/RD|\/CS|\/RES|\bRS\b|\bE\b|SCL|SDI|SDO|SDA/g;
const faultyWires = (fault) => (fault.wires ?? [fault.wire]).toSorted();
const namedWires = (text) => (text.match(LABELS) ?? []).sort();

/** How many faults there are, and how many are named with no other wire. docs/troubleshooting.md states these. */
const COUNTS = [
  [NHD, "4bit", 48, 46],
  [NHD, "8bit", 116, 114],
  [NHD, "8080x4", 48, 41],
  [NHD, "8080x8", 116, 105],
  [NHD, "serial", 18, 13],
  [NHD, "spi", 18, 0],
  [NHD, "hardware i2c", 7, 0],
  [CW, "4bit", 56, 45],
  [CW, "8bit", 116, 112],
  [CW, "8080x4", 56, 44],
  [CW, "8080x8", 116, 103],
  [CW, "serial", 18, 13],
  [CW, "spi", 18, 0],
  [SO, "hardware i2c", 7, 0],
];

/** A chip that is in step works as well with /RES left high. */
const isHarmless = ({ kind, wire, level }) => wire === "/RES" && (kind === "cut" || level === 1);

const STROBE_ON_DB7 = [{ kind: "bridged", wires: ["/WR", "DB7"] }];
const SELECT_STUCK_LOW = [{ kind: "stuck", wire: "/CS", level: 0 }];
/** Faults that let connect through. */
const UNNOTICED = {
  // That bridge sets DB7 in every byte, which spoils all but the addresses that connect tries.
  [`${NHD} 8080x8`]: STROBE_ON_DB7,
  [`${CW} 8080x8`]: STROBE_ON_DB7,
  // A US2066 finds each frame by its start byte, so it can be written to.
  [`${CW} serial`]: SELECT_STUCK_LOW,
  [`${CW} spi`]: SELECT_STUCK_LOW,
};

onHost("selfTest on every fault", (test, Board) => {
  for (const [model, bus, ...counts] of COUNTS) {
    const board = { strict: false, speed: 0.1 };
    const start = (make) =>
      make(Board, { model, bus, polled: true, readings: { byteUs: 10 }, options: { powerUpMs: 0 }, board });
    const faults = faultsOf([...start(wire).display.assembly.wires.keys()]).filter((fault) => !isHarmless(fault));
    const check = test.sweepUnless(bus === "4bit" && model === NHD);

    check(
      `${model} on ${bus}: each fault is found, its wire is among those named, and the screen is back once it is mended`,
      () => {
        const alone = faults.filter((fault) => {
          const rig = start(connected);
          rig.call("show", ["kept", "5 €"]);
          const mend = rig.display.inject(fault);
          const { ok, faults: found } = rig.call("selfTest");
          const named = namedWires(found.join());
          assert.is(ok, false, JSON.stringify(fault));
          assert.ok(
            faultyWires(fault).some((each) => named.includes(each)),
            `${JSON.stringify(fault)}: ${found}`,
          );
          mend();
          assert.equal(rig.call("selfTest"), { ok: true, faults: [] });
          rig.expect(["kept", "5 €"], JSON.stringify(fault));
          return named.join() === faultyWires(fault).join() && !found.join().includes("check");
        });
        assert.equal([faults.length, alone.length], counts);
      },
    );

    check(`${model} on ${bus}: the faults stop connect, with an error that names the suspects`, () => {
      const unnoticed = faults.filter((fault) => {
        const rig = start(wire);
        rig.display.inject(fault);
        try {
          rig.connect();
          return true;
        } catch ({ message }) {
          const suspects = namedWires(message.split("Suspects: ")[1]);
          assert.ok(
            faultyWires(fault).some((each) => suspects.includes(each)),
            `${JSON.stringify(fault)}: ${message}`,
          );
        }
      });
      assert.equal(unnoticed, UNNOTICED[`${model} ${bus}`] ?? []);
    });
  }
});

onBoth("selfTest", (test, Board) => {
  for (const setup of setupsOf(Board))
    test.sweepUnless(isSample(setup) || setup.polled)(
      `${describe(setup)} passes, breaks no rule, and has its screen back`,
      () => {
        const rig = connected(Board, { ...setup, options: { powerUpMs: 0 } });
        rig.call("show", ["kept", "5 €"]);
        assert.equal(rig.call("selfTest"), { ok: true, faults: [], ...(!setup.polled && { pattern: true }) });
        if (!setup.polled) {
          rig.expect(["0U*U*U*U*U*U*U*U", "1U*U*U*U*U*U*U*U"]);
          rig.call("print", "");
        }
        rig.expect(["kept", "5 €"]);
      },
    );

  const sentences = {
    "DB5 is cut": { kind: "cut", wire: "DB5" },
    "RS is stuck high": { kind: "stuck", wire: "RS", level: 1 },
    "DB4 and DB6 are bridged": { kind: "bridged", wires: ["DB4", "DB6"] },
    "DB5 and DB7 are swapped": { kind: "swapped", wires: ["DB5", "DB7"] },
    "busy flag stuck: check VDD, RS and DB7": { kind: "busy" },
  };
  for (const [sentence, fault] of Object.entries(sentences))
    test(`it says "${sentence}"`, () => {
      const rig = started(Board, { board: { strict: false } });
      rig.display.inject(fault);
      assert.equal(rig.call("selfTest"), { ok: false, faults: [sentence] });
    });

  test("a US2066 that does not answer is found", () => {
    const rig = connected(Board, { model: SO, polled: true });
    rig.display.inject({ kind: "cut", wire: "SDA" });
    rig.board.pins.get("D1").terminal.stuck = 1;
    assert.equal(rig.call("selfTest"), { ok: false, faults: ["no answer: check VDD, VSS, SDA, SCL, address"] });
  });
});
