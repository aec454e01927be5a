// A knob and buttons, on the mock. board/knob.test.js turns one against the clock.
import * as assert from "uvu/assert";
import { project } from "../support/command.js";
import { withMenu } from "../support/menu-rig.js";
import { NHD } from "../support/rig.js";
import { onHost } from "../support/suite.js";

const KNOB = "knob: [A0, A1], select: A4";
const BUTTONS = "up: A0, down: A1, select: A4, back: A5";
const ITEMS = `{ "": { selected: 0 }, N: { value: 0, onchange: v => log.push(v) }, A: null, B: null,
  Start: { value: 390, edit: "time" }, Sub: () => menus.list(oled, { One: null, Two: null }) }`;

onHost("a menu's controls", (test, Board) => {
  function controlled(pins, items = ITEMS) {
    const rig = withMenu(Board, items);
    rig.run(`var controls = menus.controls(oled, { ${pins} }); 0`);
    const selectedRow = () =>
      rig.display
        .lines()
        .find((row) => row[0] === ">")
        ?.replace(/ +/g, " ");
    /** Each is a pin and its level. They all come before the script can run. */
    const burst = (edges) => {
      for (const [pin, level] of edges) rig.board.setInput(pin, level);
      rig.board.advance(10);
    };
    return { ...rig, selectedRow, burst };
  }
  const CLICK = [
    ["A0", 0],
    ["A1", 0],
    ["A0", 1],
    ["A1", 1],
  ];

  test("clockwise is down the list and up in value, in whichever menu is open", () => {
    const { board, selectedRow } = controlled(KNOB);
    const rows = [
      () => board.turnKnob(2),
      () => board.turnKnob(-2).press().turnKnob(3),
      () => board.press().turnKnob(-1).press().turnKnob(1),
    ].map((step) => (step(), selectedRow()));
    assert.equal(rows, [">B", ">N [3]", ">Two"]);
  });

  test("all the clicks that wait count, and are drawn once", () => {
    const rig = controlled(KNOB);
    rig.board.press();
    rig.run("var shown = 0, show = oled.show; oled.show = rows => { shown++; show(rows); }; 0");
    rig.burst(Array(25).fill(CLICK).flat());
    assert.equal([rig.selectedRow(), rig.run("[shown, log]")], [">N [25]", [1, [25]]]);
  });

  test("bounce, and half a click that is taken back, count for nothing", () => {
    const { burst, selectedRow } = controlled(KNOB);
    burst(CLICK.flatMap(([pin, level]) => [level, 1 - level, level].map((each) => [pin, each])));
    assert.is(selectedRow(), ">A");
    burst([
      ["A0", 0],
      ["A1", 0],
      ["A1", 1],
      ["A0", 1],
    ]);
    assert.is(selectedRow(), ">A");
  });

  test("stepsPerClick is the edges in a click", () => {
    const { burst, selectedRow, board } = controlled(`${KNOB}, stepsPerClick: 2`);
    burst(CLICK);
    assert.equal([selectedRow(), (board.turnKnob(-1), selectedRow())], [">B", ">A"]);
  });

  test("a press that bounces is one press", () => {
    const { board, burst, run } = controlled(KNOB, "{ Go: () => log.push(1) }");
    for (const level of [0, 1, 0, 1]) {
      burst([level, 1 - level, level].map((each) => ["A4", each]));
      board.advance(60);
    }
    assert.equal(run("log"), [1, 1]);
  });

  test("with no back button, a long press abandons an edit", () => {
    const { board, selectedRow } = controlled(KNOB);
    board.turnKnob(3).press().turnKnob(1).press("A4", 1000);
    assert.is(selectedRow(), ">Start 06:30");
  });

  test("up raises a value, a held button repeats until it is let go, and back abandons", () => {
    const { board, selectedRow } = controlled(BUTTONS);
    board.press("A4").press("A0");
    assert.is(selectedRow(), ">N [1]");
    board.press("A0", 1050).advance(1000);
    assert.is(selectedRow(), ">N [7]");
    assert.is((board.press("A5"), selectedRow()), ">N 0");
  });

  test("while the saver has the glass dim or blank, input only wakes it", () => {
    const { board, display, run, selectedRow } = controlled(KNOB);
    run("oled.screenSaver(1000, 2000); 0");
    for (const [ms, input] of [
      [1500, () => board.turnKnob(1)],
      [2500, () => board.press()],
    ]) {
      board.advance(ms);
      input();
      assert.equal([display.view().on, selectedRow()], [true, ">N 0"]);
    }
    assert.is((board.turnKnob(1), selectedRow()), ">A");
  });

  test("with no menu open, a turn does nothing and select calls open", () => {
    const rig = controlled(`${KNOB}, open: () => menus.list(oled, items)`);
    rig.run('menus.close(oled); oled.show("Home")');
    rig.board.turnKnob(2);
    rig.expect(["Home"]);
    assert.is((rig.board.press(), rig.selectedRow()), ">N 0");
  });

  test("a second call on the same pins replaces the first, and stop ends no watch but its own", () => {
    const { board, run, selectedRow } = controlled(KNOB);
    run(`controls = menus.controls(oled, { ${KNOB} }); 0`);
    assert.is((board.turnKnob(1), selectedRow()), ">A");
    run("clearWatch(); for (var i = 0; i < 6; i++) setWatch(print, A7); controls.stop()");
    assert.equal(
      board.watchedPins.map(({ pin }) => pin),
      ["A7"],
    );
  });

  test("the mock turns a knob that the script decodes for itself, and says when it knows of none", () => {
    const board = new Board();
    board.run(
      'var log = []; [A0, A1].forEach(pin => { pinMode(pin, "input_pullup"); setWatch(e => log.push("" + e.pin + +e.state), pin, true); })',
    );
    assert.throws(() => board.turnKnob(1), /needs two pins/);
    assert.equal(board.turnKnob(-1, { pins: ["A0", "A1"] }).run("log"), ["A10", "A00", "A11", "A01"]);
  });
});

onHost("the menu's parts", (test) => {
  for (const [items, parts] of [
    ["A: { value: 1 }", []],
    ['A: { value: 1, edit: "time" }', ["Editors"]],
    ['"": { refreshMs: 100 }, A: { value: 1 }', ["Timers"]],
  ])
    test.sweep(`build takes only the parts that {${items}} needs, and they run on its fitted driver`, async () => {
      const { charoled, read } = project({
        "app.js": `var oled = require("CharOLED").connect({ model: "${NHD}", bus: "4bit" });
          require("CharOLEDMenu").list(oled, { ${items} });`,
      });
      const { out } = await charoled("build", "app.js");
      const sent = [...read("app.out.js").matchAll(/addCached\("CharOLEDMenu(\w+)"/g)].map((match) => match[1]);
      assert.equal(sent, parts);
      assert.match(out, `with glyphs, text, ${parts[0] === "Timers" ? "after, " : ""}flow.`);
      assert.match((await charoled("run", "app.js", "--fit", "--for", "1")).out, /^>A +(00:0)?1\n/);
    });
});
