// How long the driver holds a board, in emulated time.
import * as assert from "uvu/assert";
import { withMenu } from "../support/menu-rig.js";
import { CW, describe, DM, glyph, isSample, NHD, setupsOf, SO, wire } from "../support/rig.js";
import { onFirmware } from "../support/suite.js";

/** `connect`'s error, and the milliseconds that it took to come. */
function failedConnect(rig) {
  const { ms } = rig.board.measure(
    `var message; try { ${rig.connectSource()} } catch (error) { message = error.message; }`,
  );
  return { ms, message: rig.run("message") };
}

/** A timer that is due each millisecond notes the longest time for which it was kept from running. */
const WATCH = `var longest = 0, last, ready = [];
  function note() { longest = Math.max(longest, getTime() - last); last = getTime(); }
  function watch() { note(); if (!ready.length) setTimeout(watch, 1); }`;
const ON_READY = 'function (error) { note(); ready.push(error ? error.message : "ok"); }';

/** Starts in the background, with `script` in a turn of its own. Returns the longest turn, and what onReady got. */
function longestTurn(rig, script) {
  rig.run(`require("CharOLED"); ${WATCH}`);
  rig.run(
    `last = getTime(); ${rig.connectSource("", ON_READY)}; watch(); setTimeout(function () { ${script} }, 20); 0`,
  );
  for (let waited = 0; waited < 20 && !rig.run("ready.length"); waited++) rig.board.advance(500);
  return { ms: rig.run("longest") * 1000, ready: rig.run("ready") };
}

const MENU_LABELS = {
  ASCII: ["Boiler", "Start", "Target", "Eco"],
  "more letters than slots": ["Котёл", "Запустить подогрев", "Температура подачи воды", "Экономичный режим дома"],
};

onFirmware("how long the Pico is held", (test, Board) => {
  for (const [model, bus, polled] of [
    [SO, "hardware i2c", false],
    [SO, "hardware i2c", true],
    [NHD, "hardware i2c", true],
    [NHD, "hardware mcp23008", false],
  ])
    test.sweepUnless(model === SO)(`${describe({ model, bus, polled })}: a wrong address costs one failed call`, () => {
      const rig = wire(Board, { model, bus, polled, wiring: { address: 0x3d }, options: { powerUpMs: 0 } });
      rig.run('require("CharOLED"); 0');
      const { ms, message } = failedConnect(rig);
      assert.match(message, "CharOLED: I2C failed at 0x");
      // A call of one byte takes 1.4 s to fail, and each further byte 0.7 s.
      assert.ok(ms < 2100, `${ms} ms`);
    });

  for (const [model, bus] of [
    [NHD, "8bit"],
    [NHD, "8080x8"],
    [CW, "8bit"],
  ])
    for (const fault of [
      { kind: "swapped", wires: ["DB6", "DB7"] },
      { kind: "swapped", wires: ["DB5", "DB7"] },
      { kind: "swapped", wires: ["DB0", "DB1"] },
      { kind: "cut", wire: "RS" },
    ])
      test.sweepUnless(model === NHD && bus === "8bit" && fault.wires?.[0] === "DB6")(
        `${model} on ${bus}: connect names ${fault.kind} ${fault.wires ?? fault.wire} in under 3 s`,
        () => {
          const rig = wire(Board, { model, bus, board: { strict: false } });
          rig.display.inject(fault);
          const { ms, message } = failedConnect(rig);
          // A US2066 whose flag has changed places may only seem stuck.
          const orStuck = model === CW ? "|stuck: check VDD, RS and DB7" : "";
          assert.match(
            message,
            RegExp(fault.wires ? `${fault.wires.join(" and ")} are swapped${orStuck}` : "RS is cut"),
          );
          assert.ok(ms < 3000, `${ms} ms`);
        },
      );

  for (const setup of setupsOf(Board, DM))
    test.sweepUnless(isSample(setup))(`${describe(setup)}: a start in the background takes no turn over 250 ms`, () => {
      const rig = wire(Board, setup);
      const { cols, rows } = rig.display.chip;
      const text = ["\0 21.5°C", "b", "c", "d"].slice(0, rows).map((row) => row.padEnd(cols, "#"));
      const { ms, ready } = longestTurn(rig, `oled.createChar(0, [${glyph(1)}]); oled.show(${JSON.stringify(text)})`);
      assert.equal(ready, ["ok"]);
      rig.expect(text);
      assert.ok(ms <= 250, `${ms} ms`);
    });

  for (const setup of [
    { model: NHD, bus: "8bit", polled: true },
    { model: NHD, bus: "i2c", polled: true },
    { model: CW, bus: "serial", polled: true },
  ])
    test.sweep(`${describe(setup)}: nor does it when the display is missing`, () => {
      const rig = wire(Board, setup);
      rig.display.inject({ kind: "unplugged" });
      const { ms, ready } = longestTurn(rig, 'oled.print("x")');
      assert.match(ready.join("|"), /^CharOLED: [^|]*$/);
      assert.ok(ms <= 250, `${ms} ms`);
    });

  for (const setup of [
    { model: DM },
    { model: NHD },
    { model: NHD, polled: false },
    { model: NHD, bus: "hardware i2c", polled: false },
    { model: SO, bus: "hardware i2c" },
    { model: CW, bus: "serial", polled: false },
  ])
    for (const [labels, [title, start, target, eco]] of Object.entries(MENU_LABELS))
      test(`${JSON.stringify(setup)}, ${labels}: moving a menu's selection, short of a scroll, takes 60 ms or less`, () => {
        const rig = withMenu(
          Board,
          `{ "": { title: "${title}" }, "${start}": () => 0,
            "${target}": { value: 55, format: v => v + "°C" }, "${eco}": { value: false } }`,
          setup,
        );
        rig.run("menu.move(1); menu.move(1)");
        const times = [-1, 1].map((direction) => rig.board.measure(`menu.move(${direction})`).ms);
        assert.match(rig.display.lines().at(-1), /^>.* false$/);
        assert.ok(Math.max(...times) <= 60, `${times} ms`);
      });
});
