// `RegExp`. Its source, flags and last index are plain members.
import { toInt, toText, typeName } from "../language/convert.js";
import { FirmwareError } from "../language/errors.js";
import type { Realm } from "../language/realm.js";
import { JsArray, type JsObject, objectOf, type Value } from "../language/values.js";
import { Pattern } from "./pattern.js";

const MOST_CACHED = 256;
/** Plain text and then `$`, which most boards find by comparing the text's end. */
const PLAIN_ENDING = /^((?:[^.[\]()|^*+$\\]|\\[.\\]){0,30})\$$/;

const patterns = new Map<string, Pattern>();

function patternFor(source: string, ignoresCase: boolean): Pattern {
  const key = `${Number(ignoresCase)}${source}`;
  if (patterns.size > MOST_CACHED) patterns.clear();
  if (!patterns.has(key)) patterns.set(key, new Pattern(source, ignoresCase));
  return patterns.get(key)!;
}

export const hasFlag = (regexp: JsObject, flag: string): boolean => toText(regexp.get("flags") ?? "").includes(flag);

export interface Match {
  index: number;
  /** The whole match, and then each group. */
  texts: string[];
}

/** Searches from the expression's `lastIndex`, and moves that on. Undefined if it is past the text's end. */
export function execute(realm: Realm, regexp: JsObject, text: string): Match | null | undefined {
  const source = toText(regexp.get("source"));
  const from = toInt(regexp.get("lastIndex"));
  const ending = regexp.get("endsWith");
  if (typeof ending === "string" && text.endsWith(ending) && from <= text.length - ending.length)
    return { index: text.length - ending.length, texts: [ending] };
  if (from > text.length) return undefined;
  const spans = patternFor(source, hasFlag(regexp, "i")).find(text, from, () => realm.limits.step());
  regexp.set("lastIndex", spans && hasFlag(regexp, "g") ? spans[0][1] : 0);
  return spans
    ? { index: spans[0][0], texts: spans.map(([start, end]) => text.slice(start, end < start ? undefined : end)) }
    : null;
}

export const asArray = (match: Match | null | undefined, input: string): Value =>
  match && new JsArray(match.texts).set("index", match.index).set("input", input);

export function installRegExps(realm: Realm, comparesEndings: boolean): void {
  const construct = (source: Value, flags: Value): Value => {
    if (typeof source !== "string" || (flags !== undefined && typeof flags !== "string"))
      throw new FirmwareError("TypeError", `Expecting String as first argument, got ${typeName(source)}`);
    const regexp = objectOf({ source, ...(flags !== undefined && { flags }), lastIndex: 0 }, realm.prototypes.RegExp);
    const ending = comparesEndings && PLAIN_ENDING.exec(source);
    return ending ? regexp.set("endsWith", ending[1].replace(/\\(.)/g, "$1")) : regexp;
  };
  realm.defineClass("RegExp", construct, {
    exec(text) {
      return asArray(execute(realm, this as JsObject, toText(text)), toText(text));
    },
    test(text) {
      return !!execute(realm, this as JsObject, toText(text));
    },
  });
}
