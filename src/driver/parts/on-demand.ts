// A part costs memory once it is made, and most scripts use few. So each of its calls starts as a small stand-in.
import type { Display } from "../api";
import { fail, leftOut } from "../checks";
import { wordsOf } from "../strings";

type Call = (...args: unknown[]) => unknown;

/** A call's number is this times the place of its extra, plus its own place among that extra's words. */
const enum Words {
  PerExtra = 16,
}

/** For each extra, its name and then those of its calls. */
const extras = (): string[] => TABLE.extras;

const isLeftOut = (call: string): boolean =>
  extras().some((words, place) => TABLE.keptExtras[place] == "-" && wordsOf(words).indexOf(call, 1) > 0);

/** `makePart` gives nothing for an extra that is left out. `lacks` says why a part may be without a call. */
export const createCallsOnDemand = (display: Display, makePart: (extra: string) => unknown, lacks: string): void => {
  /** By number. */
  const made: Call[] = [];

  /** The part's functions keep these variables alive, so it reads the words of that one extra only. */
  const make = (number: number): Call => {
    const place = Math.floor(number / Words.PerExtra);
    const words = wordsOf(extras()[place]);
    const name = words[number % Words.PerExtra];
    const part = makePart(words[0]) as Record<string, Call> | undefined;
    if (!part) return leftOut(name, words[0]);
    for (const each in part) made[place * Words.PerExtra + words.indexOf(each, 1)] = part[each];
    return made[number] || fail(`${name}: ${lacks}`);
  };

  /** A number that is bound as `this` takes no block of its own, as an argument would. @hot */
  const call = function (this: number): unknown {
    // eslint-disable-next-line prefer-rest-params, prefer-spread -- Espruino has neither
    return (made[this] || make(this)).apply(undefined, arguments as never);
  };

  const addStandIns = (words: string[], place: number): void =>
    words.slice(1).forEach((name, i) => (display[name as "on"] = call.bind(place * Words.PerExtra + i + 1)));
  extras().map(wordsOf).forEach(addStandIns);
  display.has = (name) => name in display && !isLeftOut(name);
};
