// A knob: a ring to drag, tap, scroll or work with the arrow keys, round the button that presses it.
import { element } from "./dom.js";

const CLICKS_IN_A_TURN = 20;
const CLICK_DEGREES = 360 / CLICKS_IN_A_TURN;
const CLICKS_BY_KEY: Record<string, number> = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 };

/** Clockwise from the top, -180 to 180. */
function degreesOf({ clientX, clientY }: PointerEvent, ring: HTMLElement): number {
  const { x, y, width, height } = ring.getBoundingClientRect();
  return (Math.atan2(clientX - x - width / 2, y + height / 2 - clientY) * 180) / Math.PI;
}

const wrapped = (value: number, size: number): number => ((value % size) + size) % size;

/** `onTurn` gets clicks, positive for clockwise. */
export function createKnob(onTurn: (clicks: number) => void, button?: HTMLButtonElement): HTMLElement {
  const ring = element("div", {
    class: "ring",
    role: "slider",
    tabindex: "0",
    title: "Drag it round, tap either side, scroll, or use the arrow keys",
    "aria-label": "Knob",
    "aria-valuemin": "0",
    "aria-valuemax": String(CLICKS_IN_A_TURN - 1),
    "aria-valuenow": "0",
  });
  const knob = element("div", { class: "knob" }, ring, ...(button ? [button] : []));
  let position = 0;
  /** While a pointer is down: where the last click was, and whether there has been one. */
  let drag: { degrees: number; hasTurned: boolean } | undefined;

  function turn(clicks: number): void {
    if (knob.closest(":disabled")) return;
    position += clicks;
    ring.style.rotate = `${position * CLICK_DEGREES}deg`;
    ring.ariaValueNow = String(wrapped(position, CLICKS_IN_A_TURN));
    onTurn(clicks);
  }

  ring.onpointerdown = (event) => {
    ring.setPointerCapture(event.pointerId);
    drag = { degrees: degreesOf(event, ring), hasTurned: false };
  };
  ring.onpointermove = (event) => {
    if (!drag) return;
    const moved = wrapped(degreesOf(event, ring) - drag.degrees + 180, 360) - 180;
    const clicks = Math.trunc(moved / CLICK_DEGREES);
    if (!clicks) return;
    drag = { degrees: drag.degrees + clicks * CLICK_DEGREES, hasTurned: true };
    turn(clicks);
  };
  ring.onpointerup = () => {
    if (drag && !drag.hasTurned) turn(drag.degrees < 0 ? -1 : 1);
    drag = undefined;
  };
  ring.onpointercancel = () => (drag = undefined);
  knob.onwheel = (event) => {
    event.preventDefault();
    if (event.deltaY) turn(Math.sign(event.deltaY));
  };
  knob.addEventListener("keydown", (event) => {
    if (!Object.hasOwn(CLICKS_BY_KEY, event.key)) return;
    event.preventDefault();
    turn(CLICKS_BY_KEY[event.key]);
  });
  // Enter presses it from the ring too.
  if (button) Object.assign(ring, { onkeydown: button.onkeydown, onkeyup: button.onkeyup });
  return knob;
}
