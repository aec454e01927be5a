// `JSON`. The firmware reads it with its script lexer, so it takes comments, single quotes and trailing commas.
import { toInt, toText } from "../language/convert.js";
import { FirmwareError } from "../language/errors.js";
import { numberLiteral } from "../language/numbers.js";
import type { Realm } from "../language/realm.js";
import { unescapeLiteral } from "../language/strings.js";
import { isNumeric, JsArray, JsObject, namespace, type Value } from "../language/values.js";
import { JSON_STYLE, writeValue } from "./json-text.js";

const TOKENS =
  /[ \t-\r]+|\/\/.*|\/\*[^]*?(?:\*\/|$)|("(?:\\[^]|[^"\\\n])*"?|'(?:\\[^]|[^'\\\n])*'?|0[xob][\da-f]*|(?:\d+\.?|\.\d)\d*(?:e[-+]?\d*)?|[\w$]+|[^])/gi;
const WORDS: Record<string, Value> = { true: true, false: false, null: null };
const LONGEST_INDENT = 10;

const isString = (token: string): boolean => token.length > 1 && /^["']/.test(token) && token.endsWith(token[0]);
const isNumber = (token: string): boolean => /^\.?\d/.test(token);

/** Ignores whatever follows the first value. `bareKeys` lets keys go without quotes. */
export function parseJson(text: string, bareKeys = false): Value {
  const tokens = [...text.matchAll(TOKENS)].flatMap(([, token]) => token ?? []);
  let at = 0;
  const next = (): string => tokens[at++] ?? "EOF";

  function expect(wanted: string): void {
    const token = next();
    if (token !== wanted) throw new FirmwareError("SyntaxError", `Got ${token} expected '${wanted}'`);
  }

  function readUntil(closer: string, readItem: () => void): void {
    while (tokens[at] !== closer) {
      readItem();
      if (tokens[at] !== closer) expect(",");
    }
    at++;
  }

  function readMember(object: JsObject): void {
    const token = next();
    if (!isString(token) && !(bareKeys && /^[\w$]+$/.test(token)))
      throw new FirmwareError("SyntaxError", `Got ${token} expected STRING`);
    expect(":");
    const name = isString(token) ? unescapeLiteral(token.slice(1, -1)) : token;
    const value = readValue();
    // Of two members with one name, a lookup finds the first.
    if (!object.has(name)) object.set(name, value);
  }

  function readValue(): Value {
    const token = next();
    if (Object.hasOwn(WORDS, token)) return WORDS[token];
    if (isString(token)) return unescapeLiteral(token.slice(1, -1));
    if (isNumber(token)) return numberLiteral(token);
    if (token === "-") return isNumber(tokens[at] ?? "") ? 0 - numberLiteral(next()) : undefined;
    if (token === "[") {
      const items: Value[] = [];
      readUntil("]", () => items.push(readValue()));
      return new JsArray(items);
    }
    if (token !== "{") throw new FirmwareError("SyntaxError", `Expecting valid value, got ${token}`);
    const object = new JsObject();
    readUntil("}", () => readMember(object));
    return object;
  }

  return readValue();
}

function indentOf(space: Value): string {
  if (isNumeric(space)) return " ".repeat(Math.max(0, Math.min(toInt(space), LONGEST_INDENT)));
  return toText(space ?? "").slice(0, LONGEST_INDENT - 1);
}

export function installJson(realm: Realm): void {
  realm.defineGlobals({
    JSON: namespace({
      parse: (text) => parseJson(toText(text)),
      // The firmware ignores a replacer.
      stringify: (value, _, space) => writeValue(realm, value, { ...JSON_STYLE, indent: indentOf(space) }),
    }),
  });
}
