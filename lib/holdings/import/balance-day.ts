import { endDate, type IsoDate } from "../../cd/dates";
import { days, months } from "../../cd/duration";
import { shortDate } from "../../format";
import { dateIn, datesBeside } from "../../query/dates";
import { dateText, type Cells } from "./cells";
import type { Context } from "./context";

// A sheet that does not date its balances outright may still carry a date, in a title, a tab's name or a note.

const A_DAY =
  /\b(\d\d?[/.-]\d\d?[/.-](\d{4}|\d\d)|\d{4}-\d\d-\d\d|[a-z]{3,9}\.? \d\d?(st|nd|rd|th)?,? \d{4}|\d\d?[ -][a-z]{3,9}[ -]\d{4})\b/i;
const A_MONTH = /\b(?:([a-z]{3,9})\.?[ ,-]*['’]?(\d{4}|(?<=['’-])\d\d)|(\d\d?)\/(\d{4}))\b/gi;
const A_QUARTER = /\bq([1-4])\W{0,2}(20\d\d|\d\d)\b|\b(20\d\d)\W?q([1-4])\b/i;
const A_YEAR = /\b20\d\d\b/;

/** It bounds the work for each row. */
const MOST_PLACES = 30;

const OF_RATES = /^rates?\b/i;
/** A note has many dates, of which few are a balance's. */
const OF_A_BALANCE = /\bbal|\bvalue|worth|as of|update|statement|stmt|checked/i;
/** The stop after a short word may be that of "Bal." or "Sept.". */
const BETWEEN_REMARKS = /;|(?<!\b[a-z]{3,4})\. /i;

/** The last day of so many months. */
function lastDayOf(count: number, from: IsoDate): IsoDate {
  return endDate(endDate(from, months(count)), days(-1));
}

function monthIn(words: string): IsoDate[] {
  const [first] = [...words.matchAll(A_MONTH)].flatMap(([, name, year = "", number, whole]) => {
    const text = name ? `${name} 1 ${year.padStart(4, "20")}` : `${number}/1/${whole}`;
    return dateIn(text) ?? [];
  });
  return first ? [lastDayOf(1, first), first] : [];
}

function quarterIn(words: string): IsoDate[] {
  const [, before, short, whole = short, quarter = before] = A_QUARTER.exec(words) ?? [];
  return whole ? [lastDayOf(3 * Number(quarter), `${whole.padStart(4, "20")}-01-01`)] : [];
}

/** The last such day before today. */
function yearlessIn(words: string, today: IsoDate): IsoDate[] {
  const halfAYearAgo = endDate(today, days(-183));
  const parts = words.match(/[\w/-]+/g) ?? [];
  return parts
    .flatMap((part, place) => [part, parts.slice(place, place + 2).join(" ")])
    .flatMap((text) => datesBeside(text, halfAYearAgo).findLast((day) => day <= today) ?? [])
    .slice(0, 1);
}

/** The likeliest first. A month has its last day and its first, and a quarter or a year its last. */
function daysIn(words: string, { conventions, today }: Context): IsoDate[] {
  const day = dateIn(dateText(A_DAY.exec(words)?.[0] ?? "", conventions.dayFirst));
  const year = A_YEAR.exec(words)?.[0];
  const readings = [
    day ? [day] : [],
    monthIn(words),
    quarterIn(words),
    year ? [`${year}-12-31`] : [],
    OF_A_BALANCE.test(words) ? yearlessIn(words, today) : [],
  ];
  return readings.find(({ length }) => length > 0)?.filter((each) => each < today) ?? [];
}

/** The day on which the row's figure was true. Nothing, unless the sheet says or hints at one. */
export function statedDay({ asOf, note = "" }: Cells, context: Context): string | undefined {
  if (asOf) return asOf;
  const { row, table, guesses, today } = context;
  const remark = note.split(BETWEEN_REMARKS).findLast((part) => OF_A_BALANCE.test(part));
  const places = [remark?.trim().slice(0, 200), row.title, row.sheet, ...table.captions];
  for (const words of places.slice(0, MOST_PLACES)) {
    if (!words || OF_RATES.test(words)) continue;
    const [likely, ...others] = daysIn(words, context).map((day) => ({
      value: day,
      label: shortDate(day),
    }));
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
  return undefined;
}

export function dayOfBalance(cells: Cells, context: Context): string {
  return statedDay(cells, context) ?? context.today;
}
