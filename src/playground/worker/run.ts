// One script on one board, from its upload to its failure.
import { PlacedError } from "../../build/place.js";
import { describeMemory, hasRoomForWhole, memoryShortage } from "../../data/memory.js";
import { reservedPinWarnings, shippedBoard } from "../../data/profile.js";
import type { MockDisplay } from "../../mock/display.js";
import { ScriptError } from "../../mock/failure.js";
import { LONGEST_LINE, MOST_DISPLAYS, MOST_LINES, MOST_PINS } from "../limits.js";
import type { Failure, Input, Screen, Snapshot } from "../protocol.js";
import { PlaygroundBoard } from "./board.js";
import { Buttons } from "./buttons.js";

const FILE = "script";
const ENDLESS_MS = 5000;
/** The board's time passes in slices, and the page hears back after this much work even if the board is behind. */
const SLICE_MS = 5;
const WORK_MS = 50;
/** By then a script's timers have drawn once. */
const FIRST_MEMORY_LOOK_MS = 1100;
const MEMORY_LOOK_MS = 1000;
const SMALLER_DRIVER = "On this board charoled upload sends a smaller driver, and charoled run says if that fits";

const clip = (text: string): string => (text.length > LONGEST_LINE ? `${text.slice(0, LONGEST_LINE - 1)}…` : text);

function failureOf(error: unknown): Failure {
  if (!(error instanceof ScriptError || error instanceof PlacedError))
    return { problem: clip((error as Error).message) };
  const place = error.place?.file === FILE ? error.place : undefined;
  return { problem: clip(error.problem), line: place?.line, column: place?.column };
}

function screenOf(display: MockDisplay, model: string): Screen {
  const { on, graphics, brightness } = display.view();
  const modeWhenOn = graphics ? "graphics" : "text";
  return {
    model: clip(model),
    dots: display.dots(),
    lines: display.lines(),
    brightness,
    mode: on ? modeWhenOn : "off",
  };
}

export class Run {
  private readonly board: PlaygroundBoard;
  private readonly buttons: Buttons;
  private readonly printed: string[] = [];
  private linesLeftOut = 0;
  private readonly notes: string[] = [];
  private displaysSeen = 0;
  private startedAt = 0;
  private nextMemoryLook = FIRST_MEMORY_LOOK_MS;
  private memoryNote: "none" | "size" | "shortage" = "none";

  constructor(board: string, analog: Record<string, number>) {
    const onPrint = (line: string): void => this.print(line);
    const onWarning = (warning: string): void => void this.notes.push(clip(warning));
    const profile = shippedBoard(board);
    this.board = new PlaygroundBoard({ profile, analog, timeoutMs: ENDLESS_MS, findsPeak: true, onPrint, onWarning });
    this.buttons = new Buttons(this.board);
  }

  start(source: string): Snapshot {
    const { board } = this;
    return this.snapshotAfter(() => {
      // An upload sets the board's clock.
      const now = new Date();
      board.run(`setTime(${now.getTime() / 1000 - now.getTimezoneOffset() * 60})`, "clock");
      board.upload({ source, file: FILE }).advance(1);
      if (board.waitsForPowerOn) {
        this.notes.push("ran its start-up code, as a board does at power-on after charoled upload --save");
        board.init();
      }
      this.startedAt = board.ms;
    });
  }

  advance(ms: number, inputs: Input[]): Snapshot {
    const { board, buttons } = this;
    for (const input of inputs)
      if ("level" in input) board.analog[input.pin] = input.level;
      else buttons.queue(input);
    const deadline = performance.now() + WORK_MS;
    return this.snapshotAfter(() => {
      while (board.ms < this.startedAt + ms && performance.now() < deadline) {
        buttons.moveNext();
        board.advance(SLICE_MS);
      }
    });
  }

  private print(text: string): void {
    for (const line of text.split(/\r?\n/)) {
      this.printed.push(clip(line));
      if (this.printed.length <= MOST_LINES) continue;
      this.printed.shift();
      this.linesLeftOut++;
    }
  }

  private warnOfPins(): void {
    const { displays, profile } = this.board;
    const pins = displays.slice(this.displaysSeen).flatMap(({ assembly }) => [...assembly.wires.values()]);
    this.notes.push(...reservedPinWarnings(profile, [...new Set(pins)]));
    this.displaysSeen = displays.length;
  }

  /** Says once what the script takes, and once more if it comes to take too much. */
  private noteMemory(): void {
    const { board } = this;
    if (board.ms - this.startedAt < this.nextMemoryLook || this.memoryNote === "shortage") return;
    this.nextMemoryLook += MEMORY_LOOK_MS;
    const { memory, profile } = board;
    const shortage = memoryShortage(memory, profile.title);
    if (shortage) this.notes.push(hasRoomForWhole(memory.total) ? shortage : `${shortage}. ${SMALLER_DRIVER}`);
    else if (this.memoryNote === "none")
      this.notes.push(`the script and the whole driver ${describeMemory(memory, profile.title)}`);
    this.memoryNote = shortage ? "shortage" : "size";
  }

  private snapshotAfter(action: () => void): Snapshot {
    const { board } = this;
    let failure;
    this.linesLeftOut = 0;
    try {
      action();
    } catch (error) {
      failure = failureOf(error);
    }
    this.warnOfPins();
    if (!failure) this.noteMemory();
    return {
      screens: board.displays.slice(0, MOST_DISPLAYS).map((display, i) => screenOf(display, board.models[i])),
      printed: this.printed.splice(0),
      linesLeftOut: this.linesLeftOut,
      notes: this.notes.splice(0),
      buttons: this.buttons.list(),
      knob: board.knob && { select: board.knob.select },
      analogPins: [...board.analogPins].slice(0, MOST_PINS),
      failure,
    };
  }
}
