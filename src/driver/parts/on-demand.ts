// A part costs memory once it is made, and most scripts use few. So each of its calls starts as a small stand-in.
import type { Display } from "../api";
import { fail, leftOut } from "../checks";
import { wordsOf } from "../strings";

type Call = (...args: unknown[]) => unknown;

/** For each extra, its name and then those of its calls. */
const extras = (): string[][] => TABLE.extras.map(wordsOf);

/** A call's number is its place among these. */
const callNames = (table: string[][]): string[] =>
  table.reduce((all, names) => all.concat(names.slice(1)), [] as string[]);

/** The place in the table of the extra that has a call. Negative for a call that every build has. */
const placeOf = (call: string, table: string[][]): number => table.findIndex((names) => names.indexOf(call, 1) > 0);

/** `makePart` gives nothing for an extra that is left out. `lacks` says why a part may be without a call. */
export const createCallsOnDemand = (display: Display, makePart: (extra: string) => unknown, lacks: string): void => {
  /** By number. */
  const made: Call[] = [];

  const make = (number: number): Call => {
    const table = extras();
    const names = callNames(table);
    const name = names[number];
    const extra = table[placeOf(name, table)][0];
    const part = makePart(extra) as Record<string, Call> | undefined;
    if (!part) return leftOut(name, extra);
    for (const each in part) if (part[each]) made[names.indexOf(each)] = part[each];
    return made[number] || fail(`${name}: ${lacks}`);
  };

  /** A number that is bound as `this` takes no block of its own, as an argument would. @hot */
  const call = function (this: number): unknown {
    // eslint-disable-next-line prefer-rest-params, prefer-spread -- Espruino has neither
    return (made[this] || make(this)).apply(undefined, arguments as never);
  };

  callNames(extras()).forEach((name, number) => (display[name as "on"] = call.bind(number)));
  display.has = (name) => name in display && TABLE.keptExtras[placeOf(name, extras())] != "-";
};
