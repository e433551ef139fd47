import { toDayNumber, type IsoDate } from "../dates";
import { toCents, type Decimal } from "../decimal";
import { TICKS_PER_DAY } from "../duration";
import { apyGrowth } from "../rates";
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
