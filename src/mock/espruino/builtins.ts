// Takes from a new context what Espruino lacks, and gives it Espruino's quirks. The lists were read off 2v29.
import { Script } from "node:vm";

const KEPT = {
  globalThis:
    "Object Function Array Number parseFloat parseInt Infinity NaN undefined Boolean String Date Promise RegExp Error ReferenceError SyntaxError TypeError globalThis JSON Math ArrayBuffer Uint8Array Int8Array Uint16Array Int16Array Uint32Array Int32Array Float32Array Float64Array Uint8ClampedArray DataView decodeURIComponent encodeURIComponent eval isFinite isNaN",
  Object:
    "assign getOwnPropertyDescriptor getOwnPropertyDescriptors getOwnPropertyNames create defineProperties defineProperty getPrototypeOf setPrototypeOf keys entries fromEntries values",
  "Object.prototype": "hasOwnProperty toString valueOf __proto__",
  Array: "isArray",
  "Array.prototype":
    "concat fill find findIndex pop push reverse shift unshift slice sort splice includes indexOf join forEach filter map every some reduce toString",
  String: "fromCharCode",
  "String.prototype":
    "charAt charCodeAt concat endsWith includes indexOf lastIndexOf match padEnd padStart repeat replace replaceAll slice split substr substring startsWith toString trim toLowerCase toUpperCase valueOf",
  Number: "",
  "Number.prototype": "toFixed toString valueOf",
  Math: "abs acos asin atan atan2 ceil cos exp floor log max min pow random round sign sin sqrt tan",
  Promise: "all resolve reject",
  "Promise.prototype": "then catch",
  "Date.prototype":
    "toString toISOString toUTCString getDate setDate getDay getFullYear setFullYear getHours setHours getMilliseconds setMilliseconds getMinutes setMinutes getMonth setMonth getSeconds setSeconds getTime setTime getTimezoneOffset getUTCDate getUTCDay getUTCFullYear getUTCHours getUTCMilliseconds getUTCMinutes getUTCMonth getUTCSeconds valueOf toJSON",
  "Uint8Array.__proto__": "",
  "Uint8Array.prototype.__proto__":
    "buffer byteLength byteOffset every fill filter find findIndex forEach includes indexOf join map reverse reduce set slice some sort subarray toString",
};

/** Runs inside the context, as source text, so it may use nothing from this file. */
function addQuirks(): void {
  const define = (owner: object, methods: object): void => {
    for (const [name, value] of Object.entries(methods)) Object.defineProperty(owner, name, { value });
  };
  const { indexOf, split, replace } = String.prototype;
  const { fromCharCode } = String;
  // A needle also matches where the end of the string cuts it off.
  const find = (text: string, needle: string, from = 0): number => {
    const found = indexOf.call(text, needle, from);
    if (found >= 0) return found;
    for (let at = Math.max(from, text.length - needle.length + 1); at < text.length; at++)
      if (needle.startsWith(text.slice(at))) return at;
    return -1;
  };
  define(String.prototype, {
    indexOf(this: string, needle: unknown, from?: number) {
      return find(`${this}`, `${needle}`, from);
    },
    includes(this: string, needle: unknown, from?: number) {
      return find(`${this}`, `${needle}`, from) >= 0;
    },
    split(this: string, separator: RegExp) {
      return split.call(this, separator);
    },
    replace(this: string, pattern: RegExp | string, by: never) {
      const at = pattern instanceof RegExp ? -1 : find(`${this}`, `${pattern}`);
      return replace.call(this, (at < 0 ? pattern : this.substr(at, `${pattern}`.length)) as RegExp, by);
    },
  });
  define(String, { fromCharCode: (...codes: number[]) => fromCharCode(...codes.map((code) => code & 0xff)) });
  define(Object.getPrototypeOf(Uint8Array.prototype), {
    slice(this: Uint8Array, from?: number, to?: number) {
      return [...this.subarray(from, to)];
    },
  });
  const { from } = Array;
  const HostDate = Date;
  const ms = (): number => (globalThis as unknown as { getTime(): number }).getTime() * 1000;
  // A board keeps its own time zone, which E.setTimeZone sets.
  const zoneMs = (): number => (globalThis as unknown as Record<string, number>)["\xffzone"] ?? 0;
  for (const part of ["Date", "Day", "FullYear", "Hours", "Minutes", "Month"])
    for (const verb of part === "Day" ? ["get"] : ["get", "set"]) {
      const inUtc = HostDate.prototype[`${verb}UTC${part}` as "setUTCDate"];
      define(HostDate.prototype, {
        [verb + part](this: Date, ...args: [number]) {
          const result = inUtc.apply(new HostDate(+this + zoneMs()), args);
          return verb === "get" ? result : this.setTime(result - zoneMs());
        },
      });
    }
  const { UTC } = HostDate;
  function BoardDate(): Date {
    // eslint-disable-next-line prefer-rest-params -- Date takes any of several argument lists
    const args = from(arguments) as [number, number];
    return new HostDate(args.length > 1 ? UTC(...args) - zoneMs() : args.length ? args[0] : ms());
  }
  Object.assign(globalThis, {
    Date: Object.assign(BoardDate, { now: ms, parse: HostDate.parse, prototype: HostDate.prototype }),
  });
}

export const BECOME_ESPRUINO = new Script(`(() => {
  const owners = [${Object.entries(KEPT).map(([owner, names]) => `[${owner}, " ${names} constructor prototype length "]`)}];
  const missing = owners.map(([owner, kept]) => [owner, Object.getOwnPropertyNames(owner).filter((name) => !kept.includes(" " + name + " "))]);
  (${addQuirks})();
  for (const [owner, names] of missing) for (const name of names) delete owner[name];
})()`);
