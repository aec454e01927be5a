// A script's own writes can make Storage compact. Code that lies behind a file which it has rewritten then moves, and on
// some boards that breaks the running script. An upload touches no data file, so it can only warn.
import type { Board } from "../../data/boards.js";
import type { Project } from "../../project/project.js";
import { DRIVER } from "../../project/resolve.js";
import { warn } from "../command.js";
import type { BoardConsole } from "./console.js";
import { PROGRAM_FILES } from "./old-programs.js";
import { STORAGE } from "./storage.js";

/** A longer list might not fit the board's memory. */
const MOST_FILES = 200;
const MOST_NAMED = 3;

/** In the order in which they lie in flash. */
async function askFileNames(board: BoardConsole): Promise<string[]> {
  const result = `${STORAGE}.getStats().fileCount>${MOST_FILES}?[]:${STORAGE}.list()`;
  return (await board.ask({ code: "", result })) as string[];
}

export async function warnOfFilesAhead(project: Project, profile: Board, board: BoardConsole): Promise<void> {
  const usesStorage = project.missing.some(({ name }) => name === "Storage");
  if (!usesStorage || !profile.firmware?.quirks.includes("unsafeCompaction")) return;
  const code = [DRIVER, ...project.modules.keys(), ...project.missing.map(({ name }) => name), ...PROGRAM_FILES];
  const files = await askFileNames(board);
  const lastCode = files.findLastIndex((name) => code.includes(name));
  const ahead = files.filter((name, i) => i < lastCode && !code.includes(name));
  if (!ahead.length) return;
  // A file that is made by `open` is listed with the number of its first piece.
  const named = ahead.slice(0, MOST_NAMED).map((name) => JSON.stringify(name.replace("\x01", "")));
  const more = ahead.length > MOST_NAMED ? ` and ${ahead.length - MOST_NAMED} more` : "";
  warn(
    `Storage has ${named.join(", ")}${more} ahead of the script's code. If the script rewrites or erases such a file, a ` +
      `later compaction moves the code, which the ${profile.title}'s firmware does not survive. ` +
      "Upload again once it has first done so",
  );
}
