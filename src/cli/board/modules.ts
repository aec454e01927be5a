// The modules that a project requires and does not have. A board may hold them.
import { existsSync } from "node:fs";
import { dirname, join, win32 } from "node:path";
import type { MissingModule, Project } from "../../project/project.js";
import { FIRMWARE_MODULES } from "../../project/requires.js";
import { warn } from "../command.js";
import type { BoardConsole } from "./console.js";
import type { Holdings } from "./storage.js";

/** The Web IDE takes a URL or a file's name in `require`. Here a module has a plain name, and any other file a path. */
function whereToPut({ script }: Project, { name }: MissingModule): string {
  const folder = dirname(script.file);
  const isAddress = /^(\w+:)?[/\\]/.test(name);
  const file = isAddress ? win32.basename(name.replace(/[?#].*/, "")) : name;
  if (/\.(json|ts)$/.test(file) || (file.endsWith(".js") && existsSync(join(folder, file))))
    return `keep it as ${join(folder, file)}, and write require("./${file}")`;
  const plain = file.replace(/(\.min)?\.js$/, "");
  const saving = `save it as ${join(folder, "modules", `${plain}.js`)}`;
  return plain === name ? saving : `${saving}, and write require("${plain}")`;
}

/** Adds to the mock's error for a missing module where to put that. */
export function withModuleAdvice(error: Error, project: Project): Error {
  const module = project.missing.find(({ name }) => error.message.endsWith(`Module ${name} not found`));
  if (!module || FIRMWARE_MODULES.includes(module.name)) return error;
  return new Error(`${error.message}; ${whereToPut(project, module)}`, { cause: error });
}

/** For when there is no board to ask. */
export function warnOfMissingModules(project: Project): void {
  for (const module of project.missing.filter(({ name }) => !FIRMWARE_MODULES.includes(name)))
    warn(
      `${module.place}: module ${module.name} is not here; unless the board holds it, ${whereToPut(project, module)}`,
    );
}

async function isOnCard(board: BoardConsole, name: string): Promise<boolean> {
  const path = JSON.stringify(`node_modules/${name}.js`);
  const code = `var found; try { found = require("fs").statSync(${path}); } catch (noCard) {}`;
  return Boolean(await board.ask({ code, result: "found" }));
}

/** Looks where the board's own `require` does: in its firmware, in Storage, and on an SD card. */
export async function checkMissingModules(project: Project, board: BoardConsole, { files }: Holdings): Promise<void> {
  const absent = project.missing.filter(({ name }) => name !== "Storage" && !files.has(name));
  if (!absent.length) return;
  const builtIn = String(await board.ask({ code: "", result: "process.env.MODULES" })).split(",");
  // The name that the Espruino WiFi's module once had.
  if (builtIn.includes("Wifi")) builtIn.push("EspruinoWiFi");
  for (const module of absent) {
    if (builtIn.includes(module.name) || (builtIn.includes("fs") && (await isOnCard(board, module.name)))) continue;
    const problem = `${module.place}: module ${module.name} is neither here nor on the board; ${whereToPut(project, module)}`;
    if (!module.optional) throw new Error(problem);
    warn(problem);
  }
}
