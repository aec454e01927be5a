// A part costs memory once it is made, and most scripts use few. So each of its calls starts as a small stand-in.
import type { Display } from "../api";
import { fail } from "../checks";
import { wordsOf } from "../strings";

type Call = (...args: unknown[]) => unknown;

/** For each extra, its name and then those of its calls. */
const extras = (): string[] => TABLE.extras;

// Think of a grid with a column for each extra, and that extra's words down it. A call has the number of its cell,
// which is counted along each row in turn.
const columnOf = (number: number): number => number % TABLE.extraCount;
const rowOf = (number: number): number => Math.floor(number / TABLE.extraCount);

export const isLeftOut = (call: string): boolean =>
  extras().some((words, column) => TABLE.keptExtras[column] == "-" && wordsOf(words).indexOf(call, 1) > 0);

/** `makePart` is told which call wants the part. `lacks` says why a part may be without a call. */
export const createCallsOnDemand = (
  display: Display,
  makePart: (extra: string, call: string) => unknown,
  lacks: string,
): void => {
  /** By number. */
  const made: Call[] = [];

  /** The part's functions keep these variables alive, so it reads the words of that one extra only. */
  const make = (number: number): Call => {
    const column = columnOf(number);
    const words = wordsOf(extras()[column]);
    const name = words[rowOf(number)];
    const part = makePart(words[0], name) as Record<string, Call>;
    for (const each in part) made[words.indexOf(each, 1) * TABLE.extraCount + column] = part[each];
    return made[number] || fail(`${name}: ${lacks}`);
  };

  /** A number that is bound as `this` takes no block of its own, as an argument would. @hot */
  const call = function (this: number): unknown {
    // eslint-disable-next-line prefer-rest-params, prefer-spread -- Espruino has neither
    return (made[this] || make(this)).apply(undefined, arguments as never);
  };

  const addStandIns = (words: string[], column: number): void =>
    words.slice(1).forEach((name, i) => (display[name as "on"] = call.bind((i + 1) * TABLE.extraCount + column)));
  extras().map(wordsOf).forEach(addStandIns);
};
