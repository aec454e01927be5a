// The display's shift, which is remembered because it cannot be read back.
import { fail, whole } from "../checks";
import { type Base, type Dialect, Rows, type Shifting } from "./controller";
import { Op, Shift } from "./instructions";

const enum Cells {
  /** A whole turn of every line length that the sheets give: 20, 40, 64, 80 and 128. */
  Turn = 640,
}

export const addShifting = (chip: Base & Dialect): void => {
  const shifts = chip.rowStarts.map(() => 0);

  const send = (cells: number, mask: number): void => {
    const shorterWay = (((cells % Cells.Turn) + Cells.Turn * 1.5) % Cells.Turn) - Cells.Turn / 2;
    if (!shorterWay) return;
    if (chip.selectRows) chip.selectRows(mask);
    for (let count = Math.abs(shorterWay); count > 0; count--)
      chip.instruct(Op.Shift | Shift.Display | (shorterWay < 0 ? Shift.Right : 0));
    if (chip.selectRows) chip.selectRows();
  };

  Object.assign(chip, {
    shifts,
    maskOf(rows) {
      if (rows == null) return Rows.All;
      return chip.selectRows && rows instanceof Array && rows.length
        ? (rows as number[]).reduce((mask, row) => mask | (1 << whole("row", row, 0, shifts.length - 1)), 0)
        : fail("rows needs a list and a US2066");
    },
    noteShift(cells, mask) {
      shifts.forEach((shift, y) => (shifts[y] = shift + cells * ((mask >> y) & 1)));
    },
    sendShift: send,
    resendShifts() {
      if (chip.selectRows) for (let y = 0; y < shifts.length; y++) send(shifts[y], 1 << y);
      else send(shifts[0], Rows.All);
    },
    forgetShifts() {
      const any = shifts.some((shift) => shift);
      shifts.fill(0);
      return any;
    },
  } satisfies Shifting);
};
