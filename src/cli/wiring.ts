import { findModel, usualBus } from "../build/models.js";
import { choose } from "../build/selection.js";
import { GUIDE_BUSES, type GuideBus, type WiringGuide, wiringGuide } from "../wiring/guide.js";
import { wiringPicture } from "../wiring/picture/index.js";
import {
  BOARD_OPTION,
  boardFrom,
  type Command,
  fromOptions,
  protectSources,
  required,
  warn,
  writeOutput,
} from "./command.js";

function asText({ heading, rows, notes, connect, alternative }: WiringGuide): string {
  const table = [{ number: "Pin", label: "Label", boardPin: "Board" }, ...rows].map(
    ({ number, label, boardPin }) => `${number.padStart(3)}  ${label.padEnd(8)} ${boardPin}`,
  );
  const paragraphs = [heading, table.join("\n"), notes.join("\n"), connect];
  // As comments, so that all from the first call down can be pasted into a script.
  if (alternative) paragraphs.push(`${alternative.note}\n${alternative.connect}`.replace(/^/gm, "// "));
  return paragraphs.join("\n\n");
}

export const wiring: Command = {
  usage: "--model MODEL [--bus BUS] [--board NAME] [--svg FILE]",
  summary: "Show how to wire a module to a board.",
  options: {
    model: ["MODEL", "the module's part number"],
    bus: ["BUS", `${GUIDE_BUSES.join(", ")} (default: 4bit; i2c for a US2066)`],
    ...BOARD_OPTION,
    svg: ["FILE", "also draw the wiring, as a picture for a browser"],
  },
  run(values) {
    const board = boardFrom(values);
    const model = fromOptions(() => findModel(required(values, "model")));
    const bus = fromOptions(() => choose("bus", values.bus ?? usualBus(model), GUIDE_BUSES)) as GuideBus;
    const guide = fromOptions(() => wiringGuide(board, model, bus));
    if (values.svg !== undefined) {
      protectSources(required(values, "svg"), values.board ? [values.board] : []);
      writeOutput(values.svg, wiringPicture(board, guide));
    }
    console.log(asText(guide));
    guide.warnings.forEach(warn);
  },
};
