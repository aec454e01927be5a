// SVG's elements, as text. Whatever a label holds, it stays text.
import { type Box, type Point } from "./geometry.js";
import { textWidth } from "./text.js";

const CORNER = 7;
/** From the middle of a capital to its baseline. Not every viewer knows `dominant-baseline`. */
const BASELINE_EMS = 0.36;

const rounded = (value: number): number => Math.round(value * 10) / 10;

/** XML has no way to write half a surrogate pair, U+FFFE or U+FFFF. */
export const escaped = (text: string): string =>
  text.replace(/[\p{Cs}\ufffe\uffff]/gu, "\ufffd").replace(/[<>&"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

export function element(name: string, attributes: Record<string, string | number>, markup?: string): string {
  const written = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${typeof value === "number" ? rounded(value) : escaped(value)}"`,
  );
  return `<${name}${written.join("")}${markup === undefined ? "/>" : `>${markup}</${name}>`}`;
}

export const group = (classes: string, children: string[]): string =>
  element("g", { class: classes }, children.join(children.length > 2 ? "\n" : ""));

export const rectangle = (classes: string, { left, top, right, bottom }: Box, radius: number): string =>
  element("rect", { class: classes, x: left, y: top, width: right - left, height: bottom - top, rx: radius });

/** Text that starts at `x`, and is centred on `y`. */
export const textFrom = (classes: string, text: string, [x, y]: Point, size: number): string =>
  element(
    "text",
    {
      class: classes,
      x,
      y: y + size * BASELINE_EMS,
      "font-size": size,
      textLength: textWidth(text, size),
      lengthAdjust: "spacingAndGlyphs",
    },
    escaped(text),
  );

export const textAround = (classes: string, text: string, [x, y]: Point, size: number): string =>
  textFrom(classes, text, [x - textWidth(text, size) / 2, y], size);

const pair = (point: Point): string => point.map(rounded).join(" ");

/** Where the curve of a corner meets the straight run to `next`. */
function shortOf([x, y]: Point, next: Point): Point {
  const length = Math.hypot(next[0] - x, next[1] - y);
  const share = Math.min(CORNER / length, 0.5);
  return [x + (next[0] - x) * share, y + (next[1] - y) * share];
}

/** A line through `points`, with round corners, so that a corner is never taken for a crossing. */
export function line(classes: string, points: Point[]): string {
  const corners = points
    .slice(1, -1)
    .map((corner, i) => `L${pair(shortOf(corner, points[i]))}Q${pair(corner)} ${pair(shortOf(corner, points[i + 2]))}`);
  return element("path", { class: classes, d: `M${pair(points[0])}${corners.join("")}L${pair(points.at(-1)!)}` });
}
