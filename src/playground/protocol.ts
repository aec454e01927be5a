// What the page asks of the worker, and the shape that each answer must have. The worker speaks only when asked.
import * as v from "valibot";
import { LONGEST_LINE, MOST_CHARACTERS, MOST_DISPLAYS, MOST_LINES, MOST_PINS } from "./limits.js";

export type Input = { pin: string; isPressed: boolean } | { pin: string; level: number } | { clicks: number };

export type Request =
  /** Runs a script on a new board. `levels` are where the sliders stand. */
  | { kind: "start"; source: string; board: string; levels: Record<string, number> }
  /** `ms` counts from the end of the start. */
  | { kind: "advance"; ms: number; inputs: Input[] }
  | { kind: "survey"; font: string; characters: string[] };

const MOST_DOTS = { across: 400, down: 32 };

/** The length is checked first, so that an endless list costs nothing. */
const listOf = <Item extends v.GenericSchema>(
  item: Item,
  most: number,
): v.GenericSchema<unknown, v.InferOutput<Item>[]> =>
  v.pipe(
    v.custom<unknown[]>((list) => Array.isArray(list) && list.length <= most),
    v.array(item),
  );

const text = v.pipe(v.string(), v.maxLength(LONGEST_LINE));
const count = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const pinName = v.pipe(v.string(), v.regex(/^[A-Z]{1,3}\d\d?$/));
/** A string a row: "#" lit and "." dark. */
const dots = listOf(v.pipe(v.string(), v.maxLength(MOST_DOTS.across), v.regex(/^[#.]*$/)), MOST_DOTS.down);

const screen = v.object({
  model: text,
  dots: v.pipe(dots, v.minLength(1)),
  brightness: v.pipe(v.number(), v.minValue(0), v.maxValue(1)),
  mode: v.picklist(["text", "graphics", "off"]),
  lines: listOf(text, MOST_DOTS.down),
});

const failure = v.object({ problem: text, line: v.optional(count), column: v.optional(count) });

/** A board, after a start or an advance. */
export const SNAPSHOT = v.object({
  screens: listOf(screen, MOST_DISPLAYS),
  /** The latest lines since the last snapshot, and how many came before those. */
  printed: listOf(text, MOST_LINES),
  linesLeftOut: count,
  notes: listOf(text, MOST_LINES),
  /** `label` is the board's own name for the pin, such as BTN1, where it has one. */
  buttons: listOf(v.object({ pin: pinName, label: pinName }), MOST_PINS),
  /** Its own two pins are not among the buttons. */
  knob: v.optional(v.object({ select: v.optional(pinName) })),
  analogPins: listOf(pinName, MOST_PINS),
  failure: v.optional(failure),
});

const showing = v.object({
  source: v.picklist(["rom", "drawn", "replaced", "missing", "dropped"]),
  /** What the glass reads as, and its dots. */
  text,
  dots,
});

/** How the driver shows each character with one ROM, and the glyph slots that all of them take together. */
export const SURVEY = v.object({ showings: listOf(showing, MOST_CHARACTERS), slots: count });

export type Screen = v.InferOutput<typeof screen>;
export type Failure = v.InferOutput<typeof failure>;
export type Snapshot = v.InferOutput<typeof SNAPSHOT>;
export type Showing = v.InferOutput<typeof showing>;
export type Survey = v.InferOutput<typeof SURVEY>;
