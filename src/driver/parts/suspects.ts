// Joins the search for a faulty wire to the controller, which says whether the chip answers.
import type { Options } from "../api";
import type { Bus } from "../bus/bus";
import { diagnose } from "../bus/diagnose";
import type { Controller } from "../controller/controller";

/** A sentence for each fault, given the error that showed that there is one, if any did. */
export const findSuspects = (options: Options, bus: Bus, chip: Controller, error: unknown): string[] => {
  const answers = (): boolean => {
    try {
      return chip.answers();
    } catch {
      return false;
    }
  };
  const faults = diagnose(options, bus, /stuck/.test(error as string), answers);
  chip.lose();
  // The pins are left idle.
  if (!bus.opaque) bus.open();
  return faults;
};
