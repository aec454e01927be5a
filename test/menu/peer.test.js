// Generated menus, played on CharOLEDMenu and on Espruino's graphical_menu, whose source PEER_MENU names.
import { readFileSync } from "node:fs";
import fc from "fast-check";
import * as assert from "uvu/assert";
import { withMenu } from "../support/menu-rig.js";
import { DM } from "../support/rig.js";
import { onHost } from "../support/suite.js";

const { PEER_MENU } = process.env;

/** Graphics that notes each text that is drawn highlighted. The peer highlights with colour 0. */
const GRAPHICS = `{
  getWidth: () => 128, getHeight: () => 128, stringWidth: () => 0,
  setFontAlign: () => 0, fillRect: () => 0, drawLine: () => 0, drawImage: () => 0,
  setColor: function (colour) { this.colour = colour; },
  drawString: function (text) { if (!this.colour) this.texts.push("" + text); },
  flip: function () { this.highlighted = this.texts; this.texts = []; },
  texts: []
}`;

const optional = (name, values) =>
  fc.option(
    values.map((value) => `${name}: ${value}`),
    { nil: "" },
  );
const object = (...members) => fc.tuple(...members).map((each) => `{ ${each.filter(Boolean).join(", ")} }`);
const ON_CHANGE = optional("onchange", fc.constant("function (v) { log.push([v, this.value]); }"));

const item = fc.oneof(
  fc.nat(9).map((n) => `() => log.push(${n})`),
  fc.constant("undefined"),
  object(
    fc.boolean().map((on) => `value: ${on}`),
    optional("format", fc.constant('v => v ? "On" : "Off"')),
    ON_CHANGE,
  ),
  object(fc.constant('value: "text"'), ON_CHANGE),
  object(
    fc.integer({ min: -4, max: 9 }).map((n) => `value: ${n}`),
    fc.constantFrom("", "min: 0", "max: 5", "min: -2, max: 5", "min: 0, max: 5, wrap: true"),
    optional("step", fc.constantFrom(0, 0.25, 2, -1)),
    optional("format", fc.constant('v => v + " V"')),
    ON_CHANGE,
  ),
);

const options = object(
  optional("title", fc.constant('"Title"')),
  optional("back", fc.constant('() => log.push("back")')),
  optional("selected", fc.nat(1)),
);

const menu = fc
  .tuple(optional('""', options), fc.array(item, { minLength: 2, maxLength: 7 }))
  .map(([first, items]) => `{ ${[first, ...items.map((each, i) => `i${i}: ${each}`)].filter(Boolean).join(", ")} }`);

const presses = fc.array(fc.constantFrom("move(1)", "move(-1)", "move(2)", "move(0)", "select()", "select()"), {
  minLength: 15,
  maxLength: 25,
});

onHost(
  "beside graphical_menu",
  (test, Board) => {
    test("generated menus select, show and call the same", () => {
      const rig = withMenu(Board, "{}", { model: DM, modules: { graphical_menu: readFileSync(PEER_MENU, "utf8") } });
      const agree = (items, calls) => {
        rig.run(`var ours = [], theirs = [], g = ${GRAPHICS}, make = log => (${items});
          menu = menus.list(oled, make(ours)); var peer = require("graphical_menu").list(g, make(theirs))`);
        for (const call of calls) {
          const [ours, theirs, highlighted] = rig.run(`menu.${call}; peer.${call}; [ours, theirs, g.highlighted]`);
          assert.equal(ours, theirs);
          // The peer highlights the whole row, or while it edits only the value.
          const row = rig.display.lines().find((line) => line.startsWith(">"));
          assert.is(row.match(/\[(.*)\]/)?.[1] ?? row.slice(1).replace(/ +/g, " "), highlighted.join(" "));
        }
      };
      fc.assert(fc.property(menu, presses, agree), { seed: 1, numRuns: 100 });
    });
  },
  !PEER_MENU && "PEER_MENU is not set",
);
