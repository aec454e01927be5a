import { command, Op, Shift } from "./instructions";
import { sendLook, type Us2066 } from "./us2066";

/** Shifts the display left, the shorter way round. Only a US2066 heeds `rows`. */
export const sendShift = (chip: Us2066, cells: number, rows: number): void => {
  const choosesRows = HAS.us2066 && chip.us2066;
  cells = (((cells % Shift.Turn) + Shift.Turn * 1.5) % Shift.Turn) - Shift.Turn / 2;
  if (choosesRows) sendLook(chip, "", rows);
  for (let left = Math.abs(cells); left--;) command(chip, Op.Shift | Shift.Display | (cells < 0 ? Shift.Right : 0));
  if (choosesRows) sendLook(chip);
};
