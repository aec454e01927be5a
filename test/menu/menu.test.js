import * as assert from "uvu/assert";
import { minifiedModule, readBoard, trimmed } from "../../dist/build.js";
import { withMenu } from "../support/menu-rig.js";
import { DM, NHD, SO } from "../support/rig.js";
import { onBoth, onFirmware, onHost } from "../support/suite.js";

const BOILER = `{
  "": { title: "Boiler" },
  Start: function () { log.push("start"); },
  Target: { value: 55, min: 30, max: 60, step: 5, format: v => v + "°C", onchange: v => log.push(v) },
  Eco: { value: false, onchange: v => log.push(v) },
  Model: { value: "B-12", onchange: v => log.push(v) },
  Nothing: undefined
}`;

let trimmedModule;
const withoutFlow = () =>
  (trimmedModule ??= minifiedModule(
    trimmed({ model: NHD, fonts: ["russian"], extras: ["glyphs"], board: readBoard("pico") }),
  ));

const SUBMENU = `{ "": { title: "Sub", back: () => menu = menus.list(oled, items) }, One: null }`;

function playBoiler(Board, setup) {
  const rig = withMenu(Board, BOILER, setup);
  rig.expect(["     Boiler", ">Start"]);
  rig.select();
  rig.move(1);
  rig.expect([" Start", ">Target     55°C"]);
  rig.select();
  rig.move(-1);
  rig.expect([" Start", ">Target   [60°C]"]);
  rig.select();
  rig.move(1);
  rig.select();
  rig.expect([" Target     60°C", ">Eco        true"]);
  assert.equal(rig.run("log"), ["start", 60, true]);
}

onFirmware("a menu", (test, Board) => {
  test("runs an action, edits a number and toggles a boolean on a WS0010", () => playBoiler(Board));
  test("does the same on a US2066", () => playBoiler(Board, { model: SO }));
  test("a fractional step meets 0 and its limits exactly", () => {
    const rig = withMenu(Board, "{ Volume: { value: 0.1, step: 0.1, min: -1, max: 0.3, wrap: true } }");
    rig.select();
    const shown = [-1, -1, 1, 1, 1].map((direction) => (rig.move(direction), rig.display.lines()[0].split("[")[1]));
    assert.equal(shown, ["0.2]", "0.3]", "0.2]", "0.1]", "0]"]);
  });
  test("cuts a long label by cells", () =>
    withMenu(Board, `{ "Температура воды": { value: "Вкл" } }`).expect([">Температура Вкл"]));
});

onBoth("menus", (test, Board) => {
  test("an action runs, a number is edited and a boolean toggles", () => playBoiler(Board));
  test("a US2066 shows the same", () => playBoiler(Board, { model: SO }));

  test("on four rows the title stays, and the items scroll only when they must", () => {
    const rig = withMenu(Board, BOILER, { model: DM });
    const [title, start, target, eco, model] = [
      "       Boiler",
      " Start",
      " Target         55°C",
      " Eco           false",
      " Model          B-12",
    ];
    const marked = (row) => `>${row.slice(1)}`;
    for (const [direction, rows] of [
      [0, [title, marked(start), target, eco]],
      [2, [title, start, target, marked(eco)]],
      [undefined, [title, target, eco, marked(model)]],
      [-1, [title, target, marked(eco), model]],
      [-3, [title, eco, model, ">Nothing"]],
      [1, [title, marked(start), target, eco]],
      [-14, [title, start, marked(target), eco]],
    ]) {
      rig.move(direction);
      rig.expect(rows, `after move(${direction})`);
    }
  });

  test("on two rows the title comes back with the first item", () => {
    const rig = withMenu(Board, BOILER);
    rig.move(-1);
    rig.expect([" Model      B-12", ">Nothing"]);
    rig.move(1);
    rig.expect(["     Boiler", ">Start"]);
  });

  test("one row has no room for a title", () =>
    withMenu(Board, BOILER, { options: { oneLine: "5x8" } }).expect([">Start"]));

  test("a move sends only the two markers", () => {
    const rig = withMenu(Board, BOILER, { model: DM });
    const data = rig.sent("menu.move(1)").filter((byte) => typeof byte === "string");
    assert.equal(data, [" ", ">"]);
  });

  for (const [limits, direction, values] of [
    ["min: 0, max: 5, step: 2", -1, [5, 5]],
    ["min: 0, max: 5, step: 2", 1, [1, 0, 0]],
    ["min: 0, max: 5, step: 2, wrap: true", -1, [5, 0, 2]],
    ["min: 0, max: 5, step: 2, wrap: true", 1, [1, 5]],
    ["min: 2, wrap: true", 1, [2, 2]],
    ["step: 0.5", -3, [4.5, 6]],
    ["", 0, [2, 1]],
  ])
    test(`move(${direction}) takes 3 with {${limits}} to ${values}`, () => {
      const rig = withMenu(Board, `{ N: { value: 3, onchange: v => log.push(v), ${limits} } }`);
      rig.select();
      values.forEach(() => rig.move(direction));
      assert.equal(rig.run("log"), values);
      rig.expect([">N" + `[${values.at(-1)}]`.padStart(14)]);
    });

  test("a value of another kind hears of a press, and a bare label does nothing", () => {
    const rig = withMenu(Board, BOILER);
    rig.run("menu.move(3); menu.select(); menu.move(1); menu.select()");
    assert.equal(rig.run("log"), ["B-12"]);
    rig.expect([" Model      B-12", ">Nothing"]);
  });

  test("a submenu has one Back however often it opens, and the first menu keeps its place", () => {
    const rig = withMenu(Board, `{ A: null, B: null, More: () => menu = menus.list(oled, sub) }`);
    rig.run(`var sub = ${SUBMENU}; menu.move(2)`);
    for (let visit = 0; visit < 2; visit++) {
      rig.select();
      rig.expect(["      Sub", ">< Back"]);
      rig.move(1);
      rig.expect([" < Back", ">One"]);
      rig.run(`items[""] = { selected: 2 }; menu.move(1); menu.select()`);
      rig.expect([" B", ">More"]);
    }
  });

  test("`selected` is read, kept up to date, and held within the menu", () => {
    const rig = withMenu(
      Board,
      `{ "": { selected: 9, fontHeight: 8, predraw: g => g.setFontBitmap() }, A: 1, B: 1, C: 1 }`,
    );
    rig.expect([" B", ">C"]);
    assert.is(rig.run(`menu.move(-1); items[""].selected`), 1);
    rig.run(`items[""].selected = 0; menu.draw()`);
    rig.expect([">A", " B"]);
  });

  test("what an action shows stays until the next move, which brings the menu back", () => {
    const rig = withMenu(Board, `{ Save: () => oled.show("Saved"), Load: null }`);
    rig.select();
    rig.expect(["Saved"]);
    rig.run(`oled.field(12, 1, 4, "9:30"); menu.move(1)`);
    rig.expect([" Save", ">Load"]);
  });

  test("titles, values and formats are read anew at each move", () => {
    const rig = withMenu(Board, `{ "": { title: "a" }, A: { value: 1 }, B: { format: () => log.length } }`, {
      model: DM,
    });
    rig.run(`items[""].title = "Night"; items.A.value = 22; log.push(1); menu.move(1)`);
    rig.expect(["       Night", " A                22", ">B                 1"]);
  });

  for (const [label, value, row] of [
    ["A label that is much too long", "55°C", ">A label th 55°C"],
    ["A label that is much too long", "", ">A label that is"],
    ["Температура воды", "5 €", ">Температура 5 €"],
    ["Режим", "Выключено", ">Режим Выключено"],
    ["Label", "fourteen cells", "> fourteen cells"],
    ["Label", "a value that fills the row", ">a value that fi"],
    ["Two\\nrows", "a\\nb", ">Two rows    a b"],
  ])
    for (const hasMeasure of [true, false])
      test.sweepUnless(hasMeasure)(
        `"${label}" gives way to "${value}"${hasMeasure ? "" : " in a build without measure"}`,
        () => {
          const modules = hasMeasure ? {} : { CharOLED: withoutFlow() };
          const rig = withMenu(Board, "{}", { options: { font: "russian" }, modules });
          rig.run(`menus.list(oled, { "${label}": { value: "${value}" } })`);
          rig.expect([row]);
        },
      );

  test("a cut label is cut anew when its value grows or shrinks", () => {
    const rig = withMenu(Board, `{ "Höchsttemperatur": { value: 8 } }`);
    rig.select();
    const rows = [-1, -1, 1].map((direction) => (rig.move(direction), rig.display.lines()[0]));
    assert.equal(rows, [">Höchsttempe [9]", ">Höchsttemp [10]", ">Höchsttempe [9]"]);
  });

  test("a menu does not draw after its callback has opened another, until it is called again", () => {
    const rig = withMenu(Board, "{ Eco: { value: false, onchange: () => menus.list(oled, { Other: null }) } }");
    rig.select();
    rig.expect([">Other"]);
    rig.run("menu.draw()");
    rig.expect([">Eco        true"]);
  });

  test("limits and a step that are text count as numbers", () => {
    const rig = withMenu(Board, '{ N: { value: 2, min: "1", max: "3", step: "1", onchange: v => log.push(v) } }');
    rig.run("menu.select(); [1, 1, -1, -1, -1, 1].forEach(menu.move)");
    assert.equal(rig.run("log"), [1, 1, 2, 3, 3, 2]);
  });

  for (const [prefix, row] of [
    ["192.168.1.", ">[192.168.1.124]"],
    ["192.168.17.", "[192.168.17.124]"],
    ["192.168.178.", "*192.168.178.124"],
    ["192.168.178..", "192.168.178..124"],
    ["http://192.168.178.", "/192.168.178.124"],
  ])
    test(`the marks give way before an edited value does: ${row}`, () => {
      const rig = withMenu(Board, `{ IP: { value: 123, format: v => "${prefix}" + v } }`);
      rig.run("menu.select(); menu.move(-1)");
      rig.expect([row]);
    });

  test("a list of items shows their titles, and the selection follows an item that moves", () => {
    const rig = withMenu(Board, '[{ title: "Tea" }, { title: "Milk", value: true }]');
    rig.move(1);
    rig.expect([" Tea", ">Milk       true"]);
    rig.run('items.unshift({ title: "Cup" }); menu.select()');
    rig.expect([" Tea", ">Milk      false"]);
  });

  test("items that are added, deleted or replaced count at the next call, and the selection stays on its own", () => {
    const rig = withMenu(Board, "{ A: null, B: null, C: { value: 1 } }", { model: DM });
    rig.run("menu.move(2); delete items.A; items.Home = () => 0; items.C = { value: 7 }; menu.draw()");
    rig.expect([" B", ">C                 7", " Home"]);
    rig.run("menu.select(); delete items.C; menu.move(-1)");
    rig.expect([">B", " Home"]);
  });

  test("a read-only value takes no edit and no toggle", () => {
    const rig = withMenu(Board, "{ A: { value: 1, readonly: true }, B: { value: true, readonly: true } }");
    rig.run("menu.select(); menu.move(1); menu.select()");
    rig.expect([" A             1", ">B          true"]);
  });

  test("back takes a number to where it was, and then leaves the menu", () => {
    const rig = withMenu(
      Board,
      '{ "": { back: () => log.push("back") }, N: { value: 5, onchange: v => log.push(v) } }',
    );
    rig.run("menu.move(1); menu.select(); menu.move(-2); menu.back(); menu.back()");
    assert.equal(rig.run("log"), [7, 5, "back"]);
    rig.expect([" < Back", ">N             5"]);
  });

  test("select gives what its action returns, and a plain menu sets no timer", () => {
    const rig = withMenu(Board, "{ A: () => 42 }");
    assert.equal([rig.select(), rig.board.timers], [42, 0]);
  });

  test("an empty menu is blank, and takes every call", () => {
    const rig = withMenu(Board, "{}");
    rig.run("menu.move(1); menu.select(); menu.draw()");
    rig.expect([]);
  });

  test("a number is a label like any other, and a date shows as text", () => {
    const rig = withMenu(Board, `{ 9600: { format: () => new Date(0) }, 0: null }`);
    rig.expect([">Thu Jan 1 1970", " 0"]);
  });
});

onHost("a menu's arguments", (test, Board) => {
  test("a bare mock finds the module, as it does the driver", () =>
    assert.is(new Board().run('typeof require("CharOLEDMenu").list'), "function"));

  test("a display and its menu are freed together", () => {
    const rig = withMenu(Board, "{ A: null }");
    const usageAfterRestart = () =>
      rig.run(`${rig.connectSource()}; menu = menus.list(oled, items); process.memory().usage`);
    assert.is(usageAfterRestart(), usageAfterRestart());
  });

  test("a part that the board lacks is named, with the way to add it", () => {
    const rig = withMenu(Board, "{ A: null }", { modules: { CharOLEDMenuEditors: "module.exports = undefined" } });
    assert.match(
      rig.errorOf('menus.list(oled, { M: { value: "a", choices: ["a"] } })'),
      /^CharOLED: a menu's part is missing; upload dist\/CharOLEDMenuEditors.min.js, or add require/,
    );
    rig.expect([">A"]);
  });

  for (const [call, message] of [
    ["list(items, oled)", "first argument must be the display"],
    ["list()", "first argument must be the display"],
    ['list(oled, { B: { format: "%d" } })', "item B needs a function as its format, not %d"],
    ['list(oled, [{ title: "Tea", onchange: 5 }])', "item Tea needs a function as its onchange, not 5"],
    ['list(oled, { T: { value: "6:30", edit: "time" } })', "item T needs minutes from 0 to 1439"],
    ['list(oled, { D: { value: 0, edit: "date" } })', "item D needs a Date"],
    ['list(oled, { N: { edit: "text", length: 0 } })', "item N needs 1 or more as its length"],
    ['list(oled, { N: { edit: "colour" } })', "item N needs time, date or text as its edit, not colour"],
    ["list(oled, { M: { choices: [] } })", "item M needs a list as its choices"],
    ['list(oled, { "": { timeoutMs: "5s" } })', "timeoutMs must be a number"],
    ["controls(oled, {})", "controls need a pin"],
    ["controls(oled, { knob: A0 })", "knob must be a list of two pins"],
    ["controls(oled, { up: true })", "up must be a pin, not true"],
    ["controls(oled, { up: A0, down: A0 })", "down cannot be on A0, which up has"],
    ["controls(oled, { select: D2 })", "select cannot be on D2, which is an output"],
    ["controls(oled, { ok: A0 })", "controls have no option ok"],
    ["list(oled)", "second argument must be an object of items, not undefined"],
  ])
    test(`${call} is refused, and the glass stays`, () => {
      const rig = withMenu(Board, "{ A: null }");
      assert.throws(() => rig.run(`\nmenus.${call}`), new RegExp(`^script:2: CharOLED: a menu's ${message}`));
      rig.expect([">A"]);
    });
});
