import type { GraphicsCalls } from "../api";
import type { Controller } from "../controller/controller";
import type { Hooks } from "../screen/hooks";
import { toByteString } from "../natives";
import type { Screen } from "../screen/screen";

const enum Canvas {
  /** The controller drives this many cells and rows, whatever the glass has. */
  Cols = 20,
  Rows = 2,
  CellWidth = 5,
  CellHeight = 8,
}

export const graphicsCalls = (screen: Screen, chip: Controller, hooks: Hooks, cols: number): GraphicsCalls => ({
  graphics() {
    const width = Math.min(cols, Canvas.Cols) * Canvas.CellWidth;
    const bands = screen.rowNumbers.slice(0, Canvas.Rows);
    /** The columns that the chip has for each band. */
    const held = bands.map(() => "");
    const canvas = Graphics.createArrayBuffer(width, bands.length * Canvas.CellHeight, 1, {
      vertical_byte: true,
      msb: false,
    });
    let flipped = "";

    const sendBands = (): void => {
      for (const band of bands) {
        const old = held[band];
        held[band] = flipped.substr(band * width, width);
        if (held[band] != old) chip.writeColumns!(band, held[band], old);
      }
    };

    const picture = {
      repaint(): void {
        screen.lend(picture);
        chip.darken();
        chip.showPicture!(true);
        held.fill("");
        sendBands();
        chip.light();
      },
    };

    canvas.flip = () => {
      const before = flipped;
      // With a second argument, E.toString copies the bytes rather than sharing them.
      flipped = toByteString(canvas.buffer, "");
      const isNew = screen.borrower !== picture;
      if (isNew) picture.repaint();
      else sendBands();
      screen.revive();
      if (hooks.called) hooks.called(isNew || flipped != before);
    };
    return canvas;
  },
});
