// Packs the model table for src/driver/setup/models.ts.
import { CONTROLLERS, type DriverModel, type WiringFacts, WIRINGS } from "../data/models.js";
import { busesOf, usualBus } from "./models.js";
import type { Selection } from "./selection.js";

type Kind = DriverModel["kind"];

export const kindsIn = ({ models }: Selection): Kind[] => [...new Set(models.map(({ kind }) => kind))];

/** The buses that the build drives a controller over. If it has none of a model's, the usual one serves to say so. */
export function busesIn({ models, buses, extras }: Selection, kind: Kind): string[] {
  const own = models.filter((model) => model.kind === kind);
  const possible = extras.includes("geometry") ? CONTROLLERS[kind].buses : own.flatMap(busesOf);
  const lacking = own.filter((model) => !busesOf(model).some((bus) => buses.includes(bus))).map(usualBus);
  return CONTROLLERS[kind].buses.filter(
    (bus) => (possible.includes(bus) && buses.includes(bus)) || lacking.includes(bus),
  );
}

export function wiringsIn(selection: Selection): WiringFacts[] {
  const used = kindsIn(selection).flatMap((kind) => busesIn(selection, kind));
  return WIRINGS.filter(({ buses }) => buses.some((bus) => used.includes(bus)));
}

const spaceBeforeEach = (names: string[]): string => names.map((name) => ` ${name}`).join("");

function packFamily(selection: Selection, kind: Kind): object {
  const { fonts, font, powerUpMs, waitUs, lineCells, startByte, controlByte, options, panel, lacks } =
    CONTROLLERS[kind];
  const kept = (name: string): boolean => selection.fonts.includes(name);
  const [usual] = busesIn(selection, kind);
  return {
    dialect: Object.keys(CONTROLLERS).indexOf(kind),
    // Fonts that are left out leave gaps, as a font's place is its number.
    fonts: fonts
      .map((name) => (kept(name) ? name : ""))
      .join(" ")
      .trimEnd(),
    font: selection.fonts.find((name) => fonts.includes(name)) ?? font,
    wiring: wiringsIn(selection).findIndex(({ buses }) => buses.includes(usual)),
    options: spaceBeforeEach(options),
    settings: spaceBeforeEach(Object.keys(panel)),
    ...{ powerUpMs, waitUs, lineCells, startByte, controlByte, lacks, ...panel },
  };
}

export function packModels(selection: Selection): object {
  const { models } = selection;
  const kinds = kindsIn(selection);
  const variantOf = ({ kind, oneWiring, own }: DriverModel): string =>
    JSON.stringify({ family: kinds.indexOf(kind), oneWiring, ...own });
  const variants = [...new Set(models.map(variantOf))];
  if (variants.length > 10) throw new Error("the models have more variants than there are digits");
  return {
    controllers: kinds.join(" "),
    families: kinds.map((kind) => packFamily(selection, kind)),
    variants: variants.map((variant): unknown => JSON.parse(variant)),
    partNumbers: models.map(({ family }) => family).join(" "),
    partCols: models.map(({ cols }) => cols),
    partRows: models.map(({ rows }) => rows).join(""),
    partVariants: models.map((model) => variants.indexOf(variantOf(model))).join(""),
    wirings: wiringsIn(selection).map(({ signs, needs, readPin, device }) => ({ signs, needs, readPin, device })),
  };
}
