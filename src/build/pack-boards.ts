// Packs board profiles for src/driver/profile.ts.
//
// Rows are parted by ";" and fields by ",": the ids, a field for each bus, and "D" where pins are only numbered.
// A pin is one letter, counted from "#" and skipping the two separators; a space is no pin. The I2C field ends in
// its device's digit.
import { type Board, pinsInOrder, PROFILE_BUSES, type ProfileBus } from "../data/boards.js";

const LETTERS = Array.from({ length: 92 }, (_, i) => String.fromCharCode(35 + i)).filter(
  (letter) => !",;".includes(letter),
);

function packBoard(board: Board, buses: ProfileBus[]): string {
  const numbered = board.pins.every((pin) => pin[0] === "D");
  const letter = (pin?: string): string => {
    if (!pin) return " ";
    const number = +pin.slice(1);
    const found = LETTERS[numbered ? number : number < 16 ? "ABCDE".indexOf(pin[0]) * 16 + number : -1];
    if (!found) throw new Error(`a profile's wiring cannot use ${pin}: only A0 to E15, or D0 to D89`);
    return found;
  };
  const wirings = PROFILE_BUSES.map((bus) => {
    const wiring = buses.includes(bus) && board.wirings[bus];
    return wiring ? pinsInOrder(bus, wiring).map(letter).join("") + (wiring.device?.slice(3) ?? "") : "";
  });
  return [board.ids.join(" "), ...wirings, ...(numbered ? ["D"] : [])].join(",");
}

export function packBoards(boards: Board[], buses: ProfileBus[]): string {
  // Boards that are wired alike share a row.
  const idsByWiring = new Map<string, string[]>();
  for (const board of boards) {
    const wiring = packBoard({ ...board, ids: [] }, buses);
    idsByWiring.set(wiring, [...(idsByWiring.get(wiring) ?? []), ...board.ids]);
  }
  return [...idsByWiring].map(([wiring, ids]) => ids.join(" ") + wiring).join(";");
}
