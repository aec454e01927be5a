import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import * as assert from "uvu/assert";
import { scratchFolder } from "./scratch.js";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const CLI = join(ROOT, "dist/cli.js");

export async function execute(command, args, cwd = ROOT) {
  const child = spawn(command, args, { cwd, stdio: ["ignore", "pipe", "pipe"] });
  const text = async (stream) => Buffer.concat(await stream.toArray()).toString();
  const [out, err, [code]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, "close")]);
  return { code, out, err };
}

/** A folder that holds `files`, and a way to run charoled in it. */
export function project(files = {}) {
  const folder = scratchFolder();
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return { folder, charoled: (...args) => execute(process.execPath, [CLI, ...args], folder) };
}

/** The command ended with `code`, and its last word is one line that holds `reason`. */
export function expectFailure({ code, err }, expectedCode, reason) {
  const lines = err.split("\n").filter((line) => !line.startsWith("Uploading"));
  assert.ok(lines.length === 2 && lines[0].startsWith("charoled: ") && lines[0].includes(reason), err);
  assert.is(code, expectedCode, err);
}

export const USER_PROFILE = {
  format: 1,
  title: "Bench rig",
  ids: ["LINUX"],
  pins: { all: "D0-31", reserved: { D7: "the büzzer" } },
  wirings: { "4bit": { models: ["NHD-0216KZW-AB5"], pins: { rs: "D0", e: "D2", data: ["D4", "D5", "D6", "D7"] } } },
};
