import type { IsoDate } from "../../cd/dates";
import { dateIn } from "../../query/dates";
import type { Cells } from "./cells";
import type { Guesses } from "./guesses";

/** Words that mean that the money has left, wherever they stand. */
const GONE = "closed|cashed|redeemed|withdrawn|withdrew";

/** In a note or a title. */
export const HINTS_CLOSED = new RegExp(`(?<!not )\\b(${GONE})\\b|^not (active|open)$`);

const OPEN = /^(active|open|current|live|held|no|n)$/i;
const CLOSED = new RegExp(
  `^(${GONE}|cashed (in|out)|rolled( over)?|renewed|sold|called|paid( out)?|inactive|done)$`,
  "i",
);

/** By its status column. */
export function isClosed(
  { status, matures = "" }: Cells,
  row: number,
  guesses: Guesses,
  today: IsoDate,
): boolean {
  if (!status || OPEN.test(status)) return false;
  const hasMatured = (dateIn(matures) ?? "9") <= today;
  // "Renewed" can as well describe the CD that came of it.
  if (CLOSED.test(status) && (hasMatured || !/roll|renew/i.test(status))) return true;
  const message = `Is a CD marked “${status.slice(0, 40)}”, that ${hasMatured ? "has" : "has not"} matured, closed?`;
  const question = { id: `status ${status} ${hasMatured}`, row, field: "closed", message };
  return guesses.whether(question, "Yes, the money has left it", "No, it is still there", false);
}
