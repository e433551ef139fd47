import { Decimal, sum } from "../../cd/decimal";
import type { Line, StatementResult } from "../../cd/statement/check";
import { daysOff } from "../../cd/statement/finding";
import { kindReadBy, type Method, type Statement } from "../../cd/statement/statement";
import { list, longDate, money, moreOrLess, percent, plural, shortDate } from "../../format";
import { findingHeadline, kindClause, QUESTION, usualSentence } from "../finding-words";
import type { Headline } from "../tool";

const DAY_SHARES = { "365": "1/365", actual: "1/365 (1/366 in a leap year)", "360": "1/360" };

const CENT_RULES = {
  rounded: "each credit is rounded to the cent",
  cut: "each credit is cut down to the cent",
  carried: "fractions of a cent are carried forward",
};

function rateWords({ rate, reading }: Method, statement: Statement): string {
  const given = percent(statement.percent);
  if (reading === "rate")
    return statement.kind === "rate"
      ? given
      : `${given}, taken as the interest rate and not the APY`;
  const taken = statement.kind === "apy" ? `${given} APY` : `${given} taken as the APY`;
  return reading === "apy"
    ? `the rate that gives ${taken}`
    : `${percent(rate, reading)}, the rounded rate for ${taken}`;
}

function oftenOf({ payout }: Method): string {
  return payout ? ` ${payout.every}` : "";
}

/** The whole method in one sentence. */
export function statementMethod({ method, statement }: StatementResult): string {
  const { accrual, basis, paidOut, cents, counting, endsAtMaturity } = method;
  const rate = rateWords(method, statement);
  const earning =
    accrual === "twelfths"
      ? `Each month earns an equal twelfth of ${rate}`
      : `Each day earns ${DAY_SHARES[basis]} of ${rate}, ${accrual === "simple" ? "as simple interest" : `compounded ${accrual}`}`;
  const clauses = [
    statement.credits.length > 1 &&
      (paidOut ? `interest is paid out${oftenOf(method)}` : "interest stays in"),
    counting === "bothEnds" && "the first period counts both of its end dates",
    endsAtMaturity && "the maturity date earns nothing",
    CENT_RULES[cents],
  ];
  return `${earning}; ${list(clauses.filter((clause) => typeof clause === "string"))}.`;
}

/** "4.75% is the APY", where the method takes the percent for the other kind than the saver did. */
function otherKind({ method, statement, fit }: StatementResult): string | undefined {
  const kind = kindReadBy(method);
  return fit === "none" || kind === statement.kind ? undefined : kindClause({ ...statement, kind });
}

/** Such a method pays a day less, which is right only on that day. */
function maturity({ method, lines }: StatementResult): string | undefined {
  const last = lines.at(-1);
  return method.endsAtMaturity && last ? `it matured on ${shortDate(last.date)}` : undefined;
}

/** What a yes depends on, that could as well be the bank's mistake. */
export function statementCondition(result: StatementResult): string | undefined {
  return otherKind(result) ?? maturity(result);
}

export function statementHeadline(result: StatementResult): Headline {
  if (result.tooSoon)
    return { label: QUESTION, figure: "A date seems to be mistyped", tone: "doubtful" };
  if (result.afterGap)
    return { label: QUESTION, figure: "A credit seems to be missing", tone: "doubtful" };
  if (result.finding.isLoose && !result.finding.usual)
    return { label: QUESTION, figure: "The total fits, but not each credit", tone: "doubtful" };
  return findingHeadline(result.finding, {
    condition: statementCondition(result),
    mayBeExplained: result.verdict === "possible",
  });
}

/** What a fit depends on that the saver did not say. */
function provided(result: StatementResult): string {
  const paidOut = result.method.paidOut && result.lines.length > 1;
  const conditions = [
    otherKind(result),
    maturity(result),
    paidOut && `the interest is paid out to you${oftenOf(result.method)}`,
  ].filter((clause) => typeof clause === "string");
  return conditions.length > 0 ? `, if ${list(conditions)}` : "";
}

function dateBefore({ statement, lines }: StatementResult, line: Line): string {
  return longDate(lines[lines.indexOf(line) - 1]?.date ?? statement.from);
}

function outOfStepSentence(result: StatementResult, line: Line, only = ""): string {
  return `The ${money(line.paid)} of ${longDate(line.date)} is the size of one period’s credit, but it comes ${only}${plural(line.days, "day")} after ${dateBefore(result, line)}.`;
}

export function statementSummary(result: StatementResult): string {
  const { uneven, ifKindAsTyped, lines } = result;
  const otherwise = ifKindAsTyped && sum(lines.map(({ paid }) => paid)).minus(ifKindAsTyped);
  return [
    findingSentence(result),
    uneven &&
      `First check the dates ${dateBefore(result, uneven)} and ${longDate(uneven.date)}, and that no credit between them is left out: the gap there is about ${daysOff(uneven)} days’ interest.`,
    result.finding.answer === "exact" &&
      otherwise?.abs().gte(1) &&
      `If ${kindClause(result.statement)}, you got ${moreOrLess(otherwise)} than expected.`,
  ]
    .filter(Boolean)
    .join(" ");
}

function findingSentence(result: StatementResult): string {
  const { fit, verdict, lines, odd, finding, afterGap, tooSoon } = result;
  const [paid, expected] = [
    sum(lines.map(({ paid }) => paid)),
    sum(lines.map(({ expected }) => expected)),
  ];
  const credits =
    [`the ${money(paid)}`, "both credits"][lines.length - 1] ?? `all ${lines.length} credits`;
  const asTyped = paid.minus(expected).abs().lt(1)
    ? "the total fits, but not each credit"
    : `you got ${moreOrLess(paid.minus(expected))} than expected`;
  if (tooSoon)
    return `${outOfStepSentence(result, tooSoon, "only ")} Check both dates. If they are right, ${asTyped}.`;
  if (afterGap)
    return `${outOfStepSentence(result, afterGap)} Check both dates, and add any credit in between. If they are right and there was none, ${asTyped}.`;
  if (finding.usual) {
    const unusual = finding.answer !== "near" && fit !== "none";
    return `${usualSentence(paid, finding.usual)}${unusual ? ` A less usual one fits${provided(result)}, but that may be chance.` : ""}`;
  }
  if (odd)
    return `Every credit fits but one${provided(result)}: ${money(odd.paid)} on ${longDate(odd.date)} is ${moreOrLess(odd.difference)} than the ${money(odd.expected)} that the same method gives.`;
  if (finding.answer === "exact")
    return `A method that banks use gives ${credits} exactly${provided(result)}.${verdict === "explained" ? "" : " More credits would show that it is not chance."}`;
  if (fit === "near")
    return `A method that banks use gives ${credits} to within two cents each${provided(result)}.`;
  const plainest = `The bank paid ${money(paid)}, and the plainest method gives ${money(expected)}`;
  const worst = Decimal.max(...lines.map(({ difference }) => difference.abs()));
  if (finding.isLoose || worst.gt(finding.gap.times(2).plus(1)))
    return `${plainest} in all${provided(result)}, but single credits are off by up to ${money(worst)}. Check their typing, and then ask the bank.`;
  const { ifPaidOut } = result;
  if (!ifPaidOut || finding.answer === "near" || ifPaidOut.minus(expected).abs().lt(1))
    return `${plainest}${provided(result)}.`;
  const gap = paid.minus(ifPaidOut);
  return `${plainest} if the interest stays in the CD, so you got ${moreOrLess(paid.minus(expected))}. If it is paid out to you, you got ${gap.isZero() ? "the expected total" : `${moreOrLess(gap)} than expected`}.`;
}

/** Banks differ on whether money earns on the day that it moves, and the credits may not have shown which. */
export function nextCredit({
  next,
  statement,
  lines,
  method,
  fit,
}: StatementResult): string | undefined {
  if (!next) return undefined;
  const last = lines.at(-1)?.date ?? statement.from;
  const moves = statement.moves?.some(({ date }) => date >= last && date <= next.date);
  const cent = method.cents === "carried" || fit !== "exact";
  const leeway = moves ? "a day’s interest on the money that moved" : cent && "a cent";
  return `If the CD runs on, it should be ${money(next.expected)} on ${longDate(next.date)}${leeway ? `, give or take ${leeway}` : ""}.`;
}
