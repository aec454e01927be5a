import type { Us2066Calls } from "../api";
import { Away } from "../bus/link";
import { inRange, oneOf } from "../checks";
import { Look, Panel, sendLook } from "../controller/us2066";
import { commit } from "../screen";
import type { Self } from "../state";
import { rowMask } from "./modes";

/** Made for each US2066, so that a WS0010 spends no memory on them. */
export const us2066Calls = (d: Self): Us2066Calls => {
  const setLook = (bit?: Look, on?: unknown): void => {
    d.look = on ? d.look | bit! : d.look & ~bit!;
    // A new direction applies only to what is written after it.
    if (bit! >= Look.Mirror) d.away = Away.Yes;
    sendLook(d);
    commit(d, true);
  };
  return {
    setReverse: (on) => setLook(Look.Reverse, on),
    setGlyphBlink: (on) => setLook(Look.GlyphBlink, on),
    setMirror: (on) => setLook(Look.Mirror, on),
    setRotation: (degrees) => setLook(Look.Rotated, oneOf("rotation", "" + degrees, "0 180")),
    setDoubleHeight(layout) {
      d.tallRows =
        oneOf("layout", layout, d.rows > 2 ? "off bottom middle both top" : "off top") * (d.rows > 2 ? 1 : 4);
      setLook();
    },
    fade(mode, step) {
      const kind = oneOf("fade", mode, "off out pulse");
      const frames = inRange("step", step ?? 0, 0, 15);
      sendLook(d, [Panel.Fade, (d.fading = kind && ((kind + 1) << 4) | frames)]);
    },
    scrollDots(dots, rows) {
      const mask = rowMask(d, rows);
      d.dots = inRange("dots", dots, 0, 48);
      d.dotRows = mask;
      setLook();
    },
  };
};
