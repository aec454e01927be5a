// From a pin's edges to clicks and presses. Only what the interrupt captured is used: by now the pin may have moved on.

const enum Seconds {
  /** An edge that comes sooner than this after the last is contact bounce. */
  Bounce = 0.015,
}

export interface Switch {
  /** The level of its pin while it is closed. */
  downLevel?: boolean;
  isDown?: boolean;
}

/**
 * Gives a watch's callback for each of a knob's two pins, which are now at `levels`. They run for every bounce, so they
 * call nothing until a click is whole.
 */
export const decodeKnob = (
  levels: boolean[],
  stepsPerClick: number,
  onClick: (isClockwise: boolean) => void,
): ((edge: Edge) => void)[] => {
  /** Since the last click. A bounce is a step forward and one back, so it cancels itself. */
  let steps = 0;
  return [0, 1].map((side) => (edge) => {
    if (edge.state == levels[side]) return;
    levels[side] = edge.state;
    // Clockwise, the first pin moves away from the second, and that one follows.
    const isClockwise = side == 0 ? levels[0] != levels[1] : levels[0] == levels[1];
    steps += isClockwise ? 1 : -1;
    if (steps % stepsPerClick) return;
    if (steps) onClick(steps > 0);
    steps = 0;
  });
};

/**
 * Whether the edge starts a press, or a release; undefined for a bounce. The firmware's own debounce loses a press that
 * starts and ends during a draw. The first edge of a burst may already have bounced back, so its level is not asked.
 */
export const decodeButton = (button: Switch, edge: Edge): boolean | undefined => {
  const wasDown = button.isDown;
  button.isDown = edge.state == button.downLevel;
  // The very first edge may be the pull-up's own.
  if (edge.lastTime === undefined) return button.isDown;
  // The script may have set the clock back.
  return Math.abs(edge.time - edge.lastTime) < Seconds.Bounce ? undefined : !wasDown;
};
