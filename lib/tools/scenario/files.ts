import { stringify } from "csv-stringify/sync";
import type { Result } from "../../cd/calculate";
import type { IsoDate } from "../../cd/dates";
import { periodRows } from "../../cd/rows";
import { calendarFile } from "../../exports/icalendar";
import { maturityEvents } from "../../exports/maturity";
import { NEEDS_DATE, uidsOf } from "../../exports/reminders";
import { dollars } from "../../format";
import type { ToolFile } from "../endpoint";
import { scenarioSummary } from "./words";

/** Plain numbers and ISO dates under one row of headings, which any spreadsheet reads as such. */
export function scheduleCsv(result: Result): string {
  const records = periodRows(result).map((row) => ({
    Month: row.month,
    ...(row.date && { Date: row.date, Days: row.days }),
    "Starting balance": row.start.toFixed(2),
    ...(result.terms.addition && { Added: row.added.toFixed(2) }),
    Interest: row.interest.toFixed(2),
    ...(result.terms.payout && { "Paid out": row.paidOut.toFixed(2) }),
    "Ending balance": row.end.toFixed(2),
  }));
  return stringify(records, { header: true, record_delimiter: "windows", escape_formulas: true });
}

export function maturityEvent(result: Result, maturity: IsoDate, link: string): string {
  return calendarFile(
    maturityEvents({
      name: `${dollars(result.terms.deposit)} CD`,
      matures: maturity,
      words: scenarioSummary(result),
      footer: link,
      uid: uidsOf(link),
    }),
  );
}

export const SCENARIO_FILES: ToolFile<Result>[] = [
  {
    extension: "csv",
    type: "text/csv",
    filename: "cd-schedule.csv",
    summary: "The schedule, for a spreadsheet",
    write: scheduleCsv,
  },
  {
    extension: "ics",
    type: "text/calendar",
    filename: "cd-maturity.ics",
    summary: "The maturity date, with a reminder. Needs `opened` or `matures`",
    write: (result, link) =>
      result.calendar ? maturityEvent(result, result.calendar.maturity, link) : NEEDS_DATE,
  },
];
