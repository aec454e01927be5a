// The board while it is borrowed for a check. The driver goes to its RAM, so nothing in its Storage ever changes.
import { minifiedModule } from "../../build/module.js";
import { trimmed } from "../../build/selection.js";
import type { Board } from "../../data/profile.js";
import type { BoardConsole, Step } from "../board/console.js";
import type { Memory } from "../board/memory.js";
import { LOAD, sendToRam } from "../board/start.js";
import { pieces, verify } from "../board/storage.js";
import { progressOver } from "../progress.js";
import { connectLines, type Hookup } from "./hookup.js";

/** Neither can be a user's: the module's name is too long for a Storage file. */
const MODULE = "the driver for charoled check";
const CODE = "global._charoledCheck";
const ANSWER = "global._charoledAnswer";

/** What a display and its tests take at their peak, beside the driver's code. test/board/check.test.js holds it. */
const WORKING_BLOCKS = { usual: 1300, forLargeGlass: 120, forEightLines: 200 };
const SMALL_GLASS_CELLS = 32;

const workingBlocks = ({ model, wires }: Hookup): number =>
  WORKING_BLOCKS.usual +
  (model.cols * model.rows > SMALL_GLASS_CELLS ? WORKING_BLOCKS.forLargeGlass : 0) +
  (wires.has("DB0") ? WORKING_BLOCKS.forEightLines : 0);

/** The other options have no bearing on the wires, and many need more of the driver. */
const TESTED_OPTIONS = ["model", "address", "backpack", "busy", "waitUs", "powerUpMs"];

const FORGET_DRIVER = `if (Modules.getCached().includes("${MODULE}")) Modules.removeCached("${MODULE}"); delete ${CODE};`;

/** What a trial gave, or the error that stopped it. */
export type Outcome<Value> = { value: Value; error?: undefined } | { value?: undefined; error: string };

/** In RAM its bytes are blocks too, so it goes without the passes that spend the one to save the other. */
const FOR_RAM = { speed: true, memory: false };

/** It shows only ASCII, so it goes without the text tables that reading otherwise brings in. */
function driverFor({ model, bus, options }: Hookup, board: Board): string {
  const least = trimmed({ model: model.family, bus, board });
  const geometry = typeof options.model === "object" ? ["geometry"] : [];
  return minifiedModule({ ...least, extras: ["selftest", "read", ...geometry], forCheck: true }, undefined, FOR_RAM);
}

export class Bench {
  /** `id` is the firmware's name for the board. No step starts once `signal` is aborted. */
  constructor(
    private readonly board: BoardConsole,
    private readonly profile: Board,
    private readonly id: string,
    readonly signal: AbortSignal,
  ) {}

  private ask(step: Step): Promise<unknown> {
    this.signal.throwIfAborted();
    return this.board.ask(step);
  }

  private async evaluate<Value>(expression: string): Promise<Value> {
    return (await this.ask({ code: "", result: expression, slow: true })) as Value;
  }

  /** Runs `statements` on the board, perhaps twice, and gives `result`. They go in pieces, as a console takes no long line. */
  async run<Value>(statements: string, result = "true"): Promise<Value> {
    const test = `(function () { ${statements.replace(/\n */g, " ")} ${ANSWER} = [${result}]; })`;
    for (const step of sendToRam(test)) await this.ask(step);
    // As a timer's own function it has the whole stack, which an Original needs.
    await this.ask({ code: `delete ${ANSWER}; setTimeout(eval(_upload), 0);`, done: ANSWER, slow: true });
    const answer = await this.evaluate<[Value] | null>(ANSWER);
    await this.ask({ code: `delete global._upload; delete ${ANSWER};` });
    if (!answer) throw new Error("a test stopped on the board, for want of memory or stack. No file was changed");
    return answer[0];
  }

  memory(): Promise<Memory> {
    return this.evaluate("process.memory()");
  }

  async wait(ms: number): Promise<void> {
    await this.board.listen(ms, () => this.signal.aborted);
    this.signal.throwIfAborted();
  }

  /** Stops the board's program, and any that runs even after a reset. */
  async clear(): Promise<void> {
    await this.board.reset();
    await this.ask({ code: "clearInterval(); clearWatch();" });
  }

  private async makeRoom(bytes: number, hookup: Hookup): Promise<void> {
    await this.ask({ code: FORGET_DRIVER });
    const { free, blocksize } = await this.memory();
    const needed = Math.ceil(bytes / blocksize) + workingBlocks(hookup);
    const lack = (what: string): Error => new Error(`there is no room for the check: ${what}. No file was changed`);
    if (free < needed && this.id !== "LINUX")
      throw lack(`it needs ${needed} blocks, and the board has ${free} free after a reset`);
    await this.ask({ code: `if (!${CODE}) ${CODE} = new Uint8Array(${bytes});`, slow: true });
    const inOnePiece = await this.evaluate(`E.getAddressOf(${CODE}, true) != 0`);
    if (!inOnePiece && this.id !== "LINUX") throw lack(`the board's memory has no ${bytes} bytes in one piece`);
  }

  async sendDriver(hookup: Hookup): Promise<void> {
    const driver = driverFor(hookup, this.profile);
    await this.makeRoom(driver.length, hookup);
    // Functions point into a memory area as they do into flash, where each would copy its part of a string. The Linux
    // port's addresses are too long for that, and its memory grows as needed.
    const source =
      this.id === "LINUX" ? `E.toString(${CODE})` : `E.memoryArea(E.getAddressOf(${CODE}, true), ${driver.length})`;
    const steps: Step[] = [
      ...pieces(driver).map(({ expression, offset }) => ({ code: `${CODE}.set(${expression}, ${offset});` })),
      verify(CODE, driver),
      { code: `Modules.addCached("${MODULE}", ${source});`, slow: true },
    ];
    const progress = progressOver(steps.length, "Sending the tests");
    for (const step of steps) {
      await this.ask(step);
      progress();
    }
  }

  /** Connects the display as `oled`, runs `statements`, and gives the value of `result`. Measuring the memory frees the last display. */
  attempt<Value>(hookup: Hookup, statements: string, result = "true"): Promise<Outcome<Value>> {
    const options = Object.fromEntries(
      Object.entries(hookup.options).filter(([name]) => TESTED_OPTIONS.includes(name)),
    );
    const trial = `process.memory();
      var outcome = {};
      try {
        ${connectLines({ ...hookup, options }, MODULE).join(" ")}
        ${statements}
        outcome.value = ${result};
      } catch (error) {
        outcome.error = "" + (error.message || error);
      }`;
    return this.run(trial, "outcome");
  }

  /** With no program to start, the pins stay as they are, and so does the glass. */
  async giveBack(hasProgram: boolean): Promise<void> {
    await this.board.ask(hasProgram ? LOAD : { code: FORGET_DRIVER });
  }
}
