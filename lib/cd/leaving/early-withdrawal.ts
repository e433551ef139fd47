import { elapsedTicks, endDate, type IsoDate } from "../dates";
import { Decimal, fromPercent, toCents, ZERO } from "../decimal";
import { days, months, TICKS_PER_DAY, ticksIn, yearsIn, type Duration } from "../duration";
import type { Entry } from "../entry";
import { apyBetween, apyGrowth, nominalRate, spansOf } from "../rates";
import { buildSchedule, interestAt } from "../schedule";
import type { Terms } from "../terms";

/** So much simple interest on the deposit, or a percent of the deposit. */
export type Penalty = Duration | { unit: "percent"; percent: Decimal };

export interface Withdrawal {
  terms: Terms;
  /** How long the CD was held: from nothing up to, but not including, the term. */
  after: Duration;
  penalty: Penalty;
  fee: Decimal;
  /** The charge never exceeds the interest earned. */
  capped: boolean;
  newApy?: Decimal;
  newTerm?: Duration;
}

/** What leaving at one time comes to. */
export interface Exit {
  ticks: number;
  balance: Decimal;
  /** Interest that was already paid out. It is not in the balance. */
  paidOut: Decimal;
  interest: Decimal;
  /** Includes the fee. */
  penalty: Decimal;
  limitedBy?: "cap" | "legalMinimum" | "balance";
  proceeds: Decimal;
  /** What was gained, or if negative lost, over the deposit. */
  net: Decimal;
  principalLost: Decimal;
  /** The APY that the saver really got. Absent when no time has passed. */
  realizedApy?: Decimal;
}

export interface WithdrawalResult extends Exit {
  withdrawal: Withdrawal;
  /** What keeping the CD still brings: its final balance and the payouts yet to come. */
  keepValue: Decimal;
  /** Absent when no imaginable APY would make up the penalty in the time left. */
  breakEvenApy?: Decimal;
  /** The gain is rounded once, so it can be a cent from `value` less `keepValue`. */
  move?: { value: Decimal; gain: Decimal; breakEvenRenewalApy?: Decimal };
}

/** Money taken out in the first six days forfeits at least seven days' interest (12 CFR 204.2(c)). */
const LEGAL_MINIMUM = days(7);

/** Prices leaving at any entry of the schedule, at the nominal rate then in force. */
function exitPricer({
  terms,
  penalty,
  fee,
  capped,
}: Withdrawal): (entry: Entry) => Omit<Exit, "realizedApy"> {
  const { deposit } = terms;
  const spans = spansOf(terms).map(({ from, percent }) => ({
    from,
    rate: nominalRate(terms, percent),
  }));
  return (entry) => {
    const rate = spans.findLast(({ from }) => from <= entry.ticks)?.rate ?? ZERO;
    const interestFor = (time: Duration): Decimal =>
      toCents(deposit.times(rate).times(yearsIn(ticksIn(time))));
    const balance = toCents(entry.value);
    const interest = interestAt(entry, deposit);
    const minimum =
      entry.ticks < LEGAL_MINIMUM.count * TICKS_PER_DAY ? interestFor(LEGAL_MINIMUM) : ZERO;

    let charge = fee.plus(
      penalty.unit === "percent"
        ? toCents(deposit.times(fromPercent(penalty.percent)))
        : interestFor(penalty),
    );
    let limitedBy: Exit["limitedBy"];
    if (capped && charge.gt(interest)) [charge, limitedBy] = [interest, "cap"];
    if (charge.lt(minimum)) [charge, limitedBy] = [minimum, "legalMinimum"];
    if (charge.gt(balance)) [charge, limitedBy] = [balance, "balance"];

    const proceeds = balance.minus(charge);
    return {
      ticks: entry.ticks,
      balance,
      paidOut: entry.paid,
      interest,
      penalty: charge,
      limitedBy,
      proceeds,
      net: interest.minus(charge),
      principalLost: Decimal.max(deposit.minus(proceeds), 0),
    };
  };
}

function withYield(exit: Omit<Exit, "realizedApy">, deposit: Decimal): Exit {
  return { ...exit, realizedApy: apyBetween(deposit, deposit.plus(exit.net), exit.ticks) };
}

export function withdrawEarly(withdrawal: Withdrawal): WithdrawalResult {
  const { terms, after, newApy, newTerm } = withdrawal;
  const exit = withYield(exitPricer(withdrawal)(buildSchedule(terms, after).end), terms.deposit);
  const maturity = buildSchedule(terms).end;
  const kept = maturity.value.plus(maturity.paid).minus(exit.paidOut);
  const keepValue = toCents(kept);
  const remaining = maturity.ticks - exit.ticks;
  const result = {
    ...exit,
    withdrawal,
    keepValue,
    breakEvenApy: apyBetween(exit.proceeds, keepValue, remaining),
  };
  if (!newApy) return result;

  const movedFor = (ticks: number): Decimal => exit.proceeds.times(apyGrowth(newApy, ticks));
  const moved = movedFor(remaining);
  // Both terms are measured in average months, so that 24 of them never outlast 24 by a leap day.
  const longerBy = newTerm ? ticksIn(newTerm) - (ticksIn(terms.term) - ticksIn(after)) : 0;
  const breakEvenRenewalApy = apyBetween(keepValue, movedFor(remaining + longerBy), longerBy);
  return {
    ...result,
    move: { value: toCents(moved), gain: toCents(moved.minus(kept)), breakEvenRenewalApy },
  };
}

/** Whether rounding has left the gain a cent from the gap between the two balances. */
export function gainIsACentOff({ keepValue, move }: WithdrawalResult): boolean {
  return move !== undefined && !keepValue.plus(move.gain).eq(move.value);
}

export interface MonthlyExit extends Exit {
  month: number;
  date?: IsoDate;
}

/** Each yield costs a fractional power, so a long term is sampled: every month up to ten years. */
const MOST_EXITS = 120;

/** What leaving comes to at each monthly anniversary before maturity. */
export function monthlyExits(withdrawal: Withdrawal, from?: number): MonthlyExit[] {
  const { terms } = withdrawal;
  const { entries, end } = buildSchedule(terms);
  const byMonth = new Map(
    entries.filter((entry) => entry.anniversary).map((entry) => [entry.month, entry]),
  );
  const price = exitPricer(withdrawal);
  const stride = Math.ceil(end.month / MOST_EXITS);
  const exits: MonthlyExit[] = [];
  for (
    let month = from ?? stride;
    elapsedTicks(months(month), terms.opened) < end.ticks;
    month += stride
  ) {
    const entry = byMonth.get(month) ?? buildSchedule(terms, months(month)).end;
    const date = terms.opened && endDate(terms.opened, months(month));
    exits.push({ month, date, ...withYield(price(entry), terms.deposit) });
  }
  return exits;
}

/** Where leaving stops costing principal, if it ever did. */
export function firstWithoutLoss(exits: readonly MonthlyExit[]): MonthlyExit | undefined {
  const lastLoss = exits.findLastIndex(({ net }) => net.lt(0));
  return lastLoss < 0 ? undefined : exits[lastLoss + 1];
}
