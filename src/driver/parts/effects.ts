// The looks that only some controllers can give.
import type { EffectCalls } from "../api";
import { oneOf, whole } from "../checks";
import type { Controller, Effects } from "../controller/controller";
import type { Screen } from "../screen/screen";

export const effectCalls = (screen: Screen, chip: Controller): EffectCalls => {
  const set = (effects: Partial<Effects>): void => screen.commit(chip.setEffects!(effects));

  /** A new direction applies only to what is written after it. To lend the glass makes `commit` draw it all anew. */
  const turn = (effects: Partial<Effects>): void => {
    if (chip.setEffects!(effects)) screen.lend({});
    screen.commit();
  };

  return {
    setReverse: (on) => set({ reversed: !!on }),
    setGlyphBlink: (on) => set({ glyphBlink: !!on }),
    setMirror: (on) => turn({ mirrored: !!on }),
    setRotation: (degrees) => turn({ rotated: !!oneOf("rotation", "" + degrees, "0 180") }),
    setDoubleHeight(layout) {
      // On two rows there is only the last layout.
      const fourRows = screen.lastRow > 1;
      set({
        tallRows: fourRows
          ? oneOf("layout", layout, "off bottom middle both top")
          : oneOf("layout", layout, "off top") * 4,
      });
    },
    fade(mode, step) {
      chip.setEffects!({ fading: oneOf("fade", mode, "off out pulse"), fadeStep: whole("step", step ?? 0, 0, 15) });
      screen.revive();
    },
    scrollDots: (dots, rows) => set({ dotRows: chip.maskOf!(rows), dots: whole("dots", dots, 0, 48) }),
  };
};
