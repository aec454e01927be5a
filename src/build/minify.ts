// What the driver and the menu share of their way through the minifier.
import { readFileSync } from "node:fs";
import { minify_sync as minify, type MinifyOptions } from "terser";
import { packageFile } from "../data/files.js";

/** The members that these files of src/ declare. Every other property is a module's own, and may be renamed. */
export function declaredNames(...files: string[]): string[] {
  const declarations = files.map((file) => readFileSync(packageFile(`src/${file}`), "utf8"));
  const members = declarations.join("").matchAll(/(?:^\s*|[{;] )(?:readonly )?(\w+)\??[(:<]/gm);
  return [...members].map((member) => member[1]);
}

/** For the optimiser's tree. The minifier's own inlining declares a `var` below its use, and Espruino does not hoist. */
export const AFTER_OPTIMISING = {
  parse: { spidermonkey: true } as never,
  compress: {
    passes: 2,
    inline: false,
    reduce_funcs: false,
    reduce_vars: false,
    collapse_vars: true,
    properties: false,
    computed_props: false,
    pure_getters: true,
    hoist_props: false,
    keep_fargs: false,
  },
} satisfies MinifyOptions;

export const shrink = (source: string, options: MinifyOptions): string =>
  minify(source, { ecma: 2018, ...options, format: { ascii_only: true, wrap_func_args: false, ...options.format } })
    .code!;

/** Older firmware needs every `catch` to name its error. */
export const withNamedErrors = (source: string): string => source.replaceAll("catch {", "catch (_error) {");
