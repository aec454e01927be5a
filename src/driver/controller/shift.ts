// The display's shift, which is remembered because it cannot be read back.
import { type Controller, Rows, type Shifting } from "./controller";
import { Op, Shift } from "./instructions";

const enum Cells {
  /** A whole turn of every line length that the sheets give: 20, 40, 64, 80 and 128. */
  Turn = 640,
}

export const addShifting = (chip: Controller): void => {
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
    noteShift: (cells, mask) => shifts.forEach((shift, y) => (shifts[y] = shift + cells * ((mask >> y) & 1))),
    sendShift: send,
    resendShifts() {
      if (chip.selectRows) shifts.forEach((cells, y) => send(cells, 1 << y));
      else send(shifts[0], Rows.All);
    },
    forgetShifts() {
      const any = shifts.some((shift) => shift);
      shifts.fill(0);
      return any;
    },
  } satisfies Shifting);
};
