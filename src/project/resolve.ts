// Where the name in an `import` or a `require` leads.
import { statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { MENU } from "../data/menu-modules.js";

export const DRIVER = "CharOLED";

/** The package's own names, which editors offer, mean the modules on the board. */
const ALIASES = new Map([
  ["espruino-char-oled", DRIVER],
  ["espruino-char-oled/menu", MENU],
]);

export const moduleName = (name: string): string => ALIASES.get(name) ?? name;

export const isRelative = (name: string): boolean => /^\.\.?(\/|$)/.test(name);

export const isTypeScript = (path: string): boolean => /\.[cm]?ts$/i.test(path);

/** Hears of each path that is tried, whether or not a file is there. */
export type OnRead = (path: string) => void;

function firstFile(paths: string[], onRead?: OnRead): string | undefined {
  return paths.find((path) => {
    onRead?.(path);
    try {
      return statSync(path).isFile();
    } catch {
      return false;
    }
  });
}

/** An Espruino module in the `modules` folder beside the script. It goes to the board as a file of its own. */
export const findModuleFile = (name: string, script: string, onRead?: OnRead): string | undefined =>
  firstFile(
    [".min.js", ".js"].map((ending) => join(dirname(script), "modules", name + ending)),
    onRead,
  );

/** A file that becomes part of the script: one named by a relative path, or TypeScript in the `modules` folder. */
export function findOwnFile(name: string, importer: string, script: string, onRead?: OnRead): string | undefined {
  if (!isRelative(name)) return firstFile([resolve(dirname(script), "modules", `${name}.ts`)], onRead);
  const path = resolve(dirname(importer), name);
  // TypeScript lets "./a.js" mean a.ts.
  const asTypeScript = path.replace(/\.(m?)js$/, ".$1ts");
  const endings = [".ts", ".js", ".json", "/index.ts", "/index.js"];
  return firstFile([asTypeScript, path, ...endings.map((ending) => resolve(path + ending))], onRead);
}
