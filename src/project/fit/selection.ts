// The least of the driver that a project can need. Whatever cannot be told from its source is kept.
import { busesOf, type DriverModel, findModel, isUs2066, MODELS } from "../../build/models.js";
import { BUSES, EXTRAS, type Selection, type Trim, trimmed } from "../../build/selection.js";
import { romCodes, US2066_FONTS, WS0010_FONTS } from "../../data/roms.js";
import type { Project } from "../project.js";
import { UNSET } from "./flow.js";
import { Usage } from "./usage.js";
import { fixedValues, textOf } from "./values.js";

/** Which argument of each call is shown as text. */
const TEXT_ARGUMENT: Record<string, number> = { print: 0, show: 0, measure: 0, line: 1, field: 3, marquee: 3 };

/** What the user says stands in place of what the source does, except that extras add to it. */
export type Hints = Partial<Trim> & Pick<Trim, "board">;

export interface Fit {
  selection: Selection;
  /** Why more was kept than may be needed, a sentence each. */
  doubts: string[];
}

const unique = <Item>(items: Item[]): Item[] => [...new Set(items)];
const words = (text = ""): string[] => text.split(" ").filter(Boolean);

const fontsOfController = (model: DriverModel): string[] => (isUs2066(model) ? US2066_FONTS : WS0010_FONTS);

/** Those that have the bus and the fonts that the user named. With none, it is all, and `trimmed` says what is wrong. */
function possibleModels({ bus, fonts = [] }: Hints): DriverModel[] {
  const has = (names: string[], name: string): boolean =>
    names.some((each) => each.toLowerCase() === name.toLowerCase());
  const suited = MODELS.filter(
    (model) => (!bus || has(busesOf(model), bus)) && fonts.every((font) => has(fontsOfController(model), font)),
  );
  return suited.length ? suited : MODELS;
}

function modelsOf(usage: Usage, hints: Hints, doubts: string[]): DriverModel[] {
  if (!usage.knowsConnections) return possibleModels(hints);
  return usage.connections.flatMap(({ models, call }) => {
    if (!models) doubts.push(`${usage.placeOf(call)} names its model only at run time, so all are kept; see --model`);
    try {
      return models?.map(modelNamed) ?? possibleModels(hints);
    } catch (error) {
      throw new Error(`${usage.placeOf(call)}: ${(error as Error).message}`, { cause: error });
    }
  });
}

/** A geometry needs no row of the table, only its controller, which a model that has all of its buses brings. */
export function modelNamed(name: string): DriverModel {
  const controller = name.toUpperCase();
  if (controller !== "WS0010" && controller !== "US2066") return findModel(name);
  return MODELS.find((model) => model.kind === controller && !model.oneWiring)!;
}

/** The fonts of `model`'s controller that may be asked for, the default first if it is among them. */
function fontsOf(usage: Usage, model: DriverModel, { board }: Hints): string[] {
  const [usual] = trimmed({ model: model.family, board }).fonts;
  const all = unique([usual, ...fontsOfController(model)]);
  const setLater = (usage.calls.get("setFont") ?? []).map(
    (values) => values && fixedValues(usage.flow.sourcesOf(values[0] ?? UNSET)),
  );
  const lists = [...usage.connections.map(({ fonts }) => fonts), ...setLater];
  if (usage.anyCall || !usage.knowsConnections || lists.includes(undefined)) return all;
  const wanted = lists.flat().map((font) => (font ?? usual).toLowerCase());
  return all.filter((font) => wanted.includes(font.toLowerCase()));
}

/** All the fixed text that those calls may show, in no order; or nothing, if they may show any other. */
function textShownBy({ calls, flow }: Usage, names: string[]): string | undefined {
  const texts = names.flatMap((name) =>
    (calls.get(name) ?? []).map((values) => values && textOf(flow, values[TEXT_ARGUMENT[name]] ?? UNSET)),
  );
  return texts.includes(undefined) ? undefined : texts.join("");
}

/** Even ASCII may have to be drawn: the Japanese ROM has no backslash. */
function isPlain(text: string | undefined, fonts: string[]): boolean {
  const roms = fonts.map(romCodes);
  const isInEveryRom = (character: string): boolean =>
    "\r\n".includes(character) || (/[ -~]/.test(character) && roms.every((rom) => rom.has(character)));
  return text !== undefined && [...text].every(isInEveryRom);
}

/** Any but the usual Latin, Greek and Cyrillic letters, signs and kana; or bytes that could spell one in UTF-8. */
const mayHaveRareLetters = (text: string | undefined): boolean =>
  text === undefined ||
  /[^\0-\u017f\u0384-\u045f\u2000-\uffff]/.test(text) ||
  (/[\xc2-\xe1]/.test(text) && /[\x80-\xbf]/.test(text));

function extrasOf(usage: Usage, fonts: string[]): string[] {
  const { connections, calls, emptyKeys } = usage;
  if (!usage.knowsConnections) return Object.keys(EXTRAS);
  const mayBeSet = ([name, value]: string[]): boolean =>
    // A build refuses the name of an option that it lacks, even with no value.
    (!value && emptyKeys.has(name)) ||
    connections.some((connection) => (value ? connection.mayBe(name, value) : connection.mayHave(name)));
  const mayBeCalled = (name: string): boolean => usage.anyCall !== undefined || calls.has(name);
  const shown = textShownBy(usage, Object.keys(TEXT_ARGUMENT));
  // No call or option of theirs gives these away.
  const implied: Record<string, boolean> = {
    glyphs: !isPlain(shown, fonts),
    text: mayHaveRareLetters(shown) || !isPlain(textShownBy(usage, ["print"]), fonts),
    geometry: connections.some(({ mayHaveGeometry }) => mayHaveGeometry),
    background: connections.some(({ hasCallback }) => hasCallback),
    expander: connections.some(({ mayHaveVirtualPins }) => mayHaveVirtualPins),
  };
  return Object.entries(EXTRAS)
    .filter(
      ([name, extra]) =>
        implied[name] ||
        words(extra.calls).some(mayBeCalled) ||
        words(extra.options).some((option) => mayBeSet(option.split(":"))),
    )
    .map(([name]) => name);
}

export function fit(project: Project, hints: Hints): Fit {
  const usage = new Usage(project);
  const doubts = usage.anyCall ? [`${usage.anyCall}, so every call is kept`] : [];
  if (usage.unseenConnect) doubts.push(`${usage.unseenConnect} passes connect on, so every part is kept`);
  else if (!usage.connections.length) doubts.push("no call of connect was found, so every part is kept");

  const models = hints.model ? [findModel(hints.model)] : unique(modelsOf(usage, hints, doubts));
  const fonts = models.map((model) => (hints.fonts?.length ? hints.fonts : fontsOf(usage, model, hints)));
  const trimmedFor = (extras: string[]): Selection[] =>
    models.map(({ family }, i) => trimmed({ ...hints, model: family, fonts: fonts[i], extras }));
  const fontNames = unique(trimmedFor([]).flatMap((part) => part.fonts));
  const parts = trimmedFor([...extrasOf(usage, fontNames), ...(hints.extras ?? [])]);
  const busesUsed = usage.knowsConnections ? usage.connections.flatMap(({ buses }) => buses) : BUSES;
  const selection = {
    ...parts[0],
    models,
    buses: hints.bus ? parts[0].buses : unique(busesUsed),
    fonts: fontNames,
    extras: unique(parts.flatMap(({ extras }) => extras)),
    fitted: true,
  };
  return { selection, doubts };
}

/** As the options of `charoled build` would name it. */
export function describe({ models, buses, fonts, extras }: Selection): string {
  const names = models.length === MODELS.length ? "every model" : models.map(({ family }) => family).join(", ");
  const parts = Object.keys(EXTRAS).filter((extra) => extras.includes(extra));
  return `${names} on ${buses.join(", ")}; font ${fonts.join(", ")}; with ${parts.join(", ") || "no extras"}`;
}
