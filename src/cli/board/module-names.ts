// A module's name may be longer than Storage allows, or not ASCII. On the board it then goes by another.
import { crc32 } from "node:zlib";
import MagicString from "magic-string";
import type { Project } from "../../project/project.js";
import { requirementsOf } from "../../project/requires.js";
import { plainUnit, type Unit } from "../../project/unit.js";
import { isFileName } from "./storage.js";

const KEPT_CHARACTERS = 19;

const storableName = (name: string): string =>
  isFileName(name) ? name : `${name.replace(/[^\w.-]/g, "").slice(0, KEPT_CHARACTERS)}~${crc32(name).toString(16)}`;

function requiringStorable(unit: Unit, { modules }: Project): Unit {
  const edited = new MagicString(unit.source);
  for (const { name, call } of requirementsOf(unit.tree))
    if (name && modules.has(name) && !isFileName(name))
      edited.overwrite(call.arguments[0].start, call.arguments[0].end, JSON.stringify(storableName(name)));
  return edited.hasChanged()
    ? { ...plainUnit(edited.toString(), unit.file, unit.warnings), origin: unit.origin }
    : unit;
}

export const withStorableNames = (project: Project): Project => ({
  ...project,
  script: requiringStorable(project.script, project),
  modules: new Map([...project.modules].map(([name, unit]) => [storableName(name), requiringStorable(unit, project)])),
});
