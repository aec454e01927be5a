import { join } from "node:path";
import * as assert from "uvu/assert";
import { BOARD_NAMES, everything, minifiedModule, readBoard } from "../../dist/build.js";
import { project, USER_PROFILE } from "../support/command.js";
import { NHD, SO, WS0010_MODELS } from "../support/rig.js";
import { onEspruino, onHost } from "../support/suite.js";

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

    test.sweepUnless(["pico", "esp32-c3"].includes(name))(
      `${name}: every model runs on every bus that fits, with the pins from the module's table`,
      () => {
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
            board.run(
              `var oled = require("CharOLED").connect({ model: "${model}", bus: "${bus}" }); oled.print("5 €")`,
            );
            assert.is(board.display.lines()[0], "5 €", `${model} on ${bus}`);
            if (bus !== "i2c") assert.is(board.run("oled.status().address"), 3);
          }
        }
      },
    );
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

onHost("a profile's file", (test) => {
  const text = JSON.stringify(USER_PROFILE, null, 2);
  const read = (content) => readBoard(join(project({ "rig.json": content }).folder, "rig.json"));
  const titled = (hex) =>
    Buffer.from(text.replace(USER_PROFILE.title, Buffer.from(hex, "hex").toString("latin1")), "latin1");

  test("comments and trailing commas are read", () => {
    const edited = `// My rig\n${text.replace('"pins"', '/* see the photo */ "pins"').replace(/(["\]}])\n/g, "$1,\n")}`;
    assert.equal(read(edited), read(text));
  });

  test("any other mistake is named, with its line", () => {
    const lineOf = (part) => text.slice(0, text.indexOf(part)).split("\n").length;
    const mistakes = [
      ['"format": 1,', '"format": 1', `line ${lineOf('"title"')}: a comma is missing`],
      ['"ids"', "“ids”", `line ${lineOf('"ids"')}: a word or sign that JSON does not have`],
      ['"rs"', '"rx"', `line ${lineOf('"rs"')}: the 4bit wiring's pins has the unknown field rx`],
      [/"rs": "\w+"/, '"rs": "D77"', `line ${lineOf('"rs"')}: the 4bit wiring uses D77, which the board lacks`],
      [/}$/, "", "a closing } is missing"],
      [text, "", "line 1: a value is missing"],
      [text, "[".repeat(60_000), "its brackets nest too deeply"],
      [text, text.padEnd(70_000), "it is over the limit of 64 KB"],
    ];
    for (const [from, to, problem] of mistakes)
      assert.throws(
        () => read(text.replace(from, to)),
        ({ message }) => message.includes(problem),
        problem,
      );
  });

  test("a foreign code page gives the same pins or an error, and is named either way", () => {
    const saved = { CP1251: "d1f2e5ede4", GBK: "cec2b6c8cfd4cabe", "Shift-JIS": "89b79378" };
    for (const [encoding, hex] of Object.entries(saved)) {
      const { wirings, warnings } = read(titled(hex));
      assert.equal(wirings, read(text).wirings, encoding);
      assert.match(warnings[0], /rig.json: its encoding is not UTF-8/, encoding);
    }
    // 温度表示 and 表 in Shift-JIS, which hold a backslash's byte.
    for (const hex of ["89b79378955c8ea6", "955c"])
      assert.throws(() => read(titled(hex)), /its encoding is not UTF-8.*line 3/);
    assert.equal(read(titled("4772f6df65")), { ...read(text), title: "Größe" });
  });

  test("wiring shows a title's colour codes and line breaks as text", async () => {
    const profile = { ...USER_PROFILE, title: "Rig\x1b[31m\nred\x9b" };
    const { out, err } = await project({ "rig.json": JSON.stringify(profile) }).charoled(
      "wiring",
      "--model",
      NHD,
      "--board",
      "rig.json",
    );
    for (const shown of [out, err]) assert.match(shown, "Rig\\x1b[31m\\x0ared\\x9b");
  });
});

onHost("what the profiles say of their firmware", (test, Board) => {
  test("the ESP32-S3's pins from D40 up are reserved, as the firmware refuses them", () => {
    const { reserved } = readBoard("s3");
    for (let number = 40; number <= 48; number++) assert.match(reserved.get(`D${number}`), "pinToESP32Pin");
    assert.throws(
      () => new Board({ board: "s3" }).run("try { D47.set(); } catch (e) {}"),
      /script:1: D47 does not work/,
    );
  });

  test("the ESP32 inverts D0, its button's pin", () => {
    const board = new Board({ board: "esp32" });
    assert.match(board.profile.reserved.get("D0"), "inverts");
    assert.equal([board.run("digitalRead(BTN)"), board.setInput("BTN", 1).run("digitalRead(D0)")], [0, 1]);
    board.releaseInput("BTN").run("D0.set(); D4.set()");
    assert.equal(
      ["D0", "D4"].map((pin) => board.pins.get(pin).terminal.level),
      [0, 1],
    );
  });

  test("each board has only its own buses, lights and pull-ups", () => {
    const failure = (board, source) => () => new Board({ board }).run(source);
    assert.throws(failure("c3", "I2C2"), /the ESP32-C3 has no I2C2/);
    assert.throws(failure("pico", "LED3"), /the Espruino Pico has no LED3/);
    assert.throws(failure("pico", "I2C1.setup({ scl: B10, sda: B3 })"), /B10 cannot be I2C1's scl; use B6 or B8/);
    assert.equal(new Board({ board: "esp32" }).run('[getPinMode(D18), getPinMode(D4), "" + LED, "" + Pin(21)]'), [
      "input_pullup",
      "input",
      "D2",
      "D21",
    ]);
  });

  test("the Pico's wiring says that B8 and B9 are off a breadboard, and its other I2C call works", async () => {
    const { out } = await project().charoled("wiring", "--model", SO);
    assert.match(out, /I2C1.setup\({ scl: B8, sda: B9 }\)[^]*0.05" end row/);
    const board = new Board({ board: "pico" });
    board.run(`${out.slice(out.indexOf("I2C2.setup")).replaceAll("// ", "")} oled.print("ok")`);
    assert.equal([[...board.display.assembly.wires.values()], board.display.lines()[0]], [["B10", "B3"], "ok"]);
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
