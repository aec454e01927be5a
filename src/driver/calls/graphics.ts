import type { GraphicsCalls } from "../api";
import { Away } from "../bus/link";
import { fail } from "../checks";
import { command, Doze, Op, sendChanges, sendControl } from "../controller/instructions";
import { sendMode } from "../controller/ws0010";
import type { Calls } from "../state";
import { toByteString } from "../natives";

export const graphicsCalls: Calls<GraphicsCalls> = {
  graphics() {
    const d = this;
    if (d.us2066) fail("a US2066 has no graphic mode");
    // The controller drives 100 columns and 16 rows, whatever the glass has.
    const width = Math.min(d.cols, 20) * 5;
    const bands = d.rows > 1 ? [0, 1] : [0];
    const canvas = Graphics.createArrayBuffer(width, bands.length * 8, 1, { vertical_byte: true, msb: false });
    let flipped = "";
    let held = "";
    // On four bits X is sent again after each zero, to break up runs of zero nibbles.
    const transfer = (x: Bytes, columns: string): void => {
      for (let at = 0; columns[at];)
        d.transfer((x as number) + at, columns.slice(at, (at = (d.narrow && columns.indexOf("\0", at) + 1) || width)));
    };
    const draw = (): void => {
      const before = d.graphic == draw && !d.astray ? held : "";
      if (!before) {
        d.away = Away.Yes;
        command(d, Op.Control);
        // A shift would move the picture too.
        command(d, Op.Home);
        d.graphic = draw;
        sendMode(d);
      }
      for (const band of bands) {
        const columns = flipped.substr(band * width, width);
        const old = before.substr(band * width, width);
        if (columns != old) {
          command(d, Op.CgramAddress | band);
          sendChanges({ transfer }, Op.DdramAddress, columns, old);
        }
      }
      if (!before) sendControl(d);
      if (HAS.widgets && d.wake && flipped != held) d.wake(Doze.Awake);
      held = flipped;
    };
    canvas.flip = () => {
      // With a second argument, E.toString copies the bytes rather than sharing them.
      flipped = toByteString(canvas.buffer, "");
      draw();
    };
    return canvas;
  },
};
