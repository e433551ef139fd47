import { toDayNumber, type IsoDate } from "../dates";
import { fromPercent, Quick, toCents, type Decimal } from "../decimal";
import { TICKS_PER_DAY, yearsIn } from "../duration";
import { apyGrowth, apyOfGrowth, rateGrowth } from "../rates";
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
  const [ratio, apy, ticks] = [balance.div(deposit), percent.plus("0.25"), ticksIn(days)];
  if (ratio.lt(1 - LEEWAY)) return false;
  // An import holds every row against every CD. (1 + r)^t × (1 − rt) ≤ 1, which spares most powers.
  const needed = ratio.minus(LEEWAY);
  const simple = fromPercent(apy).times(yearsIn(ticks));
  return needed.minus(needed.times(simple)).lte(1) && needed.lte(apyGrowth(apy, ticks));
}

/** Two years' interest at 5%, which is about the most that banks charge. */
const HEAVIEST_PENALTY = 0.1;

/** Whether an amount is less than a deposit by no more than a penalty could take. */
export function canBeAfterPenalty(amount: Decimal, deposit: Decimal): boolean {
  return amount.lt(deposit) && amount.gte(deposit.times(1 - HEAVIEST_PENALTY));
}

/** A bank's balance lacks the interest since its last credit: up to a month's, or a quarter's, and a weekend. */
export const UNCREDITED_DAYS = { month: 35, quarter: 95 };

/** Room for a percent that was rounded to two places. */
const ROUNDED = 0.0005;

export type Quoted = Pick<Terms, "deposit" | "percent" | "kind">;

function ticksIn(days: number): number {
  return Math.max(0, days) * TICKS_PER_DAY;
}

/** What a deposit that keeps its interest comes to in so many days. A rate compounds daily. */
export function comesTo({ deposit, percent, kind }: Quoted, days: number): Decimal {
  const compounding = kind === "apy" ? "annually" : "daily";
  return deposit.times(rateGrowth(fromPercent(percent), compounding, ticksIn(days)));
}

/** The deposit that comes to a balance in so many days. */
export function grewFrom(balance: Quoted, days: number): Decimal {
  return toCents(balance.deposit.pow(2).div(comesTo(balance, days)));
}

/** The APY that makes one amount of another in so many days, unrounded. */
export function apyOver(deposit: Decimal, balance: Decimal, days: number): Decimal {
  return apyOfGrowth(balance.div(deposit), ticksIn(days));
}

/** Whether a balance is what a deposit comes to, less the interest of up to `uncredited` days. */
export function hasComeTo(
  balance: Decimal,
  terms: Quoted,
  days: number,
  uncredited: number,
): boolean {
  const { deposit, percent } = terms;
  const room = deposit.times(ROUNDED);
  const least = deposit.times(apyGrowth(percent, ticksIn(days - uncredited)));
  return balance.gte(least.minus(room)) && balance.lte(comesTo(terms, days).plus(room));
}

/** Whether two balances of one day differ by no more than the interest that a bank has yet to credit. */
export function isAbout(balance: Decimal, other: Quoted): boolean {
  const uncredited = comesTo(other, UNCREDITED_DAYS.month).minus(other.deposit);
  return balance
    .minus(other.deposit)
    .abs()
    .lte(uncredited.plus(other.deposit.times(ROUNDED)));
}

/** How many days' interest a balance lacks of a value. It is below zero for one that has more. */
export function daysBehind(balance: Quoted, value: Decimal): number {
  const perDay = comesTo(balance, 1).div(balance.deposit).ln();
  return perDay.isZero() ? 0 : value.div(balance.deposit).ln().div(perDay).round().toNumber();
}

/** About a day's interest. */
const EXACT = 0.0001;

/** Whether a balance is just what a deposit comes to, so that nothing was added or taken out. */
export function isWhatItComesTo(balance: Decimal, terms: Quoted, days: number): boolean {
  return balance.minus(comesTo(terms, days)).abs().lte(terms.deposit.times(EXACT));
}

/** Whether a figure is a deposit with its simple interest for so many days. */
export function isSimpleTotal(total: Decimal, { deposit, percent }: Quoted, days: number): boolean {
  const simple = rateGrowth(fromPercent(percent), "none", ticksIn(days));
  return total.div(deposit).minus(simple).abs().lte(ROUNDED);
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

/** Room for balances that were a month's interest from ours. */
const NEARLY = 0.01;

/** Whether two counts of one CD's interest are of the same money and time. */
export function isSameInterest(one: Decimal, other: Decimal): boolean {
  return one.minus(other).abs().lte(other.times(NEARLY).plus(1));
}

/** A bank renews a CD that is left alone. The new rate is unknown, so the old one stands in. */
export function valueIfRenewed(position: Position, today: IsoDate): Decimal {
  const { cd, matures, matured, value, apy } = position;
  if (!matured || cd.brokered || cd.terms.payout) return value;
  const days = toDayNumber(today) - toDayNumber(matures);
  return toCents(value.times(apyGrowth(apy, days * TICKS_PER_DAY)));
}

/** If its balance was true so many days earlier than it is counted. */
export function valueIfOlder({ value, apy }: Position, days: number): Decimal {
  if (days <= 0) return value;
  const yearly = new Quick(fromPercent(apy)).plus(1);
  return toCents(value.times(yearly.pow(yearsIn(ticksIn(days)))));
}

/** Compounding over longer would make much of a balance that is next to nothing. */
const MOST_DAYS = 3650;

/** The days that a balance needs to earn what a larger amount earns in so many, at simple interest. */
export function daysOnLess(days: number, larger: Decimal, balance: Decimal): number {
  return Math.min(MOST_DAYS, larger.div(balance).times(days).ceil().toNumber());
}
