import { addDuration, elapsedTicks, holdsLeapDay, toDayNumber } from "../../cd/dates";
import { TICKS_PER_DAY } from "../../cd/duration";
import type { Cause } from "../../cd/match/causes";
import type { Match, MatchResult } from "../../cd/match/match";
import type { Terms } from "../../cd/terms";
import { duration, list, money, moreOrLess, percent, plural } from "../../format";
import { LEAP_YEAR_NOTICE } from "../grades";
import { compounded, postingTimes } from "../scenario/words";

function daysOf({ term, opened }: Terms): string {
  return plural(Math.round(elapsedTicks(term, opened) / TICKS_PER_DAY), "day");
}

/** Each of these states the length of the term itself. */
const RECOUNTS = ["moved", "thirtyDayMonths", "plainYears"];

/** A clause that can follow "if": "the term was counted as 547 real days". */
export function causeClause({ kind, terms }: Cause, { movedBy, departures }: Match): string {
  const quoted = percent(terms.percent);
  switch (kind) {
    case "percentKind":
      return terms.kind === "apy"
        ? `${quoted} is the APY, not the interest rate`
        : `${quoted} is the interest rate, not the APY`;
    case "roundedRate":
      return `the bank worked from ${terms.kind === "apy" ? "an APY" : "an interest rate"} rounded to ${percent(terms.percent, 2)}`;
    case "compounding":
      return `interest was ${terms.compounding === "none" ? "not compounded" : compounded(terms.compounding)}`;
    case "realDays":
      return departures.some((departure) => RECOUNTS.includes(departure))
        ? "interest was counted by the day"
        : `the term was counted as ${daysOf(terms)} on the calendar`;
    case "thirtyDayMonths":
      return `each month was taken as 30 days (${daysOf(terms)} in all)`;
    case "plainYears":
      return `each year was taken as 365 days (${daysOf(terms)} in all)`;
    case "moved":
      return `the CD matured ${plural(Math.abs(movedBy), "day")} ${movedBy > 0 ? "late" : "early"} (after ${daysOf(terms)})`;
    case "basis":
      return terms.basis === "actual"
        ? "each day of a leap year earned 1/366 of the rate"
        : `each day earned 1/${terms.basis} of the rate`;
    case "periods":
      return terms.periods === "calendar"
        ? `interest was posted ${postingTimes(terms)}`
        : "interest was posted on anniversaries";
    case "rounding":
      if (terms.rounding === "cut") return "interest was cut down to the cent at each credit";
      return `interest was rounded to the cent ${terms.rounding === "credit" ? "at each credit" : "only at the end"}`;
    case "payout":
      return terms.payout ? `interest was paid out ${terms.payout}` : "interest stayed in the CD";
  }
}

export function matchSummary({
  question,
  expected,
  gap,
  verdict,
  suspicion,
  matches: [best],
}: MatchResult): string {
  const paid = money(question.paid);
  const against = gap.isZero()
    ? ""
    : ` That is ${moreOrLess(gap)} than the formula’s ${money(expected)}.`;
  if (!best && suspicion === "oneCredit")
    return `${paid} looks like one statement’s credit, not the whole term’s interest of about ${money(expected)}.`;
  if (!best) return `None of the methods we tried gives ${paid}.${against}`;
  const recounted = best.departures.some((departure) => RECOUNTS.includes(departure));
  const causes = best.causes.filter(({ kind }) => !(recounted && kind === "realDays"));
  const clauses = list(causes.map((cause) => causeClause(cause, best)));
  if (verdict === "exact")
    return clauses
      ? `The interest is exactly ${paid} if ${clauses}.${against}`
      : `The plain formula gives exactly ${paid}.`;
  return `No method we tried gives exactly ${paid}. The nearest is ${money(best.interest)}, ${clauses ? `if ${clauses}` : "from the plain formula"}.`;
}

const CLUES: [string, (terms: Terms) => string | undefined][] = [
  [
    "whether the percent is the interest rate or the APY",
    (terms) => terms.kind + terms.percent.toFixed(),
  ],
  ["how often interest compounds", (terms) => terms.compounding],
  ["the exact opening and maturity dates", (terms) => daysOf(terms) + Boolean(terms.opened)],
  ["whether a day earns 1/365, 1/366 or 1/360 of the rate", (terms) => terms.basis],
  ["the interest credited on any one statement", (terms) => terms.rounding],
  ["the dates on which interest was posted", (terms) => terms.periods],
  ["whether interest was paid out", (terms) => terms.payout],
];

function suspicionNotice({
  suspicion,
  question: { paid, terms },
  expected,
}: MatchResult): string[] {
  if (!suspicion) return [];
  const notices = {
    balance: `If ${money(paid)} is the final balance, the interest was ${money(paid.minus(terms.deposit))}. Enter that instead.`,
    yearsRate: `${money(paid)} is about a whole year’s interest. The percent is for a year, so ${duration(terms.term)} earns only its share, about ${money(expected)}.`,
    oneCredit:
      "This page checks a whole term. To check one credit or several, use the statement checker.",
    roundNumber: `${money(paid)} is a round number. If it is from memory, enter the bank’s figure to the cent.`,
  };
  return [notices[suspicion]];
}

function leapYearNotice({ terms }: Match): string[] {
  if (terms.basis !== "actual" || !terms.opened) return [];
  const start = toDayNumber(terms.opened);
  return holdsLeapDay(start, addDuration(start, terms.term))
    ? []
    : [`${LEAP_YEAR_NOTICE} This term misses that day, so it is worth asking the bank about.`];
}

export function matchNotices(result: MatchResult): string[] {
  const { verdict, matches, mayBeChance } = result;
  const notices = [...suspicionNotice(result), ...matches.slice(0, 1).flatMap(leapYearNotice)];
  if (verdict !== "exact") return notices;
  if (matches.length > 1) {
    const clues = CLUES.filter(
      ([, of]) => new Set(matches.map(({ terms }) => of(terms))).size > 1,
    ).map(([clue]) => clue);
    notices.push(
      `More than one method fits. To tell them apart, look up ${list(clues.length > 0 ? clues : ["the exact opening and maturity dates"])}.`,
    );
  }
  if (mayBeChance) {
    notices.push(
      `Many methods give figures close to this one, so the fit may be chance. ${result.question.terms.opened ? "Check it against your account disclosure." : "The opening date would narrow it down."}`,
    );
  }
  return notices;
}
