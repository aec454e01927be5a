// A user's script and the modules that go with it.
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { simple } from "acorn-walk";
import { moduleFor } from "../build/module.js";
import { parseScript } from "../build/syntax.js";
import { readTextFile } from "../data/text-file.js";
import { TRIM_OPTIONS, trimmedModule } from "./build.js";
import { boardFrom, type Command, UsageError, type Values } from "./command.js";

export const MODULE_OPTIONS: Command["options"] = {
  module: ["FILE", "use this build of CharOLED, not the whole module"],
  ...TRIM_OPTIONS,
  model: ["MODEL", "use a trimmed build for this model, made as charoled build does"],
};

function chosenModule(values: Values): string {
  const trimming = Object.keys(TRIM_OPTIONS).some((option) => values[option] !== undefined);
  if (values.module !== undefined && trimming)
    throw new UsageError("--module is a finished build, and takes no --model, --bus, --font or --with");
  if (values.module !== undefined) return readTextFile(values.module);
  if (trimming) return trimmedModule(values);
  // Read here, a wrong --board counts as a mistake in the command line.
  boardFrom(values);
  return moduleFor(values.board);
}

/** The source of CharOLED, and of each module in the `modules` folder beside the script that it comes to require. */
export function modulesOf(script: string, values: Values): Record<string, string> {
  const modules: Record<string, string> = { CharOLED: chosenModule(values) };
  const follow = (path: string): void =>
    simple(parseScript(readTextFile(path), path), {
      CallExpression({ callee, arguments: [argument] }) {
        if (callee.type !== "Identifier" || callee.name !== "require" || argument?.type !== "Literal") return;
        const name = String(argument.value);
        const file = [".min.js", ".js"]
          .map((ending) => join(dirname(script), "modules", name + ending))
          .find(existsSync);
        if (!file || Object.hasOwn(modules, name)) return;
        modules[name] = readTextFile(file);
        follow(file);
      },
    });
  follow(script);
  return modules;
}
