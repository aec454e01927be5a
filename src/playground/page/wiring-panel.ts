// The table that `charoled wiring` prints, and the picture that it draws.
import { findModel, MODELS, usualBus } from "../../build/models.js";
import { type Board, shippedBoard } from "../../data/profile.js";
import { GUIDE_BUSES, type GuideBus, UNWIRED, type WiringGuide, wiringGuide } from "../../wiring/guide.js";
import { barePicture, pictureKey, wiringPicture } from "../../wiring/picture/index.js";
import { byId, copyOnClick, download, element, sentence } from "./dom.js";

const SVG = "image/svg+xml";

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

function picture(board: Board, guide: WiringGuide): HTMLElement {
  const src = `data:${SVG},${encodeURIComponent(barePicture(board, guide))}`;
  const image = element("img", { src, alt: "The wiring as a picture. The table has the same connections." });
  const view = element("div", { class: "view" }, image);
  const enlarge = element("button", { class: "enlarge", "aria-pressed": "false" }, "Full size");
  enlarge.onclick = () => (enlarge.ariaPressed = String(view.classList.toggle("full-size")));
  const save = element("button", {}, "Save SVG");
  save.onclick = () => download("wiring.svg", new Blob([wiringPicture(board, guide)], { type: SVG }));
  return element(
    "figure",
    {},
    view,
    element("figcaption", {}, element("p", {}, pictureKey(board, guide)), enlarge, save),
  );
}

function guideParts(board: Board, guide: WiringGuide): HTMLElement[] {
  const { heading, rows, notes, connect, alternative, warnings } = guide;
  const advice = [
    ...warnings.map((warning) => element("p", { class: "problem" }, sentence(warning))),
    ...notes.map((note) => element("p", {}, note)),
    snippet(connect),
    ...(alternative ? [element("p", {}, alternative.note), snippet(alternative.connect)] : []),
  ];
  return [
    element("h3", {}, heading),
    picture(board, guide),
    table(rows),
    element("div", { class: "advice" }, ...advice),
  ];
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
      const board = shippedBoard(this.board.value);
      guide.replaceChildren(...guideParts(board, wiringGuide(board, findModel(this.model.value), bus)));
    } catch (error) {
      guide.replaceChildren(element("p", { class: "problem", role: "alert" }, sentence((error as Error).message)));
    }
  }
}
