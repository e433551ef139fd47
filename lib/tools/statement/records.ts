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

const A_NUMBER = /^\s*[-+(]?\$?\d[\d,]*(\.\d\d?)?\)?\s*$/;
const [DEBITS, CREDITS] = [/^\s*(debit|withdrawal)s?\b\D*$/i, /^\s*(credit|deposit)s?\b\D*$/i];

/** A spreadsheet drops the zeros of 143.30, and shows a sign by the column. Both are written out. */
function withFullAmounts(lines: readonly string[]): string[] {
  const rows = lines.map((line) => line.split(/\t|","/));
  const headings = rows.find((cells) =>
    [DEBITS, CREDITS].every((name) => cells.some((cell) => name.test(cell))),
  );
  const signOf = (heading = ""): string =>
    DEBITS.test(heading) ? "-" : CREDITS.test(heading) ? "+" : "";
  const ofMoney = new Set(
    rows.flatMap((cells) =>
      cells.flatMap((cell, column) => (A_NUMBER.test(cell) && /[-$.]/.test(cell) ? column : [])),
    ),
  );
  return rows.map((cells) =>
    cells
      .map((cell, column) => {
        const sign = signOf(headings?.[column]);
        if (!A_NUMBER.test(cell) || !(sign || ofMoney.has(column))) return cell;
        const full = cell.includes(".") ? cell.trim() : cell.trim().replace(/\d(?=\)?$)/, "$&.00");
        return /^\$?[\d,.]*[1-9]/.test(full) ? sign + full : full;
      })
      .join("\t")
      .replace(/(?<![\d./])\d[\d,]*\.\d(?![\d./]| ?%)/g, "$&0")
      .replace(/(?<=\s)-\d[\d,]*(?=\s|$)/g, "$&.00"),
  );
}

export function isNegative(record: string): boolean {
  return NEGATIVE.test(record.replace(DATES, " ")) || /\bdebit\b/.test(record);
}

/** `from` lends its year. */
export function recordsIn(text: string, from?: IsoDate): string[] {
  return recordsOf(datesFirst(withYears(withFullAmounts(text.split(/[\r\n]+/)).map(tidy), from)));
}
