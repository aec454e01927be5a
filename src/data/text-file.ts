import { readFileSync } from "node:fs";

/** Bytes 0x80 to 0x9F in Windows-1252. Node 20's own decoder reads them as Latin-1. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

const REASONS: Record<string, string> = {
  ENOENT: "no such file or folder",
  EISDIR: "it is a folder",
  EACCES: "permission denied",
};

/** Why a file could not be read or written, in plain words. */
export const fileProblem = (error: unknown): string =>
  REASONS[(error as NodeJS.ErrnoException).code ?? ""] ?? (error as Error).message;

function decode(bytes: Buffer): string {
  // Without a byte-order mark, UTF-16 shows by the zero half of its ASCII.
  const zeros = (parity: number): number => bytes.filter((byte, i) => !byte && i % 2 === parity).length;
  const mark = bytes.subarray(0, 2).toString("hex");
  if (mark === "fffe" || zeros(1) > bytes.length / 4) return new TextDecoder("utf-16le").decode(bytes);
  if (mark === "feff" || zeros(0) > bytes.length / 4) return new TextDecoder("utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return bytes.toString("latin1").replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252[byte.charCodeAt(0) - 0x80]);
  }
}

/** Reads a file as editors save it: UTF-8, UTF-16 or Windows-1252, with any line ends. */
export function readTextFile(path: string): string {
  try {
    return decode(readFileSync(path)).replace(/\r\n?/g, "\n");
  } catch (error) {
    throw new Error(`cannot read ${path}: ${fileProblem(error)}`, { cause: error });
  }
}
