// Users' scripts, on their way to a board or to the mock.
import { parse } from "acorn";
import { checkSyntax } from "./syntax.js";

/** The bytes that Espruino's tools send for a character: Latin-1 where it fits, else UTF-8. */
const bytesOf = (character: string): number[] =>
  character < "\u0100" ? [character.charCodeAt(0)] : [...Buffer.from(character)];

const escapeText = (literal: string): string =>
  literal.replace(/\\?([^\0-\x7f])|\\[^]/gu, (match, character?: string) =>
    character
      ? bytesOf(character)
          .map((byte) => `\\x${byte.toString(16)}`)
          .join("")
      : match,
  );

/**
 * Checks that Espruino can run a script, and returns it in ASCII with its lines in place. Text becomes escapes for the
 * bytes that a board would hold, so no link can encode it a second time.
 */
export function prepareScript(source: string, file: string): string {
  checkSyntax(source, file);
  let ascii = "";
  let at = 0;
  const copyGap = (end: number): void => void (ascii += source.slice(at, end).replace(/[^\0-\x7f]/g, " "));
  parse(source, {
    ecmaVersion: "latest",
    locations: true,
    onToken({ start, end, type, loc }) {
      const text = source.slice(start, end);
      if (type.label === "name" && /[^\0-\x7f]/.test(text))
        throw new Error(`${file}:${loc!.start.line}: Espruino cannot run this: the name ${text} is not ASCII`);
      copyGap(start);
      ascii += escapeText(text);
      at = end;
    },
  });
  return ascii;
}
