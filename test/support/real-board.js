// The Linux Espruino named by ESPRUINO_BIN, with its pins and clock wired to the mock's hardware.
// It is for what the emulator does too slowly: long runs, and the shared suites on any release of Espruino.
import { execFileSync, spawn } from "node:child_process";
import { closeSync, existsSync, openSync, readFileSync, readSync, writeFileSync, writeSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { prepareScript } from "../../dist/build.js";
import { Hardware } from "../../dist/mock.js";
import { builtModule } from "./built-module.js";
import { openBoards } from "./open-boards.js";
import { pipePair } from "./pipes.js";
import { scratchFile, scratchFolder } from "./scratch.js";

export const ESPRUINO_BIN = process.env.ESPRUINO_BIN && resolve(process.env.ESPRUINO_BIN);
if (ESPRUINO_BIN && !readFileSync(ESPRUINO_BIN).includes("/sys/class/gpio"))
  throw new Error("ESPRUINO_BIN reaches no pins: it must be built with SYSFS_GPIO_DIR as /sys/class/gpio");

/** The interpreter reads this pin when it is ready for a command. */
const READY_PIN = 32;
const MESSAGE_BYTES = 8;

/** A string, so that timers run it in the global scope. */
const COMMAND_LOOP = `
  for (;;) {
    D${READY_PIN}.read();
    if (require("fs").readFileSync("wait")) { setTimeout(_loop, +require("fs").readFileSync("wait")); break; }
    try { require("fs").writeFileSync("result", "=" + JSON.stringify(eval(require("fs").readFileSync("code")))); }
    catch (_error) { require("fs").writeFileSync("result", "!" + (_error.message || _error)); }
  }`;

function buildShim() {
  const shim = scratchFile("pin-shim.so");
  if (!existsSync(shim))
    execFileSync("cc", ["-shared", "-fPIC", "-O2", "-o", shim, fileURLToPath(new URL("pin-shim.c", import.meta.url))]);
  return shim;
}

/** Has `run` and `advance` as MockBoard does. Every pin write is given the time of a digitalWrite's. */
export class RealBoard extends Hardware {
  folder = scratchFolder();
  #inbox = Buffer.alloc(MESSAGE_BYTES * 8192);
  #outputSeen = 0;

  constructor({ modules, ...options } = {}) {
    super(options);
    const { fromChild, toChild } = pipePair();
    const log = openSync(join(this.folder, "output"), "w");
    this.process = spawn(ESPRUINO_BIN, ["-e", `var _loop = ${JSON.stringify(COMMAND_LOOP)}; setTimeout(_loop, 0);`], {
      cwd: this.folder,
      env: { ...process.env, LD_PRELOAD: buildShim() },
      stdio: ["pipe", log, log, fromChild.writer, toChild.reader],
    });
    for (const file of [fromChild.writer, toChild.reader, log]) closeSync(file);
    this.files = { from: fromChild.reader, to: toChild.writer };
    openBoards.add(this);
    this.#serveUntilReady();
    for (const [name, source] of Object.entries({ CharOLED: builtModule(), ...modules })) {
      writeFileSync(join(this.folder, "module"), source, "latin1");
      this.run(`Modules.addCached("${name}", require("fs").readFileSync("module"))`);
    }
  }

  get output() {
    return readFileSync(join(this.folder, "output"), "latin1");
  }

  #answer(value) {
    writeSync(this.files.to, new Float64Array([value]));
  }

  /** Handles one batch of messages, and returns whether the interpreter now waits for a command. */
  #handle(size) {
    if (!size) throw new Error(`Espruino stopped: ${this.output}`);
    for (let at = 0; at < size; at += MESSAGE_BYTES) {
      const kind = String.fromCharCode(this.#inbox[at]);
      const number = this.#inbox.readUInt16LE(at + 2);
      const value = this.#inbox.readUInt32LE(at + 4);
      if (number === READY_PIN && kind === "r") return true;
      if (kind === "w" || kind === "r") this.clock.spend("pin");
      if (kind === "w") this.pins.get(`D${number}`).write(value);
      else if (kind === "d" && number !== READY_PIN) this.pins.get(`D${number}`).setMode(value ? "output" : "input");
      else if (kind === "r") this.#answer(this.read(`D${number}`));
      else if (kind === "t") this.#answer(this.clock.read());
      else if (kind === "s") this.clock.wait(value);
    }
    return false;
  }

  #serveUntilReady() {
    while (!this.#handle(readSync(this.files.from, this.#inbox)));
  }

  #command(code, wait) {
    writeFileSync(join(this.folder, "code"), code);
    writeFileSync(join(this.folder, "wait"), wait);
    writeFileSync(join(this.folder, "result"), "");
    this.#answer(0);
    this.#serveUntilReady();
    this.checkRules();
    const printed = this.output.slice(this.#outputSeen);
    this.#outputSeen += printed.length;
    if (printed.includes("Uncaught")) throw new Error(printed);
    return readFileSync(join(this.folder, "result"), "latin1");
  }

  /** Runs source that may be more than the syntax check allows. */
  evaluate(source) {
    const result = this.#command(source, "");
    if (result[0] === "!") throw new Error(result.slice(1));
    try {
      return JSON.parse(result.slice(1));
    } catch {
      return undefined;
    }
  }

  run(source) {
    return this.evaluate(prepareScript(source, "script"));
  }

  advance(ms) {
    this.#command("", String(ms));
    return this;
  }

  /** Loads the image that save() made. It was made while a timer held the command loop, so the loop comes back too. */
  init() {
    this.run("load()");
    return this.advance(1000);
  }

  get timers() {
    return this.run('Object.keys(global["\\xff"].timers).length - 1');
  }

  close() {
    openBoards.delete(this);
    this.process.kill("SIGKILL");
    this.process.stdin.destroy();
    for (const file of Object.values(this.files)) closeSync(file);
  }
}
