// A time of day and a date, edited a field at a time.
import type { Editor } from "../parts";
import { stepRound } from "./ring";

export const enum Minutes {
  InHour = 60,
  InDay = 1440,
}

const enum Year {
  First = 1900,
  Last = 2199,
}

const twoDigits = (number: number): string => (number < 10 ? "0" : "") + number;

export const timeFields = (minutes: number): string[] =>
  [Math.floor(minutes / Minutes.InHour), Math.floor(minutes) % Minutes.InHour].map(twoDigits);

export const dateFields = (date: Date): string[] =>
  [date.getFullYear(), date.getMonth() + 1, date.getDate()].map(twoDigits);

/** `turn` is given the place of the field, and `fields` the value that `value` gives. */
const editFields = <Value>(
  value: () => Value,
  fields: (value: Value) => string[],
  separator: string,
  turn: (field: number, steps: number) => void,
): Editor => {
  let at = 0;
  return {
    turn: (_, steps, times) => turn(at, Math.round(steps * times)),
    draft: {
      value: value,
      advance: () => ++at < fields(value()).length,
      text(cells) {
        const texts = fields(value());
        texts[at] = "[" + texts[at] + "]";
        const whole = texts.join(separator);
        return whole.length > cells ? texts[at] : whole;
      },
    },
  };
};

export const editTime = (minutes: number): Editor => {
  let hour = Math.floor(minutes / Minutes.InHour);
  let minute = Math.floor(minutes) % Minutes.InHour;
  return editFields(
    () => hour * Minutes.InHour + minute,
    timeFields,
    ":",
    (field, steps) => {
      if (field == 0) hour = stepRound(hour, steps, Minutes.InDay / Minutes.InHour);
      else minute = stepRound(minute, steps, Minutes.InHour);
    },
  );
};

/** The time of day stays as it is. */
export const editDate = (date: Date): Editor => {
  let year = date.getFullYear();
  let month = date.getMonth();
  /** It may be past the month's end, so that the 31st is still there after passing February. */
  let day = date.getDate();
  const daysInMonth = (): number => {
    const isLeap = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
    return [31, isLeap ? 29 : 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31][month];
  };
  const shownDay = (): number => Math.min(day, daysInMonth());
  return editFields(
    () =>
      new Date(year, month, shownDay(), date.getHours(), date.getMinutes(), date.getSeconds(), date.getMilliseconds()),
    dateFields,
    "-",
    (field, steps) => {
      if (field == 0) year = E.clip(year + steps, Year.First, Year.Last);
      else if (field == 1) month = stepRound(month, steps, 12);
      else day = stepRound(shownDay() - 1, steps, daysInMonth()) + 1;
    },
  );
};
