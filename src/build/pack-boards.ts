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

/** A string for each bus, up to the last one that the build has. */
const forBuses = (buses: ProfileBus[], pack: (bus: ProfileBus) => string): string[] =>
  PROFILE_BUSES.slice(0, PROFILE_BUSES.findLastIndex((bus) => buses.includes(bus)) + 1).map((bus) =>
    buses.includes(bus) ? pack(bus) : "",
  );

function pinNames(board: Board, bus: ProfileBus): string {
  const wiring = board.wirings[bus];
  // A read pin that is left out leaves a gap.
  return wiring ? [...pinsInOrder(bus, wiring), wiring.device].join(" ").trimEnd() : "";
}

export function packBoards(boards: Board[], buses: ProfileBus[]): object {
  // Boards that are wired alike share a row.
  const rows = new Map<string, { ids: string[]; pinNames: string[] }>();
  for (const board of boards) {
    const names = forBuses(buses, (bus) => pinNames(board, bus));
    rows.set(names.join(), { ids: [...(rows.get(names.join())?.ids ?? []), ...board.ids], pinNames: names });
  }
  return {
    profiles: [...rows.values()].map((row) => ({ ...row, ids: row.ids.join(" ") })),
    profileOptions: forBuses(buses, (bus) => OPTIONS[bus]),
  };
}
