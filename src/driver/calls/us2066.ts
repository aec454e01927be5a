import type { Us2066Calls } from "../api";
import { inRange, oneOf } from "../checks";
import { Look, Panel, sendLook, sendPanel } from "../controller/us2066";
import { commit, forget } from "../screen";
import type { Calls, Self } from "../state";
import { rowMask } from "./modes";

/** Made for each US2066, so that a WS0010 spends no memory on them. */
export const us2066Calls = (d: Self): Calls<Us2066Calls> => {
  const setLook = (bit: Look, on: unknown): void => {
    d.look = on ? d.look | bit : d.look & ~bit;
    sendLook(d);
    // A new direction applies only to what is written after it.
    if (bit & (Look.Mirror | Look.Rotated)) forget(d);
    commit(d, true);
  };
  return {
    setReverse: (on) => setLook(Look.Reverse, on),
    setGlyphBlink: (on) => setLook(Look.GlyphBlink, on),
    setMirror: (on) => setLook(Look.Mirror, on),
    setRotation: (degrees) => setLook(Look.Rotated, oneOf("rotation", "" + degrees, "0 180")),
    setDoubleHeight(layout) {
      d.tallRows =
        d.rows > 2 ? oneOf("layout", layout, "off bottom middle both top") : oneOf("layout", layout, "off top") * 4;
      setLook(0 as Look, 0);
    },
    fade(mode, step) {
      const kind = oneOf("fade", mode, "off out pulse");
      const frames = inRange("step", step === undefined ? 0 : step, 0, 15);
      sendPanel(d, [Panel.Fade, (d.fading = kind && ((kind + 1) << 4) | frames)]);
    },
    scrollDots(dots, rows) {
      const mask = rowMask(d, rows);
      d.dots = inRange("dots", dots, 0, 48);
      d.dotRows = mask;
      setLook(0 as Look, 0);
    },
  };
};
