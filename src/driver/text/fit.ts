import { isLongerThan } from "../strings";
import type { Encoder, Fitted } from "./encoder";

const enum Slack {
  /** A letter that is cut in two gives at most this many wrong cells. */
  Cells = 3,
  Bytes = 8,
}

/** Decodes twice as many bytes each time, until there are enough cells. @apart */
export const fitDecoded = (encoder: Encoder, text: string, width: number): Fitted => {
  let size = width + Slack.Bytes;
  let line, cells;
  do {
    size *= 2;
    line = text.substr(0, size);
    line = line.substr(0, (line + "\n").indexOf("\n"));
    cells = encoder.cellsOf(line);
  } while (isLongerThan(line, size - 1) && !isLongerThan(cells, width + Slack.Cells));
  return {
    cells: encoder.cut ? encoder.cut(cells, width) : cells.substr(0, width),
    complete: !isLongerThan(cells, width) && line == text,
  };
};
