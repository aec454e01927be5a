// Values as text, in the firmware's several styles of JSON.
import { customToString, toText } from "../language/convert.js";
import { checkItemCount, checkLength } from "../language/limits.js";
import { ownKeys } from "../language/members.js";
import type { Realm } from "../language/realm.js";
import { quote } from "../language/strings.js";
import {
  Accessor,
  findInChain,
  isNumeric,
  JsArray,
  JsFunction,
  JsObject,
  NamedNumber,
  type Value,
} from "../language/values.js";
import { ARRAY_BUFFER, View } from "../language/view.js";

export interface Style {
  /** Leaves out what is undefined, writes typed arrays as plain ones, and heeds `toJSON`. */
  data?: boolean;
  /** Has no functions, NaN or bare names. */
  strict?: boolean;
  /** Escapes as `\u00E9`, and quotes every key. */
  portable?: boolean;
  /** Quotes only the keys that need it. */
  bareKeys?: boolean;
  /** Puts each member on a line of its own, after this. */
  indent?: string;
  /** As `print` does: spaced, with some line breaks, and with the names of classes. */
  console?: boolean;
}

const NUMBERS_ON_A_LINE = 4;

type Entry = [key: string, value: Value];

class Writer {
  private readonly open = new Set<Value>();
  private readonly space: string;

  constructor(
    private readonly realm: Realm,
    private readonly style: Style,
  ) {
    this.space = style.console || style.indent ? " " : "";
  }

  write(value: Value, key: string | undefined, depth: number, heedsToJson: boolean): string {
    const { data, strict, portable } = this.style;
    if (value === undefined) return data ? "null" : "undefined";
    if (typeof value === "string" || (strict && value instanceof NamedNumber)) return quote(toText(value), portable);
    if (strict && typeof value === "number" && !Number.isFinite(value)) return "null";
    if (strict && value instanceof JsFunction) return "undefined";
    if (value instanceof View) return this.writeView(value, depth);
    if (!(value instanceof JsObject) || value instanceof JsFunction) return toText(value);
    if (this.open.has(value)) return " ... ";
    const toJson = heedsToJson && !(value instanceof JsArray) && findInChain(value, "toJSON");
    if (toJson instanceof JsFunction) return this.write(toJson.call(value, [key]), undefined, depth, false);
    this.open.add(value);
    const text =
      value instanceof JsArray
        ? this.writeArray(value, depth, heedsToJson)
        : this.writeObject(value, depth, heedsToJson);
    this.open.delete(value);
    checkLength(text.length);
    this.realm.limits.step();
    return text;
  }

  private newLine(depth: number): string {
    return `\n${(this.style.indent || "  ").repeat(depth)}`;
  }

  private wantsOwnLine(value: Value): boolean {
    const isShort = value === undefined || value === null || isNumeric(value);
    return !!this.style.indent || (!!this.style.console && !isShort);
  }

  private writeKey(key: string): string {
    const isBare = this.style.bareKeys && /^(0|[1-9]\d*|[a-z_]\w*)$/i.test(key);
    return `${isBare ? key : quote(key, this.style.portable)}:${this.space}`;
  }

  private entriesOf(object: JsObject): Entry[] {
    const { data, strict } = this.style;
    const names = ownKeys(object).filter((key) => !(object instanceof JsArray && typeof key === "number"));
    return names.map(String).flatMap((name): Entry[] => {
      const value = object.own(name);
      if (value instanceof Accessor || name === "constructor") return [];
      return (data && value === undefined) || (strict && value instanceof JsFunction) ? [] : [[name, value]];
    });
  }

  /** The members' text, and whether the last had a line of its own. */
  private writeEntries(entries: Entry[], keyed: boolean, depth: number, heedsToJson: boolean): [string, boolean] {
    let afterOwnLine = false;
    let onThisLine = 0;
    const texts = entries.map(([key, value]) => {
      onThisLine++;
      const isFull = keyed && this.style.console && onThisLine > NUMBERS_ON_A_LINE;
      const breaks = afterOwnLine || isFull || this.wantsOwnLine(value);
      afterOwnLine = this.wantsOwnLine(value);
      if (breaks) onThisLine = 0;
      const lead = (breaks ? this.newLine(depth + 1) : "") + (keyed ? this.writeKey(key) : "");
      return lead + this.write(value, key, depth + 1, heedsToJson);
    });
    return [texts.join(`,${this.space}`), afterOwnLine];
  }

  private writeArray(array: JsArray, depth: number, heedsToJson: boolean): string {
    checkItemCount(array.items.length);
    const items = Array.from(array.items, (item, index): Entry => [String(index), item]);
    const [text, endsLine] = this.writeEntries(items, false, depth, heedsToJson);
    const [named] = this.writeEntries(this.space ? this.entriesOf(array) : [], true, depth, heedsToJson);
    const comma = text && named ? ", " : "";
    return `[${this.space}${text}${comma}${named}${endsLine ? this.newLine(depth) : ""}${this.space}]`;
  }

  private writeObject(object: JsObject, depth: number, heedsToJson: boolean): string {
    const maker = this.style.console ? object.proto?.get("constructor") : undefined;
    const label = maker ? this.labelOf(maker) : "";
    if (maker && customToString(object)) return label + toText(object);
    const [text, endsLine] = this.writeEntries(this.entriesOf(object), true, depth, heedsToJson);
    return `${label}{${this.space}${text}${endsLine ? this.newLine(depth) : ""}${this.space}}`;
  }

  /** Only a class that a global holds has a name. */
  private labelOf(maker: Value): string {
    const { members, builtins } = this.realm.global;
    const found = [...members, ...Object.entries(builtins!)].find(([, value]) => value === maker);
    return found ? `${found[0]}: ` : "";
  }

  private writeView({ items, type }: View, depth: number): string {
    const { data, indent } = this.style;
    if (!data && items.every((item) => item === 0)) return `new ${type.name}(${items.length})`;
    const lead = indent ? this.newLine(depth + 1) : "";
    const texts = items.map((item) => lead + this.write(item, undefined, depth, false));
    const list = `[${lead}${texts.join(`,${this.space}`)}${indent ? this.newLine(depth) : ""}]`;
    if (data) return list;
    return type === ARRAY_BUFFER ? `new Uint8Array(${list}).buffer` : `new ${type.name}(${list})`;
  }
}

export const writeValue = (realm: Realm, value: Value, style: Style): string =>
  new Writer(realm, style).write(value, undefined, 0, !!style.data);

export const JSON_STYLE: Style = { data: true, strict: true, portable: true };
