// A user's script and the modules that go with it.
import { withinStack } from "../build/place.js";
import { MENU_MODULES } from "../data/menu-modules.js";
import { menuPartsFor, readMenuModule } from "./menu.js";
import { requirementsOf } from "./requires.js";
import { DRIVER, findModuleFile, type OnRead } from "./resolve.js";
import { placeOfNode, readPlainUnit, readUnit, type Unit } from "./unit.js";

export interface MissingModule {
  name: string;
  /** Where it is required. */
  place: string;
  optional: boolean;
}

export interface Project {
  script: Unit;
  /** By name: what it requires from the `modules` folder, and the menu's. The driver is chosen later. */
  modules: Map<string, Unit>;
  /** What only a board can supply. */
  missing: MissingModule[];
  /** False where nothing in the project can come to require the driver. */
  usesDriver: boolean;
}

export const unitsOf = ({ script, modules }: Project): Unit[] => [script, ...modules.values()];

export const warningsOf = (project: Project): string[] => unitsOf(project).flatMap(({ warnings }) => warnings);

export function readProject(path: string, onRead?: OnRead): Project {
  const script = withinStack(path, () => readUnit(path, onRead));
  const project: Project = { script, modules: new Map(), missing: [], usesDriver: false };
  const follow = (unit: Unit): void => {
    for (const { name, call, optional } of withinStack(unit.file, () => requirementsOf(unit.tree))) {
      if (name === undefined || name === DRIVER) project.usesDriver = true;
      else if (!project.modules.has(name)) {
        const file = findModuleFile(name, path, onRead);
        if (MENU_MODULES.has(name)) project.modules.set(name, readMenuModule(name, file));
        else if (file) {
          const module = readPlainUnit(file);
          project.modules.set(name, module);
          follow(module);
        } else project.missing.push({ name, place: placeOfNode(unit, call), optional });
      }
    }
  };
  follow(project.script);
  for (const name of menuPartsFor(project.script, project.modules))
    project.modules.set(name, readMenuModule(name, findModuleFile(name, path, onRead)));
  return project;
}
