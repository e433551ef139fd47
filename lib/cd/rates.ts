import { elapsedTicks } from "./dates";
import { Decimal, fromPercent, Quick, root, round, toPercent } from "./decimal";
import { TICKS_PER_YEAR, yearsIn } from "./duration";
import { memoize } from "./memoize";
import { PERIODS_PER_YEAR, type Compounding, type Terms } from "./terms";

/** A stretch of the term with one percent, in ticks from the opening. */
export interface Span {
  from: number;
  to: number;
  percent: Decimal;
}

export function spansOf({ percent, steps, term, opened }: Terms): Span[] {
  const starts = [
    { from: 0, percent },
    ...steps.map((step) => ({ from: elapsedTicks(step.after, opened), percent: step.percent })),
  ];
  const end = elapsedTicks(term, opened);
  return starts.map((start, index) => ({ ...start, to: starts[index + 1]?.from ?? end }));
}

/** What one dollar becomes at a nominal rate, given as a fraction. */
export function rateGrowth(rate: Decimal, compounding: Compounding, ticks: number): Decimal {
  if (compounding === "none") return rate.times(yearsIn(ticks)).plus(1);
  if (compounding === "continuously") return rate.times(yearsIn(ticks)).exp();
  const periods = PERIODS_PER_YEAR[compounding];
  const periodGrowth = rate.div(periods).plus(1);
  return periodGrowth.pow(yearsIn(ticks * periods));
}

/** What one dollar becomes at an APY, given in percent. */
export function apyGrowth(apy: Decimal, ticks: number): Decimal {
  return rateGrowth(fromPercent(apy), "annually", ticks);
}

/** The APY, in percent and unrounded, that gives this growth (12 CFR 1030, Appendix A). The root is most of a keystroke's arithmetic. */
export const apyOfGrowth = memoize((growth: Decimal, ticks: number) =>
  toPercent(growth.pow(new Decimal(TICKS_PER_YEAR).div(ticks)).minus(1)),
);

export const HIGHEST_MEANINGFUL_APY = 1000;

/** The APY, to two decimals, that takes one amount to another. Nothing if it is beyond any real one. */
export function apyBetween(start: Decimal, end: Decimal, ticks: number): Decimal | undefined {
  if (start.lte(0) || end.lt(0) || ticks <= 0) return undefined;
  const yearly = new Quick(end).div(start).pow(new Quick(TICKS_PER_YEAR).div(ticks));
  const apy = toPercent(new Decimal(yearly).minus(1));
  return apy.lte(HIGHEST_MEANINGFUL_APY) ? round(apy, 2) : undefined;
}

/** The nominal rate, as a fraction, that gives an APY when it compounds so many times a year. */
export const rateOfApy = memoize((apy: Decimal, periods: number) =>
  root(fromPercent(apy).plus(1), periods).minus(1).times(periods),
);

/** The nominal rate, as a fraction, that one of these terms' percents stands for. */
export function nominalRate(terms: Terms, percent: Decimal): Decimal {
  const { kind, compounding } = terms;
  const fraction = fromPercent(percent);
  if (kind === "rate") return fraction;
  if (compounding === "continuously") return fraction.plus(1).ln();
  if (compounding === "none") {
    // Brokers quote the coupon of a CD that pays out as its APY.
    if (terms.payout) return fraction;
    const ticks = elapsedTicks(terms.term, terms.opened);
    return apyGrowth(percent, ticks).minus(1).div(yearsIn(ticks));
  }
  return rateOfApy(percent, PERIODS_PER_YEAR[compounding]);
}
