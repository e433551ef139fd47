import { Decimal, fromPercent } from "../decimal";
import { TICKS_PER_MONTH, TICKS_PER_YEAR, ticksIn } from "../duration";
import type { Terms } from "../terms";

export type Suspicion = "balance" | "yearsRate" | "oneCredit" | "roundNumber";

/** A month has 28 to 31 days, and the balance grows, so a credit strays this far from the average. */
const CREDIT_SPREAD = 0.15;

/** Whether a figure looks like something other than the whole term's interest. */
export function suspicionOf(
  { deposit, percent, term }: Terms,
  paid: Decimal,
  expected: Decimal,
): Suspicion | undefined {
  const isNear = (figure: Decimal, share: number): boolean =>
    paid.minus(figure).abs().lte(figure.times(share));
  if (paid.isZero()) return undefined;
  if (!isNear(expected, CREDIT_SPREAD / 3)) {
    const yearly = deposit.times(fromPercent(percent));
    if (paid.gte(deposit)) return "balance";
    if (ticksIn(term) < TICKS_PER_YEAR && isNear(yearly, 0.03)) return "yearsRate";
    const periods = [1, 3, 6, 12].filter((count) => count * TICKS_PER_MONTH * 1.5 < ticksIn(term));
    const underAMonth = periods.length > 0 && paid.lt(yearly.div(12));
    if (underAMonth || periods.some((count) => isNear(yearly.times(count).div(12), CREDIT_SPREAD)))
      return "oneCredit";
  }
  return paid.isInteger() && paid.mod(5).isZero() ? "roundNumber" : undefined;
}
