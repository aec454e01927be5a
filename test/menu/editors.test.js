// Choices, and the entry of a time, a date and a text, on a 16x2. `turn(n)` raises the value by n.
import * as assert from "uvu/assert";
import { withMenu } from "../support/menu-rig.js";
import { onBoth } from "../support/suite.js";

onBoth("a menu's editors", (test, Board) => {
  function editing(label, item) {
    const rig = withMenu(Board, `{ ${label}: { ${item}, onchange: v => log.push(v) } }`, { parts: ["Editors"] });
    const row = () => rig.display.lines()[0].replace(/ +/g, " ");
    /** Each step is a turn, or a call's name. Gives the row after each. */
    const play = (...steps) =>
      steps.map((step) => (rig.run(typeof step === "number" ? `menu.move(${-step})` : `menu.${step}()`), row()));
    return { ...rig, row, play, changes: () => rig.run("log") };
  }

  test("choices stop at their ends or wrap, and the value is the element", () => {
    const stopping = editing("Mode", 'value: "Eco", choices: ["Off", "Eco", "Warm"]');
    assert.equal(stopping.play("select", 1, 1, -2, "select"), [
      ">Mode [Eco]",
      ">Mode [Warm]",
      ">Mode [Warm]",
      ">Mode [Off]",
      ">Mode Off",
    ]);
    const wrapping = editing("Baud", "value: 9600, choices: [300, 9600], wrap: true");
    wrapping.play("select", 1, "back");
    assert.equal(wrapping.changes(), [300, 9600]);
  });

  test("a time has its field in brackets, wraps within it, and changes once, at the end", () => {
    const { row, play, changes } = editing("Start", 'value: 390, edit: "time"');
    assert.is(row(), ">Start 06:30");
    assert.equal(play("select", -7, "select", 31), [
      ">Start [06]:30",
      ">Start [23]:30",
      ">Start 23:[30]",
      ">Start 23:[01]",
    ]);
    assert.equal(changes(), []);
    assert.equal([play("select"), changes()], [[">Start 23:01"], [1381]]);
  });

  test("back abandons an entry", () => {
    const { play, changes } = editing("Start", 'value: 390, edit: "time"');
    assert.equal([play("select", 1, "select", "back").at(-1), changes()], [">Start 06:30", []]);
  });

  test("February has its own length, in a leap year too, and the 31st outlasts it", () => {
    const { play, run } = editing("On", 'value: new Date(2023, 0, 31, 12, 5), edit: "date"');
    assert.equal(play("select", "select", 1, 1, -1), [
      ">On [2023]-01-31",
      ">On 2023-[01]-31",
      ">On 2023-[02]-28",
      ">On 2023-[03]-31",
      ">On 2023-[02]-28",
    ]);
    assert.equal(play("select", 1, -1, "select"), [
      ">On 2023-02-[28]",
      ">On 2023-02-[01]",
      ">On 2023-02-[28]",
      ">On 2023-02-28",
    ]);
    assert.equal(play("select", 1, "select", "select", 1, "select").at(-1), ">On 2024-02-29");
    assert.equal(run("[log.length, items.On.value.getHours(), items.On.value.getMinutes()]"), [2, 12, 5]);
  });

  test("a text is changed, added to and ended with a knob and one button", () => {
    const { play, changes } = editing("Name", 'value: "AB", edit: "text"');
    assert.equal(play("select", 2, "select", "select", 1, "select"), [
      ">Name [A]B",
      ">Name [C]B",
      ">Name C[B]",
      ">Name CB[OK]",
      ">Name CB[A]",
      ">Name CBA[OK]",
    ]);
    assert.equal([play("select"), changes()], [[">Name CBA"], ["CBA"]]);
  });

  test("Del takes out the letter under it, or past the end the last", () => {
    const { play, changes } = editing("N", 'value: "ABC", edit: "text"');
    assert.equal(play("select", -2, "select"), [">N [A]BC", ">N [Del]BC", ">N [B]C"]);
    assert.equal(play("select", "select", -1, "select", 1), [
      ">N B[C]",
      ">N BC[OK]",
      ">N BC[Del]",
      ">N B[Del]",
      ">N B[OK]",
    ]);
    play("select");
    assert.equal(changes(), ["B"]);
  });

  test("letters beyond ASCII count a cell each, and a full text offers no more", () => {
    const { play, run, display } = editing("N", 'value: "", edit: "text", length: 2, characters: "éЖŁ"');
    assert.equal(play("select", 1, "select", 3, "select", 1, 1), [
      ">N [OK]",
      ">N [é]",
      ">N é[OK]",
      ">N é[Ł]",
      ">N éŁ[OK]",
      ">N éŁ[Del]",
      ">N éŁ[OK]",
    ]);
    play("select");
    assert.equal([run('log[0] == "éŁ"'), display.lines()[0]], [true, ">N            éŁ"]);
  });

  test("a text that is longer than the row keeps its place in view, and a letter that is not offered stays", () => {
    const { play, changes } = editing("Network", 'value: "Kitchen #2 upstairs", edit: "text", length: 24');
    const rows = play(...Array(21).fill("select"));
    assert.equal([rows[0], rows[8], rows[19]], [">[K]itchen #2 up", ">Kitchen [#]2 up", ">#2 upstairs[OK]"]);
    assert.equal(changes(), ["Kitchen #2 upstairs"]);
  });
});
