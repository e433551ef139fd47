import {
  addDuration,
  dayOf,
  daysInYear,
  elapsedTicks,
  toDayNumber,
  yearOf,
  type DayNumber,
  type IsoDate,
} from "./dates";
import { toCents, ZERO, type Decimal } from "./decimal";
import { months, TICKS_PER_DAY } from "./duration";
import type { Accrual, Entry } from "./entry";
import { nominalRate, spansOf } from "./rates";
import { PERIODS_PER_YEAR, type Compounding, type Terms } from "./terms";

/** One month of the term, and what a dollar earns in each of its runs of days. */
export interface Period {
  day: DayNumber;
  ticks: number;
  accruals: (Accrual & { gain: Decimal })[];
}

export function compoundsEveryDay(
  compounding: Compounding,
): compounding is "daily" | "continuously" {
  return compounding === "daily" || compounding === "continuously";
}

export function monthsBetweenCredits(compounding: Compounding): number {
  if (compounding === "none") return Infinity;
  return compoundsEveryDay(compounding) ? 1 : 12 / PERIODS_PER_YEAR[compounding];
}

/** What a dollar earns in a run of days at one rate. Few distinct runs occur, so each is kept. */
function gainsAt(rate: Decimal, daily: boolean): (days: number, divisor: number) => Decimal {
  const known = new Map<number, Decimal>();
  return (days, divisor) => {
    const key = days * 1000 + divisor;
    const gain =
      known.get(key) ??
      (daily ? rate.div(divisor).plus(1).pow(days).minus(1) : rate.times(days).div(divisor));
    known.set(key, gain);
    return gain;
  };
}

/**
 * Cuts the time up to `end` at each monthly anniversary, and within a month wherever the rate or
 * the divisor changes. Each day from the opening through the day before the end earns (12 CFR 1030.7).
 */
export function calendarPeriods(terms: Terms, opened: IsoDate, end: number): Period[] {
  const start = toDayNumber(opened);
  const dayAt = (ticks: number): DayNumber => start + ticks / TICKS_PER_DAY;
  const spans = spansOf(terms).map((span) => {
    const rate = nominalRate(terms, span.percent);
    return { to: dayAt(span.to), rate, gain: gainsAt(rate, compoundsEveryDay(terms.compounding)) };
  });
  const periods: Period[] = [];
  for (let day = start; day < dayAt(end);) {
    const anniversary = Math.min(addDuration(start, months(periods.length + 1)), dayAt(end));
    const accruals: Period["accruals"] = [];
    for (const span of spans) {
      while (day < Math.min(anniversary, span.to)) {
        const year = terms.basis === "actual" ? yearOf(day) : undefined;
        const divisor = year ? daysInYear(year) : Number(terms.basis);
        const changes = year && daysInYear(year + 1) !== divisor ? dayOf(year + 1, 1, 1) : Infinity;
        const days = Math.min(anniversary, span.to, changes) - day;
        accruals.push({ rate: span.rate, divisor, days, gain: span.gain(days, divisor) });
        day += days;
      }
    }
    day = anniversary;
    periods.push({ day, ticks: (day - start) * TICKS_PER_DAY, accruals });
  }
  return periods;
}

/** The bank's method: real days, credited and paid on anniversaries of the opening date. */
export function calendarEntries(
  terms: Terms,
  opened: IsoDate,
  periods: readonly Period[],
): Entry[] {
  const { deposit, compounding, payout } = terms;
  const daily = compoundsEveryDay(compounding);
  const creditEvery = monthsBetweenCredits(compounding);
  const payEvery = payout ? monthsBetweenCredits(payout) : Infinity;
  const maturity = elapsedTicks(terms.term, opened);
  let credited = deposit;
  let value = deposit;
  let paid = ZERO;

  return periods.map(({ day, ticks, accruals }, index) => {
    const month = index + 1;
    const last = index === periods.length - 1;
    for (const { gain } of accruals) value = value.plus((daily ? value : credited).times(gain));

    const onAnniversary = !last || ticks === elapsedTicks(months(month), opened);
    const falls = (every: number): boolean => onAnniversary && month % every === 0;
    const paysOut = payout !== undefined && (falls(payEvery) || ticks === maturity);
    if (paysOut) {
      paid = paid.plus(toCents(value.minus(deposit)));
      credited = value = deposit;
    } else if (falls(creditEvery)) {
      credited = value = terms.rounding === "credit" ? toCents(value) : value;
    }
    const posted = last || paysOut || falls(creditEvery);
    return { month, ticks, day, accruals, value, paid, posted, paysOut };
  });
}
