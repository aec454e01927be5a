// `Date`. Its time is the plain member `ms`.
import { toFloat, toInt, typeName } from "../language/convert.js";
import { FirmwareError } from "../language/errors.js";
import { scanFloat } from "../language/numbers.js";
import type { Realm } from "../language/realm.js";
import { type Builtins, isNumeric, JsObject, type Value } from "../language/values.js";
import { MINUTE_MS, type TimeZone } from "./time-zone.js";

const DAYS = "Sun Mon Tue Wed Thu Fri Sat".split(" ");
const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
/** In the order of the constructor's arguments. */
const FIELDS = ["FullYear", "Month", "Date", "Hours", "Minutes", "Seconds", "Milliseconds"] as const;
const DATE_FIELDS = 3;

const DATE_FORMS = [
  /^\s*(?<year>\d+)-(?<month>\d+)-(?<day>\d+)(?:\s*T(?<time>.*))?/,
  /^\s*(?<name>[A-Z][a-z]{2})[a-z]*\s+(?<day>\d+)\s*,\s*(?<year>\d+)\s*(?<time>.*)/,
  /^\s*[A-Z][a-z]{2}\s*,\s*(?<day>\d+)\s+(?<name>[A-Z][a-z]{2})[a-z]*\s+(?<year>\d+)\s*(?<time>.*)/,
];
/** A zone counts only after seconds. */
const TIME_FORM = /^(\d*)(?::(\d+)(?::([\d.]+)\s*(GMT|Z)?\s*(?:([-+])(\d\d?):?(\d\d)?)?)?)?/;

const pad = (number: number, width = 2): string => String(number).padStart(width, "0");

/** A year under 100 is taken as it is. The time of day, less `offset` minutes, is held in 32 bits. */
function fromFields([year, month, day, hours, minutes, seconds, ms]: number[], offset = 0): number {
  const timeOfDay = (((hours * 60 + minutes - offset) * 60 + seconds) * 1000 + ms) | 0;
  return new Date(0).setUTCFullYear(year, month, day) + timeOfDay;
}

/** A date that is no number reads as 1970's first moment. */
const fieldsAt = (ms: number): number[] => FIELDS.map((field) => new Date(ms || 0)[`getUTC${field}`]());

/** A text that is no date is 1970's first midnight, never NaN. */
function parseDate(text: string, zone: TimeZone): number {
  const parts = DATE_FORMS.map((form) => form.exec(text)?.groups).find(Boolean);
  const month = parts?.name ? MONTHS.indexOf(parts.name) : Number(parts?.month) - 1;
  if (!parts || (parts.name && month < 0)) return zone.toUtc(0);
  const [, hours, minutes = 0, seconds = "0", utc, sign, zoneHours, zoneMinutes = 0] = TIME_FORM.exec(
    parts.time ?? "",
  )!;
  const ms = Math.trunc(scanFloat(seconds.replace(/^0(?=\d)/, "")).value * 1000);
  const local = fromFields([parts.year, month, parts.day, hours, minutes, 0, ms].map(Number));
  if (sign) return local - Number(`${sign}1`) * (Number(zoneHours) * 60 + Number(zoneMinutes)) * MINUTE_MS;
  return utc ? local : zone.toUtc(local);
}

function textMethods(zone: TimeZone, timeOf: (date: Value) => number): Builtins {
  const partsOf = (
    ms: number,
    offset: number,
  ): Record<"weekday" | "month" | "day" | "year" | "time" | "iso" | "zone", string> => {
    const local = (ms || 0) + offset * MINUTE_MS;
    const [year, month, day, hours, minutes, seconds, milliseconds] = fieldsAt(local);
    const time = `${pad(hours)}:${pad(minutes)}:${pad(seconds)}`;
    return {
      weekday: DAYS[new Date(local).getUTCDay()],
      month: MONTHS[month],
      day: String(day),
      year: String(year),
      time,
      iso: `${year}-${pad(month + 1)}-${pad(day)}T${time}.${pad(milliseconds, 3)}`,
      zone: `${offset < 0 ? "-" : "+"}${pad(Math.trunc(Math.abs(offset) / 60))}${pad(Math.abs(offset) % 60)}`,
    };
  };
  const localParts = (date: Value): ReturnType<typeof partsOf> => partsOf(timeOf(date), zone.offsetAt(timeOf(date)));
  function toISOString(this: Value): string {
    return `${partsOf(timeOf(this), 0).iso}Z`;
  }
  return {
    toISOString,
    toJSON: toISOString,
    toString(this: Value) {
      const { weekday, month, day, year, time, zone } = localParts(this);
      return `${weekday} ${month} ${day} ${year} ${time} GMT${zone}`;
    },
    toUTCString() {
      const { weekday, month, day, year, time } = partsOf(timeOf(this), 0);
      return `${weekday}, ${day} ${month} ${year} ${time} GMT`;
    },
    toLocalISOString() {
      const { iso, zone } = localParts(this);
      return iso + zone;
    },
  };
}

/** `now` gives milliseconds since 1970. */
export function installDates(realm: Realm, zone: TimeZone, now: () => number, firstYear: number): void {
  const inRange = (ms: number): number => {
    if (new Date(ms).getUTCFullYear() < firstYear) throw new Error("Date out of bounds");
    return ms;
  };
  const timeOf = (date: Value): number => toFloat(date instanceof JsObject ? date.get("ms") : undefined);
  const localTime = (date: Value): number => (timeOf(date) || 0) + zone.offsetAt(timeOf(date)) * MINUTE_MS;
  function getTime(this: Value): number {
    return timeOf(this);
  }
  function setTime(this: Value, ms: Value): number {
    (this as JsObject).set("ms", inRange(toFloat(ms)));
    return toFloat(ms);
  }
  const methods: Builtins = {
    ...textMethods(zone, timeOf),
    getTime,
    valueOf: getTime,
    setTime,
    getDay() {
      return new Date(localTime(this)).getUTCDay();
    },
    getTimezoneOffset() {
      return 0 - zone.offsetAt(timeOf(this));
    },
    getIsDST() {
      return Number(zone.isSummer(timeOf(this)));
    },
  };
  FIELDS.forEach((field, first) => {
    methods[`get${field}`] = function () {
      return fieldsAt(localTime(this))[first];
    };
    // A setter also takes the smaller fields of its half, date or time.
    methods[`set${field}`] = function (...values) {
      const fields = fieldsAt(localTime(this));
      const end = first < DATE_FIELDS ? DATE_FIELDS : FIELDS.length;
      for (let at = first; at < end; at++)
        if (at === first || isNumeric(values[at - first])) fields[at] = toInt(values[at - first]);
      // The firmware looks the new offset up by the time in UTC, so it is wrong for hours round a change of the clocks.
      const offset = zone.offsetAt(fromFields(fields, zone.offsetAt(timeOf(this))), true);
      return setTime.call(this, fromFields(fields, offset));
    };
  });

  /** A day that is left out is 0: the last of the month before. */
  const timeFrom = (args: Value[]): number => {
    if (args.length !== 1) return args.length ? zone.toUtc(fromFields(FIELDS.map((_, at) => toInt(args[at])))) : now();
    if (typeof args[0] === "string") return parseDate(args[0], zone);
    if (isNumeric(args[0])) return toFloat(args[0]);
    throw new FirmwareError(
      "TypeError",
      `Variables of type ${typeName(args[0])} are not supported in date constructor`,
    );
  };
  realm.defineClass(
    "Date",
    (...args) => new JsObject(realm.prototypes.Date).set("ms", inRange(timeFrom(args))),
    methods,
    {
      now,
      parse: (text) => (typeof text === "string" ? parseDate(text, zone) : 0),
    },
  );
}
