"use client";

import type { ReactElement } from "react";
import { termsOf } from "@/lib/cd/leaving/course";
import { gainIsACentOff, type LeavingResult } from "@/lib/cd/leaving/early-withdrawal";
import { money, numericDate, signedMoney, yieldPercent } from "@/lib/format";
import type { Texts } from "@/lib/query/fields";
import { earlyWithdrawalTool } from "@/lib/tools/early-withdrawal/tool";
import { scenarioTool } from "@/lib/tools/scenario/tool";
import { compounded } from "@/lib/tools/scenario/words";
import { linkTo } from "@/lib/tools/tool";
import type { FormState } from "../../form/form-state";
import { Workbench, type View, type ViewProps, type WorkbenchProps } from "../../form/workbench";
import { Figures } from "../../ui/figures";
import { today } from "@/lib/today";
import { Exits } from "./exits";
import { Understood } from "./understood";

function Answer({ result }: ViewProps<LeavingResult>): ReactElement {
  const {
    move,
    breakEvenApy,
    leaving: { standing, amount },
    course: { terms },
  } = result;
  return (
    <>
      <Figures
        of={{
          [amount ? "That part, kept" : "If you keep it"]: money(
            move?.keptValue ?? result.keepValue,
          ),
          "If you switch": move && money(move.value),
          "Gain from switching": move?.ends === "sooner" && signedMoney(move.gain),
          "Break-even APY": breakEvenApy && yieldPercent(breakEvenApy),
          "Balance on leaving": standing.knows === "history" && money(result.balance),
          "Already paid out": result.paidOut.gt(0) && money(result.paidOut),
          "APY you really got": result.realizedApy && yieldPercent(result.realizedApy),
        }}
      />
      <p className="hint">
        {breakEvenApy
          ? "A new CD must beat the break-even APY to make up the penalty by the old maturity date. "
          : "No realistic APY makes up the penalty in the time left. "}
        {!move && "Should you switch? Enter a new APY to see. "}
        {move && terms.payout && "Payouts still to come are taken to earn the new APY too. "}
        {`Interest is taken to be ${terms.compounding === "none" ? "simple" : compounded(terms.compounding)}, as set under Bank’s method. `}
        {gainIsACentOff(result) &&
          "The gain is taken before rounding, so it is a cent from the gap between the two balances."}
      </p>
    </>
  );
}

const view: View<LeavingResult> = {
  Answer,
  // Where only part of a balance earns, no scenario says the same.
  Links: ({ result: { course, leaving } }) =>
    course.terms.deposit.eq(course.start) && (
      <a href={linkTo(scenarioTool, termsOf(leaving.standing))} rel="nofollow">
        This CD held to maturity
      </a>
    ),
  extras: { penalty: ({ controls }) => <Understood controls={controls} /> },
  Details: Exits,
  formWidth: "half",
};

/** Most people who give a maturity date are thinking of leaving now. */
function leaveToday({ matures }: Texts, { controls }: FormState<unknown, unknown>): Texts {
  return matures && controls.knows === "balance" && !controls.on
    ? { on: numericDate(today()) }
    : {};
}

export function EarlyWithdrawal(props: WorkbenchProps): ReactElement {
  return <Workbench tool={earlyWithdrawalTool} view={view} {...props} alsoChange={leaveToday} />;
}
