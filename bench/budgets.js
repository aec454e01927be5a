import { BUSES, minifiedModule, readBoard, trimmed } from "../dist/build.js";

/** `textBlocks` is no goal but a figure that was reached, and is held: text beyond ASCII adds a ROM's table. */
export const BUDGET = {
  wholeBytes: 24 * 1024,
  wholeBlocks: 900,
  textBlocks: 940,
  trimmedBytes: 8 * 1024,
  trimmedBlocks: 450,
};

/** The least build for each bus of each controller. */
export function trimmedBuilds(board = "esp32") {
  const build = (model, bus, font) => ({
    model,
    bus,
    source: minifiedModule(trimmed({ model, bus, fonts: [font], board: readBoard(board) })),
  });
  return [...BUSES.map((bus) => build("DM-OLED2004-610", bus, "japanese")), build("SO1602AWGB-UC-WB-U", "i2c", "A")];
}
