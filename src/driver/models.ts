import type { Geometry } from "./api";
import { inRange, Limit, oneOf } from "./checks";
import type { Us2066 } from "./controller/us2066";

/** The last digit of a row in the model table. */
const enum Kind {
  Ws0010Slow,
  Ws0010Fast,
  Us2066,
  Us2066SequentialPins,
  Us2066Flipped,
}

/** Gives the chip its model's geometry and panel settings. Returns the sheet's time for a byte, in µs. */
export const applyModel = (chip: Us2066): number => {
  const model = chip.model as Geometry;
  const custom = HAS.everything && model instanceof Object;
  const families = TABLE.families;
  const name = ("" + model).toUpperCase().replace(/^EA./, "");
  // Two digits of columns, one of rows, and the kind.
  const digits = custom
    ? 0
    : +TABLE.models.substr(
        oneOf("model", families.split(" ").find((family) => name.startsWith(family)) || model, families) * 4,
        4,
      );
  const kind = custom ? oneOf("controller", model.controller, "WS0010 US2066") * Kind.Us2066 : digits % 10;

  chip.cols = (digits / 100) | 0;
  chip.rows = ((digits / 10) | 0) % 10;
  if (HAS.us2066 && (chip.us2066 = kind >= Kind.Us2066)) {
    chip.direction = kind == Kind.Us2066Flipped ? 5 : 6;
    chip.segPins = kind == Kind.Us2066SequentialPins ? 0 : 0x10;
  }
  if (custom) {
    for (const setting in model)
      if (
        oneOf("model setting", setting, "controller cols rows" + (kind ? " direction segPins clock phase vcomh" : ""))
      )
        chip[setting as "cols"] = inRange(setting, model[setting as "cols"], 0, Limit.Byte);
    inRange("cols", chip.cols, 1, inRange("rows", chip.rows, 1, 4) > 2 || kind ? 20 : 40);
    if (kind) inRange("direction", chip.direction, 4, 7);
  }
  return kind ? 0 : 600;
};
