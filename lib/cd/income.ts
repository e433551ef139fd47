import { monthsBetweenCredits } from "./calendar-method";
import { elapsedTicks } from "./dates";
import { Decimal, sum, toCents } from "./decimal";
import { months } from "./duration";
import { payoutRows } from "./rows";
import type { Schedule } from "./schedule";
import type { Payout, Terms } from "./terms";

/** The payments for whole periods. By the calendar they vary with the days in each. */
export interface Income {
  payout: Payout;
  average: Decimal;
  lowest: Decimal;
  highest: Decimal;
  count: number;
  /** The payment for a short period at the end, if there is one. */
  last?: Decimal;
}

/** Nothing if interest is kept in, or if the CD matures before one whole period is over. */
export function incomeOf(terms: Terms, schedule: Schedule): Income | undefined {
  const { payout } = terms;
  if (!payout) return undefined;
  const payments = payoutRows({ terms, schedule }).map((row) => row.paidOut);
  const wholeTime = months(payments.length * monthsBetweenCredits(payout));
  const endsShort = schedule.end.ticks < elapsedTicks(wholeTime, terms.opened);
  const last = endsShort ? payments.pop() : undefined;
  if (payments.length === 0) return undefined;
  return {
    payout,
    average: toCents(sum(payments).div(payments.length)),
    lowest: Decimal.min(...payments),
    highest: Decimal.max(...payments),
    count: payments.length,
    last,
  };
}
