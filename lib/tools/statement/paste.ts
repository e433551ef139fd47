import type { IsoDate } from "../../cd/dates";
import { Decimal } from "../../cd/decimal";
import type { Credit } from "../../cd/statement/statement";
import { readDate } from "../../query/dates";
import { attempt, tidy } from "../../query/text";

export interface Pasted {
  /** Oldest first. */
  credits: Credit[];
  /** The opening deposit, or the running balance after the oldest credit, if the text has either. */
  start?: { balance: Decimal; from: IsoDate };
  /** What had a date or an amount, and was not taken. */
  skipped: string[];
}

const MONTH = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\\.?";
const DATES = new RegExp(
  `\\d{4}[-/]\\d\\d?[-/]\\d\\d?|\\d\\d?[-/]\\d\\d?[-/]\\d{2,4}|${MONTH} \\d\\d?(?:st|nd|rd|th)?,? \\d{4}|\\d\\d?[- ]${MONTH}[- ]\\d{2}(?:\\d\\d)?(?![\\d.])`,
  "g",
);

/** Dollars and cents, or whole dollars after a sign. Never a percent, or an account's number. */
const AMOUNTS = /(?<![\d.])((?:\d{1,3}(?:,\d{3})+|\d*)\.\d\d|(?<=\$ ?)\d[\d,]*)(?![\d.]| ?%)/g;

const START =
  /open|initial|beginning|starting|previous|new account|renew|deposit(?!.*(interest|dividend))/;
const INTEREST = /interest|dividend|\bint\b|\bdiv\b/;
const OTHER = /withdraw|penalt|\bfee|withh[eo]ld|transfer|ytd|year.to.date|ending|closing/;

function amountsIn(text: string): Decimal[] {
  return [...text.replace(DATES, " ").matchAll(AMOUNTS)].map(
    ([digits]) => new Decimal(digits.replaceAll(",", "")),
  );
}

/** Online banking copies a transaction as one line, or as several that start with its date. */
function recordsOf(text: string): string[] {
  const records: string[] = [];
  for (const line of text.split(/[\r\n]+/).map(tidy)) {
    const last = records.at(-1) ?? "";
    const continues =
      last.search(DATES) >= 0 && (line.search(DATES) < 0 || amountsIn(last).length === 0);
    if (continues && !/total|ytd|year.to.date/.test(line))
      records[records.length - 1] = `${last} ${line}`.trim();
    else if (line) records.push(line);
  }
  return records;
}

/** Picks the interest credits out of a list of transactions, in either order of date. */
export function readPaste(text: string): Pasted {
  const found: (Credit & { balance?: Decimal })[] = [];
  const skipped: string[] = [];
  let start: Pasted["start"];
  for (const record of recordsOf(text)) {
    const [written = ""] = record.match(DATES) ?? [];
    const date = attempt(() => readDate(written));
    const amounts = amountsIn(record)
      .filter((amount) => amount.gt(0))
      .sort((a, b) => a.comparedTo(b));
    const [paid, balance] = [amounts[0], amounts.length > 1 ? amounts.at(-1) : undefined];
    if (!date || !paid || OTHER.test(record)) {
      if (written || paid) skipped.push(record);
    } else if (INTEREST.test(record) || !START.test(record)) found.push({ date, paid, balance });
    else if (start) skipped.push(record);
    else start = { balance: balance ?? paid, from: date };
  }
  found.sort((a, b) => (a.date < b.date ? -1 : 1));
  const [oldest] = found;
  if (!start && oldest?.balance && found.length > 1)
    start = { balance: oldest.balance, from: oldest.date };
  const credits = found
    .filter(({ date }) => !start || date > start.from)
    .map(({ date, paid }) => ({ date, paid }));
  return { credits, start, skipped };
}
