import { days, months, TICKS_PER_DAY, ticksIn, type Duration } from "./duration";

/** A day written as 2026-03-14. It has no time and no zone. */
export type IsoDate = string;

/** Days since 1970-01-01. Only UTC methods touch it, so no time zone can move it. */
export type DayNumber = number;

const MS_PER_DAY = 86_400_000;

export function dayOf(year: number, month: number, day: number): DayNumber {
  return Date.UTC(year, month - 1, day) / MS_PER_DAY;
}

export function toDayNumber(date: IsoDate): DayNumber {
  return Date.parse(`${date}T00:00:00Z`) / MS_PER_DAY;
}

export function toIsoDate(day: DayNumber): IsoDate {
  // Several times faster than toISOString, and a schedule has hundreds.
  const date = new Date(day * MS_PER_DAY);
  const twoDigits = (part: number): string => (part < 10 ? `0${part}` : `${part}`);
  return `${date.getUTCFullYear()}-${twoDigits(date.getUTCMonth() + 1)}-${twoDigits(date.getUTCDate())}`;
}

export function yearOf(day: DayNumber): number {
  return new Date(day * MS_PER_DAY).getUTCFullYear();
}

export function daysInYear(year: number): number {
  return dayOf(year + 1, 1, 1) - dayOf(year, 1, 1);
}

/** Months land on the same day of the month, or on the month's last day if that comes sooner. */
export function addDuration(start: DayNumber, { count, unit }: Duration): DayNumber {
  if (unit === "days") return start + count;
  const date = new Date(start * MS_PER_DAY);
  const year = date.getUTCFullYear();
  const month = date.getUTCMonth() + 1 + count;
  return Math.min(dayOf(year, month, date.getUTCDate()), dayOf(year, month + 1, 0));
}

/** How long a duration lasts: by the calendar from an opening date, else in average months. */
export function elapsedTicks(duration: Duration, opened?: IsoDate): number {
  if (opened === undefined) return ticksIn(duration);
  const start = toDayNumber(opened);
  return (addDuration(start, duration) - start) * TICKS_PER_DAY;
}

export function endDate(start: IsoDate, duration: Duration): IsoDate {
  return toIsoDate(addDuration(toDayNumber(start), duration));
}

/** From 1 to 12. */
export function monthOf(day: DayNumber): number {
  return new Date(day * MS_PER_DAY).getUTCMonth() + 1;
}

export function isMonthEnd(day: DayNumber): boolean {
  return monthOf(day + 1) !== monthOf(day);
}

/** In months where the two are whole months apart, and otherwise in days. */
export function durationBetween(start: DayNumber, end: DayNumber): Duration {
  const whole = months(12 * (yearOf(end) - yearOf(start)) + monthOf(end) - monthOf(start));
  return addDuration(start, whole) === end ? whole : days(end - start);
}

/** Whether a February 29 is among the days from `from` through the one before `to`. */
export function holdsLeapDay(from: DayNumber, to: DayNumber): boolean {
  for (let year = yearOf(from); year <= yearOf(to); year++) {
    const day = dayOf(year, 2, 29);
    if (daysInYear(year) === 366 && from <= day && day < to) return true;
  }
  return false;
}

/** From 0 for Sunday to 6. */
export function weekdayOf(day: DayNumber): number {
  return new Date(day * MS_PER_DAY).getUTCDay();
}

export function nextWeekday(date: IsoDate): IsoDate {
  const day = toDayNumber(date);
  const daysAhead = [1, 1, 1, 1, 1, 3, 2][weekdayOf(day)] ?? 1;
  return toIsoDate(day + daysAhead);
}
