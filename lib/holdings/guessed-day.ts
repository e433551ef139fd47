import { endDate, type IsoDate } from "../cd/dates";
import { days } from "../cd/duration";
import type { Holding } from "./holding";
import { earnedAfter } from "./saving";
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
  const dated = { ...percentsAsOf(holding, day), asOf, asOfGuessed: undefined };
  return { ...dated, ...earnedAfter(holding, { ...holding, ...dated }) };
}

/** Money has been added to it or taken out. */
export function hasMoved({ added, withdrawn, movedOn, addition }: Holding): boolean {
  return Boolean(added ?? withdrawn ?? movedOn ?? addition);
}

/** Nothing where the form must ask: for its opening date, or for what was put in first. */
export function asOpeningDeposit(holding: Holding): Partial<Holding> | undefined {
  return holding.opened && !hasMoved(holding) ? datedOn(holding, holding.opened) : undefined;
}
