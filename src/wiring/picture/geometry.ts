// The picture's measures, in pixels. The board's left edge is at x = 0, and its first row of pins at y = 0.

export type Point = [x: number, y: number];

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** From one row of pins to the next. A wire can pass half-way between them. */
export const PITCH = 30;
export const PAD_HEIGHT = 18;
/** From a part's edge to its pads. */
export const RIM = 6;
/** Below a part's lowest pad, where a wire may pass. */
export const FOOT = 15;
export const NAME_SIZE = 12;
export const LINE_HEIGHT = 18;

export const boxAround = ([x, y]: Point, width: number, height: number): Box => ({
  left: x - width / 2,
  top: y - height / 2,
  right: x + width / 2,
  bottom: y + height / 2,
});

export const centreOf = ({ left, top, right, bottom }: Box): Point => [(left + right) / 2, (top + bottom) / 2];

export const boundsOf = (boxes: Box[]): Box => ({
  left: Math.min(...boxes.map(({ left }) => left)),
  top: Math.min(...boxes.map(({ top }) => top)),
  right: Math.max(...boxes.map(({ right }) => right)),
  bottom: Math.max(...boxes.map(({ bottom }) => bottom)),
});

export const grown = ({ left, top, right, bottom }: Box, margin: number): Box => ({
  left: left - margin,
  top: top - margin,
  right: right + margin,
  bottom: bottom + margin,
});
