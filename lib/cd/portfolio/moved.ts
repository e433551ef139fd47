import { endDate, toDayNumber, yearOf, type IsoDate } from "../dates";
import { Decimal, sum, toCents } from "../decimal";
import { days } from "../duration";
import { periodRows, type CalendarYear } from "../rows";
import { buildSchedule, interestAt } from "../schedule";
import { isTaxedAsItAccrues, taxYears } from "../tax/years";
import { less, type Held, type Position } from "./position";

// Money that is added or taken out grows as the rest of a CD does, and is taxed with the same credits.

type DatedTerms = Held["terms"];

/** Below zero if it was taken out. */
export interface Sum {
  amount: Decimal;
  day: IsoDate;
}

function valueOn(terms: DatedTerms, day: IsoDate): Decimal {
  const held = toDayNumber(day) - toDayNumber(terms.opened);
  return held > 0 ? buildSchedule(terms, days(held)).end.value : terms.deposit;
}

/** Gives what the deposit has earned by any day, in the years in which that is taxed. */
function earningsOf(terms: DatedTerms): (day: IsoDate) => CalendarYear[] {
  const schedule = buildSchedule(terms);
  const run = { terms, schedule, interest: interestAt(schedule.end, terms.deposit) };
  const credits = periodRows(run);
  const years = taxYears(run, credits);
  return (day) => {
    const nextCredit = credits.find(({ date = "" }) => date >= day)?.date;
    const year = yearOf(toDayNumber(isTaxedAsItAccrues(run) ? day : (nextCredit ?? day)));
    const whole = years.filter((each) => each.year < year);
    const counted = sum(whole.map(({ interest }) => interest));
    return [...whole, { year, interest: valueOn(terms, day).minus(terms.deposit).minus(counted) }];
  };
}

function times(years: readonly CalendarYear[], share: Decimal): CalendarYear[] {
  return years.map(({ year, interest }) => ({ year, interest: toCents(interest.times(share)) }));
}

/** The least that is left in a CD from which too much was taken out. */
export const EMPTIED = new Decimal("0.01");

/**
 * The CD with a deposit that comes to the same from the last sum's day on, less the tax on what that
 * would have earned before. `held` is how much of the sums its deposit has in it already.
 */
export function withSums<Cd extends Held>(cd: Cd, sums: readonly Sum[], held: Decimal): Cd {
  const alone = { ...cd.terms, addition: undefined };
  const lastDay = endDate(alone.opened, alone.term);
  const earnedBy = earningsOf(alone);
  const parts = sums.map(({ amount, day: given }) => {
    const day = given < lastDay ? given : lastDay;
    const share = amount.div(valueOn(alone, day));
    return {
      more: alone.deposit.times(share),
      unearned: times(earnedBy(day), share.neg()),
    };
  });
  const deposit = toCents(alone.deposit.plus(sum(parts.map(({ more }) => more))).minus(held));
  return {
    ...cd,
    terms: { ...cd.terms, deposit: Decimal.max(deposit, EMPTIED) },
    earlier: [...cd.earlier, ...parts.flatMap(({ unearned }) => unearned)],
  };
}

/** The opening deposit that, with these sums, comes to a balance on a day. */
export function depositFor(
  terms: DatedTerms,
  sums: readonly Sum[],
  balance: Decimal,
  day: IsoDate,
): Decimal {
  const shares = sums.map((each) => each.amount.div(valueOn(terms, each.day)));
  return toCents(terms.deposit.times(balance.div(valueOn(terms, day)).minus(sum(shares))));
}

/** One sum was added or taken out on `day`, by which the CD came to `balance` on `end`. */
interface Moved {
  day: IsoDate;
  balance: Decimal;
  end: IsoDate;
}

/** What a CD earned up to `end`, with the interest that the sum gained or lost. */
export function withInterestOnMoved(
  earned: readonly CalendarYear[],
  { cd: { terms } }: Position,
  { day, balance, end }: Moved,
): CalendarYear[] {
  if (day >= end) return [...earned];
  const share = balance.div(valueOn(terms, end)).minus(1);
  const earnedBy = earningsOf(terms);
  return less([...earned, ...times(earnedBy(end), share)], times(earnedBy(day), share));
}
