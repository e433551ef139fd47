import { addDuration, toDayNumber, type DayNumber, type IsoDate } from "./dates";
import { months, TICKS_PER_DAY } from "./duration";
import type { Entry } from "./entry";
import { gainsAt, runLedger, runsOf, type Period } from "./ledger";
import { periodEnds, type PeriodEnd } from "./period-ends";
import { nominalRate, spansOf } from "./rates";
import { additionOn, PERIODS_PER_YEAR, type Compounding, type Payout, type Terms } from "./terms";

export function compoundsEveryDay(
  compounding: Compounding,
): compounding is "daily" | "continuously" {
  return compounding === "daily" || compounding === "continuously";
}

export function monthsIn(period: Payout | "none" | "maturity"): number {
  return period === "none" || period === "maturity" ? Infinity : 12 / PERIODS_PER_YEAR[period];
}

export function monthsBetweenCredits({ compounding, credited = "monthly" }: Terms): number {
  return monthsIn(compoundsEveryDay(compounding) ? credited : compounding);
}

/** Where the ledger stops to look: the first day that is not yet counted. */
interface Stop {
  day: DayNumber;
  month: number;
  anniversary: boolean;
  /** If a period ends here, the number by which it is told whether a quarter or a year does too. */
  ends?: number;
}

/** Each monthly anniversary, each end of a period, and the end. */
function stopsOf(start: DayNumber, end: DayNumber, periods: readonly PeriodEnd[]): Stop[] {
  const stops: Stop[] = [];
  const ahead = periods.toReversed();
  for (let month = 1, day = start; day < end; month++) {
    const anniversary = addDuration(start, months(month));
    day = Math.min(anniversary, end);
    let ends: number | undefined;
    for (let period = ahead.at(-1); period && period.day <= day; period = ahead.at(-1)) {
      ahead.pop();
      if (period.day === day) ends = period.count;
      else stops.push({ day: period.day, month, anniversary: false, ends: period.count });
    }
    stops.push({ day, month, anniversary: day === anniversary, ends });
  }
  return stops;
}

export interface DatedPeriod
  extends Period, Pick<Entry, "month" | "anniversary" | "ticks" | "day"> {}

/**
 * The time up to `end`, cut at each stop, and between them wherever the rate or the divisor changes.
 * Each day from the opening through the day before the end earns (12 CFR 1030.7).
 */
export function calendarPeriods(terms: Terms, opened: IsoDate, end: number): DatedPeriod[] {
  const { compounding, basis, payout } = terms;
  const start = toDayNumber(opened);
  const dayAt = (ticks: number): DayNumber => start + ticks / TICKS_PER_DAY;
  const spans = spansOf(terms).map(({ from, to, percent }) => ({
    from: dayAt(from),
    to: dayAt(to),
    gains: gainsAt(
      nominalRate(terms, percent),
      compoundsEveryDay(compounding) ? compounding : "simple",
    ),
  }));
  const maturity = addDuration(start, terms.term);
  const byCalendar = terms.periods === "calendar";
  const [creditEvery, payEvery] = [monthsBetweenCredits(terms), monthsIn(payout ?? "none")];

  return stopsOf(
    start,
    dayAt(end),
    periodEnds(terms.periods ?? "anniversary", start, maturity),
  ).map(({ day, month, anniversary, ends }, index, stops) => {
    const from = stops[index - 1]?.day ?? start;
    const falls = (every: number): boolean => ends !== undefined && ends % every === 0;
    return {
      month,
      anniversary,
      ticks: (day - start) * TICKS_PER_DAY,
      // A calendar period includes its last day, and its credit bears that date.
      day: byCalendar && (falls(creditEvery) || falls(payEvery)) ? day - 1 : day,
      accruals: (spans.length > 1
        ? spans.filter((span) => span.from < day && span.to > from)
        : spans
      ).flatMap((span) =>
        runsOf(span.gains, basis, Math.max(from, span.from), Math.min(day, span.to)),
      ),
      credits: falls(creditEvery) || (day === maturity && terms.rounding === "cut"),
      paysOut: payout !== undefined && (falls(payEvery) || day === maturity),
      addition: anniversary ? additionOn(terms, day === maturity) : undefined,
    };
  });
}

/** The ledger's word for each way of rounding. */
export const CENTS = { end: "carried", credit: "rounded", cut: "cut" } as const;

/** The bank's method: real days, credited and paid as the periods say. */
export function calendarEntries(terms: Terms, periods: readonly DatedPeriod[]): Entry[] {
  const account = {
    deposit: terms.deposit,
    daily: compoundsEveryDay(terms.compounding),
    cents: CENTS[terms.rounding],
  };
  return runLedger(account, periods).map(([period, { value, paid, added }], index) => {
    const { month, anniversary, ticks, day, accruals, credits, paysOut } = period;
    const posted = credits || paysOut || index === periods.length - 1;
    return { month, anniversary, ticks, day, accruals, posted, paysOut, value, paid, added };
  });
}
