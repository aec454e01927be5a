// Packs board profiles for src/driver/setup/profile.ts.
import { type Board, pinsInOrder, PROFILE_BUSES, type ProfileBus } from "../data/boards.js";

/** The options that a wiring's pins go to, in the order of `pinsInOrder`. An I2C's device comes last. */
const OPTIONS: Record<ProfileBus, string> = {
  "4bit": "rw rs e data",
  "8bit": "rw rs e data",
  "8080": "rd rs wr data",
  serial: "sdo cs scl sdi",
  i2c: "scl sda i2c",
};

/** The letter of the first pin's name. */
const FIRST_LETTER = 0x23;

/** A string for each bus, up to the last one that the build has. */
const forBuses = (buses: ProfileBus[], pack: (bus: ProfileBus) => string): string[] =>
  PROFILE_BUSES.slice(0, PROFILE_BUSES.findLastIndex((bus) => buses.includes(bus)) + 1).map((bus) =>
    buses.includes(bus) ? pack(bus) : "",
  );

/** A read pin that is left out leaves a gap. */
function pinNames(board: Board, bus: ProfileBus): string[] {
  const wiring = board.wirings[bus];
  return wiring ? [...pinsInOrder(bus, wiring), ...(wiring.device ? [wiring.device] : [])].map((pin) => pin ?? "") : [];
}

export function packBoards(boards: Board[], buses: ProfileBus[]): object {
  const names = [...new Set(boards.flatMap((board) => buses.flatMap((bus) => pinNames(board, bus))))];
  const letterOf = (name: string): string => String.fromCharCode(FIRST_LETTER + names.indexOf(name));
  // Boards that are wired alike share a row.
  const rows = new Map<string, { ids: string[]; letters: string[] }>();
  for (const board of boards) {
    const letters = forBuses(buses, (bus) => pinNames(board, bus).map(letterOf).join(""));
    const key = letters.join(" ");
    rows.set(key, { ids: [...(rows.get(key)?.ids ?? []), ...board.ids], letters });
  }
  return {
    profiles: [...rows.values()].map(({ ids, letters }) => [ids.join(" "), letters.join(" ")]),
    pinNames: names.join(" "),
    profileOptions: forBuses(buses, (bus) => OPTIONS[bus]),
  };
}
