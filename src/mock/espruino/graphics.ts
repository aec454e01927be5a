// `Graphics`, for a script: the calls that suit a small one-bit screen.
import {
  elementsOf,
  Handle,
  isObject,
  JsObject,
  NotModelled,
  notModelled,
  type Realm,
  toInt,
  toText,
  type Value,
  View,
} from "../../interpreter/index.js";
import { Canvas } from "./canvas.js";
import { type Methods, nativesFor } from "./devices.js";

const LONGEST_SIDE = 1023;
/** The calls that take only numbers, and how many each needs. One that is left out is 0. */
const NUMERIC_CALLS = {
  ...{
    clear: 0,
    getWidth: 0,
    getHeight: 0,
    setColor: 1,
    setBgColor: 1,
    getPixel: 2,
    setPixel: 2,
    moveTo: 2,
    lineTo: 2,
  },
  ...{ drawCircle: 3, fillCircle: 3, clearRect: 4, fillRect: 4, drawRect: 4, drawLine: 4 },
};

/** The firmware holds a coordinate in 16 bits. */
const coordinate = (value: Value): number => (toInt(value) << 16) >> 16;

const METHODS: Methods<Canvas> = {
  getBPP: () => 1,
  stringWidth: (canvas, [text]) => canvas.stringWidth(toText(text)),
  drawString: (canvas, [text, x, y], self) => canvas.drawString(toText(text), coordinate(x), coordinate(y)) && self,
  drawPoly: (canvas, [points, closed], self) => canvas.drawPoly(elementsOf(points).map(coordinate), !!closed) && self,
};
for (const [name, needed] of Object.entries(NUMERIC_CALLS))
  METHODS[name] = (canvas, args, self) => {
    const numbers = Array.from(
      { length: Math.max(needed, args.findLastIndex((arg) => arg !== undefined) + 1) },
      (_, i) => coordinate(args[i]),
    );
    const result: unknown = Reflect.apply(canvas[name as keyof typeof NUMERIC_CALLS], canvas, numbers);
    return typeof result === "number" ? result : self;
  };

const NATIVES = {
  ...nativesFor("Graphics", Canvas, METHODS),
  ...notModelled(
    "Graphics.",
    "asBMP asImage asURL blit drawEllipse drawImage dump fillEllipse fillPoly floodFill getBgColor getColor getFont getFontHeight getFonts getModified getVectorFontPolys imageMetrics quadraticBezier reset scroll setClipRect setFont setFontAlign setFontBitmap setFontCustom setFontPBF setFontVector setRotation setTheme stringMetrics toColor transformVertices wrapString",
  ),
};

export function installGraphics(realm: Realm): void {
  function createArrayBuffer(width: Value, height: Value, bitsPerPixel: Value, options: Value): Value {
    const given = isObject(options) ? options : new JsObject();
    const sides = [toInt(width), toInt(height)];
    if (sides.some((side) => side <= 0)) throw new Error("Invalid Size");
    if (sides.some((side) => side > LONGEST_SIDE))
      throw new NotModelled(`Graphics of over ${LONGEST_SIDE} pixels a side`);
    if (toInt(bitsPerPixel) !== 1) throw new NotModelled("Graphics with more than one bit a pixel");
    for (const layout of ["zigzag", "interleavex"])
      if (given.get(layout)) throw new NotModelled(`the Graphics option ${layout}`);
    const canvas = new Canvas(sides[0], sides[1], !!given.get("vertical_byte"), !!(given.get("msb") ?? true));
    return new Handle(realm.prototypes.Graphics, canvas).set("buffer", View.buffer(canvas.bytes));
  }
  realm.defineClass("Graphics", () => undefined, NATIVES, {
    createArrayBuffer,
    ...notModelled("Graphics.", "createCallback createImage getInstance"),
  });
}
