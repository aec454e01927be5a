// `Math`. The firmware derives most of it from a few functions to save flash, and the last digits show how.
import { toFloat, toInt } from "../language/convert.js";
import { type Builtins, type Native, namespace, type Value } from "../language/values.js";

const { PI } = Math;
const SMALL_POWER = 10;
const SINE_TERMS = 10;
const ARCTANGENT_TERMS = 20;

interface Trigonometry {
  sin(x: number): number;
  atan(x: number): number;
  atan2(y: number, x: number): number;
}

/** Taylor's series, on a board with no room for a maths library. Its factorials wrap at 32 bits. */
const SERIES: Trigonometry = {
  sin(angle) {
    const positive = angle < 0 ? PI - angle : angle;
    const halfTurns = Math.min(Math.trunc(positive / PI), 2 ** 31 - 1) || 0;
    const reduced = positive - halfTurns * PI;
    const x = reduced > PI / 2 ? PI - reduced : reduced;
    let [sum, power, factorial] = [x, x, 1];
    for (let term = 1; term < SINE_TERMS; term++) {
      power *= -(x * x);
      factorial = Math.imul(factorial, 2 * term * (2 * term + 1)) >>> 0;
      sum += power / factorial;
    }
    return halfTurns % 2 ? -sum : sum;
  },
  atan(slope) {
    if (slope < 0) return -SERIES.atan(-slope);
    if (slope > 1) return PI / 2 - SERIES.atan(1 / slope);
    let [sum, power] = [slope, slope];
    for (let term = 1; term < ARCTANGENT_TERMS; term++) {
      power *= -(slope * slope);
      sum += power / (2 * term + 1);
    }
    return sum;
  },
  atan2(y, x) {
    if (x > 0) return SERIES.atan(y / x);
    if (x < 0) return SERIES.atan(y / x) + (y >= 0 ? PI : -PI);
    return y ? (Math.sign(y) * PI) / 2 : NaN;
  },
};

const sqrt = (x: number): number => (x >= 0 ? Math.exp(Math.log(x) * 0.5) : NaN);

function pow(x: number, y: number): number {
  if (Number.isInteger(y) && y >= 0 && y < SMALL_POWER)
    return Array<number>(y)
      .fill(x)
      .reduce((product) => product * x, 1);
  if (x < 0 && Number.isInteger(y)) return (y % 2 ? -1 : 1) * Math.exp(Math.log(-x) * y);
  return x === 0 && !(y <= 0) ? 0 : Math.exp(Math.log(x) * y);
}

/** Halves go away from zero, and the result is held to 64 bits. */
function round(x: number): number {
  if (!Number.isFinite(x) || x === 0) return x;
  return Math.trunc(x + (x < 0 ? -0.5 : 0.5));
}

export function clip(x: number, least: number, most: number): number {
  const raised = x < least ? least : x;
  return raised > most ? most : raised;
}

/** A native whose arguments are all numbers. One that is left out is NaN. */
export const onFloats =
  (calculate: (...numbers: number[]) => number): Native =>
  (...args) => {
    const numbers = args.map(toFloat);
    while (numbers.length < calculate.length) numbers.push(NaN);
    return calculate(...numbers);
  };

/** The same on every run, so that a test or a picture can be repeated. */
export class Random {
  seed = 1;

  /** From 0 up to 1. */
  next(): number {
    this.seed = (this.seed + 0x9e3779b9) | 0;
    const mixed = Math.imul(this.seed ^ (this.seed >>> 16), 0x21f0aaad);
    const again = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return ((again ^ (again >>> 15)) >>> 0) / 2 ** 32;
  }
}

export function createMath(bySeries: boolean, random: Random): Value {
  const { sin, atan, atan2 }: Trigonometry = bySeries ? SERIES : Math;
  const cos = (x: number): number => sin(x + PI / 2);
  const asin = (x: number): number => atan(x / sqrt(1 - x * x));
  const { abs, ceil, floor, exp, log, E, LN2, LN10, LOG2E, LOG10E, SQRT1_2, SQRT2 } = Math;
  const functions: Record<string, (...numbers: number[]) => number> = {
    ...{ abs, ceil, floor, round, exp, log, sqrt, pow, clip, sin, cos, asin, atan, atan2 },
    tan: (x) => sin(x) / cos(x),
    acos: (x) => PI / 2 - asin(x),
    min: (...numbers) => Math.min(...numbers),
    max: (...numbers) => Math.max(...numbers),
    sign: (x) => (Number.isNaN(x) ? -1 : Math.sign(x) + 0),
    wrap: (x, size) => (size < 0 ? 0 : (x / size - Math.trunc(x / size)) * size),
  };
  const builtins: Builtins = {
    ...{ E, LN2, LN10, LOG2E, LOG10E, PI, SQRT1_2, SQRT2 },
    random: () => random.next(),
    randInt: (range) => Math.floor(random.next() * (toInt(range) > 0 ? toInt(range) : 2 ** 32)) | 0,
  };
  for (const [name, calculate] of Object.entries(functions)) builtins[name] = onFloats(calculate);
  return namespace(builtins);
}
