// The table that `charoled wiring` prints.
import { findModel, MODELS, usualBus } from "../../build/models.js";
import { GUIDE_BUSES, type GuideBus, type WiringGuide, wiringGuide } from "../../wiring/guide.js";
import { shippedBoard } from "../../data/profile.js";
import { byId, copyOnClick, element, sentence } from "./dom.js";

/** What the command prints for a pin that goes nowhere. */
const UNWIRED = "-";

function table(rows: WiringGuide["rows"]): HTMLElement {
  const head = element("tr", {}, ...["Pin", "Label", "Board"].map((title) => element("th", { scope: "col" }, title)));
  const body = rows.map(({ number, label, boardPin }) => {
    const cells = [number, label, boardPin].map((text) => element("td", {}, text));
    return element("tr", boardPin === UNWIRED ? { class: "unwired" } : {}, ...cells);
  });
  return element("table", {}, element("thead", {}, head), element("tbody", {}, ...body));
}

function snippet(source: string): HTMLElement {
  const code = element("pre", {}, source);
  const copy = element("button", {}, "Copy");
  copyOnClick(copy, code);
  return element("div", { class: "snippet" }, code, copy);
}

function guideParts({ heading, rows, notes, connect, alternative, warnings }: WiringGuide): HTMLElement[] {
  const advice = [
    ...warnings.map((warning) => element("p", { class: "problem" }, sentence(warning))),
    ...notes.map((note) => element("p", {}, note)),
    snippet(connect),
    ...(alternative ? [element("p", {}, alternative.note), snippet(alternative.connect)] : []),
  ];
  return [element("h3", {}, heading), table(rows), element("div", { class: "advice" }, ...advice)];
}

export class WiringPanel {
  private readonly model = byId<HTMLSelectElement>("wiring-model");
  private readonly bus = byId<HTMLSelectElement>("wiring-bus");
  private isModelPicked = false;

  constructor(private readonly board: HTMLSelectElement) {
    this.model.append(...MODELS.map(({ family, cols, rows }) => new Option(`${family}, ${cols}×${rows}`, family)));
    this.bus.append(...GUIDE_BUSES.map((bus) => new Option(bus)));
    this.model.onchange = () => {
      this.isModelPicked = true;
      this.chooseModel(this.model.value);
    };
    for (const picker of [board, this.bus]) picker.addEventListener("change", () => this.update());
  }

  /** Until the user picks a model, it is the one that the script connects. */
  open(scriptModel: string): void {
    const family = MODELS.find(({ family }) => scriptModel.toUpperCase().includes(family))?.family;
    if (!this.isModelPicked && family && family !== this.model.value) this.chooseModel(family);
    else this.update();
  }

  private chooseModel(family: string): void {
    this.model.value = family;
    this.bus.value = usualBus(findModel(family));
    this.update();
  }

  private update(): void {
    const guide = byId("wiring-guide");
    try {
      const bus = this.bus.value as GuideBus;
      guide.replaceChildren(
        ...guideParts(wiringGuide(shippedBoard(this.board.value), findModel(this.model.value), bus)),
      );
    } catch (error) {
      guide.replaceChildren(element("p", { class: "problem", role: "alert" }, sentence((error as Error).message)));
    }
  }
}
