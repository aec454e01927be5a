// `charoled check` against a console on the mock. board/check.test.js has the same on real firmware.
import * as assert from "uvu/assert";
import { MockBoard } from "../../dist/mock.js";
import { expectFault, expectVerdict, FAULT_CASES, scriptIn } from "../support/check-cases.js";
import { CLI, expectFailure, follow, project } from "../support/command.js";
import { IN_LOCKSTEP } from "../support/lockstep.js";
import { MockConsole } from "../support/mock-console.js";
import { inTerminal, NO_PTY } from "../support/pty.js";
import { CW, NHD, SO } from "../support/rig.js";
import { sideBySide } from "../support/side-by-side.js";
import { onHost } from "../support/suite.js";

const FILES = { CharOLED: "the user's own build", ".bootcde": "print(1)", log: "12,13" };
const DATA = ["B10", "B13", "B14", "B15"];
const WRITE_ONLY = { rs: "B3", e: "B5", data: DATA };
const connect = (options) => `var oled = require("CharOLED").connect({ ${options} });`;
const WRITE_ONLY_APP = connect(`model: "${NHD}", rs: B3, e: B5, data: [${DATA.join(", ")}]`);

const check = async (board, ...args) =>
  project({}, IN_LOCKSTEP).charoled("check", "--port", await board.listen(), ...args);
const checkProfile = (board, model, bus, ...args) => check(board, "--model", model, "--bus", bus, ...args);
const checkScript = async (board, source, file = "app.js") =>
  project({ [file]: source }, IN_LOCKSTEP).charoled("check", file, "--port", await board.listen());

function wired(model, bus, wiring, options) {
  const board = new MockConsole(options);
  board.wire(model, bus, wiring);
  return board;
}

/** The report's script shows text on a display that is wired so, and breaks no rule. */
function expectScriptWorks(result, wiring) {
  const board = new MockBoard({ board: "pico" });
  board.attach(wiring);
  board.run(`${scriptIn(result)} oled.show("pasted");`);
  assert.equal([board.displays.length, board.display.lines()[0]], [1, "pasted"]);
}

function expectGivenBack(board) {
  assert.equal([Object.fromEntries(board.files), board.loads], [FILES, 1]);
}

function ofAProfile(test) {
  test.sweep("a sound display: the whole report, with no file changed and the saved program started", async () => {
    const board = wired(NHD, "4bit", { readings: { byteUs: 280 } }, { files: FILES });
    const result = await checkProfile(board, NHD, "4bit");
    expectVerdict(result, 0, "No fault found.");
    assert.match(result.err, /^This will restart the board[^]*Sending the tests 50%[^]*saved program again/);
    assert.match(result.out, /Board: +Espruino Pico.*\nFirmware: 2v29, which is new enough/);
    assert.match(
      result.out,
      /Free: +\d+ of 5100 blocks.* 49020 bytes of Storage\nStored: +CharOLED \(20 bytes\), .bootcde/,
    );
    assert.match(result.out, /takes every byte is 300\.\n +That agrees with its sheet's 600/);
    assert.match(result.out, /^[ -~\n]+$/);
    assert.equal(board.mock.display.lines(), ["CharOLED", "check OK"]);
    expectScriptWorks(result, { model: NHD, ...WRITE_ONLY, rw: "B4" });
    expectGivenBack(board);
  });

  const others = [
    ["pico", "SOC4002A", "8bit"],
    ["pico", NHD, "i2c"],
    ["pico", CW, "serial"],
    ["original", CW, "8080"],
    ["esp32", "DM-OLED2004-610", "serial"],
    ["esp32", SO, "i2c"],
  ];
  for (const [name, model, bus] of others)
    test.sweep(`a sound ${model} on the ${name}'s ${bus} is read back, and nothing is left in memory`, async () => {
      const board = wired(model, bus, {}, { board: name });
      expectVerdict(await checkProfile(board, model, bus), 0, "No fault found.");
      assert.equal(board.mock.display.lines().slice(0, 2), ["CharOLED", "check OK"]);
      assert.equal(board.mock.run("[Modules.getCached().filter(name => name != 'Storage'), !global._charoledCheck]"), [
        [],
        true,
      ]);
    });

  const seldomNoticed = [NHD, "8080", { kind: "bridged", wires: ["/WR", "DB7"] }, "", { "/WR": 5 }];
  [...FAULT_CASES, seldomNoticed].forEach(([model, bus, fault, sentence, headerPins]) =>
    test.sweepUnless(sentence.startsWith("SDA and SCL are s"))(
      `on ${bus}, ${JSON.stringify(fault)} is placed`,
      async () => {
        const board = wired(model, bus, {}, { files: FILES });
        board.mock.display.inject(fault);
        expectFault(await checkProfile(board, model, bus), board.mock.display, sentence, headerPins);
        expectGivenBack(board);
      },
    ),
  );

  test("another address is found at once, is not written to, and goes into the script", async () => {
    const board = wired(SO, "i2c", { address: 0x3d });
    board.wire(NHD, "i2c", { address: 0x21 });
    const transfers = board.mock.display.record();
    const result = await checkProfile(board, SO, "i2c");
    expectVerdict(result, 1, "nothing answers at 0x3C");
    assert.match(result.out, /these answer: 0x21, 0x3D\.[^]*address: 0x3D, or change SA0[^]*--address 0x3D/);
    assert.equal(transfers, []);
    assert.ok(board.mock.ms < 100, "the scan waited for an acknowledge");
    expectScriptWorks(result, { model: SO, scl: "B8", sda: "B9", address: 0x3d });
  });

  test.sweep("--address names it", async () => {
    const result = await checkProfile(wired(NHD, "i2c", { address: 0x3f }), NHD, "i2c", "--address", "0x3f");
    expectVerdict(result, 0, "No fault found.");
    assert.match(scriptIn(result), "address: 0x3F");
  });

  test.sweep("a cut line of I2C is told by its missing pull-up", async () => {
    const board = wired(NHD, "i2c");
    board.mock.display.inject({ kind: "cut", wire: "SCL" });
    assert.match((await checkProfile(board, NHD, "i2c")).out, /No pull-up reaches SCL:[^]*the backpack's VCC to 3.3 V/);
  });

  test.sweep("a backpack that cannot be read gets the pattern", async () => {
    const board = wired(NHD, "i2c", { backpack: { rs: 0, e: 2, data: [4, 5, 6, 7] } });
    const result = await checkProfile(board, NHD, "i2c");
    expectVerdict(result, 0, "if the glass showed the pattern");
    assert.match(result.out, "could not be read back");
    assert.equal(board.mock.display.lines(), ["0U*U*U*U*U*U*U*U", "1U*U*U*U*U*U*U*U"]);
  });

  test.sweep("a slow module is no fault where the flag is polled", async () => {
    const result = await checkProfile(wired(NHD, "4bit", { readings: { byteUs: 900 } }), NHD, "4bit");
    expectVerdict(result, 0, "No fault found.");
    assert.match(result.out, /is 1000\.\n +That is slower than its sheet's 600\.\n +It does no harm/);
  });
}

function ofAScript(test) {
  test.sweep(
    "write-only: the pattern is drawn as the glass has it, though the mock lacks the script's sensor",
    async () => {
      const board = wired(NHD, undefined, WRITE_ONLY);
      const result = await checkScript(
        board,
        `var sensor = require("DS18B20").connect(); var pins = [${DATA}];
      function onInit() { require("CharOLED").connect({ model: "${NHD}", rs: B3, e: B5, data: pins, healMs: 9e5 }); }`,
      );
      expectVerdict(result, 0, "if the glass showed the pattern");
      const drawn = [...result.out.matchAll(/\|(.*)\|/g)].map(([, row]) => row);
      assert.equal([drawn, drawn[1]], [board.mock.display.lines(), "1U*U*U*U*U*U*U*U"]);
      assert.match(
        result.out,
        /What a difference means:[^]*R\/W not tied to ground[^]*E +header pin 6 to board pin B5/,
      );
      assert.is(scriptIn(result), WRITE_ONLY_APP.replace(" })", ", healMs: 900000 })"));
    },
  );

  test.sweep("on eight lines, the misprint that it lists for a line is the one that the glass shows", async () => {
    const data = ["A6", "A7", "A8", "B1", ...DATA];
    const board = wired(NHD, undefined, { ...WRITE_ONLY, data });
    board.mock.display.inject({ kind: "stuck", wire: "DB0", level: 0 });
    const { out } = await checkScript(board, connect(`model: "${NHD}", rs: B3, e: B5, data: [${data}]`));
    assert.match(out, `DB0: ${board.mock.display.lines()[0].slice(1, 3)} if it is low`);
    assert.match(out, "DB0: T* if it is low, U+ if it is high");
  });

  test.sweep("a slow module that is not polled is a fault, which the script to paste mends", async () => {
    const wiring = { model: NHD, ...WRITE_ONLY, rw: "B4", readings: { byteUs: 900 } };
    const result = await checkScript(
      wired(NHD, undefined, wiring),
      WRITE_ONLY_APP.replace("e:", "rw: B4, busy: false, e:"),
    );
    expectVerdict(result, 1, "loses bytes at a waitUs of 600");
    expectScriptWorks(result, wiring);
  });

  test.sweep("two displays, in TypeScript: a geometry on a software I2C, and one on an SPI", async () => {
    const model = { controller: "US2066", cols: 20, rows: 4 };
    const board = wired(model, undefined, { scl: "A6", sda: "A7", address: 0x3d });
    board.wire(NHD, undefined, { cs: "B1", scl: "B13", sdi: "B15", sdo: "B14" });
    const source = `import { connect } from "CharOLED";
      const bus: I2C = new I2C(); bus.setup({ scl: A6, sda: A7, bitrate: 50000 });
      connect({ model: ${JSON.stringify(model)}, i2c: bus, address: 0x3d });
      SPI2.setup({ sck: B13, mosi: B15, miso: B14, mode: 3 });
      connect({ model: "${NHD}", spi: SPI2, cs: B1 });`;
    const result = await checkScript(board, source, "app.ts");
    expectVerdict(result, 0, "No fault found.");
    assert.equal(
      board.mock.displays.map((display) => display.lines()[1]),
      ["check OK", "check OK"],
    );
    const pasted = new MockBoard({ board: "pico" });
    pasted.run(scriptIn(result));
    assert.equal(...[pasted, board.mock].map(({ displays }) => displays.map(({ assembly }) => [...assembly.wires])));
    assert.match(result.out, "i2c.setup({ scl: A6, sda: A7, bitrate: 50000 });");
  });

  test.sweep("a script's text stays text", async () => {
    const board = wired(NHD, undefined, WRITE_ONLY);
    const { out, code } = await checkScript(board, WRITE_ONLY_APP.replace("AB5", '\\x1b[2J\\"+reset()+\\"'));
    assert.equal([code, board.resets, out.includes("\x1b")], [0, 1, false]);
  });

  const refusals = [
    [`\n${connect(`model: "${NHD}", rs: B3, e: B3, data: [${DATA}]`)}`, "app.js:2: CharOLED: pin B3 is used twice"],
    ['require("Wifi").connect("home", {}, function () {});', "app.js connects no display on the mock (app.js:1: "],
    [`var pin = { write() {} }; ${WRITE_ONLY_APP.replace("e: B5", "e: pin")}`, "port expander"],
    [`I2C1.setup({}); ${connect(`model: "${SO}", i2c: I2C1`)}`, "must name scl and sda"],
    [connect(`model: "${SO}", i2c: { setup() {}, writeTo() {} }`), "an object of the script's own"],
  ];
  refusals.forEach(([source, reason], i) =>
    test.sweepUnless(!i)(`the board is left running when: ${reason}`, async () => {
      const board = new MockConsole();
      expectFailure(await checkScript(board, source), 1, reason);
      assert.is(board.resets, 0);
    }),
  );
}

function ofTheBoard(test) {
  test.sweep("old firmware is a fault, and is not restarted", async () => {
    const board = wired(NHD, "4bit", {}, { setUp: 'global.process = { env: process.env, version: "2v08.220" };' });
    expectVerdict(await checkProfile(board, NHD, "4bit"), 1, "2v08.220 is too old");
    assert.is(board.resets, 0);
  });

  test.sweep("a board with no profile is not given the Pico's pins", async () => {
    const board = new MockConsole({ setUp: 'global.process = { env: { BOARD: "PUCKJS" }, version: "2v29" };' });
    expectFailure(await checkProfile(board, NHD, "4bit"), 2, "no profile");
  });

  const shortages = {
    "has 900 free": "process.memory = () => ({ free: 900, total: 2300, blocksize: 14 });",
    "bytes in one piece": "E.getAddressOf = () => 0;",
  };
  for (const [reason, setUp] of Object.entries(shortages))
    test.sweep(`with no room it says so and stops: ${reason}`, async () => {
      const board = wired(NHD, "4bit", {}, { files: FILES, setUp });
      expectFailure(await checkProfile(board, NHD, "4bit"), 1, reason);
      expectGivenBack(board);
    });

  test.sweep("after Ctrl-C, no file has changed and the saved program is started", async () => {
    const board = wired(NHD, "4bit", {}, { files: FILES });
    const run = project({}, IN_LOCKSTEP).start("check", "--model", NHD, "--port", await board.listen());
    await run.until("Sending the tests 10%");
    run.child.kill("SIGINT");
    assert.equal(await run.ended, [1, null]);
    await run.until("the check was interrupted");
    expectGivenBack(board);
  });

  test.sweep("after a pulled cable no file has changed, and the next run succeeds", async () => {
    const board = wired(NHD, "4bit", {}, { files: FILES, cutWhen: ({ length }) => length > 6000 });
    const result = await checkProfile(board, NHD, "4bit");
    expectFailure(result, 1, "closed");
    assert.match(result.err, "No file was changed");
    board.cutWhen = undefined;
    expectVerdict(await checkProfile(board, NHD, "4bit"), 0, "No fault found.");
    expectGivenBack(board);
  });

  test.sweep("a link that loses bytes changes nothing in the verdict", async () => {
    const board = wired(NHD, "4bit", {}, { losesIn: ({ length }) => length % 3001 === 3000 });
    expectVerdict(await checkProfile(board, NHD, "4bit"), 0, "No fault found.");
  });

  const misuses = [
    [[], "--model is missing; give it, or a script"],
    [["app.js", "--model", NHD], "leave --model out"],
    [["--model", NHD, "--address", "0x27"], "--address is for I2C"],
    [["--model", SO, "--address", "0x78"], "--address must be from"],
  ];
  misuses.forEach(([args, reason], i) =>
    test.sweepUnless(!i)(`no port is opened when: ${reason}`, async () => {
      const board = new MockConsole();
      expectFailure(await check(board, ...args), 2, reason);
      assert.is(board.heard, "");
    }),
  );
}

onHost(
  "charoled check",
  sideBySide((test) => [ofAProfile, ofAScript, ofTheBoard].forEach((define) => define(test))),
);

onHost(
  "charoled check in a terminal",
  sideBySide((test) => {
    const answers = [
      ["y\n", 0, "Verdict:  No fault found."],
      ["what\nno\n", 1, "FAULT: the glass does not show the pattern"],
      ["\x03", 1, "the check was interrupted"],
    ];
    for (const [keys, code, words] of answers)
      test.sweep(`the pattern stays until the user has answered ${JSON.stringify(keys)}`, async () => {
        const board = wired(NHD, undefined, WRITE_ONLY, { files: FILES });
        const { folder } = project({ "app.js": WRITE_ONLY_APP });
        const command = `"${process.execPath}" ${IN_LOCKSTEP.NODE_OPTIONS} "${CLI}" check app.js --port ${await board.listen()}`;
        const run = follow(inTerminal(`exec ${command}`, folder));
        await run.until("[y/n]");
        assert.is(board.loads, 0);
        run.child.stdin.write(keys);
        assert.is((await run.ended)[0], code);
        await run.until(words);
        expectGivenBack(board);
      });
  }),
  NO_PTY,
);
