// What the driver knows of a module. The table is src/data/models.ts.
import type { Geometry, Panel } from "../api";
import type { Protocols } from "../bus/choose";
import { Limit, oneOf, whole } from "../checks";
import { wordsOf } from "../strings";

/** What the modules with one controller have in common. */
export interface Family extends Panel, Protocols {
  /** The place of its controller among all that there are. */
  dialect: number;
  /** A font's place in this list is the number that the chip takes. */
  fonts: string;
  font: string;
  powerUpMs: number;
  /** The sheet's time for a byte, in µs. */
  waitUs: number;
  /** The cells in a line of the chip's memory. */
  lineCells: number;
  /** The place in `TABLE.wirings` of the one to take when the options point to none. */
  wiring: number;
  /** The options that only it takes, and the settings that only its geometries do. Each has a space before it. */
  options: string;
  settings: string;
  /** Why it cannot serve some calls. */
  lacks: string;
}

/** Where a model departs from its family. */
export interface Variant extends Partial<Family> {
  /** The place of that family in the table. */
  family: number;
  /** It has only the family's usual wiring. */
  oneWiring?: boolean;
  /** Register DC, which must match the module's circuit. */
  vsl?: number;
}

export interface Model extends Family, Pick<Variant, "oneWiring" | "vsl"> {
  cols: number;
  rows: number;
  /** The bits of Function Set for a one-line mode. */
  lineMode?: number;
}

const families = (): Family[] => TABLE.families;

export const knownModel = (given: unknown): Model => {
  const partNumbers = TABLE.partNumbers;
  const name = ("" + given).toUpperCase().replace(/^EA./, "");
  const at = wordsOf(partNumbers).findIndex((start) => name.startsWith(start));
  if (at < 0) oneOf("model", given, partNumbers + TABLE.geometryHint);
  const variant = TABLE.variants[+TABLE.partVariants[at]];
  return Object.assign(families()[variant.family], variant, { cols: TABLE.partCols[at], rows: +TABLE.partRows[at] });
};

export const ownModel = (geometry: Geometry): Model => {
  const model = families()[oneOf("controller", geometry.controller, TABLE.controllers)] as Model;
  // Each setting but the first, `controller`, is a number.
  for (const setting in geometry)
    if (oneOf("model setting", setting, "controller cols rows" + model.settings))
      model[setting as "cols"] = whole(setting, geometry[setting as "cols"], 0, Limit.Byte);
  // The chips drive 80 cells.
  whole("cols", model.cols, 1, whole("rows", model.rows, 1, 4) > 2 ? 20 : model.lineCells);
  whole("direction", model.direction ?? 4, 4, 7);
  return model;
};

/** The cells of a row, hidden ones too. Where a line is long enough for two rows, a third and a fourth take them. */
export const fullReach = (model: Model): number =>
  model.rows > 2 && model.lineCells > 20 ? model.cols : model.lineCells;
