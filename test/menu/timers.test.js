// A label that scrolls, live values and the timeout.
import * as assert from "uvu/assert";
import { withMenu } from "../support/menu-rig.js";
import { onBoth } from "../support/suite.js";

const LIVE = 'Count: { format: () => log.length, readonly: true }, Save: () => oled.show("Saved")';

onBoth("a menu's timers", (test, Board) => {
  const open = (options, items = LIVE) => withMenu(Board, `{ "": { ${options} }, ${items} }`, { parts: ["Timers"] });

  test.exceptOnFirmware("a cut label rests, scrolls to its end beside its value, rests, and starts again", () => {
    const rig = open("scroll: true", '"Température du sol": { value: 21 }, "Another that is too long": null');
    const until = rig.stopwatch();
    const rows = [1100, 1300, 2900, 4000, 4500].map((ms) => (until(ms), rig.display.lines()[0]));
    assert.equal(rows, [
      ">Température  21",
      ">empérature d 21",
      ">ature du sol 21",
      ">ature du sol 21",
      ">Température  21",
    ]);
    assert.is(rig.display.lines()[1], " Another that is");
  });

  test("values are drawn again at the interval", () => {
    const rig = open("refreshMs: 500");
    rig.run("log.push(1)");
    rig.board.advance(700);
    rig.expect([">Count         1", " Save"]);
  });

  for (const [what, script, rows] of [
    ["an action's message", "menu.move(1); menu.select()", ["Saved"]],
    ["another menu", "menus.list(oled, { Other: null })", [">Other"]],
    ["the home screen", 'menus.close(oled); oled.show("12:30")', ["12:30"]],
    ["a field that the script wrote", 'oled.field(12, 1, 4, "9:30")', [">Count         0", " Save       9:30"]],
  ])
    test(`they never paint over ${what}`, () => {
      const rig = open("refreshMs: 200, scroll: true");
      rig.run(`${script}; log.push(1)`);
      rig.board.advance(3000);
      rig.expect(rows);
    });

  test("close ends the timers and draws nothing, as does opening another menu", () => {
    for (const script of [
      "menus.close(oled)",
      "menus.list(oled, { Count: { value: 0 }, Save: null })",
      "oled.close()",
    ]) {
      const rig = open("refreshMs: 200, timeoutMs: 5000");
      rig.run(`${script}; 0`);
      assert.is(rig.board.timers, 0, script);
      rig.expect([">Count         0", " Save"]);
    }
  });

  test("input puts the timeout off, a refresh does not, and an edit is abandoned", () => {
    const rig = open('refreshMs: 300, timeoutMs: 2000, ontimeout: () => oled.show("Home")', "N: { value: 1 }");
    rig.board.advance(1200);
    rig.select();
    rig.board.advance(1200);
    rig.expect([">N           [1]"]);
    rig.board.advance(1500);
    rig.expect(["Home"]);
    assert.is(rig.board.timers, 0);
    rig.run("menu.draw()");
    rig.expect([">N             1"]);
  });

  test("values that keep changing do not keep the screen saver awake", () => {
    const rig = open("refreshMs: 300", "Time: { format: () => log.push(1) }");
    rig.run("oled.screenSaver(1000, 2000); 0");
    rig.board.advance(3000);
    assert.is(rig.display.view().on, false);
  });
});
