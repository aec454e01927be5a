import type { Geometry } from "./api";
import { fail, inRange, Limit, oneOf } from "./checks";

export interface Model extends Geometry {
  /** The sheet's time for a byte. */
  byteUs: number;
}

/** The last digit of a row in the model table. */
const enum Kind {
  Ws0010Slow,
  Ws0010Fast,
  Us2066,
  Us2066SequentialPins,
  Us2066Flipped,
}

export const findModel = (model: string | Geometry): Model => {
  const custom = HAS.geometry && model && typeof model == "object";
  const rows = TABLE.models.split(" ");
  const row =
    custom ||
    rows.filter((entry) => ("" + model).toUpperCase().startsWith(entry.slice(0, -4)))[0] ||
    fail(`unknown model ${model}; use one of: ${rows.map((entry) => entry.slice(0, -4)).join(" ")}`);
  const digits = custom ? 0 : +(row as string).slice(-4);
  const kind = custom ? oneOf("controller", model.controller, "WS0010 US2066") * Kind.Us2066 : digits % 10;
  const found = { cols: (digits / 100) | 0, rows: ((digits / 10) | 0) % 10, byteUs: kind ? 0 : 600 } as Model;

  if (HAS.us2066 && kind >= Kind.Us2066) {
    found.direction = kind == Kind.Us2066Flipped ? 5 : 6;
    found.segPins = kind == Kind.Us2066SequentialPins ? 0 : 0x10;
    found.clock = 0x70;
    found.phase = 0x78;
    found.vcomh = 0x20;
  }
  if (custom) {
    for (const name in model)
      if (oneOf("model setting", name, "controller cols rows" + (kind ? " direction segPins clock phase vcomh" : "")))
        found[name as "cols"] = inRange(name, model[name as "cols"], 0, Limit.Byte);
    inRange("cols", found.cols, 1, inRange("rows", found.rows, 1, 4) > 2 || kind ? 20 : 40);
    if (kind) inRange("direction", found.direction, 4, 7);
  }
  return found;
};
