// Numbers to text and back. The firmware works digit by digit in floating point, and the rounding of that shows.

const DIGITS = "0123456789abcdefghijklmnopqrstuvwxyz";
/** A remainder under this ends the digits, and a number this close below a whole one becomes it. */
const NEGLIGIBLE = 1e-7;
const MOST_DECIMALS = 11;
const LONGEST_TEXT = 69;
const LARGEST_INT = 2 ** 31 - 1;
/** Past this many tens, every float is 0 or infinite. */
const LARGEST_EXPONENT = 700;

/** Brings a very large or small size to about 1 to 10, and gives the power of ten that was taken out. */
function scientific(size: number): [mantissa: number, exponent: number] {
  let exponent = 0;
  if (size >= 1e21) {
    for (; size > 1e5; exponent += 5) size /= 1e5;
    for (; size > 10; exponent++) size /= 10;
  } else if (size > 0 && size < 1e-6) {
    for (; size < 1e-5; exponent -= 5) size *= 1e5;
    for (; size < 1; exponent--) size *= 10;
  }
  return [size, exponent];
}

function wholeDigits(size: number, radix: number): [text: string, fraction: number] {
  let place = 1;
  while (place * radix <= size) place *= radix;
  let text = "";
  for (; place >= 1; place /= radix) {
    const digit = Math.trunc(size / place);
    size -= digit * place;
    text += DIGITS[digit] ?? "0";
  }
  return [text, size];
}

/** Only a fixed count's last digit is rounded, and it does not carry: 1.999 to two places is 1.99. */
function fractionDigits(fraction: number, radix: number, decimals?: number): string {
  let text = "";
  let rest = fraction * radix;
  while (decimals === undefined ? text.length < MOST_DECIMALS && rest > NEGLIGIBLE : text.length < decimals) {
    const digit = Math.trunc(rest + (text.length + 1 === decimals ? 0.5 : 1e-8));
    rest = (rest - digit) * radix;
    text += DIGITS[Math.max(0, Math.min(digit, radix - 1))];
  }
  return text;
}

export function formatNumber(value: number, radix = 10, decimals?: number): string {
  if (!Number.isFinite(value)) return String(value);
  if ((value | 0) === value && decimals === undefined) return value.toString(radix);
  const [size, exponent] = radix === 10 && decimals === undefined ? scientific(Math.abs(value)) : [Math.abs(value), 0];
  const nearlyWhole = size < LARGEST_INT && Math.trunc(size + NEGLIGIBLE) > size;
  const [whole, fraction] = wholeDigits(nearlyWhole ? Math.ceil(size) : size, radix);
  const digits = fractionDigits(fraction, radix, decimals);
  const power = exponent > 0 ? `e+${exponent}` : `e${exponent}`;
  return `${value < 0 ? "-" : ""}${whole}${digits && "."}${digits}${exponent ? power : ""}`.slice(0, LONGEST_TEXT);
}

/** A number from the start of a text, and what follows it. */
export interface Scanned {
  value: number;
  rest: string;
}

const PREFIXES: Record<string, number> = { x: 16, o: 8, b: 2 };

/** Splits off the radix's prefix. A bare leading 0 means octal, unless a point, an 8 or a 9 follows the digits. */
function splitRadix(text: string): [radix: number, digits: string] {
  if (text[0] !== "0") return [10, text];
  const radix = PREFIXES[text.charAt(1).toLowerCase()];
  if (radix) return [radix, text.slice(2)];
  return [/^[0-7]*[.89]/.test(text) ? 10 : 8, text.slice(1)];
}

function splitSign(text: string): [sign: number, rest: string] {
  const [lead, sign] = /^[ \t-\r]*([-+]?)/.exec(text)!;
  return [sign === "-" ? -1 : 1, text.slice(lead.length)];
}

function leadingDigits(text: string, radix: number): number[] {
  const digits = [];
  for (const character of text) {
    const digit = parseInt(character, 36);
    if (!(digit < radix)) break;
    digits.push(digit);
  }
  return digits;
}

/** The value wraps at 64 bits. With no radix, a prefix decides it. */
export function scanInteger(text: string, givenRadix?: number): Scanned {
  const [sign, unsigned] = splitSign(text);
  const [radix, body] = givenRadix ? [givenRadix, unsigned] : splitRadix(unsigned);
  const digits = leadingDigits(body, radix);
  const rest = body.slice(digits.length);
  if (rest === unsigned) return { value: NaN, rest };
  const size = digits.reduce((sum, digit) => BigInt.asIntN(64, sum * BigInt(radix) + BigInt(digit)), 0n);
  return { value: Number(BigInt.asIntN(64, BigInt(sign) * size)), rest };
}

export function scanFloat(text: string): Scanned {
  const [sign, unsigned] = splitSign(text);
  const [radix, body] = splitRadix(unsigned);
  const digits = leadingDigits(body, radix);
  let value = digits.reduce((sum, digit) => sum * radix + digit, 0);
  let rest = body.slice(digits.length);
  if (radix === 10) {
    const [tail, decimals = "", exponent] = /^(?:\.(\d*))?(?:e([-+]?\d*))?/i.exec(rest)!;
    let place = 0.1;
    for (const digit of decimals) {
      value += place * Number(digit);
      place /= 10;
    }
    const tens = Number(exponent) || 0;
    for (let step = Math.min(Math.abs(tens), LARGEST_EXPONENT); step > 0; step--)
      value = tens > 0 ? value * 10 : value / 10;
    rest = rest.slice(tail.length);
  }
  const taken = unsigned.slice(0, unsigned.length - rest.length);
  return { value: taken === "" || taken === "." ? NaN : sign * value, rest };
}

/** Whether the firmware takes a text for an integer. After a leading 0 it wants further digits, in octal. */
export function readsAsInteger(text: string, allowPoint: boolean): boolean {
  const [, unsigned] = splitSign(text);
  const [radix] = splitRadix(unsigned.slice(0, 2));
  const body = unsigned.replace(/^0[xob]?/i, "");
  const digits = allowPoint ? body.replace(".", "") : body;
  return body.length > 0 && leadingDigits(digits, radix).length === digits.length;
}

/** A number as a script or JSON spells it. */
export function numberLiteral(spelling: string): number {
  const text = spelling.replaceAll("_", "");
  return /^0x|^[^.e]*$/i.test(text) ? scanInteger(text).value : scanFloat(text).value;
}
