// A script and the files that it imports, joined into one script whose top level is the board's global scope.
import { extname, relative, resolve } from "node:path";
import commonjs from "@rollup/plugin-commonjs";
import { type Plugin, rollup, type RollupError } from "rollup";
import { withinStack } from "../../build/place.js";
import { readTextFile } from "../../data/text-file.js";
import { findOwnFile, isRelative, isTypeScript, moduleName } from "../resolve.js";
import { adapt } from "./adapt.js";
import { HELPERS, HELPERS_NAME } from "./helpers.js";
import { lower } from "./lower.js";

export interface Bundle {
  code: string;
  /** A source map whose sources are absolute paths. */
  map: string;
}

/** Filled in along the way, so that it is there even if bundling fails. */
export interface Reading {
  /** Every path that was tried. */
  files: string[];
  warnings: string[];
}

/** A leading NUL tells Rollup that a module is no file. */
const START_ID = "\0start";
const HELPERS_ID = "\0helpers";
const TYPES_ID = "\0types";
/** Imported only to give an editor its types. */
const TYPES_ONLY = ["espruino-char-oled/espruino", "espruino-char-oled/modules"];

function readJson(source: string, file: string): string {
  let value: unknown;
  try {
    value = JSON.parse(source);
  } catch (error) {
    throw new Error(`${file}: ${(error as Error).message}`, { cause: error });
  }
  return `module.exports = ${withinStack(file, () => JSON.stringify(value))};`;
}

function ownFiles(script: string, nameOf: (file: string) => string, reading: Reading): Plugin {
  return {
    name: "own-files",
    resolveId(name, importer) {
      if (name === HELPERS_NAME) return HELPERS_ID;
      if (TYPES_ONLY.includes(name)) return TYPES_ID;
      if (name === START_ID) return name;
      // Nothing of the script itself is dropped, as the board and the console call into it.
      if (name === script) return { id: script, moduleSideEffects: "no-treeshake" };
      if (name.startsWith("\0") || !importer) return null;
      const file = findOwnFile(name, importer, script, (path) => reading.files.push(path));
      if (file) return file;
      if (!isRelative(name)) return { id: moduleName(name), external: true };
      const lines = readTextFile(importer).split("\n");
      const line = lines.findIndex((text) => text.includes(`"${name}"`) || text.includes(`'${name}'`)) + 1;
      throw new Error(`${nameOf(importer)}:${line || 1}: cannot find ${name}`);
    },
    load(file) {
      if (file === HELPERS_ID) return HELPERS;
      if (file === TYPES_ID) return "";
      // Started from here, the script's own exports go nowhere: a board's top level has no `exports`.
      if (file === START_ID) return `import ${JSON.stringify(script)};`;
      if (file.startsWith("\0")) return null;
      const source = readTextFile(file, (warning) => reading.warnings.push(warning));
      return extname(file) === ".json" ? readJson(source, nameOf(file)) : source;
    },
  };
}

const lowering = (nameOf: (file: string) => string): Plugin => ({
  name: "lowering",
  transform: (code, file) =>
    isTypeScript(file) && !file.startsWith("\0") ? withinStack(nameOf(file), () => lower(code, nameOf(file))) : null,
});

function adapting(script: string): Plugin {
  return {
    name: "adapting",
    transform(code, file) {
      if (file.startsWith("\0")) return null;
      try {
        return adapt(code, file, script);
      } catch (error) {
        const { message, pos } = error as SyntaxError & { pos: number };
        return this.error(message.replace(/ \(\d+:\d+\)$/, ""), pos);
      }
    },
  };
}

/** Rollup's error in the form of the others: `file:line: what`. */
function located({ message, loc, cause }: RollupError, nameOf: (file: string) => string): Error {
  const what = message.replace(/^Could not load .*?: |^\[plugin [^\]]*\] /, "");
  if (!loc?.file) return new Error(what, { cause });
  return new Error(`${nameOf(loc.file)}:${loc.line}: ${what.replace(/^.*? \(\d+:\d+\): /, "")}`, { cause });
}

/** Files are named as `path` is: from `folder`, unless it is absolute. */
export async function bundle(path: string, folder: string, reading: Reading): Promise<Bundle> {
  const script = resolve(folder, path);
  const nameOf = (file: string): string => (script === path ? file : relative(folder, file));
  try {
    const joined = await rollup({
      input: START_ID,
      context: "this",
      // Reading a property can have an effect on a board, and a try block often probes for what its firmware has.
      treeshake: { preset: "safest", annotations: true },
      onwarn() {},
      plugins: [
        ownFiles(script, nameOf, reading),
        lowering(nameOf),
        adapting(script),
        commonjs({
          extensions: [".js", ".cjs", ".ts", ".json"],
          ignore: (name) => !isRelative(name) && !findOwnFile(name, script, script),
          ignoreDynamicRequires: true,
          ignoreGlobal: true,
          ignoreTryCatch: false,
          transformMixedEsModules: true,
          requireReturnsDefault: "namespace",
        }),
      ],
    });
    const { output } = await joined.generate({
      format: "cjs",
      interop: "default",
      strict: false,
      esModule: false,
      freeze: false,
      generatedCode: { symbols: false },
      sourcemap: "hidden",
      sourcemapExcludeSources: true,
      sourcemapPathTransform: (source) => resolve(source),
    });
    return { code: output[0].code, map: output[0].map!.toString() };
  } catch (error) {
    throw located(error as RollupError, nameOf);
  }
}
