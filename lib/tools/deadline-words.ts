import { businessDayBy } from "../cd/business-days";
import type { IsoDate } from "../cd/dates";
import { longDate } from "../format";

/** A sentence for a deadline that falls on a weekend or a holiday, with a space before it. Otherwise nothing. */
export function closedDayWords(deadline: IsoDate, today = ""): string {
  const open = businessDayBy(deadline);
  if (open === deadline) return "";
  return open < today
    ? " Banks may be closed until after it, so go online or call now."
    : ` Banks may be closed that day, so tell yours by ${longDate(open)}.`;
}
