// The code blocks of the manual, and a way to run them on the mock and check what the page says of them.
//
// A `text` block whose rows are framed, as in `|Kitchen   |`, is the glass once the code above it has run. There `▒` is
// any cell that is not blank. A line of code may end in `// → value`. Settings follow a block's language, where no
// reader sees them: `js board=esp32`, or `text after=1000` for the milliseconds that pass first.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as assert from "uvu/assert";
import { MockBoard } from "../../dist/mock.js";
import { ROOT } from "./command.js";

const FENCED = /^```(\w*)(.*)\n([^]*?)^```$/gm;
const STATED_RESULT = /^( *)(.+); *\/\/ → (.+)$/gm;
const ANY_GLYPH = "▒";

/** Every block of a page such as "docs/api.md", in order. */
export function blocksOf(page) {
  const text = readFileSync(join(ROOT, page), "utf8");
  return [...text.matchAll(FENCED)].map(({ 1: language, 2: info, 3: code, index }) => {
    const linesAbove = text
      .slice(0, index)
      .replace(FENCED, (block) => block.replace(/./g, ""))
      .split("\n");
    return {
      language,
      code,
      settings: Object.fromEntries((info.match(/\S+/g) ?? []).map((setting) => setting.split("="))),
      heading: linesAbove.findLast((line) => line.startsWith("#")).replace(/^#+ /, ""),
      place: `${page}:${linesAbove.length}`,
    };
  });
}

const isGlass = ({ language, code }) => language === "text" && /^(\|.*\|\n)+$/.test(code);

/** The page's `js` and `ts` blocks, each with the `screens` that follow it. */
export function examplesOf(page) {
  const examples = [];
  for (const block of blocksOf(page)) {
    if (isGlass(block)) examples.at(-1).screens.push(block);
    else if (/^[jt]s$/.test(block.language)) examples.push({ ...block, screens: [] });
  }
  return examples;
}

/** Lets the screen's time pass, and checks the size of the glass and each cell. */
export function expectScreen(board, { code, settings, place }) {
  board.advance(Number(settings.after ?? 0));
  const { display } = board;
  const rows = code
    .trimEnd()
    .split("\n")
    .map((row) => [...row.slice(1, -1)]);
  const lines = display.lines().map((line) => [...line.padEnd(display.chip.cols)]);
  const wanted = rows.map((cells, y) =>
    cells.map((cell, x) => (cell === ANY_GLYPH && lines[y]?.[x]?.trim() ? lines[y][x] : cell)).join(""),
  );
  const hasSize = rows.length === lines.length && rows.every(({ length }) => length === display.chip.cols);
  if (!hasSize || !display.shows(wanted))
    assert.equal(
      lines.map((cells) => cells.join("")),
      wanted,
      place,
    );
}

/** Runs a `js` block on `board`, checks the results and screens that the page states, and returns the board. */
export function runExample({ code, settings, screens, place }, board = new MockBoard({ board: settings.board })) {
  const stated = [...code.matchAll(STATED_RESULT)].map(({ 3: value }) => new Function(`return ${value}`)());
  const recording = code.replace(STATED_RESULT, "$1statedResults.push($2);");
  board.run("var statedResults = []");
  board.run(recording, place);
  assert.equal(board.run("statedResults"), stated, place);
  for (const screen of screens) expectScreen(board, screen);
  return board;
}
