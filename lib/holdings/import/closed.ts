import { toDayNumber, type IsoDate } from "../../cd/dates";
import { shortDate } from "../../format";
import { dateIn } from "../../query/dates";
import type { Texts } from "../../query/fields";
import { tidy } from "../../query/text";
import { dateText, type Cells } from "./cells";
import { headingOf, rowId, type Context, type Verdict } from "./context";

/** Words that mean that the money has left, wherever they stand. */
const GONE = "closed|cashed|redeemed|withdrawn|withdrew";

/** In a note or a title. */
export const HINTS_CLOSED = new RegExp(
  `(?<!not |be |if )\\b(${GONE}|called|sold|broken?|surrendered|terminated|cancell?ed|liquidated|moved to|rolled into)\\b|^not (active|open)$`,
);

const OPEN = /^(active|open|current|live|held|not closed)$/i;
const CLOSED = new RegExp(
  `^(${GONE}|cashed (in|out)|rolled( over)?|renewed|sold|called|paid( out)?|inactive|done)$`,
  "i",
);

/** By now any grace period is over, so one answer serves for all such rows. */
const LONG_AGO_DAYS = 31;

/** A sheet often keeps the CDs that later rows came from. */
function isHistory(matured: IsoDate, context: Context): boolean {
  const { row, guesses, today } = context;
  if (matured >= today) return false;
  const isOld = toDayNumber(today) - toDayNumber(matured) > LONG_AGO_DAYS;
  const message = `Row ${row.number} matured on ${shortDate(matured)}. ${isOld ? "Are such old rows" : "Is it"} closed?`;
  return guesses.whether(
    {
      id: isOld ? "history" : rowId("history", context),
      row: row.number,
      field: "closed",
      message,
    },
    "Yes: the money has left, or is in a later row",
    "No, it is still there",
    false,
  );
}

/** Longer than a purchase takes to settle. */
const FAR_OFF_DAYS = 21;

export function isFarOff(opens: IsoDate, today: IsoDate): boolean {
  return toDayNumber(opens) - toDayNumber(today) > FAR_OFF_DAYS;
}

export function isOnlyPlanned({ opened }: Cells, { row, guesses, today }: Context): boolean {
  const opens = dateIn(opened);
  if (!opens || !isFarOff(opens, today)) return false;
  const message = `Row ${row.number} does not open until ${shortDate(opens)}. Are such rows only plans? If that is its maturity, change the column below.`;
  const question = { id: "planned", row: row.number, field: "opened", message };
  return guesses.whether(question, "Yes, leave them out", "No, count them", false);
}

/** A row may be struck out or hidden because its CD is gone. One answer serves for all that have matured. */
function isSetAside(hasMatured: boolean, context: Context): boolean {
  const { number: row, setAside } = context.row;
  const question = {
    id: hasMatured ? `${setAside}` : rowId(`${setAside}`, context),
    row,
    field: "closed",
    message: `Row ${row} is ${setAside}${hasMatured ? ", and has matured. Are such CDs" : ". Is that CD"} closed?`,
  };
  return context.guesses.whether(question, "Yes", "No, it is still there", setAside !== "hidden");
}

/** By its status, its look, or else its maturity. */
export function isClosed(
  { status }: Cells,
  matures: IsoDate | undefined,
  context: Context,
): boolean {
  const { row, guesses, today } = context;
  const hasMatured = matures !== undefined && matures <= today;
  if (row.setAside && !CLOSED.test(status ?? "")) return isSetAside(hasMatured, context);
  if (!status) return matures !== undefined && isHistory(matures, context);
  const heading = headingOf("status", context);
  const asksIfClosed = /^closed\??$/i.test(heading);
  if (OPEN.test(status) || (asksIfClosed && /^no?$/i.test(status))) return false;
  if (asksIfClosed && (/^(y|yes|x)$/i.test(status) || dateIn(status))) return true;
  // "Renewed" can as well describe the CD that came of it.
  if (CLOSED.test(status) && (hasMatured || !/roll|renew/i.test(status))) return true;
  const message = `Is a CD with “${status.slice(0, 40)}” under “${heading.slice(0, 30)}”, that ${hasMatured ? "has" : "has not"} matured, closed?`;
  const question = {
    id: `status ${status} ${hasMatured}`,
    row: row.number,
    field: "closed",
    message,
  };
  return guesses.whether(question, "Yes, the money has left it", "No, it is still there", false);
}

/** The day on which a closed row says that it was: under a heading such as "Cashed", or after such a word. */
function closingDay({ row, table, conventions, today }: Context): IsoDate | undefined {
  return row.cells
    .map((cell, column) => {
      const isOfClosing = [cell, table.headings[column] ?? ""].some((words) =>
        HINTS_CLOSED.test(tidy(words)),
      );
      const written = /\d{1,4}[/-]\d\d?[/-]\d{1,4}/.exec(cell)?.[0] ?? cell;
      return isOfClosing ? dateIn(dateText(written, conventions.dayFirst)) : undefined;
    })
    .find((day) => day && day <= today);
}

/** A closed CD still counts for tax, up to its day. One that left early on no known day needs the saver to give it. */
export function asClosed(texts: Texts, matures: IsoDate | undefined, context: Context): Verdict {
  const days = [closingDay(context), matures && matures <= context.today ? matures : undefined];
  const [closed] = days.filter(Boolean).sort();
  if (closed) return { texts: { ...texts, closed } };
  const fault = `${texts.bank ?? "This CD"} was closed early, on a day that is not given. Enter that day, to count its interest for tax.`;
  return { fault, texts: { ...texts, matures, closed: "not given" } };
}
