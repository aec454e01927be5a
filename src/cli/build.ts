import { extname } from "node:path";
import { roomOn } from "../build/squeeze.js";
import { isTokenised, releaseFor } from "../build/tokens.js";
import { type Board, BOARD_NAMES, readBoard } from "../data/boards.js";
import { printable } from "../data/text.js";
import { checkConnections, misreadSettings } from "../project/mistakes.js";
import { oneFile } from "../project/one-file.js";
import { type Project, readProject, warningsOf } from "../project/project.js";
import { DRIVER } from "../project/resolve.js";
import { plainUnit } from "../project/unit.js";
import { warnOfMissingModules } from "./board/modules.js";
import { BOARD_OPTION, boardFrom, type Command, protectSources, type Values, warn, writeOutput } from "./command.js";
import { checkDriverOptions, fittedDriver, TRIM_OPTIONS, trimmedModule } from "./driver.js";

const say = (line: string): void => console.log(printable(line));

/** Measured on STM32 firmware. In RAM each function holds a copy of its code, and the driver takes more as it draws. */
const BYTES_PER_BLOCK = { driver: 5, other: 8 };

function warnIfRamIsShort(driver: string, project: Project, { blocks = Infinity, title }: Board): void {
  const otherBytes = [...project.modules.values()].reduce((sum, { prepared }) => sum + prepared.length, 0);
  const needed = Math.round(driver.length / BYTES_PER_BLOCK.driver + otherBytes / BYTES_PER_BLOCK.other);
  if (needed > blocks)
    warn(
      `the driver and the other modules take about ${needed} blocks of RAM, and the ${title} has ${blocks}; charoled upload keeps them in Storage`,
    );
}

function buildProject(path: string, out: string, values: Values): string {
  checkDriverOptions({ ...values, fit: "true" });
  const sources: string[] = [];
  const project = readProject(path, (file) => sources.push(file));
  protectSources(out, sources);
  [...warningsOf(project), ...misreadSettings(project)].forEach(warn);
  checkConnections(project);
  warnOfMissingModules(project);
  if (!project.usesDriver) return oneFile(project.script, project.modules);
  const board = boardFrom(values);
  const { source, report } = fittedDriver(project, values, board);
  report.forEach(say);
  warnIfRamIsShort(source, project, board);
  // The driver comes first, while the most memory is free.
  return oneFile(project.script, new Map([[DRIVER, plainUnit(source, DRIVER)], ...project.modules]));
}

const smallestBoard = (): Board => BOARD_NAMES.map(readBoard).sort((a, b) => roomOn([a]) - roomOn([b]))[0];

/** Where no board is named, a script with pins of its own may take the module to any. */
const buildModule = (values: Values): string =>
  trimmedModule(values, boardFrom(values), values.board === undefined ? smallestBoard() : undefined);

const inTokens = (release: string): string =>
  `It is in Espruino's tokens, for ${release} or later, to fit a small Storage: send it as it is, and open it in no ` +
  "editor. With a --board that has room, it is text.";

export const build: Command = {
  usage: "app.js [options], or charoled build --model MODEL [options]",
  summary: "Write a script and the part of the driver that it needs as one file, or a trimmed module alone.",
  takesScript: "optional",
  options: {
    ...TRIM_OPTIONS,
    ...BOARD_OPTION,
    out: ["FILE", "where to write it (default: app.out.js; CharOLED.min.js with no script)"],
  },
  run(values, path) {
    const usual = path ? `${path.slice(0, path.length - extname(path).length)}.out.js` : "CharOLED.min.js";
    const { out = usual } = values;
    const content = path ? buildProject(path, out, values) : buildModule(values);
    writeOutput(out, Buffer.from(content, "latin1"));
    say(`Wrote ${out}, ${content.length} bytes.`);
    if (isTokenised(content)) say(inTokens(releaseFor(content)));
  },
};
