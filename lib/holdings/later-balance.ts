import { endDate, toDayNumber, type IsoDate } from "../cd/dates";
import { Decimal } from "../cd/decimal";
import { days } from "../cd/duration";
import { canGrowTo } from "../cd/portfolio/growth";
import { interestLeftBehind, positionOf, type Position } from "../cd/portfolio/position";
import { earnsFrom, hasSize, laterStart, laterSums, payoutOf } from "./crediting";
import { totalEarned, writeEarned } from "./earned";
import { heldCd, postedOn } from "./held";
import type { Holding, HoldingDraft } from "./holding";
import { resizedOn, SIZES, sizesOf, writeSizes } from "./sizes";
import { percentOn, percentsAsOf } from "./steps";
import { sumsOf, totalOf, writeSums } from "./sums";

// What is kept of a CD when the amount of a later day takes the place of its own.

/** Whether a new figure is one that interest could have made of the old by that day. */
export function hasGrownTo(before: Holding, deposit: string, day: IsoDate): boolean {
  const start = before.asOf ?? before.opened;
  if (!start || day <= start || deposit === before.deposit) return false;
  const held = toDayNumber(day) - toDayNumber(start);
  return canGrowTo(
    new Decimal(deposit),
    new Decimal(before.deposit),
    new Decimal(percentOn(before, day)),
    held,
  );
}

/** What to keep as `earned` when a holding's figure is replaced by that of a later day. */
export function earnedBefore(whole: Holding, day: IsoDate): string | undefined {
  const from = earnsFrom(whole, day);
  // A sum that moved since then has earned nothing that is left behind.
  const holding = { ...whole, ...writeSums(sumsOf(whole).filter((each) => each.day <= from)) };
  const positionAt = (each: Holding): Position => positionOf(heldCd(each, day), day);
  const before = positionAt(holding);
  const deposit =
    payoutOf(holding) === "maturity" && from !== laterStart(holding)
      ? positionOf(before.cd, from).value.toFixed(2)
      : holding.deposit;
  if (new Decimal(deposit).isZero()) return holding.earned;
  const restarted = positionAt({
    ...holding,
    deposit,
    ...percentsAsOf(holding, day),
    asOf: day,
    earned: undefined,
  });
  return writeEarned(interestLeftBehind(before, restarted));
}

/** By how much a typed amount is above the CD's last balance, or with no date of its own, above all that was put in. Nothing if that is not known. */
export function sumTyped(before: Holding, { deposit, asOf }: HoldingDraft): Decimal | undefined {
  const earlier = !asOf && laterStart(before) ? before.earned : "";
  if (hasSize(before) || earlier === undefined) return undefined;
  return totalEarned(earlier).plus(deposit).minus(before.deposit);
}

/** The balance on a day, if a typed amount lacks the interest until then. Nothing if there is none, or it is not known. */
export function withInterestBy(
  before: Holding,
  typed: HoldingDraft,
  day: IsoDate,
): string | undefined {
  const sum = sumTyped(before, typed);
  if (!sum || day < (before.asOf ?? "")) return undefined;
  const whole = postedOn(before, day, earnsFrom(before, day))
    .plus(sum)
    .minus(totalOf(laterSums(before)));
  return whole.gt(typed.deposit) ? whole.toFixed(2) : undefined;
}

/** With no opening date, payments count from the year of the balance. That year must outlast a later balance. */
export function countsAfter(holding: Holding): IsoDate | undefined {
  const { since, asOf, opened } = holding;
  if (since || opened || !asOf || payoutOf(holding) === "maturity") return since;
  return endDate(`${asOf.slice(0, 4)}-01-01`, days(-1));
}

/** For a CD whose amount changes on a later day: what keeps the old amount's payments. */
export function heldAnewFrom(
  holding: Holding,
  day: IsoDate,
): Pick<Holding, "since" | "sizes" | "earned"> | undefined {
  const { since, asOf, opened, deposit, earned } = holding;
  if (!hasSize(holding) || day <= (resizedOn(holding) ?? since ?? asOf ?? opened ?? day))
    return undefined;
  const sizes = [...sizesOf(holding), { amount: new Decimal(deposit), until: day }];
  return { since: countsAfter(holding), sizes: writeSizes(sizes.slice(-SIZES.most)), earned };
}
