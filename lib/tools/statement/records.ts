import type { IsoDate } from "../../cd/dates";
import { Decimal } from "../../cd/decimal";
import { dateIn } from "../../query/dates";
import { tidy } from "../../query/text";
import { datesOfLines } from "./years";

// Cuts a paste from online banking into one text for each transaction.

const MONTH = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\\.?";
export const DATES = new RegExp(
  `\\d{4}[-/]\\d\\d?[-/]\\d\\d?|\\d\\d?[-/]\\d\\d?[-/]\\d{2,4}|${MONTH} \\d\\d?(?:st|nd|rd|th)?,? \\d{4}|\\d\\d?[- ]${MONTH}[- ]\\d{2}(?:\\d\\d)?(?![\\d.])`,
  "g",
);

/** Dollars and cents, or whole dollars after a sign. Never a percent, or an account's number. */
const AMOUNTS = /(?<![\d.])((?:\d{1,3}(?:,\d{3})+|\d*)\.\d\d|(?<=\$ ?)\d[\d,]*)(?![\d.]| ?%)/g;

const LEADING_DAY = new RegExp(`^(?:\\d\\d?/\\d\\d?|${MONTH} \\d\\d?)(?![\\d/.])`);
const NEGATIVE = /(?<![\w/])-\$?[\d.]|\$-|\(\$?[\d,]*\.\d\d\)|\.\d\d-(?!\w)/;

const SUMS = /total|ytd|year.to.date/;

export function amountsIn(text: string): Decimal[] {
  return [...text.replace(DATES, " ").matchAll(AMOUNTS)].map(
    ([digits]) => new Decimal(digits.replaceAll(",", "")),
  );
}

/** Writes the year into each line that starts with a day alone. */
function withYears(lines: readonly string[], from?: IsoDate): string[] {
  const written = lines.map((line) => line.match(DATES)?.[0] ?? LEADING_DAY.exec(line)?.[0] ?? "");
  const dates = datesOfLines(written, from);
  return lines.map((line, place) => {
    const date = dates[place];
    return date && line.search(DATES) < 0 ? line.replace(LEADING_DAY, date) : line;
  });
}

/** Where each transaction is a stack of lines with its date further down, moves the date to the top. */
function datesFirst(all: readonly string[]): string[] {
  const lines = all.filter((line) => line && !SUMS.test(line));
  const places = lines.flatMap((line, place) => (line.search(DATES) < 0 ? [] : place));
  const [first = 0, second = 0] = places;
  const above = (places.at(-1) ?? 0) + second - first - lines.length;
  const hasAmount = (place: number): boolean => amountsIn(lines[place] ?? "").length > 0;
  const isRegular =
    places.every((place, index) => place === first + index * (second - first)) &&
    hasAmount(first - above) === hasAmount(second - above);
  if (above < 1 || above > first || !isRegular) return [...all];
  for (const place of places) lines.splice(place - above, 0, ...lines.splice(place, 1));
  return [...lines, ...all.filter((line) => SUMS.test(line))];
}

/** Online banking copies a transaction as one line, or as several that start with its date. */
function recordsOf(lines: readonly string[]): string[] {
  const records: string[] = [];
  for (const line of lines) {
    const last = records.at(-1) ?? "";
    const isDatesAlone = !/\w/.test(last.replace(DATES, ""));
    const continues = last.search(DATES) >= 0 && (line.search(DATES) < 0 || isDatesAlone);
    if (continues && !SUMS.test(line)) records[records.length - 1] = `${last} ${line}`.trim();
    else if (line) records.push(line);
  }
  return records;
}

export function firstDateIn(record: string): IsoDate | undefined {
  return dateIn(record.match(DATES)?.[0]);
}

/** Under headings for debits and credits, an amount's column is its sign. */
function withSigns(lines: readonly string[]): string[] {
  const rows = lines.map((line) => line.split("\t"));
  const columnOf = (cells: string[], name: RegExp): number =>
    cells.findIndex((cell) => name.test(cell.trim()));
  const [DEBITS, CREDITS] = [/^(debit|withdrawal)s?\b\D*$/i, /^(credit|deposit)s?\b\D*$/i];
  const headings = rows.find(
    (cells) => columnOf(cells, DEBITS) >= 0 && columnOf(cells, CREDITS) >= 0,
  );
  if (!headings) return [...lines];
  const signs = { [columnOf(headings, DEBITS)]: "-", [columnOf(headings, CREDITS)]: "+" };
  return rows.map((cells) =>
    cells
      .map((cell, column) =>
        /^\s*\$?[\d,.]*[1-9]/.test(cell) ? (signs[column] ?? "") + cell.trim() : cell,
      )
      .join("\t"),
  );
}

export function isNegative(record: string): boolean {
  return NEGATIVE.test(record.replace(DATES, " ")) || /\bdebit\b/.test(record);
}

/** `from` lends its year. */
export function recordsIn(text: string, from?: IsoDate): string[] {
  return recordsOf(datesFirst(withYears(withSigns(text.split(/[\r\n]+/)).map(tidy), from)));
}
