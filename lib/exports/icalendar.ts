import { createHash } from "node:crypto";
import { createEvent, type DateArray } from "ics";
import type { Result } from "../cd/calculate";
import { toDayNumber, toIsoDate, type IsoDate } from "../cd/dates";
import { dollars } from "../format";
import { scenarioSummary } from "../tools/scenario/words";

/** In hours: `ics` ends a duration of whole days or weeks with a T that RFC 5545 forbids. */
const A_WEEK_BEFORE = { hours: 7 * 24, before: true };

function dateParts(date: IsoDate): DateArray {
  const [year = 0, month = 0, day = 0] = date.split("-").map(Number);
  return [year, month, day];
}

/** An all-day event. Its id comes from the link, so importing it twice gives one event. */
export function maturityEvent(result: Result, maturity: IsoDate, link: string): string {
  const title = `${dollars(result.terms.deposit)} CD matures`;
  const { value, error } = createEvent({
    uid: `${createHash("sha256").update(link).digest("hex").slice(0, 32)}@${new URL(link).hostname}`,
    productId: "cd-calculator",
    title,
    description: `${scenarioSummary(result)} Check the date with your bank, and decide before the grace period ends, or the CD may renew.\n${link}`,
    start: dateParts(maturity),
    end: dateParts(toIsoDate(toDayNumber(maturity) + 1)),
    transp: "TRANSPARENT",
    alarms: [{ action: "display", description: `${title} in a week`, trigger: A_WEEK_BEFORE }],
  });
  if (!value) throw error;
  return value;
}
