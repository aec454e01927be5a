// Turns the bundled driver, dist/CharOLED.parts.js, into a module that Espruino can load.
import { readFileSync } from "node:fs";
import { minify_sync as minify, type MinifyOptions } from "terser";
import { packageFile } from "../data/files.js";
import { constantsFor, type Selection } from "./selection.js";
import { checkSyntax } from "./syntax.js";

/** The members that the API and Espruino's declarations name. Every other property is the driver's own. */
function publicNames(): string[] {
  const declarations = ["api.ts", "espruino.d.ts"].map((file) =>
    readFileSync(packageFile(`src/driver/${file}`), "utf8"),
  );
  const members = declarations.join("").matchAll(/(?:^\s*|[{;] )(?:readonly )?(\w+)\??[(:<]/gm);
  return ["connect", ...[...members].map((member) => member[1])];
}

function finish(selection: Selection, parts: string, options: MinifyOptions): string {
  const { code } = minify(parts, {
    ecma: 2017,
    toplevel: true,
    ...options,
    compress: { ...(options.compress as object), global_defs: constantsFor(selection) },
    format: { ...options.format, ascii_only: true, wrap_func_args: false },
  });
  checkSyntax(code!, "CharOLED");
  return code!;
}

const readParts = (): string => readFileSync(packageFile("dist/CharOLED.parts.js"), "utf8");

export const minifiedModule = (selection: Selection, parts = readParts()): string =>
  // With one keyword, neighbouring declarations merge.
  finish(selection, parts.replace(/\bconst /g, "let "), {
    // A function that is used once moves into its caller, and so stays in flash instead of holding blocks.
    compress: { passes: 3, pure_getters: true, hoist_props: false },
    mangle: { properties: { builtins: true, reserved: publicNames() } },
  });

export const readableModule = (selection: Selection, parts = readParts()): string =>
  finish(selection, parts, {
    compress: { defaults: false, dead_code: true, evaluate: true, conditionals: false, unused: true },
    mangle: false,
    format: { beautify: true, indent_level: 2, comments: (_, comment) => comment.type === "comment1" },
  }) + "\n";
