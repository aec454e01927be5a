import { fork } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";

/** Stands on each side of a file's tally, which ends its output. */
export const END_MARK = "\0\x1e\0";

const RUN_FILES = fileURLToPath(new URL("run-files.js", import.meta.url));

/**
 * Runs test files one after another in one process, as to load the mock and warm it up takes longer than most files do.
 * After a file that ends the process, the next gets a new one.
 */
export class FileRunner {
  #args;
  #child;
  #closed;

  constructor(args) {
    this.#args = args;
  }

  #start() {
    this.#child = fork(RUN_FILES, this.#args, { silent: true });
    this.#closed = once(this.#child, "close").finally(() => (this.#child = undefined));
  }

  /** Gives what the file printed, and its `tally`, or else how the process `stopped`. */
  async run(file, name) {
    if (!this.#child) this.#start();
    const { stdout, stderr } = this.#child;
    let [out, err] = ["", ""];
    stderr.setEncoding("utf8").on("data", (text) => (err += text));
    const reported = new Promise((resolve) =>
      stdout.setEncoding("utf8").on("data", (text) => {
        out += text;
        if (out.split(END_MARK).length === 3) resolve([]);
      }),
    );
    this.#child.send({ file, name });
    const [code, signal] = await Promise.race([reported, this.#closed]);
    for (const stream of [stdout, stderr]) stream.removeAllListeners("data");
    const [printed, tally] = out.split(END_MARK);
    return { printed: printed + err, tally: tally && JSON.parse(tally), stopped: signal ?? `exit code ${code}` };
  }

  /** Gives whether the process ended well. */
  async close() {
    if (!this.#child) return true;
    this.#child.send("done");
    const [code] = await this.#closed;
    return code === 0;
  }
}
