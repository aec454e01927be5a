// The script's knob, a button for each other pin that it watches, and a slider for each that it reads as analogue.
import type { Input, Snapshot } from "../protocol.js";
import { element } from "./dom.js";
import { createKnob } from "./knob.js";

/** What the mock's `analogRead` gives until it is told otherwise. */
const USUAL_LEVEL = 0.5;
const NUMBER_KEYS = 9;
const LONGEST_COMMENT = 16;

/** A short comment that ends a line with the pin's name in it says what the pin is for. */
function purposeOf(pin: string, source: string): string | undefined {
  const name = new RegExp(`\\b${pin === "BTN1" ? "BTN1?" : pin}\\b`);
  return source
    .split("\n")
    .map((line) => line.split("//"))
    .find(([code, comment]) => comment?.trim() && comment.trim().length <= LONGEST_COMMENT && name.test(code))?.[1]
    .trim();
}

const takesText = (target: EventTarget | null): boolean =>
  target instanceof HTMLElement && (target.isContentEditable || target.matches("select, input:not([type=range])"));

export class Controls {
  /** Where the sliders stand. They stay there from one run to the next. */
  readonly levels: Record<string, number> = {};
  private readonly buttons = new Map<string, HTMLButtonElement>();
  private readonly sliders = new Set<string>();
  private readonly pressed = new Set<string>();
  private source = "";

  constructor(
    private readonly group: HTMLFieldSetElement,
    private readonly send: (input: Input) => void,
  ) {
    addEventListener("keydown", (event) => {
      const isShortcut = event.ctrlKey || event.metaKey || event.altKey;
      if (!isShortcut && !takesText(event.target) && group.offsetParent) this.onNumberKey(event.key, true);
    });
    addEventListener("keyup", ({ key }) => this.onNumberKey(key, false));
    addEventListener("blur", () => this.pressed.forEach((pin) => this.move(pin, false)));
  }

  reset(source: string): void {
    this.source = source;
    for (const collection of [this.buttons, this.sliders, this.pressed]) collection.clear();
    this.group.replaceChildren();
    this.group.disabled = false;
  }

  disable(): void {
    this.group.disabled = true;
  }

  update({ buttons, knob, analogPins }: Snapshot): void {
    for (const { pin, label } of buttons) if (!this.buttons.has(pin)) this.addButton(pin, label);
    if (knob && !this.group.querySelector(".knob")) this.addKnob(this.buttons.get(knob.select ?? ""));
    for (const pin of analogPins) if (!this.sliders.has(pin)) this.addSlider(pin);
  }

  private onNumberKey(key: string, isPressed: boolean): void {
    const pin = /^[1-9]$/.test(key) && [...this.buttons.keys()][+key - 1];
    if (pin && !this.group.disabled) this.move(pin, isPressed);
  }

  private move(pin: string, isPressed: boolean): void {
    if (this.pressed.has(pin) === isPressed) return;
    if (isPressed) this.pressed.add(pin);
    else this.pressed.delete(pin);
    this.buttons.get(pin)?.classList.toggle("pressed", isPressed);
    this.send({ pin, isPressed });
  }

  private nameOf(pin: string): (Node | string)[] {
    const purpose = purposeOf(pin, this.source);
    return purpose ? [`${purpose} `, element("small", {}, pin)] : [pin];
  }

  private addButton(pin: string, label: string): void {
    const button = element("button", { class: "pin" }, ...this.nameOf(label));
    const key = this.buttons.size + 1;
    if (key <= NUMBER_KEYS) button.setAttribute("aria-keyshortcuts", String(key));
    const onKey = (event: KeyboardEvent): void => {
      if (event.key !== " " && event.key !== "Enter") return;
      event.preventDefault();
      this.move(pin, event.type === "keydown");
    };
    button.onkeydown = onKey;
    button.onkeyup = onKey;
    button.onpointerdown = () => this.move(pin, true);
    for (const type of ["pointerup", "pointerleave", "pointercancel", "blur"])
      button.addEventListener(type, () => this.move(pin, false));
    // A screen reader sends a click with no press before it.
    button.onclick = ({ detail }) => {
      if (detail) return;
      this.move(pin, true);
      this.move(pin, false);
    };
    this.buttons.set(pin, button);
    this.group.append(button);
  }

  private addKnob(button?: HTMLButtonElement): void {
    button?.replaceChildren("Press");
    this.group.prepend(createKnob((clicks) => this.send({ clicks }), button));
  }

  private addSlider(pin: string): void {
    const value = String(this.levels[pin] ?? USUAL_LEVEL);
    const slider = element("input", { type: "range", min: "0", max: "1", step: "0.01", value });
    const reading = element("span", { class: "reading", "aria-hidden": "true" }, slider.valueAsNumber.toFixed(2));
    slider.oninput = () => {
      const level = slider.valueAsNumber;
      this.levels[pin] = level;
      reading.textContent = level.toFixed(2);
      this.send({ pin, level });
    };
    this.sliders.add(pin);
    this.group.append(element("label", { class: "slider" }, element("span", {}, ...this.nameOf(pin)), slider, reading));
  }
}
