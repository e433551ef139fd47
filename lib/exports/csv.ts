import { stringify } from "csv-stringify/sync";
import type { Result } from "../cd/calculate";
import { periodRows } from "../cd/rows";

/** Plain numbers and ISO dates under one row of headings, which any spreadsheet reads as such. */
export function scheduleCsv(result: Result): string {
  const records = periodRows(result).map((row) => ({
    Month: row.month,
    ...(row.date && { Date: row.date, Days: row.days }),
    "Starting balance": row.start.toFixed(2),
    Interest: row.interest.toFixed(2),
    ...(result.terms.payout && { "Paid out": row.paidOut.toFixed(2) }),
    "Ending balance": row.end.toFixed(2),
  }));
  return stringify(records, { header: true, record_delimiter: "windows", escape_formulas: true });
}
