import { additionCount } from "../../cd/calculate";
import { ZERO } from "../../cd/decimal";
import type { GoalResult } from "../../cd/planning/goal";
import { dollars, duration, money, percent, plural } from "../../format";
import { additionClause, paymentWords, quotedPercent } from "../scenario/words";
import type { Headline } from "../tool";

/** The solved figure alone: "$15,977.05". */
function goalAnswer({ goal: { solve }, result: { terms } }: GoalResult): string {
  if (solve === "deposit") return money(terms.deposit);
  if (solve === "addition") return money(terms.addition ?? ZERO);
  return solve === "term" ? plural(terms.term.count, "month") : percent(terms.percent);
}

const NEEDED = {
  deposit: "Deposit needed",
  rate: "Interest rate needed",
  apy: "APY needed",
  term: "Term needed",
  addition: "Monthly addition needed",
};

export function goalHeadline(outcome: GoalResult): Headline {
  const { goal, status } = outcome;
  return {
    label: goal.fromNothing ? "Monthly payment needed" : NEEDED[goal.solve],
    figure: { solved: goalAnswer(outcome), alreadyMet: "Already met", outOfReach: "Out of reach" }[
      status
    ],
    tone: status === "outOfReach" ? "bad" : undefined,
  };
}

export function goalSummary(outcome: GoalResult): string {
  const { terms, finalBalance } = outcome.result;
  const [target, deposit, term, answer] = [
    dollars(outcome.goal.target),
    dollars(terms.deposit),
    duration(terms.term),
    goalAnswer(outcome),
  ];
  const { solve } = outcome.goal;
  const count = additionCount(outcome.result);
  const adding = additionClause(terms) + (count > 0 ? ` (${plural(count, "addition")})` : "");
  if (outcome.status === "alreadyMet") {
    if (solve === "deposit") return `Your additions alone reach ${target} in ${term}.`;
    return solve === "addition"
      ? `${deposit} reaches ${target} in ${term} with nothing added.`
      : `Your deposit of ${deposit} already meets the target of ${target}.`;
  }
  if (outcome.status === "outOfReach") {
    return `${target} is out of reach: even ${deposit} at ${quotedPercent(terms)} for ${term}${adding && `${adding},`} comes to ${money(finalBalance)}.`;
  }
  const reaching = `${paymentWords(outcome.result)} reach ${target} in ${term} at ${quotedPercent(terms)}.`;
  if (outcome.goal.fromNothing) return `${reaching} The first is made at the opening.`;
  return {
    deposit: `Deposit ${answer} at ${quotedPercent(terms)} to have ${target} in ${term}${adding}.`,
    rate: `${deposit} needs an interest rate of ${answer} to reach ${target} in ${term}${adding}.`,
    apy: `Going from ${deposit} to ${target} in ${term} takes ${answer} a year (APY)${adding}.`,
    term: `${deposit} at ${quotedPercent(terms)} takes ${answer} to reach ${target}${adding}.`,
    addition: reaching,
  }[solve];
}
