import { monthsBetweenCredits } from "../calendar-method";
import { Decimal, fromPercent, toCents, ZERO } from "../decimal";
import { days, TICKS_PER_DAY, ticksIn, yearsIn } from "../duration";
import type { Entry } from "../entry";
import { apyBetween, nominalRate, spansOf } from "../rates";
import { interestAt, type Schedule } from "../schedule";
import type { Penalty, PenaltyBase, Withdrawal } from "./withdrawal";

/** What leaving at one time comes to. */
export interface Exit {
  ticks: number;
  balance: Decimal;
  /** Interest that was already paid out. It is not in the balance. */
  paidOut: Decimal;
  interest: Decimal;
  /** What is taken out, before the penalty. */
  taken: Decimal;
  /** Includes the fee. */
  penalty: Decimal;
  limitedBy?: "cap" | "legalMinimum" | "balance";
  proceeds: Decimal;
  /** What was gained, or if negative lost, over the deposit, with what was paid out and what stays in. */
  net: Decimal;
  principalLost: Decimal;
  /** The APY that the saver really got. Absent when no time has passed. */
  realizedApy?: Decimal;
}

/** All that a penalty can be worked from, at one time. */
export interface Footing {
  /** Nominal, as a fraction. */
  rate: Decimal;
  bases: Record<PenaltyBase, Decimal>;
}

/** Money taken out in the first six days forfeits at least seven days' interest (12 CFR 204.2(c)). */
const LEGAL_MINIMUM = days(7);

export function chargeOn(base: Decimal, rate: Decimal, penalty: Penalty): Decimal {
  const share =
    penalty.unit === "percent"
      ? fromPercent(penalty.percent)
      : rate.times(yearsIn(ticksIn(penalty)));
  return toCents(base.times(share));
}

/** The footing at any time, in a CD whose whole schedule is given. */
export function footings(
  { terms, amount, midway }: Withdrawal,
  whole: Schedule,
): (ticks: number) => Footing {
  const spans = spansOf(terms).map(({ from, percent }) => ({
    from,
    rate: nominalRate(terms, percent),
  }));
  const deposit = midway?.deposit ?? terms.deposit;
  const interest = interestAt(whole.end, terms.deposit);
  // The formula shows a balance for every month, though only some end a compounding period.
  const credits = whole.entries.filter(
    ({ posted, month }) => posted && (terms.opened || month % monthsBetweenCredits(terms) === 0),
  );
  return (ticks) => ({
    rate: spans.findLast(({ from }) => from <= ticks)?.rate ?? ZERO,
    bases: {
      deposit: amount ?? deposit,
      balance:
        amount ??
        toCents(credits.findLast((entry) => entry.ticks <= ticks)?.value ?? terms.deposit),
      interest: amount ? interest.times(Decimal.min(1, amount.div(deposit))) : interest,
    },
  });
}

/** Prices leaving at any entry of the schedule. */
export function exitPricer(withdrawal: Withdrawal, whole: Schedule): (entry: Entry) => Exit {
  const {
    terms: { deposit },
    penalty,
    fee,
    capped,
    amount,
    base = "deposit",
    midway,
  } = withdrawal;
  const footingAt = footings(withdrawal, whole);
  const earnedBefore = Decimal.max(0, deposit.minus(midway?.deposit ?? deposit));
  return (entry) => {
    const { ticks } = entry;
    const { rate, bases } = footingAt(ticks);
    const balance = toCents(entry.value);
    const taken = Decimal.min(amount ?? balance, balance);
    const interest = interestAt(entry, deposit);
    const earned = interest.plus(earnedBefore);
    const inFirstWeek = !midway && ticks < LEGAL_MINIMUM.count * TICKS_PER_DAY;
    const minimum = inFirstWeek ? chargeOn(bases.deposit, rate, LEGAL_MINIMUM) : ZERO;

    let charge = fee.plus(chargeOn(bases[base], rate, penalty));
    let limitedBy: Exit["limitedBy"];
    if (capped && charge.gt(earned)) [charge, limitedBy] = [earned, "cap"];
    if (charge.lt(minimum)) [charge, limitedBy] = [minimum, "legalMinimum"];
    if (charge.gt(taken)) [charge, limitedBy] = [taken, "balance"];

    const net = interest.minus(charge);
    return {
      ticks,
      balance,
      paidOut: entry.paid,
      interest,
      taken,
      penalty: charge,
      limitedBy,
      proceeds: taken.minus(charge),
      net,
      // Today's balance does not say how much of it is principal, or what was paid out before.
      principalLost: midway ? ZERO : Decimal.max(net.neg(), 0),
      realizedApy: apyBetween(deposit, deposit.plus(net), ticks),
    };
  };
}
