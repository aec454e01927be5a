// The string methods that search, for a string or for a regular expression.
import { toInt, toText } from "../language/convert.js";
import { checkLength } from "../language/limits.js";
import type { Realm } from "../language/realm.js";
import { type Builtins, isNumeric, JsArray, JsFunction, type JsObject, type Value } from "../language/values.js";
import { asArray, execute, hasFlag, type Match } from "./regexps.js";

/** A needle also matches where the end of the text cuts it off. */
function find(text: string, needle: string, from = 0): number {
  if (needle.length > text.length) return -1;
  const firstCut = text.length - needle.length + 1;
  const start = Math.max(0, Math.min(from, firstCut));
  const found = start < text.length ? text.indexOf(needle, start) : -1;
  if (found >= 0) return found;
  for (let at = firstCut; at < text.length; at++) if (needle.startsWith(text.slice(at))) return at;
  return -1;
}

const positionOf = (value: Value, absent: number): number => (isNumeric(value) ? toInt(value) : absent);

/** Every match in turn. `afterEmpty` is how far to move on from a match of nothing. */
function* matchesOf(realm: Realm, regexp: JsObject, text: string, afterEmpty: number): Generator<Match> {
  for (let from = 0; ;) {
    const match = execute(realm, regexp.set("lastIndex", from), text);
    if (!match) break;
    yield match;
    realm.limits.step();
    from = match.index + (match.texts[0].length || afterEmpty);
  }
  regexp.set("lastIndex", 0);
}

/** Only `$1` to `$9` stand for anything. */
function substitute({ index, texts }: Match, replacement: Value, input: string): string {
  if (replacement instanceof JsFunction) return toText(replacement.call(undefined, [...texts, index, input]));
  return toText(replacement).replace(
    /\$([^]?)/g,
    (_, sign) => (/[1-9]/.test(sign) ? texts[sign] : undefined) ?? `$${sign || "\0"}`,
  );
}

function replaceMatches(realm: Realm, text: string, regexp: JsObject, replacement: Value, all: boolean): string {
  let result = "";
  let copied = 0;
  for (const match of matchesOf(realm, regexp, text, 1)) {
    result += text.slice(copied, match.index) + substitute(match, replacement, text);
    checkLength(result.length);
    copied = match.index + match.texts[0].length;
    if (!all) break;
  }
  return result + text.slice(copied);
}

/** A replacement is taken as text, a function too. */
function replaceText(realm: Realm, text: string, needle: string, replacement: string, all: boolean): string {
  for (let at = find(text, needle); at >= 0; at = all ? find(text, needle, at + replacement.length) : -1) {
    text = text.slice(0, at) + replacement + text.slice(at + needle.length);
    checkLength(text.length);
    realm.limits.step();
  }
  return text;
}

/** Separators that overlap each count, and the piece between them is then all the rest. */
function splitAtText(text: string, separator: string): string[] {
  if (!separator) return text.split("");
  if (separator.length > text.length + 1) return [];
  const pieces = [];
  let copied = 0;
  for (let at = text.indexOf(separator); at >= 0; at = text.indexOf(separator, at + 1)) {
    pieces.push(text.slice(copied, at < copied ? undefined : at));
    copied = at + separator.length;
  }
  return [...pieces, text.slice(copied)];
}

function splitAtMatches(realm: Realm, text: string, regexp: JsObject): string[] {
  const pieces = [];
  let copied = 0;
  for (const { index, texts } of matchesOf(realm, regexp, text, 0)) {
    if (pieces.length > text.length + 1) throw new Error("split never ends on a board if its regex can match nothing");
    pieces.push(text.slice(copied, index));
    copied = index + texts[0].length;
  }
  return [...pieces, text.slice(copied)];
}

export function searchMethods(realm: Realm): Builtins {
  const isRegExp = (value: Value): value is JsObject => realm.isInstanceOf(value, "RegExp");
  const replace = (text: Value, pattern: Value, replacement: Value, all: boolean): string =>
    isRegExp(pattern)
      ? replaceMatches(realm, toText(text), pattern, replacement, all || hasFlag(pattern, "g"))
      : replaceText(realm, toText(text), toText(pattern), toText(replacement), all);
  return {
    indexOf(needle, from) {
      return find(toText(this), toText(needle), positionOf(from, 0));
    },
    includes(needle, from) {
      return find(toText(this), toText(needle), positionOf(from, 0)) >= 0;
    },
    lastIndexOf(needle, from) {
      return toText(this).lastIndexOf(toText(needle), positionOf(from, Infinity));
    },
    startsWith(needle, from) {
      const end = toInt(from) + toText(needle).length;
      return toInt(from) >= 0 && end <= toText(this).length && toText(this).startsWith(toText(needle), toInt(from));
    },
    endsWith(needle, length) {
      const text = toText(this);
      const end = positionOf(length, text.length);
      return end >= 0 && end <= text.length && text.endsWith(toText(needle), end);
    },
    /** With the flag `g`, no match is an empty array. */
    match(pattern) {
      const text = toText(this);
      if (pattern === undefined) return undefined;
      if (!isRegExp(pattern)) {
        const needle = toText(pattern);
        const index = find(text, needle);
        return index < 0 ? null : asArray({ index, texts: [needle] }, needle);
      }
      if (!hasFlag(pattern, "g")) return asArray(execute(realm, pattern.set("lastIndex", 0), text), text);
      return new JsArray(Array.from(matchesOf(realm, pattern, text, 1), ({ texts }) => texts[0]));
    },
    replace(pattern, replacement) {
      return replace(this, pattern, replacement, false);
    },
    replaceAll(pattern, replacement) {
      return replace(this, pattern, replacement, true);
    },
    /** The firmware ignores a limit. */
    split(separator) {
      const text = toText(this);
      if (separator === undefined) return new JsArray([text]);
      return new JsArray(
        isRegExp(separator) ? splitAtMatches(realm, text, separator) : splitAtText(text, toText(separator)),
      );
    },
  };
}
