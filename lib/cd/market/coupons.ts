import { monthsIn } from "../calendar-method";
import { toDayNumber, toIsoDate, type IsoDate } from "../dates";
import { fromPercent, type Decimal } from "../decimal";
import {
  TICKS_PER_DAY,
  TICKS_PER_MONTH,
  TICKS_PER_YEAR,
  ticksIn,
  type Duration,
} from "../duration";
import { memoize } from "../memoize";
import { monthsBefore } from "../period-ends";
import type { Payout } from "../terms";
import type { Flow } from "../yields";

// A brokered CD's one schedule. Times are in ticks, so that it serves a CD with dates and an offer with none.

export interface BrokeredCd {
  face: Decimal;
  /** In percent. */
  coupon: Decimal;
  payout: Payout | "maturity";
  matures: IsoDate;
  /** Needed when it pays only at maturity. */
  issued?: IsoDate;
}

/** The time from `from` earns until `to`, and is paid then. */
export interface CouponPeriod {
  from: number;
  to: number;
}

export function timeOf(date: IsoDate): number {
  return toDayNumber(date) * TICKS_PER_DAY;
}

export function dateAt(time: number): IsoDate {
  return toIsoDate(time / TICKS_PER_DAY);
}

/** Counts back from maturity until `after`. `timeAt` gives the time so many months before maturity. */
function countBack(
  payout: BrokeredCd["payout"],
  timeAt: (monthsBack: number) => number,
  after: number,
  issued = payout === "maturity" ? after : -Infinity,
): CouponPeriod[] {
  if (payout === "maturity") return [{ from: issued, to: timeAt(0) }];
  const periods: CouponPeriod[] = [];
  for (let back = 0; timeAt(back) > after; back += monthsIn(payout))
    periods.push({ from: Math.max(issued, timeAt(back + monthsIn(payout))), to: timeAt(back) });
  return periods.reverse();
}

/** The periods that end after a day. */
export function couponPeriods(
  { payout, matures, issued }: BrokeredCd,
  after: IsoDate,
): CouponPeriod[] {
  const [end, start] = [toDayNumber(matures), issued ? toDayNumber(issued) : undefined];
  const timeAt = (back: number): number => monthsBefore(end, back, start) * TICKS_PER_DAY;
  return countBack(payout, timeAt, timeOf(after), issued ? timeOf(issued) : undefined);
}

/** Those of a CD that is issued at time 0, where every month is a twelfth of a year. */
export function undatedPeriods(payout: BrokeredCd["payout"], term: Duration): CouponPeriod[] {
  return countBack(payout, (back) => ticksIn(term) - back * TICKS_PER_MONTH, 0, 0);
}

/** The same, if the CD is called on a day or at a time. */
export function untilCall(
  periods: readonly CouponPeriod[],
  callable: IsoDate | number,
): CouponPeriod[] {
  const call = typeof callable === "number" ? callable : timeOf(callable);
  return periods
    .filter(({ from }) => from < call)
    .map(({ from, to }) => ({ from, to: Math.min(to, call) }));
}

type Paying = Pick<BrokeredCd, "face" | "coupon">;

/** Simple interest on actual days over 365, unrounded. */
function couponFor({ face, coupon }: Paying, ticks: number): Decimal {
  return face.times(fromPercent(coupon)).times(ticks).div(TICKS_PER_YEAR);
}

/** What the first period has earned by a time, unrounded. */
export function accruedBy(cd: Paying, periods: readonly CouponPeriod[], time: number): Decimal {
  return couponFor(cd, time - (periods[0]?.from ?? time));
}

/** Each payment, with the face value in the last. `settle` rounds them, or leaves them as they are. */
export function paymentFlows(
  cd: Paying,
  periods: readonly CouponPeriod[],
  start: number,
  settle = (amount: Decimal) => amount,
): Flow[] {
  const interestFor = memoize((ticks: number) => settle(couponFor(cd, ticks)));
  return periods.map(({ from, to }, index) => {
    const interest = interestFor(to - from);
    return {
      wait: to - Math.max(from, start),
      amount: index === periods.length - 1 ? interest.plus(cd.face) : interest,
    };
  });
}
