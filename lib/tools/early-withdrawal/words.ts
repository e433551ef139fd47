import { endDate } from "../../cd/dates";
import type { Decimal } from "../../cd/decimal";
import { termsOf } from "../../cd/leaving/course";
import type { LeavingResult } from "../../cd/leaving/early-withdrawal";
import type { Leaving } from "../../cd/leaving/leaving";
import type { Move } from "../../cd/leaving/switching";
import { LIMITS } from "../../cd/terms";
import {
  capitalize,
  dollars,
  duration,
  durationAdjective,
  groupDigits,
  longDate,
  money,
  moreLessOrSame,
  percent,
  plural,
  withArticle,
  yieldPercent,
} from "../../format";
import { choiceHeadline } from "../choice-words";
import { percentNotices, percentsIn, quotedPercent } from "../scenario/words";
import type { Headline } from "../tool";
import { ruleWords, type Worked } from "./rule-words";

export function workedOn({ amount, standing }: Leaving): Worked {
  if (amount) return "the amount taken out";
  return standing.knows === "balance" && !standing.deposit ? "today’s balance" : undefined;
}

export function chargeSentence({ charge, penalty, leaving }: LeavingResult): string {
  if (!charge) return "";
  const took = `The ${money(charge.amount)} that the bank took`;
  if (charge.asStated) return `${took} fits the penalty that you gave.`;
  const { rule, days, creditedOn } = charge;
  const fits = rule
    ? `${took} is exactly ${ruleWords(rule, workedOn(leaving))}${creditedOn ? `, if interest was last credited on ${longDate(creditedOn)}` : ""}.`
    : `${took} fits no usual rule${days ? `. It comes to ${groupDigits(days.toFixed())} days’ interest` : ""}.`;
  return leaving.rule
    ? `${fits} The penalty that you gave comes to ${money(penalty)}, so ask the bank which applies.`
    : fits;
}

/** Where the rate at which two choices tie lies: below any renewal, among the possible ones, or above them all. */
function reachOf(apy?: Decimal): "any" | "some" | "none" {
  if (!apy || apy.gt(LIMITS.percent)) return "none";
  return apy.lte(0) ? "any" : "some";
}

const SWITCHING = { doing: "Switching", go: "Switch", stay: "Keep it" };

function shorterHeadline({ breakEvenRenewalApy: apy }: Move): Headline {
  if (apy && reachOf(apy) === "some")
    return { label: "Switch only if you can renew above", figure: `${yieldPercent(apy)} APY` };
  return reachOf(apy) === "any"
    ? { label: "Switching gains at any renewal rate", figure: SWITCHING.go, tone: "go" }
    : { label: "No renewal makes up the penalty", figure: SWITCHING.stay, tone: "stay" };
}

/** Once there is a new APY, the answer is what to do. */
export function withdrawalHeadline({
  proceeds,
  cost,
  move,
  charge,
  leaving,
}: LeavingResult): Headline {
  if (!move) {
    return charge?.rule
      ? {
          label: "The bank’s penalty is",
          figure: capitalize(ruleWords(charge.rule, workedOn(leaving))),
        }
      : { label: `After a penalty of ${money(cost)}, you get`, figure: money(proceeds) };
  }
  if (move.ends === "sooner") return shorterHeadline(move);
  return choiceHeadline(SWITCHING, move.gain, proceeds, move.ends ? " by maturity" : "");
}

function whenLeaving({ leaving, course: { terms, after } }: LeavingResult): string {
  const { opened } = terms;
  const midway = leaving.standing.knows === "balance";
  if (opened && (midway || after.count > 0)) return `on ${longDate(endDate(opened, after))}`;
  return midway ? "now" : after.count === 0 ? "at once" : `after ${duration(after)}`;
}

function leavingSentence(result: LeavingResult): string {
  const { leaving, course, proceeds, cost, principalLost, paidOut, remaining, taken } = result;
  const what = leaving.amount ? ` ${dollars(taken)}` : "";
  const stays = leaving.amount ? ` ${money(remaining)} stays in.` : "";
  const counting = paidOut.gt(0)
    ? `With the ${money(paidOut)} already paid out, that`
    : leaving.amount
      ? "In all, that"
      : "That";
  const lost = principalLost.gt(0)
    ? ` ${counting} is ${money(principalLost)} less than the ${dollars(course.start)} you put in.`
    : "";
  return `Withdraw${what} ${whenLeaving(result)} and you walk away with ${money(proceeds)}, after a penalty of ${money(cost)}.${stays}${lost}`;
}

function switchSentence({ leaving: { newApy, newTerm }, move }: LeavingResult): string {
  if (!newApy || !move) return "";
  const apy = move.breakEvenRenewalApy;
  const renewal = apy && `${yieldPercent(apy)} APY`;
  const outcome = `Switching to ${yieldPercent(newApy)} APY leaves you ${moreLessOrSame(move.gain)} on the old maturity date.`;
  if (!move.ends || !newTerm) return outcome;
  if (move.ends === "sooner") {
    const then = {
      any: "by then has earned all that the old one would",
      some: `must then renew at ${renewal} to break even`,
      none: "no realistic renewal would make up the penalty",
    };
    return `The new CD ends after ${duration(newTerm)}, before the old one would, and ${then[reachOf(apy)]}.`;
  }
  const waiting = {
    any: "keeping wins at any renewal rate",
    some: `switching wins if the old CD would renew below ${renewal}`,
    none: "switching wins at any realistic renewal rate",
  };
  return `${outcome} Over the new term of ${duration(newTerm)}, ${waiting[reachOf(apy)]}.`;
}

export function withdrawalSummary(result: LeavingResult): string {
  return [switchSentence(result), chargeSentence(result), leavingSentence(result)]
    .filter(Boolean)
    .join(" ");
}

export function withdrawalTitle(result: LeavingResult): string {
  const { standing, amount } = result.leaving;
  const terms = termsOf(standing);
  const cd = withArticle(`${dollars(terms.deposit)} CD at ${quotedPercent(terms)}`);
  return amount
    ? `Taking ${dollars(amount)} early from ${cd}`
    : `Leaving ${cd} ${whenLeaving(result)}`;
}

export function withdrawalDetails({ leaving: { standing, newApy } }: LeavingResult): string[] {
  const { term } = termsOf(standing);
  return [
    ...(newApy ? [`new APY ${percent(newApy)}`] : []),
    standing.knows === "balance" ? `${duration(term)} left` : `${durationAdjective(term)} term`,
  ];
}

const LIMIT_NOTICES = {
  cap: "The penalty is held to the interest earned so far.",
  legalMinimum:
    "Federal rules require at least seven days’ interest on money taken out in the first six days, so that is the penalty.",
  balance: "The penalty would be more than all that you take out, so it stops there.",
};

/** Disclosures give seven days, or from a month to about two years. Any other count is likely to be of the other unit. */
function oddPenaltyNotice({ rule }: Leaving): string[] {
  if (rule?.penalty.unit !== "days" && rule?.penalty.unit !== "months") return [];
  const { unit, count } = rule.penalty;
  const isOdd = unit === "days" ? count > 0 && count < 28 && count !== 7 : count >= 30;
  const typed = plural(count, unit === "days" ? "day" : "month");
  return isOdd
    ? [
        `This uses a penalty of ${typed}, as typed, which is far ${unit === "days" ? "less" : "more"} than is usual. Check the number and its unit.`,
      ]
    : [];
}

/** A penalty that stops at the interest earned is then nothing. */
function nothingEarnedNotice({ rule, standing }: Leaving): string[] {
  const matters = rule?.capped || rule?.penalty.unit === "all";
  return matters && standing.knows === "balance" && standing.deposit?.gte(standing.balance)
    ? [
        "This uses a balance no higher than the first deposit, as if the CD had earned nothing. If it has, add that interest to the balance, or start from “The deposit and time held”.",
      ]
    : [];
}

export function withdrawalNotices({
  leaving,
  limitedBy,
  charge,
  exceedsInterest,
  move,
}: LeavingResult): string[] {
  const { newApy, standing } = leaving;
  const terms = termsOf(standing);
  const isSimpleOnBalance =
    standing.knows === "balance" &&
    !standing.deposit &&
    terms.compounding === "none" &&
    !terms.payout;
  return [
    ...percentNotices(...percentsIn(terms), newApy),
    ...oddPenaltyNotice(leaving),
    ...nothingEarnedNotice(leaving),
    ...(isSimpleOnBalance
      ? [
          "This uses the whole balance as earning, but with simple interest only the deposit earns. Enter the first deposit under Penalty details.",
        ]
      : []),
    ...(limitedBy && charge?.asStated !== false ? [LIMIT_NOTICES[limitedBy]] : []),
    ...(exceedsInterest
      ? [
          "That percent takes more than all of the term’s interest. Some disclosures mean a percent of the interest or dividends: if yours does, say so under Penalty details.",
        ]
      : []),
    ...(move?.ends === "sooner" && newApy
      ? [
          `The gain from switching assumes that the new CD renews at ${yieldPercent(newApy)} APY until the old maturity date.`,
        ]
      : []),
  ];
}
