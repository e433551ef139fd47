import type { IsoDate } from "../cd/dates";
import { shortDate } from "../format";
import type { Entering } from "./entering";
import type { HoldingDraft } from "./holding";
import { hasOtherTerms, underTerms } from "./reconcile/recount";

// What the form says of an edit before it is saved.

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

/** The interest up to a balance is kept as a figure for each year, which cannot always be counted again. */
export function earnedWarning(typed: HoldingDraft, { editing }: Entering): string | undefined {
  if (!editing?.earned || !editing.asOf || !typed.asOf) return undefined;
  return hasOtherTerms(editing, typed) && underTerms(editing, typed) === editing
    ? `Taxable interest up to ${shortDate(editing.asOf)} stays as it was counted. To count it again, clear the date of the balance, and give the opening deposit and any sums.`
    : undefined;
}
