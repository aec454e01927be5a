// Espruino can read code in which each keyword, and from 2v21 each string, is a token. It is smaller, and no longer text.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { runInNewContext } from "node:vm";
import * as acorn from "acorn";

/** The first release that reads each kind, of those that we run on. Later tokens for numbers would only add bytes. */
const RELEASES = { strings: "2v21", keywords: "2v19" };

/** What is made into tokens. With `strings`, keywords are too. */
export type Tokens = keyof typeof RELEASES;

/** The one that saves most comes first. */
export const TOKENS = Object.keys(RELEASES) as Tokens[];

interface Tokeniser {
  tokenise(code: string): string;
  untokenise(code: string): string;
}

/** The espruino package's own. It is a plugin that expects the rest of its tools, and needs only this much of them. */
function tokeniserFor(tokens: Tokens): Tokeniser {
  const plugin = createRequire(import.meta.url).resolve("espruino/plugins/pretokenise.js");
  const toJSONishString = (bytes: string): string =>
    `"${Buffer.from(bytes, "latin1").toString("hex").replace(/../g, "\\x$&")}"`;
  const Espruino = {
    Config: { PRETOKENISE: 1 },
    Core: { Env: { getBoardData: () => ({ VERSION: RELEASES[tokens] }) }, Utils: { atob, toJSONishString } },
    Plugins: {} as { Pretokenise: Tokeniser },
  };
  runInNewContext(readFileSync(plugin, "utf8"), { Espruino, acorn });
  return Espruino.Plugins.Pretokenise;
}

/** `code` is minified ASCII. The result has a character for each byte. With no `tokens`, it stays text. */
export const tokenise = (code: string, tokens?: Tokens): string =>
  tokens ? tokeniserFor(tokens).tokenise(code) : code;

/** Whether one of our own modules is in tokens: all of them have a keyword or an arrow before they hold any text. */
export const isTokenised = (code: string): boolean => /^[\w$.=(,)]{0,80}[\x80-\xcf]/.test(code);

/** The first release that reads one of our own tokenised modules. Strings have the tokens from 0xD1 on. */
export const releaseFor = (code: string): string => RELEASES[/[\xd1\xd2]/.test(code) ? "strings" : "keywords"];

/** One of our own modules as text, whichever form it is in. */
export const asText = (code: string): string => (isTokenised(code) ? tokeniserFor("keywords").untokenise(code) : code);
