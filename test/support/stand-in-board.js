// A board's console for testing uploads where there is no firmware. It has a small receive buffer, and is deaf while it
// boots or erases. It runs what an upload types, but only keeps the user's script, for the mock to run.
// Its time is that of lockstep.js.
import { once } from "node:events";
import { createServer } from "node:net";
import { createContext, runInContext } from "node:vm";
import { crc32 } from "node:zlib";
import { MockBoard } from "../../dist/mock.js";
import { TICK, TICK_MS, TOCK } from "./lockstep.js";
import { StandInStorage } from "./stand-in-storage.js";

const ERASE_MS = 300;
const LATER_MS = 4000;
const USED_BLOCKS = 1234;

/** A console runs a line only once its brackets are closed. */
function isOpen(line) {
  const code = line.replace(/"(\\.|[^"\\])*"?/g, "");
  return code.split(/[([{]/).length > code.split(/[)\]}]/).length;
}

export class StandInBoard {
  /** Every byte that was sent to it, and how many of them it had no room or no time for. */
  heard = "";
  overrun = 0;
  longestBurst = 0;
  resets = 0;
  ms = 0;
  /** The scripts that it was told to start. */
  started = [];
  #line = "";
  #deafUntil;
  #laterAt = Infinity;
  #burst = 0;
  #unsent = "";
  #send = () => {};
  #sockets = new Set();
  #server;
  #context;

  /**
   * `losesIn` is asked of each byte, with all that was heard before it, and nothing is heard unless `isInTune`. The link
   * is cut once `cutWhen` is true of what was heard. `prints` is what the console shows when a script starts,
   * and `printsLater` what a timer of the script's brings on some seconds in. It can read no tokens.
   */
  constructor({ id = "PICO_R1_3", storageBytes = 48 * 1024, files = {}, bootMs = 0, ...options } = {}) {
    Object.assign(this, { id, blocks: 5100, bufferBytes: 1024, builtIn: "Flash,Storage", prints: "" }, options);
    this.storage = new StandInStorage(storageBytes, files, () => (this.#deafUntil = this.ms + ERASE_MS));
    this.files = this.storage.files;
    this.#deafUntil = bootMs;
    this.#restart();
  }

  #restart() {
    const start = (script) => {
      this.started.push(script);
      this.say(this.prints);
      if (!this.printsLater) return;
      this.#context["\xff"] = { timers: [{}] };
      this.#laterAt = this.ms + LATER_MS;
    };
    const memory = () => ({ total: this.blocks, free: this.blocks - USED_BLOCKS, blocksize: 13 });
    this.#context = createContext({
      E: { CRC32: (text) => crc32(Buffer.from(text, "latin1")), setTimeZone() {} },
      process: { env: { BOARD: this.id, MODULES: this.builtIn }, memory },
      require: () => this.storage,
      console: { log: (...values) => this.say(values.join(" ") + "\n") },
      atob,
      setTime() {},
      setTimeout: (code) => runInContext(code.replace("eval(", "start("), this.#context),
      start,
      load: () => start(this.files.get(".bootcde")),
      reset: () => {
        this.resets++;
        this.#restart();
      },
    });
    runInContext("global = globalThis", this.#context);
  }

  say(text) {
    this.#unsent += text.replaceAll("\n", "\r\n");
  }

  type(bytes) {
    Buffer.from(bytes, "latin1")
      .toString("latin1")
      .split(TICK)
      .forEach((text, i) => {
        if (i) this.#tick();
        if (text && (this.isInTune?.() ?? true)) this.#receive(text);
      });
  }

  #tick() {
    this.ms += TICK_MS;
    this.#burst = 0;
    if (this.ms >= this.#laterAt) {
      this.#laterAt = Infinity;
      this.say(this.printsLater);
    }
    const said = this.ms < this.#deafUntil ? "" : this.#unsent;
    this.#unsent = this.#unsent.slice(said.length);
    this.#send(Buffer.from(said + TOCK, "latin1"));
  }

  /** What arrives within one tick must fit the buffer. */
  #receive(text) {
    for (const character of text) {
      if (this.cutWhen?.(this.heard)) return this.#sockets.forEach((socket) => socket.destroy());
      const isLost = this.losesIn?.(this.heard);
      this.heard += character;
      this.longestBurst = Math.max(this.longestBurst, ++this.#burst);
      if (this.#burst > this.bufferBytes || this.ms < this.#deafUntil) this.overrun++;
      else if (!isLost) this.#take(character);
    }
  }

  #take(character) {
    if (character === "\x03") this.#line = "";
    else if (character === "\n" && !isOpen(this.#line)) this.#runLine();
    else if (character !== "\x10") this.#line += character;
  }

  evaluate(line) {
    runInContext(line, this.#context);
  }

  #runLine() {
    const line = this.#line;
    this.#line = "";
    try {
      this.evaluate(line);
    } catch (error) {
      this.say(`Uncaught ${error}\n    at REPL (:1:1)\n${line.slice(0, 60)}\n^\n`);
    }
  }

  serve(onOutput) {
    this.#send = onOutput;
  }

  /** Serves the console on a loopback port, and returns the port's address. */
  async listen() {
    this.#server = createServer({ noDelay: true }, (socket) => {
      this.#sockets.add(socket);
      socket.on("data", (data) => this.type(data));
      socket.on("close", () => this.#sockets.delete(socket)).on("error", () => {});
      this.serve((bytes) => socket.write(bytes));
    });
    await once(this.#server.listen(0, "127.0.0.1").unref(), "listening");
    return `tcp://127.0.0.1:${this.#server.address().port}`;
  }

  /** The mock, having run the last script with what is in Storage. */
  onMock(options) {
    const board = new MockBoard({ ...options, modules: Object.fromEntries(this.files) });
    for (const [name, content] of this.files) board.storage.set(name, content);
    board.run(this.started.at(-1));
    return board;
  }

  async close() {
    await once(this.#server.close(), "close");
  }
}
