import { monthsIn } from "../calendar-method";
import { addDuration, toDayNumber, type DayNumber, type IsoDate } from "../dates";
import { Decimal } from "../decimal";
import { months, TICKS_PER_DAY } from "../duration";
import type { Payout } from "../terms";
import type { Flow } from "../yields";

export interface BrokeredCd {
  face: Decimal;
  /** In percent. */
  coupon: Decimal;
  payout: Payout | "maturity";
  matures: IsoDate;
  /** Needed when it pays only at maturity. */
  issued?: IsoDate;
}

/** The days from `from` through the one before `to` earn, and are paid on `to`. */
export interface CouponPeriod {
  from: DayNumber;
  to: DayNumber;
}

/** The periods that end after a day. Their dates count back from maturity. */
export function couponPeriods(
  { payout, matures, issued }: BrokeredCd,
  after: DayNumber,
): CouponPeriod[] {
  const end = toDayNumber(matures);
  const first = issued ? toDayNumber(issued) : -Infinity;
  if (payout === "maturity") return [{ from: issued ? first : after, to: end }];
  const periods: CouponPeriod[] = [];
  for (let to = end; to > after;) {
    const from = Math.max(
      first,
      addDuration(end, months(-monthsIn(payout) * (periods.length + 1))),
    );
    periods.push({ from, to });
    to = from;
  }
  return periods.reverse();
}

/** The same, if the CD is called on a day. */
export function untilCall(periods: readonly CouponPeriod[], call: DayNumber): CouponPeriod[] {
  return periods
    .filter(({ from }) => from < call)
    .map(({ from, to }) => ({ from, to: Math.min(to, call) }));
}

/** Simple interest on actual days over 365, unrounded. */
export function couponFor(face: Decimal, coupon: Decimal, days: number): Decimal {
  return face.times(coupon).times(days).div(36_500);
}

/** Each payment, with the face value in the last. `settle` rounds them, or leaves them as they are. */
export function paymentFlows(
  { face, coupon }: BrokeredCd,
  periods: readonly CouponPeriod[],
  start: DayNumber,
  settle = (amount: Decimal) => amount,
): Flow[] {
  const known = new Map<number, Decimal>();
  return periods.map(({ from, to }, index) => {
    const interest = known.get(to - from) ?? settle(couponFor(face, coupon, to - from));
    known.set(to - from, interest);
    return {
      wait: (to - Math.max(from, start)) * TICKS_PER_DAY,
      amount: index === periods.length - 1 ? interest.plus(face) : interest,
    };
  });
}
