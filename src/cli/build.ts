import { minifiedModule } from "../build/module.js";
import { BUSES, EXTRAS, trimmed } from "../build/selection.js";
import { BOARD_OPTION, boardFrom, type Command, fromOptions, required, type Values, writeOutput } from "./command.js";

export const TRIM_OPTIONS: Command["options"] = {
  model: ["MODEL", "the module's part number"],
  bus: ["BUS", `${BUSES.join(", ")} (default: 4bit; i2c for a US2066)`],
  font: ["LIST", "the fonts to keep, the default first (default: japanese; C for a US2066)"],
  with: ["LIST", `extras: ${Object.keys(EXTRAS).join(", ")}, or all`],
};

export function trimmedModule(values: Values): string {
  const model = required(values, "model");
  const list = (text = ""): string[] => text.match(/[^\s,]+/g) ?? [];
  const extras = values.with === "all" ? Object.keys(EXTRAS) : list(values.with);
  return minifiedModule(
    fromOptions(() => trimmed({ model, bus: values.bus, fonts: list(values.font), extras, board: boardFrom(values) })),
  );
}

export const build: Command = {
  usage: "--model MODEL [options]",
  summary: "Write a trimmed module for one model and bus.",
  options: { ...TRIM_OPTIONS, ...BOARD_OPTION, out: ["FILE", "where to write it (default: CharOLED.min.js)"] },
  run(values) {
    const { out = "CharOLED.min.js" } = values;
    const module = trimmedModule(values);
    writeOutput(out, module);
    console.log(`Wrote ${out}, ${module.length} bytes.`);
  },
};
