// Where a wire's two ends are.
import { isUs2066 } from "../../build/models.js";
import { SHEETS, type Sheet } from "../../data/headers.js";
import type { ProfileBus } from "../../data/profile.js";
import type { Hookup } from "./hookup.js";

const SUPPLY: Record<string, string> = { VDD: "3.3 V", VSS: "GND" };
const ON_A_BACKPACK: Record<string, string> = { VDD: "VCC", VSS: "GND" };
const HEADER_BUSES: Record<string, ProfileBus> = { spi: "serial", mcp23008: "i2c" };

export const sheetOf = ({ model, options }: Hookup): Sheet | undefined =>
  typeof options.model === "string" ? SHEETS[model.family] : undefined;

export const hasBackpack = ({ model, device }: Hookup): boolean => device?.option === "i2c" && !isUs2066(model);

const headerBusOf = ({ bus }: Hookup): ProfileBus => HEADER_BUSES[bus] ?? (bus as ProfileBus);

function displayEnd(hookup: Hookup, label: string): string {
  if (hasBackpack(hookup)) return `the backpack's ${ON_A_BACKPACK[label] ?? label}`;
  const header = sheetOf(hookup)?.header(headerBusOf(hookup)) ?? [];
  // The SO1602A has both SDA_in and SDA_out.
  const numbers = header.flatMap((name, i) => (name.split("_")[0] === label ? [i + 1] : []));
  if (!numbers.length) return `the module's ${label}`;
  return `header pin${numbers.length > 1 ? "s" : ""} ${numbers.join(" and ")}`;
}

/** A line for each of those labels that has a wire. */
export function placesOf(hookup: Hookup, labels: string[]): string[] {
  return labels.flatMap((label) => {
    const pin = hookup.wires.get(label);
    const boardEnd = pin ? `board pin ${pin}` : SUPPLY[label];
    return boardEnd ? [`  ${label.padEnd(4)} ${displayEnd(hookup, label)} to ${boardEnd}`] : [];
  });
}

export const everyPlaceOf = (hookup: Hookup): string[] =>
  placesOf(hookup, [...Object.keys(SUPPLY), ...hookup.wires.keys()]);

/** A module whose jumpers select another bus is as silent as one that is not there. */
export function jumperAdvice(hookup: Hookup): string[] {
  if (hookup.model.oneWiring) return [];
  const jumpers = sheetOf(hookup)?.jumpers(headerBusOf(hookup));
  return [`The module's jumpers must select this bus${jumpers ? `: ${jumpers}` : ""}.`];
}
