// A stand-in board whose console is the mock's interpreter, so that what is typed reaches a display.
import { readBoard } from "../../dist/build.js";
import { MockBoard } from "../../dist/mock.js";
import { StandInBoard } from "./stand-in-board.js";

/** The mock has no addresses. Here a buffer is its own. */
const ADDRESSES = "E.getAddressOf = buffer => [buffer, 1]; E.memoryArea = address => E.toString(address[0]);";

export class MockConsole extends StandInBoard {
  /** How often the saved program was started. */
  loads = 0;
  #afterLine;

  /** `setUp` is a script that runs after every reset. */
  constructor({ board = "pico", setUp = "", files = {}, ...options } = {}) {
    super(options);
    this.profile = readBoard(board);
    const restart = (then) => () => void (this.#afterLine = then);
    this.mock = new MockBoard({
      board,
      strict: false,
      setUp: [{ source: ADDRESSES + setUp, file: "set-up" }],
      onPrint: (line) => this.say(`${line}\n`),
      onWarning() {},
      globals: { reset: restart(() => this.resets++), load: restart(() => this.loads++) },
    });
    this.files = this.mock.storage;
    for (const [name, content] of Object.entries(files)) this.files.set(name, content);
  }

  /** Wires a module as the board's profile says, or as `wiring` does. */
  wire(model, bus, wiring = {}) {
    return this.mock.attach({ model, ...(bus && this.profile.wirings[bus].pins), ...wiring });
  }

  evaluate(line) {
    this.#afterLine = undefined;
    this.mock.run(line);
    this.mock.advance(1);
    if (!this.#afterLine) return;
    this.mock.reset();
    this.#afterLine();
  }
}
