// Minifies the menu's modules.
import { MENU } from "../data/menu-modules.js";
import { AFTER_OPTIMISING, declaredNames, shrink, withNamedErrors } from "./minify.js";
import { optimiseModule } from "./optimise/index.js";
import { checkSyntax } from "./syntax.js";

const DECLARATIONS = ["menu/api.ts", "menu/espruino.d.ts", "driver/espruino.d.ts"];
const EXPORTS = ["list", "close", "controls"];
const OF_THE_LANGUAGE = ["constructor", "prototype", "toString"];

/** The modules call each other, so a member must get the same short name in all of them. */
const nameCache = {};

export function minifiedMenu(source: string, name: string): string {
  const reserved = [...EXPORTS, ...OF_THE_LANGUAGE, ...declaredNames(...DECLARATIONS)];
  // A Pico's Storage must hold these two, and has no room for the menu's parts as well.
  const isBesideWholeModule = name === MENU;
  const code = shrink(optimiseModule(withNamedErrors(source), reserved, isBesideWholeModule) as never, {
    ...AFTER_OPTIMISING,
    ecma: 5,
    toplevel: true,
    nameCache,
    // Espruino can lose a string that starts a statement.
    compress: { ...AFTER_OPTIMISING.compress, lhs_constants: false },
    mangle: { properties: { builtins: true, regex: /^\w+$/, reserved } },
  });
  checkSyntax(code, name);
  return code;
}
