// A board's Storage: what it holds, how much room it has, and the steps that write to it.
import { crc32 } from "node:zlib";
import type { BoardConsole, Step } from "./console.js";

export const STORAGE = 'require("Storage")';
const PIECE_BYTES = 384;
const LONGEST_NAME = 28;
const HEADER_BYTES = 32;

export interface Holdings {
  /** Those of the files that were asked about that are there. */
  files: Map<string, { size: number; crc: number }>;
  /** What would be free after a compaction. */
  spareBytes: number;
}

export const isFileName = (name: string): boolean => name.length <= LONGEST_NAME && /^[ -~]+$/.test(name);

/** The room that a file takes: a header, and whole words. */
export const footprint = (size: number): number => HEADER_BYTES + Math.ceil(size / 4) * 4;

/** Content has a character for each byte. */
const crcOf = (content: string): number => crc32(Buffer.from(content, "latin1"));

export async function askHoldings(board: BoardConsole, names: string[]): Promise<Holdings> {
  const describe = `function(n){var f=${STORAGE}.read(n);return f===undefined?0:[f.length,E.CRC32(f)]}`;
  const result = `[${JSON.stringify(names)}.map(${describe}),${STORAGE}.getStats()]`;
  const [found, stats] = (await board.ask({ code: "", result })) as [(0 | number[])[], Record<string, number>];
  return {
    files: new Map(found.flatMap((file, i) => (file ? [[names[i], { size: file[0], crc: file[1] }]] : []))),
    spareBytes: stats.totalBytes - stats.fileBytes,
  };
}

export function holds({ files }: Holdings, name: string, content: string): boolean {
  const file = files.get(name);
  return file?.size === content.length && file.crc === crcOf(content);
}

/** Each piece travels as base64, so no text can be taken for code or be encoded again. */
export function pieces(content: string): { text: string; expression: string; offset: number }[] {
  return Array.from({ length: Math.ceil(content.length / PIECE_BYTES) }, (_, i) => {
    const text = content.slice(i * PIECE_BYTES, (i + 1) * PIECE_BYTES);
    return { text, expression: `atob("${btoa(text)}")`, offset: i * PIECE_BYTES };
  });
}

export const verify = (expression: string, content: string): Step => ({
  code: `if (E.CRC32(${expression}) != ${crcOf(content)}) throw Error("the upload was damaged on the way");`,
});

export const erase = (name: string): Step => ({ code: `${STORAGE}.erase(${JSON.stringify(name)});` });

/**
 * Compaction moves files, and on some boards the functions of a running module are left pointing at the old place. So
 * it is done now, while nothing runs, and there is no gap left for the script's own writes to close later.
 */
export const COMPACT: Step = { code: `if (${STORAGE}.getStats().trashBytes) ${STORAGE}.compact();`, slow: true };

/** The file must not be there yet. */
export function store(name: string, content: string): Step[] {
  if (!isFileName(name))
    throw new Error(`${name} cannot be a Storage file's name: use up to ${LONGEST_NAME} ASCII characters`);
  const file = JSON.stringify(name);
  const writes = pieces(content).map(({ text, expression, offset }) => ({
    code: `${STORAGE}.write(${file}, ${expression}, ${offset}, ${content.length});`,
    done: `E.CRC32(${STORAGE}.read(${file}, ${offset}, ${text.length}) || "") == ${crcOf(text)}`,
  }));
  return [...writes, verify(`${STORAGE}.read(${file})`, content)];
}
