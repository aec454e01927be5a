import { readPins, writePins } from "../natives";

/** How a bus works its pins. `drive` takes the last pin first, from bit 0; `sense` makes them inputs. */
export interface PinAccess {
  /** Lets `drive` and `sense` set these pins' directions, whatever was done to them before. */
  take(pins: Pin[]): void;
  drive(pins: Pin[], levels: number): void;
  sense(pins: Pin[]): number;
}

export const takePins = (pins: Pin[]): void => {
  // Without a mode, pinMode undoes any earlier one, which would fix the direction.
  for (const pin of pins) pinMode(pin);
};

export const boardPins = (): PinAccess => ({ take: takePins, drive: writePins, sense: readPins });
