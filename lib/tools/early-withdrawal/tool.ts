import { endDate } from "../../cd/dates";
import { termsOf } from "../../cd/leaving/course";
import { weighLeaving, type LeavingResult } from "../../cd/leaving/early-withdrawal";
import { LIMITS } from "../../cd/terms";
import { writeDuration } from "../../query/durations";
import type { Texts } from "../../query/fields";
import { writeMoney } from "../../query/numbers";
import { followDates } from "../scenario/dates";
import { writeTerms } from "../scenario/terms";
import type { Tool } from "../tool";
import { WITHDRAWAL_FORM } from "./fields";
import { writePenalty } from "./penalty";
import { readWithdrawal, type LeavingInput } from "./read";
import {
  withdrawalDetails,
  withdrawalHeadline,
  withdrawalNotices,
  withdrawalSummary,
  withdrawalTitle,
} from "./words";

function writeStanding({ standing, byDate }: LeavingInput): Texts {
  const written = writeTerms(termsOf(standing));
  if (standing.knows === "history") {
    const { terms, after } = standing;
    return byDate && terms.opened
      ? { ...written, on: endDate(terms.opened, after) }
      : { ...written, after: writeDuration(after) };
  }
  const { on, left, deposit } = standing;
  const matures = on && endDate(on, left);
  return {
    balance: written.deposit,
    ...written,
    deposit: deposit && writeMoney(deposit),
    term: undefined,
    opened: undefined,
    on,
    ...(matures && matures <= `${LIMITS.lastYear}-12-31` ? { matures } : { left: written.term }),
  };
}

/** A date takes the place of a length of time, and the other way round. */
function followTimes(changes: Texts, controls: Texts): Texts {
  if (controls.knows === "balance") return changes.matures ? { left: "" } : {};
  return {
    ...followDates(changes, controls),
    ...(changes.on && { after: "" }),
    ...(changes.after && { on: "" }),
  };
}

export const earlyWithdrawalTool: Tool<LeavingInput, LeavingResult> = {
  path: "/early-withdrawal",
  ...WITHDRAWAL_FORM,
  blank: "apy=",
  example: "balance=25000&apy=3&compounding=monthly&left=20&penalty=180d",
  read: readWithdrawal,
  follow: followTimes,
  write(input) {
    const { rule, newApy, newTerm, amount, charged } = input;
    return {
      ...writeStanding(input),
      penalty: rule && writePenalty(rule.penalty) + (rule.namesDeposit ? " of principal" : ""),
      fee: rule?.fee.gt(0) ? writeMoney(rule.fee) : undefined,
      cap: rule?.capped ? "interest" : undefined,
      newApy: newApy?.toFixed(),
      newTerm: newTerm && writeDuration(newTerm),
      amount: amount && writeMoney(amount),
      base: rule?.base === "deposit" ? undefined : rule?.base,
      charged: charged && writeMoney(charged),
      atLeast: rule?.atLeast && writePenalty(rule.atLeast),
    };
  },
  compute: weighLeaving,
  title: withdrawalTitle,
  details: withdrawalDetails,
  headline: withdrawalHeadline,
  summary: withdrawalSummary,
  notices: withdrawalNotices,
};
