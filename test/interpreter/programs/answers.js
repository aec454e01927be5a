// What a board, or the mock, makes of the generated and the written programs.
import { CASES, PRINTING } from "./cases.js";
import { generate } from "./generator.js";

/** A value as its type and its text; an exception as its type alone, since the mock words some in its own way. */
export const ANSWER = `function answer(code) {
  E.setTimeZone(0);
  try { var value = code(); return typeof value + " " + E.toJS(value); } catch (error) { return "throws " + (error && error.type); }
}`;
/** A board's memory fills with what the programs leave behind. */
const PROGRAMS_FOR_A_BOARD = 300;

/** The function bodies whose answers recorded.json holds, by group. */
export const RECORDED = { ...CASES, generated: generate(1, 1000) };

/** `newBoard` makes a mock or an emulated board. */
export function answersOn(newBoard, bodies) {
  const answers = [];
  for (let first = 0; first < bodies.length; first += PROGRAMS_FOR_A_BOARD) {
    const board = newBoard();
    board.run(ANSWER);
    for (const body of bodies.slice(first, first + PROGRAMS_FOR_A_BOARD))
      try {
        answers.push(board.run(`answer(function () { ${body}\n})`));
      } catch (error) {
        answers.push(`stops: ${error.message}`);
      }
    board.close?.();
  }
  return answers;
}

/** What each printing script has printed after half a second, without the console's prompts. */
export const printedOn = (newBoard, scripts = PRINTING) =>
  scripts.map((script) => {
    const board = newBoard();
    const before = board.output.length;
    board.run(`${script};0`);
    const printed = board.advance(500).output.slice(before);
    board.close?.();
    return Array.isArray(printed) ? printed.join("\n") : printed.replace(/\r?\x1b\[J|\r|^>|>$/gm, "").trimEnd();
  });
