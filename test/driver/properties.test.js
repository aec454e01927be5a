import fc from "fast-check";
import * as assert from "uvu/assert";
import { connected, describe, DM, glyph, isSample, NHD, setupsOf } from "../support/rig.js";
import { onBoth } from "../support/suite.js";

/** The screen as the manual describes it, with no chip, bus or slot in sight. */
class PlainScreen {
  x = 0;
  y = 0;
  lit = true;

  constructor(cols, rows) {
    Object.assign(this, { cols, rows });
    this.clear();
  }

  get lines() {
    return this.lit ? this.cells.map((row) => row.join("")) : [];
  }

  clear() {
    this.cells = Array.from({ length: this.rows }, () => Array(this.cols).fill(" "));
    this.home();
  }

  home() {
    this.setCursor(0, 0);
  }

  setCursor(x, y) {
    Object.assign(this, { x, y });
  }

  print(text) {
    for (const character of text) {
      if (character === "\n" || this.x === this.cols) this.setCursor(0, this.y + 1);
      if (character !== "\n" && this.y < this.rows) this.cells[this.y][this.x++] = character;
    }
  }

  field(x, y, width, text, align = "left") {
    const cells = text.split("\n")[0].slice(0, width);
    const indent = Math.floor((width - cells.length) * { left: 0, center: 0.5, right: 1 }[align]);
    this.cells[y].splice(x, width, ...(" ".repeat(indent) + cells).padEnd(width));
  }

  line(y, text, align) {
    this.field(0, y, this.cols, text, align);
  }

  show(rows) {
    this.cells.forEach((_, y) => this.line(y, (Array.isArray(rows) ? rows : rows.split("\n"))[y] ?? ""));
  }

  on() {
    this.lit = true;
  }

  off() {
    this.lit = false;
  }
}

/** At most seven of these need a slot, and one is the user's. */
const text = fc.string({ unit: fc.constantFrom(..."ab0  @P\\~é°€Жł\x02\n"), maxLength: 45, size: "max" });
const align = fc.constantFrom("left", "center", "right");
const call = (name, ...args) => fc.tuple(fc.constant(name), ...args);

const calls = (cols, rows) => {
  const y = fc.nat(rows - 1);
  return fc.oneof(
    { weight: 3, arbitrary: call("print", text) },
    { weight: 3, arbitrary: call("show", fc.oneof(text, fc.array(text, { maxLength: 5 }))) },
    call("line", y, text, align),
    call("field", fc.nat(cols - 6), y, fc.integer({ min: 1, max: 6 }), text, align),
    call("setCursor", fc.nat(cols - 1), y),
    call("createChar", fc.constant(2), fc.nat(9).map(glyph)),
    call("cursor", fc.constantFrom("off", "line", "block")),
    call("setBrightness", fc.constantFrom(0, 1)),
    call("restore", fc.constant(0)),
    fc.constantFrom(["clear"], ["home"], ["on"], ["on"], ["off"]),
  );
};

onBoth("random calls", (test, Board) => {
  const harsh = {
    pollAfterClearHangs: true,
    dataZerosSync: true,
    functionSet: "displayOff",
    clearUs: 6200,
    lineCells: 40,
  };
  const followsModel = (setup, numRuns) => {
    const rig = connected(Board, { ...setup, readings: harsh, options: { powerUpMs: 0 } });
    const { cols, rows } = rig.display.chip;
    fc.assert(
      fc.property(fc.array(calls(cols, rows), { minLength: 12, maxLength: 24 }), (sequence) => {
        const screen = new PlainScreen(cols, rows);
        rig.connect("powerUpMs: 0");
        rig.call("createChar", 2, glyph(0));
        for (const [name, ...args] of sequence) {
          rig.call(name, ...args);
          screen[name]?.(...args);
          rig.expect(screen.lines);
        }
        assert.equal(rig.board.violations, []);
      }),
      { seed: 10, numRuns },
    );
  };
  for (const setup of [
    ...setupsOf(Board, DM),
    { model: NHD, bus: "4bit", polled: false },
    { model: "SOC4002A", bus: "8bit", polled: true },
  ]) {
    const title = `${describe(setup)}: the glass always equals a plain model, and no rule is broken`;
    test.sweepUnless(isSample(setup) || !setup.polled)(title, () => followsModel(setup, 1));
    if (Board.name === "MockBoard") test.sweep(title, () => followsModel(setup, 12));
  }
});
