import { endDate, type IsoDate } from "../../cd/dates";
import { months } from "../../cd/duration";
import { shortDate } from "../../format";
import { dateIn } from "../../query/dates";
import type { Texts } from "../../query/fields";
import { movementIn } from "./amounts";
import type { Cells } from "./cells";
import { isFarOff } from "./closed";
import { NOTHING } from "./columns";
import { headingOf, rowId, type Context } from "./context";
import { isMaturityASlip } from "./slips";
import { columnName } from "./tables";

// Rows that can be read, but whose reading would leave out something that moves money. The saver finishes them in the form.

export interface Gap {
  cause: string;
  /** What the form starts with, in place of the row's own. */
  texts?: Texts;
}

const AS_PUT_IN = /initial|original|opening|starting|principal/i;

/** Few banks sell a longer CD. */
const LONGEST_USUAL = months(61);

const HAS_RENEWED = /\b(renewed|rolled|rollovers|renewals)\b/i;

/** An account keeps its opening date when it renews, and its amount has not earned this percent since then. */
function renewalGap(
  { note = "", status = "", term, renewed }: Cells,
  texts: Texts,
  context: Context,
): Gap | undefined {
  const [opened, matures] = [dateIn(texts.opened), dateIn(texts.matures)];
  if (!opened || !matures || term || renewed) return undefined;
  const remark = [note, status].find((words) => HAS_RENEWED.test(words));
  if (!remark && matures <= endDate(opened, LONGEST_USUAL)) return undefined;
  const row = context.row.number;
  const sign = remark ? `says “${remark.slice(0, 60)}”` : "runs for over five years";
  const message = `Row ${row} ${sign}. Did its present term begin on ${shortDate(opened)}?`;
  const question = { id: rowId("first term", context), row, field: "opened", message };
  return context.guesses.whether(question, "Yes", "No, it has renewed since", true)
    ? undefined
    : {
        cause: "has renewed. Enter the day on which it did, and its balance then",
        texts: { opened: undefined },
      };
}

export function gapIn(
  cells: Cells,
  texts: Texts,
  opened: IsoDate | undefined,
  context: Context,
): Gap | undefined {
  const { row, table, guesses, today } = context;
  const { roles, unread } = context.conventions;
  if (!cells.opened && opened && isFarOff(opened, today))
    return { cause: `would not open until ${shortDate(opened)}. Check the unit of its term` };
  if (isMaturityASlip(texts, context))
    return { cause: "needs its maturity date", texts: { matures: undefined } };
  const column = unread.find((each) => !NOTHING.test(row.cells[each] ?? ""));
  if (column !== undefined)
    return {
      cause: `has “${row.cells[column]?.slice(0, 40)}” under ${columnName(table, column)}, for you to enter`,
    };
  if (cells.balance) return undefined;

  const needsBalance = { deposit: undefined, asOf: today };
  const moved = texts.asOf ? undefined : movementIn(table, roles, row);
  if (moved)
    return {
      cause: `has money under “${moved.slice(0, 40)}”, with no date. Enter its balance today`,
      texts: needsBalance,
    };

  const stale = texts.asOf || texts.brokered ? undefined : renewalGap(cells, texts, context);
  if (stale) return stale;

  const heading = headingOf("deposit", context);
  const hasDay = Boolean(cells.asOf) || texts.asOf !== today;
  const isPlain = heading !== "" && !/balance|value/i.test(heading) && !hasDay;
  const isUndated = !cells.opened && (!cells.term || cells.renewed);
  const keepsInterest = !texts.brokered && !texts.payout;
  if (!(isPlain || AS_PUT_IN.test(heading)) || !isUndated || !keepsInterest) return undefined;
  // The form asks for today's balance of a row that it has to finish anyway.
  if (!texts.percent || !(texts.matures ?? texts.term)) return undefined;
  const message = `“${heading.slice(0, 30)}” has no opening date beside it. Is it an older figure, to which the bank has since added interest?`;
  return guesses.whether(
    { id: "grown", row: row.number, field: "deposit", message },
    "Yes: I will enter each balance",
    "No: it is the latest balance",
    false,
  )
    ? { cause: `has grown from ${cells.deposit}. Enter its balance today`, texts: needsBalance }
    : undefined;
}
