import { toDayNumber, yearOf, type IsoDate } from "../dates";
import { toCents, type Decimal } from "../decimal";
import { days } from "../duration";
import type { CalendarYear } from "../rows";
import { buildSchedule } from "../schedule";
import { less, positionOf, type Held, type Position } from "./position";

type DatedTerms = Held["terms"];

/** One sum was added or taken out on `day`, by which the CD came to `balance` on `end`. */
interface Moved {
  day: IsoDate;
  balance: Decimal;
  end: IsoDate;
}

function valueBy(terms: DatedTerms, day: IsoDate, end: IsoDate): Decimal {
  const held = toDayNumber(day < end ? day : end) - toDayNumber(terms.opened);
  return held > 0 ? buildSchedule(terms, days(held)).end.value : terms.deposit;
}

/** What each dollar that is in the CD on `day` has come to on `end`. */
function growthFrom(terms: DatedTerms, day: IsoDate, end: IsoDate): Decimal {
  const alone = { ...terms, addition: undefined };
  return valueBy(alone, end, end).div(valueBy(alone, day, end));
}

/** The sum that moved, below zero if it was taken out. */
export function sumBehind(terms: DatedTerms, { day, balance, end }: Moved): Decimal {
  return toCents(balance.minus(valueBy(terms, end, end)).div(growthFrom(terms, day, end)));
}

/** What the CD comes to on `end`, if that sum moved on `day`. */
export function balanceWith(terms: DatedTerms, sum: Decimal, day: IsoDate, end: IsoDate): Decimal {
  return toCents(valueBy(terms, end, end).plus(sum.times(growthFrom(terms, day, end))));
}

/** A CD grows from its last credit. A sum that has moved since then is in its balance, but counts only from `day`. */
export function withSumSince<Cd extends Held>(cd: Cd, sum: Decimal, day: IsoDate): Cd {
  const { terms } = cd;
  const offset = toCents(sum.div(growthFrom(terms, terms.opened, day)).minus(sum));
  if (terms.deposit.plus(offset).lte(0)) return cd;
  const { credits, matures } = positionOf(cd, day);
  const credited = credits.find(({ date = "" }) => date >= day)?.date ?? matures;
  return {
    ...cd,
    terms: { ...terms, deposit: terms.deposit.plus(offset) },
    earlier: [...cd.earlier, { year: yearOf(toDayNumber(credited)), interest: offset }],
  };
}

/** What a CD earned up to `end`, with the interest that the sum gained or lost. That grows as the rest does, and is taxed with the same credits. */
export function withInterestOnMoved(
  earned: readonly CalendarYear[],
  { cd: { terms }, credits }: Position,
  { day, balance, end }: Moved,
): CalendarYear[] {
  const valueOn = (date: IsoDate): Decimal => valueBy(terms, date, end);
  const share = balance.div(valueOn(end)).minus(1);
  const lastCredits = new Map(
    credits.flatMap(({ date }) => (date && date > day ? [[yearOf(toDayNumber(date)), date]] : [])),
  );
  let from = day;
  const lost = [...lastCredits].map(([year, date]) => {
    const interest = toCents(valueOn(from).minus(valueOn(date)).times(share));
    from = date;
    return { year, interest };
  });
  return less(earned, lost);
}
