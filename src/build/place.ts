// Places in a user's files.

/** Lines count from 1, and columns from 0. */
export interface Place {
  file: string;
  line: number;
  column: number;
}

/** Where a place in compiled source came from; undefined for code that the compiler added. */
export type Origin = (line: number, column: number) => Place | undefined;

export class PlacedError extends Error {
  constructor(
    readonly place: Place,
    readonly problem: string,
    options?: ErrorOptions,
  ) {
    super(`${place.file}:${place.line}: ${problem}`, options);
  }
}

/** Runs something that walks a file's code, and blames that file if the host's stack overflows. */
export function withinStack<Result>(file: string, walk: () => Result): Result {
  try {
    return walk();
  } catch (error) {
    if (error instanceof RangeError) throw new Error(`${file}: its code nests too deeply`, { cause: error });
    throw error;
  }
}
