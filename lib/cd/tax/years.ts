import type { Result } from "../calculate";
import { dayOf, elapsedTicks, toDayNumber, yearOf, type IsoDate } from "../dates";
import { root, toCents } from "../decimal";
import { months, TICKS_PER_DAY } from "../duration";
import { calendarYears, type CalendarYear, type Row } from "../rows";

type Run = Pick<Result, "terms" | "schedule" | "interest">;

/** Whether the term is over a year and nothing is posted before maturity: original issue discount. */
export function isTaxedAsItAccrues(result: Run): boolean {
  const { terms, schedule } = result;
  return (
    terms.opened !== undefined &&
    schedule.end.ticks > elapsedTicks(months(12), terms.opened) &&
    schedule.entries.every((entry) => !entry.posted || entry === schedule.end)
  );
}

/** At a constant yield, as the differences of rounded values on January firsts. An estimate: the bank's form rules. */
function accruedYears(
  { terms: { deposit }, interest, schedule }: Run,
  opened: IsoDate,
): CalendarYear[] {
  const start = toDayNumber(opened);
  const length = schedule.end.ticks / TICKS_PER_DAY;
  const eachDay = root(interest.div(deposit).plus(1), length);
  const years: CalendarYear[] = [];
  let before = deposit;
  for (let year = yearOf(start); year <= yearOf(start + length); year++) {
    const value = toCents(
      deposit.times(eachDay.pow(Math.min(dayOf(year + 1, 1, 1) - start, length))),
    );
    years.push({ year, interest: value.minus(before) });
    before = value;
  }
  return years;
}

/** The interest that is income in each year. Empty without an opening date. */
export function taxYears(result: Run, rows?: Row[]): CalendarYear[] {
  const { opened } = result.terms;
  const years =
    opened && isTaxedAsItAccrues(result)
      ? accruedYears(result, opened)
      : calendarYears(result, rows);
  return years.filter(({ interest }) => !interest.isZero());
}
