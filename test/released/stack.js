// The calls whose stack is compared with a release's, on which builds and wirings, and how it is measured.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { FirmwareBoard } from "../support/firmware-board.js";
import { CW, describe, DM, isUs2066, NHD, setupsOf, SO, wire } from "../support/rig.js";
import { scratchFolder } from "../support/scratch.js";

const GLYPH = "[1, 1, 1, 1, 1, 1, 1, 1]";
const MENU = 'held = require("CharOLEDMenu").list(oled, { a: { value: 1, format: (v) => v + "°C" }, b: print })';

/** Each goes its own way through a bus. */
const BUS_CALLS = ['oled.print("ab")', "oled.home()", "oled.restore(0)", "oled.read(0)", "oled.status()"];

/** Of a pair, the first is not measured. */
const CALLS = [
  ...BUS_CALLS,
  ...['["ab", 12]', '"ab\\ncd"', '["5°C"]', '["Łódź"]', '["a row that is all new"]'].map(
    (rows) => `oled.show(${rows})`,
  ),
  ...['"5°C"', '"Łódź"', '"abcdefghijklmnopqrstuvwxyz\\nab"'].map((text) => `oled.print(${text})`),
  'oled.line(0, "ab", "right")',
  'oled.field(1, 1, 4, "Łódź")',
  ..."clear on off close powerDown selfTest graphics wake".split(" ").map((name) => `oled.${name}()`),
  "oled.setCursor(1, 1)",
  'oled.setCursor("1", "1")',
  "try { oled.setCursor(99, 99); } catch (error) {}",
  'oled.cursor("line")',
  'oled.measure("Łódź")',
  `oled.createChar(0, ${GLYPH})`,
  `oled.defineChar("é", ${GLYPH})`,
  "oled.moveCursor(1)",
  'oled.setEntry("left", true)',
  "oled.setBrightness(0.2)",
  "oled.setFont(font)",
  "oled.scroll(1)",
  "oled.write(65)",
  "oled.write(1, true)",
  "oled.readChar(0)",
  ..."setReverse setGlyphBlink setMirror scrollDots".split(" ").map((name) => `oled.${name}(1)`),
  "oled.setRotation(180)",
  'oled.setDoubleHeight("top")',
  'oled.fade("out", 1)',
  "oled.bar(0, 1, 5, 0.5)",
  "oled.sparkline(0, 1, 5, [1, 2])",
  "oled.bigDigits(8, 0, 8, 1)",
  ...["marquee(0, 1, 3, 'abcdef°g', 9000)", "blink(0, 0, 3, 9000)", "screenSaver(9000, 9000)"].flatMap((start) => [
    `oled.${start}`,
    [`held = oled.${start}`, "held.stop()"],
    [`oled.${start}`, "oled.close()"],
  ]),
  ['oled.cursor("line")', "oled.setCursor(1, 1)"],
  ['oled.show(["Ł"])', "oled.restore(0)"],
  ['oled.show(["Ł"])', "oled.setFont(font)"],
  ["oled.powerDown()", 'oled.print("a")'],
  ["oled.write(65)", 'oled.print("a")'],
  ["held = oled.graphics(); held.fillRect(0, 0, 3, 3)", "held.flip()"],
  ["oled.graphics().flip()", 'oled.print("a")'],
  MENU,
  [MENU, "held.move(1)"],
  [`${MENU}; held.select()`, "held.move(1)"],
];

const whole = (setup, calls) => ({
  name: `${calls === CALLS ? "every call" : "the bus"}, ${describe(setup)}`,
  setup,
  calls,
});

function trimmed(board, extra, setup = { model: DM, bus: "4bit", polled: true }) {
  const name = `every call, ${setup.model} trimmed for the ${board}, with ${extra ?? "no extra"}`;
  return { name, setup, calls: CALLS, trim: { board, extra } };
}

/** The first two are for the quick tests. */
export const CASES = [
  whole({ model: NHD, bus: "4bit", polled: true }, CALLS),
  trimmed("original", "widgets"),
  whole({ model: CW, bus: "4bit", polled: false }, CALLS),
  trimmed("original"),
  trimmed("pico"),
  trimmed("pico", "widgets"),
  trimmed("pico", "all", { model: SO, bus: "i2c", polled: false }),
  ...setupsOf(FirmwareBoard).map((setup) => whole(setup, BUS_CALLS)),
];

/** What a user of that checkout would store. The menu goes only beside the whole module. */
export function modulesOf({ setup: { model, bus }, trim }, checkout) {
  const built = (name) => readFileSync(join(checkout, "dist", `${name}.min.js`), "latin1");
  if (!trim) return { CharOLED: built("CharOLED"), CharOLEDMenu: built("CharOLEDMenu") };
  const out = join(scratchFolder(), "CharOLED.min.js");
  const options = Object.entries({ model, bus, board: trim.board, with: trim.extra, out }).filter(([, value]) => value);
  const flags = options.map(([name, value]) => `--${name}=${value}`);
  execFileSync(process.execPath, [join(checkout, "dist/cli.js"), "build", ...flags], { stdio: "pipe" });
  return { CharOLED: readFileSync(out, "latin1") };
}

/** For each call that the display has, the deepest bytes of stack at its first use and its second, the rig's included. */
export function stackBytesOf({ setup, calls, trim }, modules) {
  const rig = wire(FirmwareBoard, { ...setup, options: { powerUpMs: 0 }, board: { board: trim?.board, modules } });
  const twice = (source) => [0, 1].map(() => rig.board.measure(source).stackBytes);
  const forget = () => rig.run("if (oled) oled.close(); oled = held = undefined; Modules.removeAllCached()");
  rig.run(`var oled, held, font = "${isUs2066(setup.model) ? "B" : "russian"}"`);
  const found = { connect: [rig.board.measure(rig.connectSource()).stackBytes] };
  for (const steps of calls.map((call) => [call].flat())) {
    forget();
    rig.connect();
    try {
      if (steps[1]) rig.run(`${steps[0]}; 0`);
      found[steps.join("; then ")] = twice(steps.at(-1));
    } catch (error) {
      if (!/charoled build|needs a US2066|no graphic mode|cannot read|CharOLEDMenu. not found/.test(error.message))
        throw error;
    }
  }
  rig.board.close();
  return found;
}
