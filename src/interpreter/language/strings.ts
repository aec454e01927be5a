// String literals, read and written as the firmware does.

const ESCAPES: Record<string, string> = { n: "\n", t: "\t", r: "\r", b: "\b", f: "\f", v: "\v" };
const SHORT_FORMS = new Map([
  ...Object.entries(ESCAPES).map(([letter, character]) => [character, `\\${letter}`] as const),
  ["\\", "\\\\"],
  ['"', '\\"'],
]);

const byteOf = (digits: string, radix: number): string => String.fromCharCode(parseInt(digits, radix) & 0xff);

/** The bytes of a literal's inside. With no Unicode strings, `\u0416` keeps only its low byte. */
export const unescapeLiteral = (text: string): string =>
  text.replace(/\\(?:(x[\da-fA-F]{2}|u[\da-fA-F]{4})|([0-7]{1,3})|([^]))/g, (_, hex, octal, other) => {
    if (hex) return byteOf(hex.slice(1), 16);
    return octal ? byteOf(octal, 8) : (ESCAPES[other] ?? other);
  });

/** A literal for `text`. JSON lacks the shortest escapes. */
export function quote(text: string, asJson = false): string {
  const escaped = text.replace(/[^ -~]|["\\]/g, (character, at: number) => {
    const code = character.charCodeAt(0);
    const hex = code.toString(16).toUpperCase().padStart(2, "0");
    if (SHORT_FORMS.has(character) && !(asJson && character === "\v")) return SHORT_FORMS.get(character)!;
    if (asJson) return `\\u00${hex}`;
    return code < 8 && !/[0-7]/.test(text.charAt(at + 1)) ? `\\${code}` : `\\x${hex}`;
  });
  return `"${escaped}"`;
}
