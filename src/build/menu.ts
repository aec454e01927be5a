// Minifies the menu's modules.
import { declaredNames, shrink, withNamedErrors } from "./minify.js";
import { checkSyntax } from "./syntax.js";

const DECLARATIONS = ["menu/api.ts", "menu/espruino.d.ts", "driver/espruino.d.ts"];
const EXPORTS = ["list", "close", "controls"];
const OF_THE_LANGUAGE = ["constructor", "prototype", "toString"];

/** The modules call each other, so a member must get the same short name in all of them. */
const nameCache = {};

export function minifiedMenu(source: string, name: string): string {
  const reserved = [...EXPORTS, ...OF_THE_LANGUAGE, ...declaredNames(...DECLARATIONS)];
  // `let` is shorter, and the minifier leaves `const` as it is.
  const code = shrink(withNamedErrors(source).replace(/\bconst /g, "let "), {
    ecma: 5,
    toplevel: true,
    nameCache,
    // Espruino does not hoist what inlining declares, and can lose a string that starts a statement.
    compress: { inline: false, lhs_constants: false },
    mangle: { properties: { builtins: true, regex: /^\w+$/, reserved } },
  });
  checkSyntax(code, name);
  return code;
}
