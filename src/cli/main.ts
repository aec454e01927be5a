#!/usr/bin/env node
import { parseArgs } from "node:util";
import { BOARD_NAMES } from "../data/boards.js";
import { build } from "./build.js";
import { check } from "./check/index.js";
import { type Command, fromOptions, reportError, UsageError } from "./command.js";
import { playground } from "./playground.js";
import { run } from "./run.js";
import { upload } from "./upload.js";
import { version } from "./version.js";
import { wiring } from "./wiring.js";

const COMMANDS: Record<string, Command> = { run, wiring, check, build, upload, playground };

const columns = (rows: string[][]): string =>
  rows.map(([left, right]) => `  ${left.padEnd(Math.max(...rows.map(([name]) => name.length)))}  ${right}`).join("\n");

const OVERVIEW = `Usage: charoled COMMAND [options]

${columns(Object.entries(COMMANDS).map(([name, { summary }]) => [name, summary]))}

Boards: ${BOARD_NAMES.join(", ")}
charoled COMMAND --help lists a command's options. The exit code is 1 for a failure and 2 for a wrong command line.`;

const helpFor = (name: string, { usage, summary, options }: Command): string =>
  `Usage: charoled ${name} ${usage}\n\n${summary}\n\n` +
  columns(Object.entries(options).map(([option, [placeholder, meaning]]) => [`--${option} ${placeholder}`, meaning]));

async function main([name, ...args]: string[]): Promise<void> {
  if (["--help", "-h", "help"].includes(name)) return console.log(OVERVIEW);
  if (name === "--version") return console.log(version());
  if (!Object.hasOwn(COMMANDS, name))
    throw new UsageError(
      `${name ? `unknown command ${name}` : "no command given"}; use ${Object.keys(COMMANDS).join(", ")} or --help`,
    );
  const command = COMMANDS[name];
  if (args.includes("--help") || args.includes("-h")) return console.log(helpFor(name, command));

  const options = Object.fromEntries(
    Object.entries(command.options).map(([option, [placeholder, , times]]) => [
      option,
      { type: placeholder ? ("string" as const) : ("boolean" as const), multiple: times === "repeatable" },
    ]),
  );
  const { values, positionals } = fromOptions(() => parseArgs({ args, options, allowPositionals: true }));
  const most = command.takesScript ? 1 : 0;
  const least = command.takesScript === true ? 1 : 0;
  if (positionals.length < least || positionals.length > most)
    throw new UsageError(`usage: charoled ${name} ${command.usage}`);
  await command.run(
    Object.fromEntries(Object.entries(values).map(([option, value]) => [option, String(value)])),
    positionals[0] ?? "",
    Object.fromEntries(
      Object.entries(values).flatMap(([option, value]) => (Array.isArray(value) ? [[option, value.map(String)]] : [])),
    ),
  );
}

// A reader that has seen enough, such as head, is no failure.
process.stdout.on("error", (error: NodeJS.ErrnoException) => process.exit(error.code === "EPIPE" ? 0 : 1));

main(process.argv.slice(2))
  .catch((error: Error) => {
    reportError(error);
    process.exitCode = error instanceof UsageError ? 2 : 1;
  })
  // The serial library keeps handles open.
  .then(() => process.stdout.write("", () => process.exit()));
