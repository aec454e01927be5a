// Sorts what a board prints into the script's own output and the interpreter's errors.
import type { Frame } from "./places.js";

export interface Fault {
  message: string;
  frames: Frame[];
}

/** The interpreter's own words. A script may well print "ERROR: no sensor", and that is only output. */
const INTERPRETER_ERRORS = [
  /^Uncaught \w*Error\b/,
  /^OUT OF MEMORY/,
  // LOW_MEMORY alone says only that garbage was collected, and the script goes on.
  /^New interpreter error: (?!LOW_MEMORY$)[A-Z_,]+$/,
  /^Execution Interrupted( during event processing\.)?$/,
  /^ERROR: (Pin \S+ is not capable of|Invalid pin$|Operation \S+ not supported on|Error processing|Ctrl-C while)/,
];
const FRAME = /^ {4}at (?:(?<functionName>.*) \()?(?<file>.*):(?<line>\d+):(?<column>\d+)\)?$/;
/** A function with no name is named by its code, which may take several lines. */
const NAMELESS_FRAME = "    at function (";
/** As older firmware writes it. */
const OLD_FRAME = /^(?: at|in function .*called from) line (?<line>\d+) col (?<column>\d+)(?: in (?<file>.+))?$/;
const REST_OF_FRAME = /^ *\^$|^in function .*called from system$/;
/** A stack trace has ended when the board has been quiet for this long. */
const QUIET_MS = 300;

export class FaultReader {
  private pending?: Fault;
  private awaitsExcerpt = false;
  private startOfFrame = "";
  private timer?: NodeJS.Timeout;

  constructor(
    private readonly onOutput: (line: string) => void,
    private readonly onFault: (fault: Fault) => void,
  ) {}

  /** Whether the rest of a stack trace may be on its way. */
  get busy(): boolean {
    return this.pending !== undefined;
  }

  read(line: string): void {
    clearTimeout(this.timer);
    if (!this.continuesTrace(line)) {
      this.settle();
      if (line.startsWith("Uncaught ") || isInterpreterError(line)) this.pending = { message: line, frames: [] };
      else if (line.trim()) this.onOutput(line);
    }
    if (this.pending) this.timer = setTimeout(() => this.settle(), QUIET_MS);
  }

  private continuesTrace(part: string): boolean {
    if (!this.pending) return false;
    const text = this.startOfFrame + part;
    const isUnfinished = text.startsWith(NAMELESS_FRAME) && !FRAME.test(text);
    this.startOfFrame = isUnfinished ? text : "";
    if (isUnfinished) return true;
    const { frames } = this.pending;
    const { functionName, file, line, column } = (text.match(FRAME) ?? text.match(OLD_FRAME))?.groups ?? {};
    if (line) frames.push({ functionName, file, line: +line, column: +column, excerpt: "" });
    else if (this.awaitsExcerpt) frames.at(-1)!.excerpt = text;
    else return REST_OF_FRAME.test(text);
    this.awaitsExcerpt = Boolean(line);
    return true;
  }

  private settle(): void {
    const fault = this.pending;
    this.pending = undefined;
    this.awaitsExcerpt = false;
    this.startOfFrame = "";
    // One of the upload's own lines lost a byte, and is sent again.
    if (!fault || fault.frames.at(-1)?.functionName === "REPL") return;
    // Anything can be thrown, but only the interpreter follows it with a stack trace.
    if (fault.frames.length || isInterpreterError(fault.message)) this.onFault(fault);
    else this.onOutput(fault.message);
  }
}

const isInterpreterError = (line: string): boolean => INTERPRETER_ERRORS.some((pattern) => pattern.test(line));
