// The mock board under Node, where a profile or a script can be a file.
import { readFileSync } from "node:fs";
import { moduleFor } from "../build/module.js";
import { asText } from "../build/tokens.js";
import { readBoard } from "../data/boards.js";
import { builtFile } from "../data/files.js";
import { printable } from "../data/text.js";
import { CoreBoard, type CoreOptions } from "./core.js";
import { readProgram } from "./load.js";

export interface BoardOptions extends Omit<CoreOptions, "profile" | "driver" | "menu" | "asText"> {
  /** A profile's name or path. Without one the board has every pin, and the Pico's wirings. */
  board?: string;
}

export class MockBoard extends CoreBoard {
  constructor({ board, ...options }: BoardOptions = {}) {
    super({
      onWarning: (warning) => console.warn(`charoled: warning: ${printable(warning)}`),
      ...options,
      profile: board ? readBoard(board) : undefined,
      driver: () => moduleFor(board),
      menu: (name) => readFileSync(builtFile(name), "utf8"),
      asText,
    });
  }

  /** Runs a script file, with the modules beside it. */
  load(path: string): this {
    return this.upload(readProgram(path));
  }
}
