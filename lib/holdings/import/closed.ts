import { toDayNumber, type IsoDate } from "../../cd/dates";
import { shortDate } from "../../format";
import { dateIn } from "../../query/dates";
import type { Cells } from "./cells";
import type { Context } from "./context";

/** Words that mean that the money has left, wherever they stand. */
const GONE = "closed|cashed|redeemed|withdrawn|withdrew";

/** In a note or a title. */
export const HINTS_CLOSED = new RegExp(
  `(?<!not |be |if )\\b(${GONE}|called|sold|broken?|surrendered|terminated|cancell?ed|liquidated)\\b|^not (active|open)$`,
);

const OPEN = /^(active|open|current|live|held|no|n)$/i;
const CLOSED = new RegExp(
  `^(${GONE}|cashed (in|out)|rolled( over)?|renewed|sold|called|paid( out)?|inactive|done)$`,
  "i",
);

/** By now any grace period is over, so one answer serves for all such rows. */
const LONG_AGO_DAYS = 31;

/** A sheet often keeps the CDs that later rows came from. */
function isHistory(matured: IsoDate, { row, guesses, today }: Context): boolean {
  if (matured >= today) return false;
  const isOld = toDayNumber(today) - toDayNumber(matured) > LONG_AGO_DAYS;
  const message = `Row ${row.number} matured on ${shortDate(matured)}. ${isOld ? "Are such old rows" : "Is it"} closed?`;
  return guesses.whether(
    { id: isOld ? "history" : `history ${row.number}`, row: row.number, field: "closed", message },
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

/** By its status, or else its maturity. */
export function isClosed(
  { status }: Cells,
  matures: IsoDate | undefined,
  context: Context,
): boolean {
  const { row, guesses, today } = context;
  if (!status) return matures !== undefined && isHistory(matures, context);
  if (OPEN.test(status)) return false;
  const hasMatured = matures !== undefined && matures <= today;
  // "Renewed" can as well describe the CD that came of it.
  if (CLOSED.test(status) && (hasMatured || !/roll|renew/i.test(status))) return true;
  const message = `Is a CD marked “${status.slice(0, 40)}”, that ${hasMatured ? "has" : "has not"} matured, closed?`;
  const question = {
    id: `status ${status} ${hasMatured}`,
    row: row.number,
    field: "closed",
    message,
  };
  return guesses.whether(question, "Yes, the money has left it", "No, it is still there", false);
}
