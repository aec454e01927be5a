import type { Display, WidgetCalls } from "../api";
import { fail, inRange } from "../checks";
import { toText } from "../strings";
import { block, Block } from "./gauges";

export const bigDigits: Pick<WidgetCalls, "bigDigits"> & ThisType<Display> = {
  bigDigits(x, y, width, value) {
    // A piece is a space, a stroke at the top (1), the bottom (2) or both (3), a full block (4) or a dot (5).
    const pieces = [" ", block(0x14), block(2), "\xe2\x9a\x8c", block(Block.Full), "\xe2\x80\xa2"];
    const shapes = "414424 140242 334422 334224 424004 433224 433424 114004 434424 434224 2200 55 05 000000".split(" ");
    const halves = ["", ""];
    let wasWide = false;
    inRange("y", y, 0, this.rows - 2);
    for (const character of toText(value).substr(0, 80).split("")) {
      const shape = shapes["0123456789-:. ".indexOf(character)] || fail("big digits have no " + character);
      const wide = shape.length > 2;
      shape.split("").forEach((piece, i) => {
        const cols = shape.length / 2;
        halves[(i / cols) | 0] += (wide && wasWide && !(i % cols) ? " " : "") + pieces[+piece];
      });
      wasWide = wide;
    }
    this.field(x, y, width, halves[0]);
    this.field(x, y + 1, width, halves[1]);
  },
};
