import {
  addDuration,
  dayOf,
  isMonthEnd,
  monthOf,
  toDayNumber,
  toIsoDate,
  yearOf,
  type IsoDate,
} from "../dates";
import { CENT, sum, type Decimal } from "../decimal";
import { months } from "../duration";
import { wholeMonths } from "./rhythm";
import type { Credit, Move } from "./statement";

// Works back from a list of transactions, oldest first, to where its first credit began.

/** A credit, with the running balance that was printed beside it. */
export interface Posting extends Credit {
  balance?: Decimal;
}

function balanceUnder([first, ...later]: readonly Posting[]): Decimal | undefined {
  if (!first?.balance) return undefined;
  // A line just like the first cannot tell whether the balance holds its credit.
  const second =
    later.find(({ paid, balance }) => !paid.eq(first.paid) || !balance?.eq(first.balance ?? 0)) ??
    later[0];
  const before = first.balance.minus(first.paid);
  if (!second?.balance) return before;
  const paidElsewhere = second.balance.eq(first.balance);
  const printedBeforeCredit = second.balance.eq(first.balance.plus(first.paid));
  const next = second.balance.minus(second.paid);
  if (paidElsewhere) return first.balance;
  if (next.eq(first.balance) || next.eq(before)) return before;
  return printedBeforeCredit ? first.balance : undefined;
}

/** The running balances as they would be had no money moved. A move on a credit's own day may be before it or after, so there are two readings. */
function withoutMoves(postings: readonly Posting[], moves: readonly Move[]): Posting[][] {
  return [false, true].map((isFirst) =>
    postings.map((posting) => {
      const earlier = moves.filter(
        ({ date }) => date < posting.date || (isFirst && date === posting.date),
      );
      return {
        ...posting,
        balance: posting.balance?.minus(sum(earlier.map(({ amount }) => amount))),
      };
    }),
  );
}

/** Nothing if there are no running balances, or they do not follow from the credits. */
export function balanceBefore(
  postings: readonly Posting[],
  moves: readonly Move[],
): Decimal | undefined {
  return withoutMoves(postings, moves).map(balanceUnder).find(Boolean);
}

/** Sums by which the running balance jumped with no row for them, each with the credit that came next. */
export function unlistedMoves(postings: readonly Posting[], moves: readonly Move[]): Move[] {
  const jumpsIn = (reading: readonly Posting[]): Move[] =>
    reading.flatMap(({ date, paid, balance }, index) => {
      const before = reading[index - 1]?.balance;
      return balance && before ? { date, amount: balance.minus(paid).minus(before) } : [];
    });
  const [jumps = [], other = []] = withoutMoves(postings, moves).map(jumpsIn);
  const odd = jumps.filter(
    ({ amount }, index) => !amount.isZero() && !other[index]?.amount.isZero(),
  );
  // Where most lines jump, the balances are not this CD's, or its interest is paid out.
  return 2 * odd.length <= jumps.length ? odd : [];
}

/** More than CDs pay in a year, as a share. */
const HIGHEST_YIELD = 0.2;

/** Whether a sum, by itself, could have earned the credit that follows it. */
export function couldEarn(opening: Credit, { date, paid }: Credit): boolean {
  const days = toDayNumber(date) - toDayNumber(opening.date) + 1;
  return paid.lte(
    opening.paid
      .times(HIGHEST_YIELD * days)
      .div(365)
      .plus(CENT),
  );
}

/** How far a whole period's credit may be from the next one: under a day's share, and the growth of each month. */
const LEEWAY = 0.01;
const GROWTH_EACH_MONTH = 0.006;

/** One period before the first credit. Nothing if that credit's size shows another length, as after an opening. */
export function dateBefore([first, second]: readonly Posting[]): IsoDate | undefined {
  if (!first || !second) return undefined;
  const [day, next] = [toDayNumber(first.date), toDayNumber(second.date)];
  const step = wholeMonths(day, next);
  if (!step) return undefined;
  const start =
    isMonthEnd(day) && isMonthEnd(next)
      ? dayOf(yearOf(day), monthOf(day) - step + 1, 0)
      : addDuration(day, months(-step));
  const leeway = second.paid.times(LEEWAY + GROWTH_EACH_MONTH * step).plus(CENT);
  const byTheDay = second.paid.times(day - start).div(next - day);
  const isWhole = [second.paid, byTheDay].some((like) => first.paid.minus(like).abs().lte(leeway));
  return isWhole ? toIsoDate(start) : undefined;
}
