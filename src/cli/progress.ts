import { note } from "./command.js";

/** Gives a function to call after each of `count` steps. */
export function progressOver(count: number, label: string): () => void {
  let done = 0;
  let reported = -1;
  return () => {
    done++;
    const percent = Math.floor((done / count) * 10) * 10;
    if (percent === reported) return;
    reported = percent;
    if (process.stderr.isTTY) process.stderr.write(`${label} ${percent}%${percent === 100 ? "\n" : "\r"}`);
    else note(`${label} ${percent}%`);
  };
}
