import type { Display, WidgetCalls } from "../api";
import { fail, inRange } from "../checks";
import { toText } from "../strings";

export const bigDigits: Pick<WidgetCalls, "bigDigits"> & ThisType<Display> = {
  bigDigits(x, y, width, value) {
    // A piece is a space, a stroke at the top (1), the bottom (2) or both (3), a full block (4) or a dot (5).
    const pieces = " ,\xe2\x96\x94,\xe2\x96\x82,\xe2\x9a\x8c,\xe2\x96\x88,\xe2\x80\xa2".split(",");
    const shapes = "414424 140242 334422 334224 424004 433224 433424 114004 434424 434224 2200 55 05 000000".split(" ");
    inRange("y", y, 0, this.rows - 2);
    // Each half is worked out before either is shown. Two wide shapes have a blank column between them.
    const halves = [0, 1].map((half) => {
      let wasWide: unknown;
      return toText(value)
        .slice(0, 80)
        .replace(/./g, (character) => {
          const shape = shapes["0123456789-:. ".indexOf(character)] || fail("big digits have no " + character);
          const cols = shape.length / 2;
          return (+!!wasWide & +(wasWide = cols > 1) ? "0" : "") + shape.substr(half * cols, cols);
        })
        .replace(/./g, (piece) => pieces[+piece]);
    });
    halves.forEach((text, half) => this.field(x, y + half, width, text));
  },
};
