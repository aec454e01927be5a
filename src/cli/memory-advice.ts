// What to do when a board's memory runs out.
import { type Board, firmwareFactsOf } from "../data/boards.js";
import type { Values } from "./command.js";
import type { Driver } from "./driver.js";

export function memoryAdvice(board: Board, values: Values, extent?: Driver["extent"]): string {
  const ways = [
    extent && extent !== "fitted" && "send only what the script uses of the driver, with --fit",
    !values.save && "keep the script's code in flash, with --save",
    firmwareFactsOf(board).quirks.includes("spareBluetooth") &&
      "run ESP32.enableBLE(false) once, which about doubles the blocks",
    "keep long lists in typed arrays, and call connect once for each display",
  ];
  return `To make room: ${ways.filter(Boolean).join("; ")}`;
}
