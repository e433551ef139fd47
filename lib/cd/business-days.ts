import {
  dayOf,
  toDayNumber,
  toIsoDate,
  weekdayOf,
  yearOf,
  type DayNumber,
  type IsoDate,
} from "./dates";

// The Federal Reserve's holidays (5 USC 6103). It keeps a Sunday's on the Monday, and moves no Saturday's.

const [SUNDAY, MONDAY, THURSDAY, SATURDAY] = [0, 1, 4, 6];

/** Month and day. */
const ON_A_DATE = [
  [1, 1],
  [6, 19],
  [7, 4],
  [11, 11],
  [12, 25],
] as const;

/** Month, weekday, and the earliest day on which it can fall: the third Monday is no sooner than the 15th. */
const ON_A_WEEKDAY = [
  [1, MONDAY, 15],
  [2, MONDAY, 15],
  [5, MONDAY, 25],
  [9, MONDAY, 1],
  [10, MONDAY, 8],
  [11, THURSDAY, 22],
] as const;

function isHoliday(day: DayNumber): boolean {
  const [year, weekday] = [yearOf(day), weekdayOf(day)];
  const daysAfter = (month: number, date: number): number => day - dayOf(year, month, date);
  return (
    ON_A_DATE.some(([month, date]) => {
      const after = daysAfter(month, date);
      return after === 0 || (after === 1 && weekday === MONDAY);
    }) ||
    ON_A_WEEKDAY.some(
      ([month, on, earliest]) => weekday === on && Math.floor(daysAfter(month, earliest) / 7) === 0,
    )
  );
}

/** The day itself, or else the last before it on which banks are open. */
export function businessDayBy(date: IsoDate): IsoDate {
  let day = toDayNumber(date);
  while ([SATURDAY, SUNDAY].includes(weekdayOf(day)) || isHoliday(day)) day--;
  return toIsoDate(day);
}
