import { addDuration, elapsedTicks, holdsLeapDay, toDayNumber } from "../../cd/dates";
import { TICKS_PER_DAY } from "../../cd/duration";
import type { Cause } from "../../cd/match/causes";
import type { Match, MatchResult } from "../../cd/match/match";
import type { Terms } from "../../cd/terms";
import { duration, list, money, moreOrLess, percent, plural } from "../../format";
import {
  findingHeadline,
  isWorthAsking,
  kindClause,
  LEAP_YEAR_NOTICE,
  QUESTION,
  usualSentence,
} from "../finding-words";
import { compounded, postingTimes } from "../scenario/words";
import type { Headline } from "../tool";

function daysOf({ term, opened }: Terms): string {
  return plural(Math.round(elapsedTicks(term, opened) / TICKS_PER_DAY), "day");
}

/** Each of these states the length of the term itself. */
const RECOUNTS = ["moved", "thirtyDayMonths", "plainYears"];

/** A clause that can follow "if": "the term was counted as 547 real days". */
export function causeClause({ kind, terms }: Cause, { movedBy, departures }: Match): string {
  switch (kind) {
    case "percentKind":
      return `${kindClause(terms)}, not the ${terms.kind === "apy" ? "interest rate" : "APY"}`;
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
      return terms.periods
        ? `interest was posted ${postingTimes(terms)}`
        : "interest was posted on anniversaries";
    case "rounding":
      if (terms.rounding === "cut") return "interest was cut down to the cent at each credit";
      return `interest was rounded to the cent ${terms.rounding === "credit" ? "at each credit" : "only at the end"}`;
    case "payout":
      return terms.payout ? `interest was paid out ${terms.payout}` : "interest stayed in the CD";
  }
}

/** The first way in which a method goes against what the saver entered. */
export function matchCondition({
  matches: [match],
  confidence,
  question,
}: MatchResult): string | undefined {
  if (!match || confidence !== "explained") return undefined;
  const { terms, departures, causes } = match;
  if (departures.includes("percentKind")) return kindClause(terms);
  if (departures.some((departure) => RECOUNTS.includes(departure)))
    return `it ran ${daysOf(terms)}${terms.opened && !match.standInDate ? `, not ${daysOf({ ...terms, term: question.terms.term })}` : ""}`;
  const cause = causes.find(
    ({ kind }) => (kind === "payout" || kind === "compounding") && departures.includes(kind),
  );
  return cause && causeClause(cause, match);
}

const MISTAKEN_FIGURES = {
  oneCredit: "That looks like one credit",
  balance: "That looks like the balance",
};

export function matchHeadline(result: MatchResult): Headline {
  const {
    finding,
    suspicion,
    matches: [best],
  } = result;
  if (!best && (suspicion === "oneCredit" || suspicion === "balance"))
    return { label: QUESTION, figure: MISTAKEN_FIGURES[suspicion], tone: "doubtful" };
  return findingHeadline(finding, {
    condition: matchCondition(result),
    mayBeExplained: best !== undefined,
  });
}

/** "the CD matured 2 days early and interest was rounded at each credit", or nothing for the plain formula. */
function methodClauses(match: Match): string {
  const recounted = match.departures.some((departure) => RECOUNTS.includes(departure));
  const causes = match.causes.filter(({ kind }) => !(recounted && kind === "realDays"));
  return list(causes.map((cause) => causeClause(cause, match)));
}

export function matchSummary(result: MatchResult): string {
  const { question, expected, gap, verdict, suspicion, finding, matches } = result;
  const paid = money(question.paid);
  const [best] = matches;
  const clauses = best && methodClauses(best);
  if (!finding.usual) {
    if (!clauses)
      return `${gap.isZero() ? "The plain formula" : "A usual method"} gives exactly ${paid}.`;
    const { otherwise } = result;
    if (matchCondition(result) && otherwise && isWorthAsking(otherwise))
      return `The interest is exactly ${paid} if ${clauses}. If not, it is ${money(otherwise.gap)} ${otherwise.answer} than expected.`;
    const against = gap.isZero()
      ? ""
      : ` That is ${moreOrLess(gap)} than the formula’s ${money(expected)}.`;
    return `The interest is exactly ${paid} if ${clauses}.${against}`;
  }
  if (!best && suspicion === "oneCredit")
    return `${paid} is the size of one statement’s credit. If it is all that the whole term paid, it is ${money(finding.gap)} ${finding.answer} than expected.`;
  const usual = usualSentence(question.paid, finding.usual);
  if (finding.answer === "near" || !best) return usual;
  return `${usual} It would be ${verdict === "exact" ? "exact" : `${money(best.difference.abs())} off`} if ${clauses}, but that fit may be chance.`;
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
    oneCredit: "This page checks a whole term. One credit, or several, is checked as a statement.",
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
  const { finding, matches, mayBeChance, question } = result;
  const notices = suspicionNotice(result);
  if (finding.answer !== "near") notices.push(...matches.slice(0, 1).flatMap(leapYearNotice));
  if (finding.isLoose && question.terms.opened && !question.compoundingKnown)
    notices.push("The compounding, from your disclosure, would give a closer answer.");
  if (finding.answer !== "exact")
    return question.terms.opened || notices.length > 0
      ? notices
      : ["The opening date would give a closer answer, since it tells the real days."];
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
      `Many methods give figures close to this one, so the fit may be chance. ${question.terms.opened ? "Check it against your account disclosure." : "The opening date would narrow it down."}`,
    );
  }
  return notices;
}
