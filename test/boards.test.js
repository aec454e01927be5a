import { join } from "node:path";
import * as assert from "uvu/assert";
import { BOARD_NAMES, everything, minifiedModule, readBoard } from "../dist/build.js";
import { project, USER_PROFILE } from "./support/command.js";
import { NHD, SO, WS0010_MODELS } from "./support/rig.js";
import { onEspruino, onHost } from "./support/suite.js";

/** Kept apart from the profiles, so that a slip in one shows. */
const KEEP_OFF = {
  pico: /^(B[67]|B0|B2|B1[12]|A9|A1[1-5]|[C-E])/,
  wifi: /^(B[67]|A[239]|B2|B1[12]|A1[1-5]|[C-E])/,
  original: /^(A9|A1[0-5]|B1[2-5]|C1[3-5]|[DE])/,
  "nucleo-f401re": /^(A[235]|A1[3-5]|C1[3-5]|B11|[DE])/,
  "nucleo-f411re": /^(A[235]|A1[3-5]|C1[3-5]|B11|[DE])/,
  discovery: /^(A[02-79]|A1[0-5]|B[69]|B10|C[037]|C1[0245]|D4|D1[2-5]|E[013])$/,
  esp32: /^D([0-35-9]|1[0-25-7]|2[0489]|3[014-9])$/,
  "esp32-c3": /^D([289]|1[1-9]|2\d)$/,
  "esp32-s3": /^D([03]|19|20|2[2-9]|3[0-7]|4[3-6])$/,
};

const profileFile = (profile) => join(project({ "rig.json": JSON.stringify(profile) }).folder, "rig.json");

onHost("board profiles", (test, Board) => {
  for (const name of BOARD_NAMES) {
    const profile = readBoard(name);
    const wirings = Object.entries(profile.wirings);

    test(`${name}: no wiring uses a pin that is missing, input-only or reserved`, () => {
      const used = wirings.flatMap(([, { pins }]) => Object.values(pins).flat());
      const unfit = (pin) =>
        !profile.pins.includes(pin) ||
        profile.inputOnly.includes(pin) ||
        profile.reserved.has(pin) ||
        KEEP_OFF[name].test(pin);
      assert.equal(used.filter(unfit), []);
    });

    test(`${name}: every model runs on every bus that fits, with the pins from the module's table`, () => {
      assert.equal(wirings.map(([bus]) => bus).sort(), [
        "4bit",
        "8080",
        ...(name === "esp32-c3" ? [] : ["8bit"]),
        "i2c",
        "serial",
      ]);
      for (const [bus, { models }] of wirings) {
        assert.equal(models, [...Object.keys(WS0010_MODELS), ...(bus === "i2c" ? [SO] : [])]);
        for (const model of models) {
          const board = new Board({ board: name });
          board.run(`var oled = require("CharOLED").connect({ model: "${model}", bus: "${bus}" }); oled.print("5 €")`);
          assert.is(board.display.lines()[0], "5 €", `${model} on ${bus}`);
          if (bus !== "i2c") assert.is(board.run("oled.status().address"), 3);
        }
      }
    });
  }

  test("an IDF4 build of the firmware finds its profile, and an unknown board is told to give its pins", () => {
    const connect = (id, more = "") =>
      new Board({ board: "c3" }).run(
        `process.env.BOARD = "${id}"; require("CharOLED").connect({ model: "${NHD}", bus: "4bit", ${more} }).cols`,
      );
    assert.is(connect("ESP32C3_IDF4"), 16);
    assert.throws(() => connect("PUCKJS"), /no 4bit wiring for board PUCKJS; give the pins/);
    assert.throws(() => connect("ESP32C3", "rs: D1"), /unknown option rs/);
  });

  test("a profile that is wrong is refused, with the reason", () => {
    const withPins = (pins) => ({
      wirings: { "4bit": { models: [NHD], pins: { ...USER_PROFILE.wirings["4bit"].pins, ...pins } } },
    });
    const faults = {
      "its format is 2": { format: 2 },
      "unknown field colour": { colour: "red" },
      "ids must list": { ids: ["a b"] },
      "pins.all has 7": { pins: { all: "7" } },
      "uses D40, which the board lacks": withPins({ rs: "D40" }),
      "uses D2 twice": withPins({ rs: "D2" }),
      "needs the pin e": withPins({ e: undefined }),
      "needs 4 data pins": withPins({ data: ["D4"] }),
      "drives D0, which is input-only": { pins: { all: "D0-31", inputOnly: "D0" } },
    };
    for (const [reason, change] of Object.entries(faults))
      assert.throws(
        () => readBoard(profileFile({ ...USER_PROFILE, ...change })),
        ({ message }) => message.includes("rig.json: ") && message.includes(reason),
        reason,
      );
  });
});

onEspruino("board profiles", (test, RealBoard) => {
  // The ESP32's pins all exist on the Linux port.
  const { wirings, ...esp32 } = readBoard("esp32");
  for (const bus of ["4bit", "8bit", "8080", "serial"])
    test(`connect takes its ${bus} pins from the running board's profile`, () => {
      const board = new RealBoard({
        modules: { CharOLED: minifiedModule(everything({ ...esp32, wirings, ids: ["LINUX"] })) },
      });
      board.attach({ model: NHD, ...wirings[bus].pins });
      board.run(`require("CharOLED").connect({ model: "${NHD}", bus: "${bus}" }).print("ok")`);
      assert.equal(board.display.lines(), ["ok", ""]);
    });
});
