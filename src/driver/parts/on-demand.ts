// A part costs memory once it is made, and most scripts use few. So each of its calls starts as a small stand-in.
import type { Display } from "../api";
import { fail } from "../checks";
import { wordsOf } from "../strings";

type Call = (...args: unknown[]) => unknown;

/** A call's number is its place here. No variable holds the list, as a part's functions would keep it alive. */
export const callNames = (): string[] => wordsOf(TABLE.calls);

export const isLeftOut = (call: string): boolean => TABLE.keptCalls.charAt(callNames().indexOf(call)) == "-";

/**
 * `makePart` is told which call wants the part. `lacks` says why a part may be without a call. A `refusal`
 * serves for every call that the build lacks, each of which would otherwise take four blocks more to name itself.
 */
export const createCallsOnDemand = (
  display: Display,
  makePart: (extra: number, call: number) => unknown,
  lacks: string,
  refusal: Call | false,
): void => {
  /** By number. */
  const made: Call[] = [];

  const make = (number: number): Call => {
    const part = makePart(parseInt(TABLE.extraOfCall[number], 36), number) as Record<string, Call>;
    for (const each in part) made[callNames().indexOf(each)] = part[each];
    return made[number] || fail(`${callNames()[number]}: ${lacks}`);
  };

  /** A number that is bound as `this` takes no block of its own, as an argument would. @hot */
  const call = function (this: number): unknown {
    // eslint-disable-next-line prefer-rest-params, prefer-spread -- Espruino has neither
    return (made[this] || make(this)).apply(undefined, arguments as never);
  };

  const standInFor = (number: number): Call =>
    refusal && TABLE.keptCalls[number] == "-" ? refusal : call.bind(number);
  callNames().forEach((name, number) => (display[name as "on"] = standInFor(number)));
};
