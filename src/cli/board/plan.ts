// What an upload will erase and write. It is all worked out before anything on the board changes.
import { tokenise, type Tokens } from "../../build/tokens.js";
import type { Board } from "../../data/boards.js";
import { isOurMenuModule } from "../../project/menu.js";
import type { Project } from "../../project/project.js";
import { DRIVER } from "../../project/resolve.js";
import { note, type Values, warn } from "../command.js";
import type { Driver } from "../driver.js";
import { chooseDriver } from "./choice.js";
import type { Step } from "./console.js";
import { REPLACED_PROGRAMS } from "./old-programs.js";
import { BOOT_FILE, bootPrefix } from "./start.js";
import { COMPACT, erase, footprint, type Holdings, holds, store } from "./storage.js";

/** What is known of a board: its profile, and what it holds if it was asked. */
export interface Target {
  profile: Board;
  holdings?: Holdings;
  blocks?: number;
  /** The most that its firmware can read. */
  tokens?: Tokens;
}

const total = (sizes: number[]): number => sizes.reduce((sum, size) => sum + footprint(size), 0);

/** Says what it chose, and fails if that does not fit beside `files`. */
function driverFor(project: Project, values: Values, target: Target, files: Map<string, string>): Driver | undefined {
  const { profile, holdings, blocks = Infinity, tokens } = target;
  const replaced = [DRIVER, ...files.keys(), ...(values.save ? REPLACED_PROGRAMS : [])];
  const freed = total(replaced.flatMap((name) => holdings?.files.get(name)?.size ?? []));
  const room = holdings ? holdings.spareBytes + freed : (profile.storageKB ?? Infinity) * 1024;
  const others = total([...files.values()].map(({ length }) => length));

  const driver = chooseDriver(project, values, { profile, blocks, tokens, bytes: room - others - footprint(0) });
  driver?.report.forEach(note);
  const needed = others + (driver ? footprint(driver.source.length) : 0);
  if (needed > room)
    throw new Error(
      `the upload is ${needed - room} bytes too big for the ${profile.title}'s Storage: it needs ${needed}, and there is room for ${room}`,
    );
  return driver;
}

/** The user's own modules stay text, so that an error can name their lines. */
function moduleFiles({ modules }: Project, { tokens }: Target): Map<string, string> {
  return new Map(
    [...modules].map(([name, unit]) => [
      name,
      tokenise(unit.prepared, isOurMenuModule(name, unit) ? tokens : undefined) + "\n",
    ]),
  );
}

export interface Plan {
  driver?: Driver;
  /** These bring Storage up to date. */
  steps: Step[];
}

export function planUpload(project: Project, values: Values, target: Target): Plan {
  const { holdings } = target;
  const script = project.script.prepared + "\n";
  const files = moduleFiles(project, target);
  if (values.save) files.set(BOOT_FILE, bootPrefix() + script);
  const driver = driverFor(project, values, target, files);

  // The script is written last, once the modules that it needs are whole.
  const wanted = driver ? [[DRIVER, driver.source], ...files] : [...files];
  const changed = wanted.filter(([name, content]) => !holdings || !holds(holdings, name, content));
  const held = wanted.filter((file) => !changed.includes(file)).map(([name]) => name);
  if (held.length) note(`The board already holds ${held.join(", ")}.`);
  const isTrimmed = driver && driver.extent !== "whole";
  if (!values.save && isTrimmed && !held.includes(DRIVER) && holdings?.files.has(BOOT_FILE))
    warn(`the program that is saved in ${BOOT_FILE} will use this trimmed build too; --save replaces that program`);

  const oldPrograms = values.save ? REPLACED_PROGRAMS.filter((name) => holdings?.files.has(name) ?? true) : [];
  if (holdings) for (const name of oldPrograms) note(`Replacing the program in ${name}.`);
  const stale = changed.map(([name]) => name).filter((name) => holdings?.files.has(name) ?? true);
  const steps = [
    // Erased first, the old files leave their room to the new ones.
    ...[...oldPrograms, ...stale.toReversed()].map(erase),
    COMPACT,
    ...changed.flatMap(([name, content]) => store(name, content)),
  ];
  return { driver, steps };
}
