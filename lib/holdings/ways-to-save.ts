import type { IsoDate } from "../cd/dates";
import { Decimal } from "../cd/decimal";
import { daysBehind } from "../cd/portfolio/growth";
import { positionOf } from "../cd/portfolio/position";
import { money, shortDate } from "../format";
import type { Texts } from "../query/fields";
import type { Entering } from "./entering";
import { hasSize, heldAnewFrom, heldCd, quotedIn, withInterestBy } from "./held";
import type { Holding, HoldingDraft } from "./holding";

// A figure that is typed over in the form may correct the old one, or be a later day's.

/** What each way changes, by its words. */
type Ways = Record<string, Texts>;

function waysOfASize(typed: HoldingDraft, before: Holding, today: IsoDate): Ways | undefined {
  const isAmountAlone =
    !typed.asOf && typed.opened === before.opened && typed.sizes === before.sizes;
  return isAmountAlone && before.opened && heldAnewFrom(before, today)
    ? { "Save: it changed today": { asOf: today }, "Save: the old amount was wrong": {} }
    : undefined;
}

function waysOfABalance(typed: HoldingDraft, before: Holding, today: IsoDate): Ways | undefined {
  const { asOf, opened } = before;
  // The form moves a balance's date to today along with its figure. Any other is the saver's word.
  const isUndated = typed.asOf ? asOf && typed.asOf === today : typed.opened === opened;
  if (!isUndated || (asOf ?? opened ?? today) >= today) return undefined;
  const { value } = positionOf(heldCd(before, today), today);
  const isTodays = daysBehind(quotedIn(typed), value) === 0;
  if (typed.asOf && typed.opened === opened && isTodays) return undefined;
  const whole = withInterestBy(before, typed, today);
  const moved = new Decimal(whole ?? value).minus(value);
  const movedWords = `I ${moved.gt(0) ? "added" : "took out"} ${money(moved.abs())} today`;
  const since = asOf ? ", with no money added or taken out since" : "";
  return {
    "Save as today’s balance": { asOf: today },
    ...(whole &&
      !moved.isZero() && {
        [`Save: ${movedWords}, which makes ${money(new Decimal(whole))}`]: {
          asOf: today,
          deposit: whole,
        },
      }),
    ...(typed.asOf &&
      asOf && { [`Save as a correction of the balance of ${shortDate(asOf)}`]: { asOf } }),
    ...(typed.opened && { [`Save as the opening deposit${since}`]: { asOf: undefined } }),
  };
}

/** Nothing, unless the new amount could mean several things. */
export function waysToSave(
  typed: HoldingDraft,
  { editing }: Entering,
  today: IsoDate,
): Ways | undefined {
  if (!editing || typed.deposit === editing.deposit) return undefined;
  return (hasSize(editing) ? waysOfASize : waysOfABalance)(typed, editing, today);
}

/** A percent that is typed over has no day of its own. */
export function percentWarning(
  typed: HoldingDraft,
  { editing }: Entering,
  today: IsoDate,
): string | undefined {
  if (!editing || typed.percent === editing.percent || typed.matures !== editing.matures)
    return undefined;
  const start = editing.opened ?? editing.asOf ?? today;
  return start < today
    ? `This percent counts from ${shortDate(start)}. If it changed on a later day, keep the old one here, and give that day under Rate changes.`
    : undefined;
}
