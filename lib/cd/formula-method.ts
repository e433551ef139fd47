import { fromPercent, ONE, toCents, ZERO, type Decimal } from "./decimal";
import { TICKS_PER_MONTH, TICKS_PER_YEAR, ticksIn } from "./duration";
import type { Entry } from "./entry";
import { memoize } from "./memoize";
import { apyGrowth, nominalRate, rateGrowth, spansOf } from "./rates";
import { additionOn, PERIODS_PER_YEAR, type Compounding, type Payout, type Terms } from "./terms";

type Grow = (growth: Decimal, from: number, to: number) => Decimal;

/** Carries a growth forward in time. Each power is taken once, however many months use it. */
function grower(terms: Terms): Grow {
  const simple = terms.kind === "rate" && terms.compounding === "none";
  const growthOver = (percent: Decimal, ticks: number): Decimal =>
    terms.kind === "apy"
      ? apyGrowth(percent, ticks)
      : rateGrowth(fromPercent(percent), terms.compounding, ticks);
  const spans = spansOf(terms).map((span) => ({
    ...span,
    growthIn: memoize((ticks: number) => growthOver(span.percent, ticks)),
  }));

  return (start, from, to) =>
    spans.reduce((growth, span) => {
      const ticks = Math.min(to, span.to) - Math.max(from, span.from);
      if (ticks <= 0) return growth;
      const factor = span.growthIn(ticks);
      return simple ? growth.plus(factor).minus(1) : growth.times(factor);
    }, start);
}

/** What a dollar becomes over the whole term, with the interest left in. */
export function formulaGrowth(terms: Terms): Decimal {
  return grower(terms)(ONE, 0, ticksIn(terms.term));
}

/** An APY already holds its compounding, unless real days or payouts need the rate behind it. */
export function compoundingMatters({ kind, opened, payout }: Terms): boolean {
  return kind !== "apy" || opened !== undefined || payout !== undefined;
}

/** Interest that is paid out before it would compound is simple interest. */
export function compoundingWithin(compounding: Compounding, ticks: number): Compounding {
  if (compounding === "none" || compounding === "continuously") return compounding;
  return ticks * PERIODS_PER_YEAR[compounding] < TICKS_PER_YEAR ? "none" : compounding;
}

export function ticksBetweenPayouts(payout: Payout): number {
  return TICKS_PER_YEAR / PERIODS_PER_YEAR[payout];
}

function keptEntries(terms: Terms, end: number): Entry[] {
  const grow = grower(terms);
  const entries: Entry[] = [];
  const { deposit, addition } = terms;
  let [growth, added] = [ONE, ZERO];
  let additions = ZERO;
  for (let month = 1, from = 0; from < end; month++, from += TICKS_PER_MONTH) {
    const ticks = Math.min(from + TICKS_PER_MONTH, end);
    const anniversary = ticks === month * TICKS_PER_MONTH;
    growth = grow(growth, from, ticks);
    let value = deposit.times(growth);
    if (addition) {
      const now = (anniversary && additionOn(terms, ticks === ticksIn(terms.term))) || ZERO;
      [additions, added] = [grow(additions, from, ticks).plus(now), added.plus(now)];
      value = value.plus(additions);
    }
    entries.push({
      month,
      anniversary,
      ticks,
      value,
      paid: ZERO,
      added,
      posted: true,
      paysOut: false,
    });
  }
  return entries;
}

function paidOutEntries(terms: Terms, payout: Payout, end: number): Entry[] {
  const { deposit, compounding } = terms;
  const rate = nominalRate(terms, terms.percent);
  const interestFor = (ticks: number): Decimal =>
    toCents(rateGrowth(rate, compoundingWithin(compounding, ticks), ticks).minus(1).times(deposit));
  const period = ticksBetweenPayouts(payout);
  const wholePayment = interestFor(period);
  const entries: Entry[] = [];
  let paid = ZERO;
  for (let from = 0; from < end; from += period) {
    const ticks = Math.min(from + period, end);
    const whole = ticks - from === period;
    const interest = whole ? wholePayment : interestFor(ticks - from);
    const paysOut = whole || ticks === ticksIn(terms.term);
    if (paysOut) paid = paid.plus(interest);
    const value = paysOut ? deposit : deposit.plus(interest);
    entries.push({
      month: Math.ceil(ticks / TICKS_PER_MONTH),
      anniversary: ticks % TICKS_PER_MONTH === 0,
      ticks,
      value,
      paid,
      added: ZERO,
      posted: true,
      paysOut,
    });
  }
  return entries;
}

/** The textbook method: every month is a twelfth of a year and every day a 365th. */
export function formulaEntries(terms: Terms, end: number): Entry[] {
  return terms.payout ? paidOutEntries(terms, terms.payout, end) : keptEntries(terms, end);
}
