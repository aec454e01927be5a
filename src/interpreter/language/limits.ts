// Stops a script that runs or allocates without end.
import { describeSize, MB } from "../../data/limits.js";
import { Halt } from "./errors.js";
import { JsArray } from "./values.js";
import { View } from "./view.js";

/** The size of one of the interpreter's variables, each of which is a name, a small value or a piece of a string. */
export const BLOCK_BYTES = 16;
/** Many times the memory of any board that has a profile. */
export const DEFAULT_MEMORY_BYTES = 4 * MB;
const LARGEST_VALUE_BYTES = 16 * MB;
const STEPS_BETWEEN_LOOKS = 256;

const outOfMemory = (limit: number): Halt =>
  new Halt(`stopped a script that took more than the mock's memory limit of ${describeSize(limit)}`);

/** Refuses one huge string or buffer before it is made. */
export function checkLength(bytes: number): void {
  if (bytes > LARGEST_VALUE_BYTES) throw outOfMemory(LARGEST_VALUE_BYTES);
}

export const checkItemCount = (count: number): void => checkLength(count * BLOCK_BYTES);

/** About how many bytes a new value takes, less what it holds. */
export function sizeOf(value: unknown): number {
  if (typeof value === "string" || value instanceof View) return value.length;
  return value instanceof JsArray ? value.items.length * BLOCK_BYTES : 0;
}

export class Limits {
  private deadline = Infinity;
  private stepsLeft = STEPS_BETWEEN_LOOKS;
  private allocated = 0;

  constructor(
    private readonly timeoutMs: number,
    readonly memoryBytes: number,
    private readonly blocksInUse: (most: number) => number,
  ) {}

  /** The script gets its whole time again. */
  restartClock(): void {
    this.deadline = Date.now() + this.timeoutMs;
  }

  /** One turn of a loop, or one call. `bytes` is what it may have allocated beyond a few blocks. */
  step(bytes = 0): void {
    this.allocated += bytes + BLOCK_BYTES;
    this.stepsLeft--;
    if (this.stepsLeft <= 0 || this.allocated > this.memoryBytes) this.look();
  }

  /** Counting what is alive takes time in step with the limit, so it waits until that much has been allocated. */
  private look(): void {
    this.stepsLeft = STEPS_BETWEEN_LOOKS;
    if (this.allocated > this.memoryBytes) {
      this.allocated = 0;
      const most = this.memoryBytes / BLOCK_BYTES;
      if (this.blocksInUse(most) > most) throw outOfMemory(this.memoryBytes);
    }
    if (Date.now() > this.deadline)
      throw new Halt("stopped an endless loop; Espruino runs no timer until a script returns");
  }
}
