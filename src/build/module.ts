// Turns the bundled driver, dist/CharOLED.parts.js, into a module that Espruino can load.
import { readFileSync } from "node:fs";
import { minify_sync as minify, type MinifyOptions } from "terser";
import { isProfilePath, readBoard } from "../data/boards.js";
import { packageFile } from "../data/files.js";
import { inlineFunctions } from "./inline.js";
import { constantsFor, everything, isWhole, type Selection } from "./selection.js";
import { shortenMembers } from "./shorten.js";
import { checkSyntax } from "./syntax.js";

/** The members that the API and Espruino's declarations name. Every other property is the driver's own. */
function publicNames(): string[] {
  const declarations = ["api.ts", "espruino.d.ts"].map((file) =>
    readFileSync(packageFile(`src/driver/${file}`), "utf8"),
  );
  const members = declarations.join("").matchAll(/(?:^\s*|[{;] )(?:readonly )?(\w+)\??[(:<]/gm);
  return ["connect", ...[...members].map((member) => member[1])];
}

const shrink = (source: string, options: MinifyOptions): string =>
  minify(source, { ecma: 2020, ...options, format: { ascii_only: true, wrap_func_args: false, ...options.format } })
    .code!;

function checked(module: string): string {
  checkSyntax(module, "CharOLED");
  return module;
}

/** The functions that these make keep every scope round them alive. */
const OWN_SCOPE = ["buildBus", "us2066Calls"];
/** Espruino parses the code that it skips, so these stay out of the hot functions that call them. */
const KEPT_APART = ["catchUp", "firstLines", "showRow", "sendChanges"];
const ALIASED = ["indexOf", "length", "slice", "split", "replace"];

const readParts = (): string => readFileSync(packageFile("dist/CharOLED.parts.js"), "utf8");

export function minifiedModule(selection: Selection, parts = readParts()): string {
  const compress = { toplevel: true, passes: 3, pure_getters: true, hoist_props: false, keep_fargs: false };
  // With one keyword, neighbouring declarations can merge.
  const selected = shrink(parts.replace(/\bconst /g, "let "), {
    compress: {
      ...compress,
      global_defs: constantsFor(selection),
      inline: false,
      reduce_funcs: false,
      join_vars: false,
    },
    mangle: false,
    format: { shorthand: false },
  });
  // A trimmed build is short of blocks, and the whole one of bytes.
  const whole = isWhole(selection);
  const inlined = inlineFunctions(selected, {
    resident: whole ? [...OWN_SCOPE, ...KEPT_APART] : OWN_SCOPE,
    spareBytes: whole ? 60 : 380,
    aliases: !whole,
  });
  return checked(
    shrink(shortenMembers(inlined, whole ? ALIASED : []), {
      // Deeper inlining declares a `var` below its use, and Espruino does not hoist.
      compress: { ...compress, inline: 1, reduce_funcs: false, toplevel: false },
      mangle: { toplevel: true, properties: { builtins: true, reserved: publicNames() } },
    }),
  );
}

let builtModule: string | undefined;

/** The whole module. For a user's own profile it is built anew, with that profile in its table. */
export const moduleFor = (board?: string): string =>
  board && isProfilePath(board)
    ? minifiedModule(everything(readBoard(board)))
    : (builtModule ??= readFileSync(packageFile("dist/CharOLED.min.js"), "utf8"));

export const readableModule = (selection: Selection, parts = readParts()): string =>
  checked(
    shrink(parts, {
      compress: {
        defaults: false,
        dead_code: true,
        evaluate: true,
        unused: true,
        toplevel: true,
        global_defs: constantsFor(selection),
      },
      mangle: false,
      format: { beautify: true, indent_level: 2, comments: (_, comment) => comment.type === "comment1" },
    }) + "\n",
  );
