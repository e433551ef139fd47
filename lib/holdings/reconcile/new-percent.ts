import { endDate, type IsoDate } from "../../cd/dates";
import { days } from "../../cd/duration";
import { interestLeftBehind, positionOf, type Position } from "../../cd/portfolio/position";
import { writeEarned } from "../earned";
import { hasSize, payoutOf } from "../crediting";
import { heldCd, taxedLike } from "../held";
import { earnedBefore } from "../later-balance";
import { parseHolding, type Holding } from "../holding";
import { lastStepBy, percentOn, percentsAsOf, percentsFrom, withStep } from "../steps";
import type { Changed } from "./change";
import { canRecount } from "./interest-so-far";
import { underTerms } from "./recount";

// A file has a CD's percent as it is now. A new one may correct the old, or date from a bump or a step.

export interface Rerating {
  /** From when the old percent counts. An answer of this day corrects it. */
  start: IsoDate;
  /** The last day on which it can have changed. */
  by: IsoDate;
  /** The change, if the CD has had the new percent since that day. */
  on: (day: IsoDate) => Pick<Changed, "before" | "after">;
}

/** A CD that pays out cannot have rate changes without an opening date. It starts again on that day, and keeps what it had paid for tax. */
function restarted(holding: Holding, percent: string, day: IsoDate): Holding {
  const positionAt = (each: Holding): Position => positionOf(heldCd(each, day), day);
  const { opened } = heldCd(holding, day).terms;
  const whole = withStep({ ...holding, opened }, { from: day, percent });
  const later = { ...holding, percent, since: day, earned: undefined };
  const earned = interestLeftBehind(positionAt(whole), positionAt(later));
  return { ...later, earned: writeEarned(earned) };
}

function startOf(holding: Holding, today: IsoDate): IsoDate {
  const { opened, asOf, since } = holding;
  const step = lastStepBy(holding, today)?.from;
  const grows = opened && canRecount(holding) ? opened : heldCd(holding, today).terms.opened;
  if (payoutOf(holding) === "maturity") return step && step > grows ? step : grows;
  return step ?? opened ?? since ?? `${(asOf ?? today).slice(0, 4)}-01-01`;
}

/** A percent that changes with the term's dates, or with an amount that was bought or sold, corrects the old one. */
export function mayBeRerated({ fields, after, incoming }: Changed): boolean {
  const correcting = ["opened", "matures", "kind", ...(hasSize(after) ? ["deposit"] : [])];
  // An APY at simple interest is for the whole term.
  const canChange =
    after.kind === "rate" || heldCd(after, after.matures).terms.compounding !== "none";
  return canChange && !incoming.steps && !correcting.some((name) => fields.includes(name));
}

export function reratingOf(change: Changed, today: IsoDate): Rerating | undefined {
  const { before, after, incoming, fields } = change;
  const { percent, deposit, asOf = "" } = after;
  // A copy from another device may have been told the day there.
  const isDated = incoming.earned && incoming.earned !== before.earned;
  const isNew = fields.includes("percent") && percent !== percentOn(before, today);
  if (!isNew || isDated || !mayBeRerated(change)) return undefined;

  const isLaterBalance = deposit !== before.deposit;
  const old = isLaterBalance
    ? taxedLike(before, after)
    : { ...after, ...percentsFrom(before, after.opened ?? after.asOf ?? today) };
  const lastDay = endDate(after.matures, days(-1));
  const [by = today] = [today, after.closed ?? lastDay, lastDay].sort();
  const start = startOf(old, today);
  const isTypedOver = isLaterBalance && asOf <= (before.asOf ?? "");
  if (isTypedOver || start >= by) return undefined;
  const rerated = (day: IsoDate): Holding => {
    if (day === start && !lastStepBy(old, day)) return { ...old, percent };
    const stepped = withStep(old, { from: day, percent });
    return parseHolding(stepped).input ? stepped : restarted(old, percent, day);
  };
  const on: Rerating["on"] = (day) => {
    const changed = rerated(day);
    const { earned, movedOn, movedBetween } = underTerms(old, changed);
    const told = canRecount(old) ? { ...changed, earned, movedOn, movedBetween } : changed;
    if (!isLaterBalance) return { before, after: told };
    const moved = { ...percentsAsOf(told, asOf), earned: earnedBefore(told, asOf) };
    return { before: told, after: { ...after, ...moved } };
  };
  return { start, by, on };
}
