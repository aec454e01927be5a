import type { JsonValue } from "./json.js";

/** "A0-2 B5" is A0, A1, A2 and B5. */
export function expand(json: JsonValue, ranges: unknown, name: string): string[] {
  json.need(typeof ranges === "string", `${name} must be a string such as "A0-8 B1"`);
  const pins = (ranges.match(/[^\s,]+/g) ?? []).flatMap((range) => {
    const [, port, first, last = first] = range.match(/^([A-I])(\d\d?)(?:-(\d\d?))?$/) ?? [];
    json.need(port && +last >= +first, `${name} has ${range}, which is no pin or range of pins`);
    return Array.from({ length: +last - +first + 1 }, (_, i) => port + (+first + i));
  });
  return [...new Set(pins)];
}
