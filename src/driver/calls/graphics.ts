import type { GraphicsCalls } from "../api";
import { send } from "../bus/link";
import { fail } from "../checks";
import { Entry, Op, sendControl, sendSlow } from "../controller/instructions";
import { sendMode, writeColumns } from "../controller/ws0010";
import { forEachChange } from "../diff";
import type { Calls } from "../state";

export const graphicsCalls: Calls<GraphicsCalls> = {
  graphics() {
    const d = this;
    if (d.us2066) fail("a US2066 has no graphic mode");
    // The controller drives 100 columns and 16 rows, whatever the glass has.
    const width = Math.min(d.cols, 20) * 5;
    const bands = Math.min(d.rows, 2);
    const canvas = Graphics.createArrayBuffer(width, bands * 8, 1, { vertical_byte: true, msb: false });
    let flipped = "";
    let held = "";
    const draw = (): void => {
      const entering = !d.graphic || d.reflip != draw;
      const before = entering ? "" : held;
      held = "";
      if (entering) {
        d.away = true;
        send(d, [Op.Control, Entry.Plain]);
        // A shift would move the picture too.
        if (!d.graphic) sendSlow(d, Op.Home);
        d.graphic = true;
        d.reflip = draw;
        sendMode(d);
      }
      for (let band = 0; band < bands; band++) {
        const columns = flipped.substr(band * width, width);
        const old = before.substr(band * width, width);
        if (!old) writeColumns(d, band, 0, columns);
        else if (columns != old) forEachChange(columns, old, (x, run) => writeColumns(d, band, x, run));
      }
      held = flipped;
      if (entering) sendControl(d);
    };
    canvas.flip = () => {
      const before = flipped;
      // In an array, so that E.toString copies the bytes rather than sharing them.
      flipped = E.toString([new Uint8Array(canvas.buffer)]);
      draw();
      if (HAS.widgets && d.wake && flipped != before) d.wake();
    };
    return canvas;
  },
};
