import type { IsoDate } from "../../cd/dates";
import { isSameInterest } from "../../cd/portfolio/growth";
import { byYear, less } from "../../cd/portfolio/position";
import type { CalendarYear } from "../../cd/rows";
import { hasSize } from "../crediting";
import { readEarned, totalEarned, writeEarned } from "../earned";
import { atBalance, atOpening } from "../held";
import type { Holding } from "../holding";
import { lastMoveOf, NO_MOVE, type Balance, type Between } from "../last-move";
import { earnedBefore } from "../later-balance";
import { movementBetween } from "./moved-money";

// A holding's `earned`, worked out anew from the balances that it still has.

/** The CD with only the interest between the two balances. It has no `movedOn` if interest alone explains them. */
export function across(
  holding: Holding,
  between: Between,
  day: IsoDate = between.to.asOf,
): Holding {
  const { from, to } = between;
  const first = atBalance(holding, from);
  const last = { ...atBalance(holding, to), earned: earnedBefore(first, to.asOf) };
  const within = day < from.asOf ? from.asOf : day > to.asOf ? to.asOf : day;
  return movementBetween(first, last)?.on(within) ?? last;
}

export function yearsOf({ earned }: Pick<Holding, "earned">): CalendarYear[] {
  return earned ? readEarned(earned) : [];
}

function earnedSinceOpening(holding: Holding): CalendarYear[] | undefined {
  const { asOf = "", opened = "" } = holding;
  if (asOf <= opened) return [];
  const opening = atOpening(holding);
  return opening && yearsOf({ earned: earnedBefore(opening, asOf) });
}

function earnedSince(holding: Holding, balance: Balance): CalendarYear[] {
  const { asOf = "" } = holding;
  if (asOf <= balance.asOf) return [];
  return yearsOf({ earned: earnedBefore(atBalance(holding, balance), asOf) });
}

/** The CD as it was before a balance showed its last move. */
export function beforeMove(holding: Holding, move: Between): Holding {
  const moved = across(holding, move, holding.movedOn);
  const years = less(yearsOf(holding), [...yearsOf(moved), ...earnedSince(holding, move.to)]);
  const first = atBalance(holding, move.from);
  return first.asOf === holding.opened
    ? { ...first, asOf: undefined }
    : { ...first, earned: writeEarned(years) };
}

/** All the interest up to its balance, worked back from that and its last move. */
export function countedAgain(holding: Holding): Partial<Holding> | undefined {
  const move = lastMoveOf(holding);
  const moved = move && across(holding, move, holding.movedOn);
  if (!move || !moved?.movedOn) {
    const years = earnedSinceOpening({ ...holding, ...NO_MOVE });
    return years && { earned: writeEarned(years), ...NO_MOVE };
  }
  const first = earnedSinceOpening(atBalance(holding, move.from));
  const since = earnedSince(holding, move.to);
  return first && { earned: writeEarned(byYear([...first, ...yearsOf(moved), ...since])) };
}

/** Whether new terms can reach back past its balance. Not so if `earned` starts after the opening, or holds a move that is no longer kept. */
export function canRecount(holding: Holding): boolean {
  if (!holding.earned || !holding.opened || hasSize(holding)) return false;
  const again = countedAgain(holding);
  return (
    again !== undefined && isSameInterest(totalEarned(again.earned), totalEarned(holding.earned))
  );
}
