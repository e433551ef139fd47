import { endDate, type IsoDate } from "../../cd/dates";
import { days } from "../../cd/duration";
import { isAbout } from "../../cd/portfolio/growth";
import { withInterestOnMoved } from "../../cd/portfolio/moved";
import { positionOf, type Position } from "../../cd/portfolio/position";
import { readEarned, writeEarned } from "../earned";
import { hasSize, isUntaxed } from "../crediting";
import { heldCd, lacksEarlierInterest, postedOn, quotedIn, taxedLike } from "../held";
import { earnedBefore } from "../later-balance";
import type { Holding } from "../holding";
import { writeBetween } from "../last-move";
import { sizesOf, writeSizes } from "../sizes";
import { percentOn } from "../steps";

// A later balance that interest does not explain shows that money was added or taken out, but not when.

export interface Movement {
  wasAdded: boolean;
  /** The day of the later balance. */
  by: IsoDate;
  /** The first day on which it can have moved, if that is before the list's balance. */
  from?: IsoDate;
  /** Of the change before it. */
  earlier?: IsoDate;
  /** The CD, if the money moved on that day. */
  on: (day: IsoDate) => Holding;
}

/** Two changes cannot share a day. */
export function firstDayOf(
  { earlier = "", from }: Pick<Movement, "earlier" | "from">,
  lastSeen: IsoDate,
): IsoDate {
  return from ?? (earlier >= lastSeen ? endDate(earlier, days(1)) : lastSeen);
}

/** What would differ if the day were another, and so is a reason to ask for it. */
export function turnsOnDay(on: Movement["on"], first: IsoDate, by: IsoDate): string | undefined {
  if (first >= by) return undefined;
  const positionIf = (day: IsoDate): Position => positionOf(heldCd(on(day), by), by);
  const [early, late] = [positionIf(first), positionIf(by)];
  if (writeEarned(early.taxYears) !== writeEarned(late.taxYears)) return "your taxable interest";
  return early.value.eq(late.value) ? undefined : "what it is worth";
}

export function whenMoved({ brokered }: Holding, { wasAdded }: Pick<Movement, "wasAdded">): string {
  if (brokered) return wasAdded ? "When did you buy more?" : "When did you sell a part?";
  return wasAdded ? "When did you add money?" : "When did you take money out?";
}

export function movementBetween(before: Holding, after: Holding): Movement | undefined {
  return inBalance(before, after) ?? inSize(before, after);
}

function inSize(before: Holding, after: Holding): Movement | undefined {
  const sizes = sizesOf(after);
  const last = sizes.pop();
  if (!last || after.sizes === before.sizes) return undefined;
  return {
    wasAdded: last.amount.lt(after.deposit),
    by: last.until,
    earlier: sizes.at(-1)?.until ?? after.since,
    on: (until) => ({ ...after, sizes: writeSizes([...sizes, { ...last, until }]) }),
  };
}

function inBalance(before: Holding, after: Holding): Movement | undefined {
  const [{ asOf: by, addition }, start] = [after, before.asOf ?? before.opened];
  if (!by || !start || by <= start || by >= before.matures) return undefined;
  const isSamePercent = percentOn(after, by) === percentOn(before, by);
  if (addition || !isSamePercent || hasSize(before) || hasSize(after)) return undefined;
  // A balance is that of the last credit, where those are months apart.
  const [balance, end] = [quotedIn(after), heldCd(after, by).terms.opened];
  const old = taxedLike(before, after);
  const position = positionOf(heldCd(old, by), end);
  const posted = postedOn(old, by, end);
  if (isAbout(posted, balance)) return undefined;

  const earned = earnedBefore(old, by);
  const on = (day: IsoDate): Holding => {
    const moved = { day, balance: balance.deposit, end };
    return {
      ...after,
      earned: earned && writeEarned(withInterestOnMoved(readEarned(earned), position, moved)),
      movedOn: day,
      movedBetween: writeBetween({
        from: { deposit: before.deposit, asOf: start },
        to: { deposit: after.deposit, asOf: by },
        isWhole: !lacksEarlierInterest(old) && !isUntaxed(old),
      }),
    };
  };
  return { wasAdded: posted.lt(balance.deposit), by, on };
}

/** Until the saver gives a day, money that a later balance shows to have moved counts from that balance's. */
export function withMoveNoted(before: Holding, after: Holding): Holding {
  const moved = after.deposit !== before.deposit && inBalance(before, after);
  return moved ? moved.on(moved.by) : after;
}
