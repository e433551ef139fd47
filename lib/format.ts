import type { IsoDate } from "./cd/dates";
import type { Decimal } from "./cd/decimal";
import { TICKS_PER_DAY, TICKS_PER_MONTH, type Duration } from "./cd/duration";

// Figures are spelled out here and not by Intl, which would take money through a binary float on
// older browsers and can differ between the server and the browser.

export const MONTH_NAMES =
  "January February March April May June July August September October November December".split(
    " ",
  );

export function groupDigits(digits: string): string {
  return digits.replace(/\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ","));
}

/** $1,234.50, with a true minus sign where it is negative. */
export function money(amount: Decimal): string {
  return `${amount.lt(0) ? "−" : ""}$${groupDigits(amount.abs().toFixed(2))}`;
}

/** As a deposit is spoken: no cents unless it has some. */
export function dollars(amount: Decimal): string {
  return money(amount).replace(/\.00$/, "");
}

export function signedMoney(amount: Decimal): string {
  return `${amount.gt(0) ? "+" : ""}${money(amount)}`;
}

/** "$5.00 more" or "$5.00 less". */
export function moreOrLess(amount: Decimal): string {
  return `${money(amount.abs())} ${amount.lt(0) ? "less" : "more"}`;
}

/** As `moreOrLess`, but "the same" for nothing. */
export function moreLessOrSame(amount: Decimal): string {
  return amount.isZero() ? "the same" : moreOrLess(amount);
}

/** With every decimal that it has, and no fewer than `places`. */
export function percent(value: Decimal, places = 0): string {
  const digits = value.abs().toFixed(Math.max(places, value.decimalPlaces()));
  return `${value.lt(0) ? "−" : ""}${groupDigits(digits)}%`;
}

/** An APY has two decimals. */
export function yieldPercent(value: Decimal): string {
  return percent(value, 2);
}

export function plural(count: number, noun: string): string {
  return `${groupDigits(String(count))} ${noun}${count === 1 ? "" : "s"}`;
}

export function duration({ count, unit }: Duration): string {
  if (unit === "days") return plural(count, "day");
  return count > 0 && count % 12 === 0 ? plural(count / 12, "year") : plural(count, "month");
}

/** "5-year", to stand before a noun. */
export function durationAdjective(term: Duration): string {
  return duration(term).replace(/ (\w+?)s?$/, "-$1");
}

/** A stretch of time in months where it is a whole number of them, else in days. */
export function elapsed(ticks: number, inDays = false): string {
  return !inDays && ticks % TICKS_PER_MONTH === 0
    ? plural(ticks / TICKS_PER_MONTH, "month")
    : plural(Math.round(ticks / TICKS_PER_DAY), "day");
}

export function longDate(date: IsoDate): string {
  const [year, month = 1, day] = date.split("-").map(Number);
  return `${MONTH_NAMES[month - 1]} ${day}, ${year}`;
}

export function shortDate(date: IsoDate): string {
  return longDate(date).replace(/^(\w{3})\w*/, "$1");
}

/** 3/14/2026, as a saver types it. */
export function numericDate(date: IsoDate): string {
  const [year, month, day] = date.split("-").map(Number);
  return `${month}/${day}/${year}`;
}

/** "a, b and c". */
export function list(items: readonly string[], conjunction = "and"): string {
  return items.length < 2
    ? items.join("")
    : `${items.slice(0, -1).join(", ")} ${conjunction} ${items.at(-1)}`;
}

export function capitalize(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** "a $10,000" but "an $8,000" and "an 18-month". */
export function withArticle(figure: string): string {
  return `${/^\$?(8|1[18](?!\d))/.test(figure) ? "an" : "a"} ${figure}`;
}
