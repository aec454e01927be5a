import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import * as assert from "uvu/assert";
import { scratchFolder } from "./scratch.js";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const CLI = join(ROOT, "dist/cli.js");

export async function execute(command, args, cwd = ROOT, env = {}) {
  const child = spawn(command, args, { cwd, env: { ...process.env, ...env }, stdio: ["ignore", "pipe", "pipe"] });
  const text = async (stream) => Buffer.concat(await stream.toArray()).toString();
  const [out, err, [code]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, "close")]);
  return { code, out, err };
}

/** Follows a process that does not end by itself. `until` waits for its next output that holds `text`. */
export function follow(child) {
  let unread = "";
  for (const stream of [child.stdout, child.stderr]) stream.setEncoding("utf8").on("data", (text) => (unread += text));
  const ended = once(child, "close");
  return {
    child,
    ended,
    async until(text) {
      for (let patience = 3000; !unread.includes(text); patience--) {
        assert.ok(patience && child.exitCode === null, `${JSON.stringify(text)} did not come, only: ${unread}`);
        await sleep(20);
      }
      const read = unread.slice(0, unread.indexOf(text) + text.length);
      unread = unread.slice(read.length);
      return read;
    },
  };
}

const MEMORY_NOTE = /^The script and its driver take about .*\n/m;

/** Every `run` ends with that note. It goes from `err` to `memory`, which a test of the whole result does not see. */
function partMemoryNote({ code, out, err }) {
  const result = { code, out, err: err.replace(MEMORY_NOTE, "") };
  return Object.defineProperty(result, "memory", { value: err.match(MEMORY_NOTE)?.[0] });
}

/** A folder that holds `files`, and ways to run charoled in it. */
export function project(files = {}, env = {}) {
  const folder = scratchFolder();
  const write = (name, content) => {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  };
  for (const [name, content] of Object.entries(files)) write(name, content);
  return {
    folder,
    write,
    read: (name, encoding = "utf8") => readFileSync(join(folder, name), encoding),
    charoled: async (...args) => partMemoryNote(await execute(process.execPath, [CLI, ...args], folder, env)),
    start: (...args) =>
      follow(spawn(process.execPath, [CLI, ...args], { cwd: folder, env: { ...process.env, ...env } })),
  };
}

/** The command ended with `code`, and its last word is one line that holds `reason`. */
export function expectFailure({ code, err }, expectedCode, reason) {
  const lines = err.trimEnd().split("\n");
  const errors = lines.filter((line) => /^charoled: (?!warning)/.test(line));
  assert.ok(errors.length === 1 && errors[0] === lines.at(-1) && errors[0].includes(reason), err);
  assert.is(code, expectedCode, err);
}

export const USER_PROFILE = {
  format: 1,
  title: "Bench rig",
  ids: ["LINUX"],
  pins: { all: "D0-31", reserved: { D7: "the büzzer" } },
  wirings: { "4bit": { models: ["NHD-0216KZW-AB5"], pins: { rs: "D0", e: "D2", data: ["D4", "D5", "D6", "D7"] } } },
};
