// Reads a user's project from disk, for the mock to run.
import { isOneFile } from "../project/one-file.js";
import { type Project, readProject, warningsOf } from "../project/project.js";
import type { Program } from "./program.js";

export const programOf = (project: Project): Program => ({
  ...project.script,
  isTyped: isOneFile(project.script.source),
  modules: Object.fromEntries(project.modules),
  warnings: warningsOf(project),
});

/** The script at `path`, in JavaScript or TypeScript, and the modules that it comes to require. */
export const readProgram = (path: string): Program => programOf(readProject(path));
