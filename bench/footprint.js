import { builtModule } from "../test/support/built-module.js";
import { FirmwareBoard } from "../test/support/firmware-board.js";
import { DM, SO, wire } from "../test/support/rig.js";
import { BUDGET, trimmedBuild } from "./budgets.js";

const ASCII = ["Kitchen   21.5 C", "Humidity    48 %"];
const DEGREES = ["Kitchen   21.5°C", "Humidity    48 %"];

const whole = (name, setup, screen = DEGREES) => ({
  name: `whole, ${name}`,
  build: builtModule,
  setup: { model: DM, ...setup },
  screen,
  atMost: BUDGET.wholeBlocks,
});
const trimmed = (name, { atMost, ...choice }, setup, screen = ASCII) => ({
  name,
  atMost,
  build: () => trimmedBuild(choice.board ?? "pico", choice),
  setup: { model: DM, ...setup },
  screen,
});

export const FOOTPRINTS = [
  whole("4 bits, ASCII", {}, ASCII),
  whole("4 bits, with °"),
  whole("8 bits, with °", { bus: "8bit" }),
  whole("serial, with °", { bus: "serial" }),
  whole("hardware SPI, with °", { bus: "hardware spi" }),
  whole("backpack, with °", { bus: "hardware i2c" }),
  whole("US2066, with °", { model: SO, bus: "hardware i2c" }),
  { ...whole("a further display, with °"), isSecond: true },
  trimmed("--with widgets, 4 bits, with °", { extras: ["widgets"] }, {}, DEGREES),
  trimmed("the same, for the Original", { extras: ["widgets"], board: "original" }, {}, DEGREES),
  trimmed("--with glyphs, 4 bits, with °", { extras: ["glyphs"], atMost: BUDGET.glyphsBlocks }, {}, DEGREES),
  trimmed("least, 4 bits", { atMost: BUDGET.leastBlocks }),
  trimmed("least, US2066", { model: SO, atMost: BUDGET.leastBlocks }, { model: SO, bus: "hardware i2c" }),
];

/** A build's bytes, and the Pico's variable blocks that it holds, loaded from Storage, after `connect` and a screen. */
export function footprintOf({ build, setup, screen, isSecond }) {
  const source = build();
  const rig = wire(FirmwareBoard, { ...setup, board: { modules: { CharOLED: source } } });
  const usage = () => rig.run("process.memory().usage");
  const start = () => {
    rig.connect("powerUpMs: 0");
    rig.call("show", screen);
  };
  if (isSecond) {
    start();
    rig.run("var first = oled; 0");
  }
  const before = usage();
  start();
  rig.expect(screen);
  return { bytes: source.length, blocks: usage() - before };
}
