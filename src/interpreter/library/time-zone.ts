// The board's time zone, which `E.setTimeZone` and `E.setDST` set.

export const MINUTE_MS = 60_000;
const DAY_MS = 86_400_000;
const LAST_WEEK = 4;

/** When the clocks change: on the `week`th `weekday` of `month`, plus `days`, at `minutes` past midnight. */
type Change = [week: number, weekday: number, month: number, days: number, minutes: number];

/** In local milliseconds. */
function changeTime(year: number, [week, weekday, month, days, minutes]: Change): number {
  const first = new Date(new Date(0).setUTCFullYear(year, week === LAST_WEEK ? month + 1 : month));
  const toWeekday = (weekday - first.getUTCDay() + 7) % 7;
  return first.getTime() + (toWeekday + (week === LAST_WEEK ? -7 : 7 * week) + days) * DAY_MS + minutes * MINUTE_MS;
}

export class TimeZone {
  private minutes = 0;
  private summer?: { extra: number; start: Change; end: Change };

  set(hours: number): void {
    this.minutes = Math.trunc(hours * 60) || 0;
    this.summer = undefined;
  }

  /** Takes the twelve numbers of `E.setDST`. */
  setSummerTime([extra, minutes, ...changes]: number[]): void {
    this.minutes = extra ? minutes : 0;
    this.summer = extra ? { extra, start: changes.slice(0, 5) as Change, end: changes.slice(5) as Change } : undefined;
  }

  /** `ms` is since 1970, in UTC unless `isLocal`. */
  isSummer(ms: number, isLocal = false): boolean {
    if (!this.summer) return false;
    const year = new Date(ms).getUTCFullYear();
    const start = changeTime(year, this.summer.start) - (isLocal ? 0 : this.minutes * MINUTE_MS);
    const end = changeTime(year, this.summer.end) - (isLocal ? 0 : (this.minutes + this.summer.extra) * MINUTE_MS);
    return start < end ? ms >= start && ms < end : ms < end || ms >= start;
  }

  /** Minutes east of Greenwich. */
  offsetAt(ms: number, isLocal = false): number {
    return this.minutes + (this.isSummer(ms, isLocal) ? this.summer!.extra : 0);
  }

  toUtc(localMs: number): number {
    return localMs - this.offsetAt(localMs, true) * MINUTE_MS;
  }
}
