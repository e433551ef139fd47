import { endDate, type IsoDate } from "../../cd/dates";
import { days, months } from "../../cd/duration";
import { shortDate } from "../../format";
import { dateIn } from "../../query/dates";
import { dateText, type Cells } from "./cells";
import type { Context } from "./context";

// A sheet that does not date its balances outright may still carry a date, in a title, a tab's name or a note.

const A_DAY =
  /\b(\d\d?[/.-]\d\d?[/.-](\d{4}|\d\d)|\d{4}-\d\d-\d\d|[a-z]{3,9}\.? \d\d?(st|nd|rd|th)?,? \d{4}|\d\d?[ -][a-z]{3,9}[ -]\d{4})\b/i;
const A_MONTH = /\b([a-z]{3,9}\.?|\d\d?)(?:,? |\/)(\d{4})\b/i;

/** It bounds the work for each row. */
const MOST_PLACES = 30;

const OF_RATES = /^rates?\b/i;
/** A note has many dates, of which few are a balance's. */
const OF_A_BALANCE = /(?:\bbal|\bvalue|worth|as of|update|statement|checked).*/i;

/** For a month, its last day and its first. */
function daysIn(words: string, dayFirst: boolean): IsoDate[] {
  const day = dateIn(dateText(A_DAY.exec(words)?.[0] ?? "", dayFirst));
  if (day) return [day];
  const [, month, year] = A_MONTH.exec(words) ?? [];
  const first = month && dateIn(/\d/.test(month) ? `${month}/1/${year}` : `${month} 1 ${year}`);
  return first ? [endDate(endDate(first, months(1)), days(-1)), first] : [];
}

/** The day on which the row's figure was true. It is today, unless the sheet says or hints otherwise. */
export function dayOfBalance({ asOf, note = "" }: Cells, context: Context): string {
  if (asOf) return asOf;
  const { row, table, conventions, guesses, today } = context;
  const places = [OF_A_BALANCE.exec(note)?.[0], row.title, row.sheet, ...table.captions];
  for (const words of places.slice(0, MOST_PLACES)) {
    if (!words || OF_RATES.test(words)) continue;
    const [likely, ...others] = daysIn(words, conventions.dayFirst)
      .filter((day) => day < today)
      .map((day) => ({ value: day, label: shortDate(day) }));
    if (!likely) continue;
    const day = guesses.ask({
      id: `balance day ${words}`,
      row: row.number,
      field: "asOf",
      message: `The sheet says “${words.slice(0, 60)}”. On which day was the balance true?`,
      choices: [likely, ...others, { value: "today", label: "Today" }],
    });
    return day === "today" ? today : day;
  }
  return today;
}
