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

/** A UTF-8 sequence, or else one byte above ASCII. */
const HIGH_BYTES = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

const fromWindows1252 = (byte: string): string => WINDOWS_1252[byte.charCodeAt(0) - 0x80] ?? byte;

/** Reads a string of bytes as UTF-8 where it can be, and else as Windows-1252. A board's strings are such a mix. */
export const fromMixedBytes = (bytes: string): string =>
  bytes.replace(HIGH_BYTES, (run) => (run.length > 1 ? Buffer.from(run, "latin1").toString() : fromWindows1252(run)));

function decode(bytes: Buffer): string {
  // Without a byte-order mark, UTF-16 shows by the zero half of its ASCII.
  const zeros = (parity: number): number => bytes.filter((byte, i) => !byte && i % 2 === parity).length;
  const mark = bytes.subarray(0, 2).toString("hex");
  if (mark === "fffe" || zeros(1) > bytes.length / 4) return new TextDecoder("utf-16le").decode(bytes);
  if (mark === "feff" || zeros(0) > bytes.length / 4) return new TextDecoder("utf-16be").decode(bytes);
  const text = bytes.toString("latin1").replace(/^\xef\xbb\xbf/, "");
  // A UTF-8 file may have a stray byte pasted in, and Windows-1252 can look like UTF-8 here and there.
  const runs = text.match(HIGH_BYTES) ?? [];
  const isUtf8 = runs.filter((run) => run.length > 1).length * 2 >= runs.length;
  return isUtf8 ? fromMixedBytes(text) : text.replace(/[\x80-\x9f]/g, fromWindows1252);
}

/** Reads a file as editors save it: UTF-8, UTF-16 or Windows-1252, with any line ends. */
export function readTextFile(path: string): string {
  try {
    return decode(readFileSync(path)).replace(/\r\n?/g, "\n");
  } catch (error) {
    throw new Error(`cannot read ${path}: ${fileProblem(error)}`, { cause: error });
  }
}
