import { endDate, toDayNumber, type IsoDate } from "../cd/dates";
import { days } from "../cd/duration";
import { hasSize } from "./held";
import type { Holding } from "./holding";
import { percentsAsOf } from "./steps";

// A balance that came with no date is often a statement's. The interest since then can take it over a limit.

export const WHICH_DAY =
  "Interest since then counts toward the insurance limit. If it is from a statement or the bank’s page, give the day on which interest was last added.";

/** The day on which it was first seen, and the month's end before that. */
export function likelyDays(seen: IsoDate, opened: IsoDate = ""): IsoDate[] {
  const monthEnd = endDate(`${seen.slice(0, 8)}01`, days(-1));
  return monthEnd > opened ? [seen, monthEnd] : [seen];
}

/** Before any interest was added, a balance is the opening deposit. */
export function datedOn(holding: Holding, day: IsoDate): Partial<Holding> {
  const asOf = day > (holding.opened ?? "") ? day : undefined;
  return { ...percentsAsOf(holding, day), asOf, asOfGuessed: undefined };
}

/** Some CDs send a statement only once a year. */
const OLDEST_DAYS = 365;

/** By how many days it may be older than it is counted. */
export function daysInDoubt(holding: Holding): number {
  const { asOf, asOfGuessed, opened } = holding;
  if (!asOf || !asOfGuessed || hasSize(holding)) return 0;
  const held = opened ? toDayNumber(asOf) - toDayNumber(opened) : Infinity;
  return Math.max(0, Math.min(OLDEST_DAYS, held));
}
