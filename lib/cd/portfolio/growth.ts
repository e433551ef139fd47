import { toDayNumber, type IsoDate } from "../dates";
import { fromPercent, toCents, type Decimal } from "../decimal";
import { TICKS_PER_DAY } from "../duration";
import { apyGrowth, rateGrowth } from "../rates";
import type { Terms } from "../terms";
import type { Position } from "./position";

/** Room for a rounded figure, and for a rate that compounds. */
const LEEWAY = 0.005;

const MOST_OF_IT = 0.95;

/** Whether a balance is one that a deposit could have come to by interest alone, kept in or paid out. */
export function canGrowTo(
  balance: Decimal,
  deposit: Decimal,
  percent: Decimal,
  days: number,
): boolean {
  const growth = apyGrowth(percent.plus("0.25"), Math.max(0, days) * TICKS_PER_DAY);
  const ratio = balance.div(deposit);
  return ratio.gte(1 - LEEWAY) && ratio.lte(growth.plus(LEEWAY));
}

/** A bank's balance lacks the interest since its last credit: up to a month's, or a quarter's, and a weekend. */
export const UNCREDITED_DAYS = { month: 35, quarter: 95 };

/** Room for a percent that was rounded to two places. */
const ROUNDED = 0.0005;

/** Whether a balance is what a deposit that keeps its interest has come to in so many days. */
export function hasComeTo(
  balance: Decimal,
  { deposit, percent, kind }: Pick<Terms, "deposit" | "percent" | "kind">,
  days: number,
  uncredited: number,
): boolean {
  const ticksIn = (count: number): number => Math.max(0, count) * TICKS_PER_DAY;
  const least = apyGrowth(percent, ticksIn(days - uncredited));
  const most = rateGrowth(
    fromPercent(percent),
    kind === "apy" ? "annually" : "daily",
    ticksIn(days),
  );
  const ratio = balance.div(deposit);
  return ratio.gte(least.minus(ROUNDED)) && ratio.lte(most.plus(ROUNDED));
}

/** Whether some interest is about all that a balance has earned in so many days. */
export function isAllInterest(
  interest: Decimal,
  balance: Decimal,
  percent: Decimal,
  days: number,
): boolean {
  const earned = balance.minus(balance.div(apyGrowth(percent, days * TICKS_PER_DAY)));
  return interest.gte(earned.times(MOST_OF_IT));
}

/** A bank renews a CD that is left alone. The new rate is unknown, so the old one stands in. */
export function valueIfRenewed(position: Position, today: IsoDate): Decimal {
  const { cd, matures, matured, value, apy } = position;
  if (!matured || cd.brokered || cd.terms.payout) return value;
  const days = toDayNumber(today) - toDayNumber(matures);
  return toCents(value.times(apyGrowth(apy, days * TICKS_PER_DAY)));
}
