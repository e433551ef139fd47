import { elapsedTicks } from "../../cd/dates";
import { ZERO } from "../../cd/decimal";
import {
  withdrawEarly,
  type Penalty,
  type Withdrawal,
  type WithdrawalResult,
} from "../../cd/leaving/early-withdrawal";
import {
  dollars,
  duration,
  money,
  moreOrLess,
  percent,
  withArticle,
  yieldPercent,
} from "../../format";
import { readDuration, writeDuration } from "../../query/durations";
import { choiceField, durationField, type Field } from "../../query/fields";
import { readNumber, readPercent, writeMoney } from "../../query/numbers";
import { refuse, tidy } from "../../query/text";
import * as scenario from "../scenario/fields";
import { readSingleDeposit, writeTerms } from "../scenario/terms";
import { fractionNotice, scenarioDetails, scenarioHeading } from "../scenario/words";
import { formOf, type Tool } from "../tool";

const AFTER = durationField(
  { name: "after", label: "Withdraw after", subject: "Time held", hint: "Since the CD was opened" },
  0,
);

const PENALTY: Field<Penalty> = {
  name: "penalty",
  label: "Penalty",
  hint: "Of interest, or a percent of the deposit",
  units: [
    { value: "d", label: "days" },
    { value: "m", label: "months" },
    { value: "%", label: "percent" },
  ],
  read(typed) {
    const text = tidy(typed).replace(/'?s?'? (of )?(simple )?interest$/, "");
    if (/%|per ?cent/.test(text))
      return { unit: "percent", percent: readPercent(text, { most: 100 }) };
    if (text.includes("$"))
      refuse("must be days, months or a percent. A dollar amount goes in the fee");
    if (readNumber(text)?.gt(0))
      refuse(`of ${text} needs a unit: days (90d), months (6m) or a percent (1%)`);
    return readDuration(text, 0);
  },
};

const FEE = scenario.moneyField({ name: "fee", label: "Fee", hint: "On top of the penalty" }, ZERO);
const CAP = choiceField({ name: "cap", label: "Penalty limit", hint: "See your disclosure" }, [
  { value: "", label: "Can take principal", aliases: "none no principal" },
  { value: "interest", label: "Interest earned only" },
]);
const NEW_APY = scenario.percentField(
  { name: "newApy", label: "New APY", hint: "Optional: should you switch?" },
  "apy",
);
const NEW_TERM = durationField({
  name: "newTerm",
  label: "New term",
  hint: "Optional: if it runs longer",
});

function writePenalty(penalty: Penalty): string {
  return penalty.unit === "percent"
    ? `${penalty.percent.toFixed()}%`
    : `${penalty.count}${penalty.unit.charAt(0)}`;
}

export function switchSentence({
  withdrawal: { newApy },
  move,
  breakEvenApy,
}: WithdrawalResult): string {
  const breakEven = breakEvenApy
    ? `A new CD breaks even at ${yieldPercent(breakEvenApy)} APY.`
    : "No realistic APY makes up the penalty in the time left.";
  if (!newApy || !move) return breakEven;
  const outcome = move.gain.isZero() ? "the same" : moreOrLess(move.gain);
  return `Switching to ${yieldPercent(newApy)} APY leaves you ${outcome} on the old maturity date. ${breakEven}`;
}

const LIMIT_NOTICES = {
  cap: "The penalty is held to the interest earned so far.",
  legalMinimum:
    "Federal rules require at least seven days’ interest on money taken out in the first six days, so that is the penalty.",
  balance: "The penalty would be more than the whole balance, so it stops there.",
};

export const earlyWithdrawalTool: Tool<Withdrawal, WithdrawalResult> = {
  path: "/early-withdrawal",
  ...formOf(
    [
      scenario.DEPOSIT,
      scenario.PERCENT,
      scenario.TERM,
      scenario.COMPOUNDING,
      AFTER,
      PENALTY,
      NEW_APY,
      NEW_TERM,
    ],
    { label: "Fee and limit", items: [FEE, CAP] },
    scenario.DATES,
    scenario.PAYOUT_ONLY,
    scenario.RATE_CHANGES,
    scenario.BANK_METHOD,
  ),
  example: "deposit=10000&rate=4.5&term=60&compounding=monthly&after=18&penalty=6m",
  read(reader) {
    const terms = readSingleDeposit(reader);
    const [after, penalty] = [reader.required(AFTER), reader.required(PENALTY)];
    const options = {
      fee: reader.optional(FEE) ?? ZERO,
      capped: reader.optional(CAP) === "interest",
      newApy: reader.optional(NEW_APY),
      newTerm: reader.optional(NEW_TERM),
    };
    if (
      terms &&
      after &&
      elapsedTicks(after, terms.opened) >= elapsedTicks(terms.term, terms.opened)
    ) {
      reader.refuse(
        AFTER,
        `must be less than the term of ${duration(terms.term)}. At maturity there is no penalty`,
      );
    }
    if (options.newTerm && !reader.has(NEW_APY))
      reader.refuse(NEW_APY, "is needed with a new term");
    return terms && after && penalty && { terms, after, penalty, ...options };
  },
  write: ({ terms, after, penalty, fee, capped, newApy, newTerm }) => ({
    ...writeTerms(terms),
    after: writeDuration(after),
    penalty: writePenalty(penalty),
    fee: fee.isZero() ? undefined : writeMoney(fee),
    cap: capped ? "interest" : undefined,
    newApy: newApy?.toFixed(),
    newTerm: newTerm && writeDuration(newTerm),
  }),
  compute: withdrawEarly,
  title({ withdrawal: { terms, after, newApy }, penalty }) {
    const details = [...scenarioDetails(terms), ...(newApy ? [`new APY ${percent(newApy)}`] : [])];
    return `Leaving ${withArticle(scenarioHeading(terms))} after ${duration(after)} costs ${money(penalty)} (${details.join(", ")})`;
  },
  summary({ withdrawal: { terms, after }, proceeds, penalty, principalLost }) {
    const when = after.count === 0 ? "at once" : `after ${duration(after)}`;
    const lost = principalLost.gt(0)
      ? ` That is ${money(principalLost)} less than the ${dollars(terms.deposit)} you put in.`
      : "";
    return `Withdraw ${when} and you walk away with ${money(proceeds)}, after a penalty of ${money(penalty)}.${lost}`;
  },
  notices: ({ withdrawal, limitedBy }) => [
    ...fractionNotice(withdrawal.terms.percent),
    ...(limitedBy ? [LIMIT_NOTICES[limitedBy]] : []),
  ],
};
