import { Decimal, fromPercent, ONE, Quick, round, toPercent, ZERO } from "./decimal";
import { TICKS_PER_YEAR } from "./duration";
import { memoize } from "./memoize";
import { apyGrowth, HIGHEST_MEANINGFUL_APY } from "./rates";
import type { Schedule } from "./schedule";
import { LIMITS } from "./terms";

/** Money that arrives so many ticks after the one before it, or after the start. */
export interface Flow {
  wait: number;
  amount: Decimal;
}

/** What a dollar becomes in so many ticks at a rate: exactly, and in floats for a first guess. */
export interface Growing {
  exact: (rate: Decimal, ticks: number) => Decimal;
  rough: (rate: number, ticks: number) => number;
  /** The rates between which an answer must lie. */
  range: (longestWait: number) => [number, number];
}

// Payments come at only a few different intervals, so what each of those earns is worked out once.

export function presentValue(flows: readonly Flow[], { exact }: Growing, rate: Decimal): Decimal {
  const discount = memoize((wait: number) => new Quick(1).div(exact(new Quick(rate), wait)));
  return new Decimal(
    flows.reduceRight(
      (later, { wait, amount }) => later.plus(amount).times(discount(wait)),
      new Quick(0),
    ),
  );
}

/** What the flows come to on the day of the last, if each earns an APY until then. */
export function futureValue(flows: readonly Flow[], apy: Decimal): Decimal {
  const growth = memoize((wait: number) => apyGrowth(apy, wait));
  return flows.reduce((held, { wait, amount }) => held.times(growth(wait)).plus(amount), ZERO);
}

/** The rate at which the flows are worth a price. Floats only find where to look: one step of Newton's in decimals gives it. */
export function rateFor(flows: readonly Flow[], growing: Growing, price: Decimal): Decimal {
  const rough = flows.map(({ wait, amount }) => ({ wait, amount: amount.toNumber() }));
  const valueAt = (rate: number): number => {
    return rough.reduceRight(
      (later, { wait, amount }) => (later + amount) / growing.rough(rate, wait),
      0,
    );
  };
  const wanted = price.toNumber();
  let [low, high] = growing.range(Math.max(...flows.map(({ wait }) => wait)));
  for (let step = 0; step < 70; step++) {
    const middle = (low + high) / 2;
    if (valueAt(middle) > wanted) low = middle;
    else high = middle;
  }
  const nudge = 1e-9;
  const slope = (valueAt(low + nudge) - valueAt(low)) / nudge;
  const guess = new Decimal(low);
  if (!Number.isFinite(slope) || slope === 0) return guess;
  const correction = presentValue(flows, growing, guess).minus(price).div(slope);
  return correction.abs().lt(nudge) ? guess.minus(correction) : guess;
}

/** The rate is for one tick, so that every power is a whole one. */
const COMPOUNDING_EACH_TICK: Growing = {
  exact: (rate, ticks) => rate.plus(1).pow(ticks),
  rough: (rate, ticks) => Math.exp(ticks * Math.log1p(rate)),
  range: () => [-0.01, 0.01],
};

/** The APY, in percent and unrounded, that the flows return on a price. Nothing if it is beyond any real one. */
export function apyOfFlows(flows: readonly Flow[], price: Decimal): Decimal | undefined {
  if (price.lte(0) || flows.length === 0) return undefined;
  const eachTick = new Quick(rateFor(flows, COMPOUNDING_EACH_TICK, price));
  const apy = toPercent(new Decimal(eachTick.plus(1).pow(TICKS_PER_YEAR)).minus(1));
  return apy.lte(HIGHEST_MEANINGFUL_APY) ? apy.toDecimalPlaces(12) : undefined;
}

/** The APY, to two decimals, that flows must earn to come to a target so many ticks after the last. Nothing if no rate from 0 to 50% does. */
export function apyToReach(
  flows: readonly Flow[],
  ticks: number,
  target: Decimal,
): Decimal | undefined {
  // Growing them forward is discounting them backward in time, at the inverse growth.
  const backward = flows.map(({ amount }, index) => ({
    amount,
    wait: flows[index + 1]?.wait ?? ticks,
  }));
  const inverse = apyOfFlows(backward.reverse(), target);
  const apy = inverse && round(toPercent(ONE.div(fromPercent(inverse).plus(1)).minus(1)), 2);
  return apy?.gte(0) && apy.lte(LIMITS.percent) ? apy.abs() : undefined;
}

/** What a schedule pays after a time: its payouts, and at the end its balance. */
export function flowsAfter({ entries, end }: Schedule, ticks: number, paidBy: Decimal): Flow[] {
  let [time, paid] = [ticks, paidBy];
  return entries
    .filter((entry) => entry.ticks > ticks && (entry.paysOut || entry === end))
    .map((entry) => {
      const flow = {
        wait: entry.ticks - time,
        amount: entry.paid.minus(paid).plus(entry === end ? entry.value : 0),
      };
      [time, paid] = [entry.ticks, entry.paid];
      return flow;
    });
}

/** One large broker's convention: simple interest within each period, compounded from one to the next. */
export const BROKERS_YIELD: Growing = {
  exact: (rate, ticks) => rate.times(ticks).div(TICKS_PER_YEAR).plus(1),
  rough: (rate, ticks) => 1 + (rate * ticks) / TICKS_PER_YEAR,
  range: (longestWait) => [(-0.9999 * TICKS_PER_YEAR) / longestWait, 100_000],
};
