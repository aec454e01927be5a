// The firmware's regular expressions. Brackets only capture: a group cannot repeat, and `|` divides the whole pattern.

type Test = (code: number) => boolean;

interface Step {
  kind: "character" | "^" | "$" | "(" | ")" | "|";
  test?: Test;
  repeat?: "*" | "+";
}

/** Where a match and its groups start and end. */
export type Span = [start: number, end: number];

const MOST_GROUPS = 9;
const CONTROLS: Record<string, number> = { f: 12, b: 8, n: 10, r: 13, t: 9, v: 11, 0: 0 };
const CLASSES: Record<string, RegExp> = { d: /\d/, D: /\D/, s: /[ \t-\r]/, S: /[^ \t-\r]/, w: /\w/, W: /\W/ };
const ONE_CHARACTER = String.raw`\\x[^]{2}|\\[^]|[^]`;
const STEPS = new RegExp(String.raw`([$^()|])|(\[(?:\\[^]|[^\]\\])*\]?|${ONE_CHARACTER})([*+]?)`, "g");
const SET_PARTS = new RegExp(String.raw`(\.|\\[dsw])|(${ONE_CHARACTER})(?:-(${ONE_CHARACTER}))?`, "gi");

const failing =
  (problem: string): Test =>
  () => {
    throw new Error(problem);
  };

/** Latin-1's letters have cases too. */
export const lowerCase = (text: string): string =>
  text.replace(/[A-Z\xc0-\xd6\xd8-\xde]+/g, (run) => run.toLowerCase());
export const upperCase = (text: string): string =>
  text.replace(/[a-z\xe0-\xf6\xf8-\xfe]+/g, (run) => run.toUpperCase());

/** `\b` is a backspace, and an unknown escape is its letter. */
function codeOf(spelling: string): number {
  if (spelling.length === 4) return parseInt(spelling.slice(2), 16);
  return spelling.length === 2 ? (CONTROLS[spelling[1]] ?? spelling.charCodeAt(1)) : spelling.charCodeAt(0);
}

function characterTest(spelling: string, last: string | undefined, fold: (code: number) => number): Test {
  const kind = spelling.length === 2 ? CLASSES[spelling[1]] : undefined;
  if (kind) return (code) => kind.test(String.fromCharCode(code));
  if (/^\\[1-9]/.test(spelling)) return failing("Backreferences not supported");
  const low = fold(codeOf(spelling));
  if (last === undefined) return (code) => fold(code) === low;
  const high = fold(codeOf(last));
  return (code) => fold(code) >= low && fold(code) <= high && low < high;
}

function stepTest(spelling: string, fold: (code: number) => number): Test {
  if (spelling === ".") return () => true;
  if (spelling[0] !== "[") return characterTest(spelling, undefined, fold);
  const [, inverted, inside] = /^\[(\^?)((?:\\[^]|[^\\])*)\]$/.exec(spelling) ?? [];
  if (inside === undefined) return failing("Unfinished character set in RegEx");
  const tests = [...inside.matchAll(SET_PARTS)].map(([, lone, first, last]) =>
    characterTest(lone ?? first, last, fold),
  );
  return (code) => tests.some((test) => test(code)) !== !!inverted;
}

export class Pattern {
  private readonly steps: Step[];

  constructor(source: string, ignoresCase: boolean) {
    const fold = (code: number): number => (ignoresCase ? lowerCase(String.fromCharCode(code)).charCodeAt(0) : code);
    this.steps = [...source.matchAll(STEPS)].map(([, sign, spelling, repeat]) =>
      sign
        ? { kind: sign as Step["kind"] }
        : { kind: "character", test: stepTest(spelling, fold), repeat: (repeat || undefined) as Step["repeat"] },
    );
  }

  /** The first match from `from` on, and then its groups. `tick` is called for each attempt, and may throw. */
  find(text: string, from: number, tick: () => void): Span[] | undefined {
    const { steps } = this;
    let start = from;

    /** A failed `^` alone does not come here, so it hides the alternatives after it. */
    const nextAlternative = (index: number, groups: Span[]): Span[] | undefined => {
      while (index < steps.length && steps[index].kind !== "|") index++;
      return index < steps.length ? match(index + 1, start, groups) : undefined;
    };

    const match = (index: number, at: number, groups: Span[]): Span[] | undefined => {
      tick();
      if (index === steps.length || steps[index].kind === "|") return [[start, at], ...groups];
      const { kind, test, repeat } = steps[index];
      const next = index + 1;
      if (kind === "^") return at === 0 ? match(next, at, groups) : undefined;
      if (kind === "$") return at >= text.length ? match(next, at, groups) : nextAlternative(next, groups);
      if (kind === "(") return match(next, at, groups.length < MOST_GROUPS ? [...groups, [at, at]] : groups);
      // A bracket closes the group that opened last, be it closed already.
      if (kind === ")") return match(next, at, groups.length ? groups.with(-1, [groups.at(-1)![0], at]) : groups);
      // Past its end, a text reads as NUL.
      const fits = test!(text.charCodeAt(at) || 0);
      if (!repeat) return fits && at < text.length ? match(next, at + 1, groups) : nextAlternative(next, groups);
      if (repeat === "+" && !fits) return nextAlternative(next, groups);
      let end = at;
      while (end < text.length && test!(text.charCodeAt(end))) end++;
      // Once its first character fits, `+` may give that one back too.
      for (; end >= at; end--) {
        const found = match(next, end, groups);
        if (found) return found;
      }
      return undefined;
    };

    do {
      const found = match(0, start, []);
      if (found) return found;
      start++;
    } while (start < text.length);
    return undefined;
  }
}
