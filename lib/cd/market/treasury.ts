import { elapsedTicks, type IsoDate } from "../dates";
import { Decimal, fromPercent, round, toPercent } from "../decimal";
import { days as inDays, months, TICKS_PER_DAY, TICKS_PER_YEAR, type Duration } from "../duration";
import { rateGrowth } from "../rates";
import { LIMITS } from "../terms";

// The formulas for Treasury bills, from 31 CFR 356, Appendix B. Prices are per 100 of face value.

const PAR = new Decimal(100);

/** The longest bill is 52 weeks, which a holiday can lengthen. */
export const LONGEST_BILL_DAYS = 366;

/** The days of the bills that go by a number of months: 4, 8, 13, 17, 26 and 52 weeks. */
export const BILL_DAYS: Readonly<Record<number, number>> = {
  1: 28,
  2: 56,
  3: 91,
  4: 119,
  6: 182,
  12: 364,
};

/** A bill's term in days. Nothing if no bill runs that long. */
export function billTerm({ count, unit }: Duration): Duration | undefined {
  const length = unit === "days" ? count : BILL_DAYS[count];
  return length && length <= LONGEST_BILL_DAYS ? inDays(length) : undefined;
}

/** A note's yield compounds twice a year. */
export function noteApy(percent: Decimal): Decimal {
  return toPercent(rateGrowth(fromPercent(percent), "semiannually", TICKS_PER_YEAR).minus(1));
}

/** 366 if the year after the issue date holds a February 29. */
export function billYear(issued?: IsoDate): number {
  return elapsedTicks(months(12), issued) / TICKS_PER_DAY;
}

export function priceFromDiscountRate(percent: Decimal, days: number): Decimal {
  return round(PAR.minus(percent.times(days).div(360)), 6);
}

/** Simple interest up to half a year; past that, compounded once at the half. */
export function priceFromInvestmentRate(percent: Decimal, days: number, year: number): Decimal {
  const rate = fromPercent(percent);
  const simple = (count: number): Decimal => rate.times(count).div(year).plus(1);
  const half = year / 2;
  return PAR.div(days <= half ? simple(days) : simple(half).times(simple(days - half)));
}

/** In percent, to three decimals, as auction results give it. */
export function investmentRate(price: Decimal, days: number, year: number): Decimal {
  const gain = PAR.minus(price).div(price);
  const time = new Decimal(days).div(year);
  if (days <= year / 2) return round(toPercent(gain.div(time)), 3);
  // The positive root of a·i² + time·i − gain = 0.
  const a = time.div(2).minus("0.25");
  const root = time.pow(2).plus(a.times(gain).times(4)).sqrt().minus(time).div(a.times(2));
  return round(toPercent(root), 3);
}

/** The price at the highest discount rate that is accepted. */
export function lowestPrice(days: number): Decimal {
  return priceFromDiscountRate(new Decimal(LIMITS.percent), days);
}

export function billGrowth(price: Decimal): Decimal {
  return PAR.div(price);
}
