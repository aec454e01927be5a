// CharOLEDMenuControls: a knob and buttons that work whichever menu is open.
import type { ControlOptions, Controls, MenuDisplay } from "../api";
import { fail } from "../fail";
import { clear, type Handle, handleOf } from "./handles";
import { type Input, inputsOf, prepare } from "./pins";
import { type Action, createQueue } from "./queue";
import { decodeButton, decodeKnob } from "./switches";

const enum Ms {
  BeforeRepeat = 500,
  Repeat = 120,
  LongPress = 800,
}

const enum Usual {
  StepsPerClick = 4,
}

/** One set of controls for each pin: a script that starts twice would otherwise count each press twice. */
let running: (Controls & { inputs: Input[] })[] = [];

export const attach = (display: MenuDisplay, options: ControlOptions): Controls => {
  const inputs = inputsOf(options);
  const queue = createQueue(display, options);
  /** Only the button that was pressed last counts as held. */
  let holdTimer: Handle | undefined;

  const whileHeld = (input: Input, action: Action, ms: number): void => {
    const onTime = (): void => {
      if (!input.isDown) return;
      queue.note(action);
      if (action != "hold") whileHeld(input, action, Ms.Repeat);
    };
    holdTimer = handleOf("timers", setTimeout(onTime, ms));
  };

  const onButton = (input: Input, edge: Edge): void => {
    const isPress = decodeButton(input, edge);
    if (isPress === undefined) return;
    const role = input.role as Action;
    clear(holdTimer);
    // It would keep the timer's twenty blocks.
    holdTimer = undefined;
    if (isPress || role == "select") queue.note(isPress ? role : "release");
    if (isPress && role == "select") whileHeld(input, "hold", Ms.LongPress);
    else if (isPress && role != "back") whileHeld(input, role, Ms.BeforeRepeat);
  };

  const controls = {
    inputs: inputs,
    stop(): void {
      running = running.filter((other) => other !== controls);
      inputs.forEach((input) => clear(input.watch));
      clear(holdTimer);
      queue.empty();
    },
  };

  inputs.forEach(prepare);
  const onKnob = decodeKnob(
    inputs.slice(0, 2).map((input) => !!digitalRead(input.pin)),
    options.stepsPerClick ?? Usual.StepsPerClick,
    (isClockwise) => queue.note(isClockwise ? "cw" : "ccw"),
  );
  for (const input of inputs) {
    const onEdge = input.role == "knob" ? onKnob.shift()! : onButton.bind(undefined, input);
    const id = setWatch(onEdge, input.pin, { repeat: true, edge: "both", debounce: 0 });
    if (id === undefined) {
      controls.stop();
      return fail(
        `${input.role} cannot be watched on ${input.pin}; an STM32 watches one pin of each number, as of A1 and B1`,
      );
    }
    input.watch = handleOf("watches", id);
  }
  for (const earlier of running)
    if (earlier.inputs.some((old) => inputs.some((input) => input.pin === old.pin))) earlier.stop();
  running.push(controls);
  return { stop: controls.stop };
};
