"use client";

import type { ReactElement } from "react";
import { gainIsACentOff, type WithdrawalResult } from "@/lib/cd/leaving/early-withdrawal";
import { duration, money, signedMoney, yieldPercent } from "@/lib/format";
import { earlyWithdrawalTool, switchSentence } from "@/lib/tools/early-withdrawal/tool";
import { scenarioTool } from "@/lib/tools/scenario/tool";
import { linkTo } from "@/lib/tools/tool";
import { Workbench, type View, type ViewProps, type WorkbenchProps } from "../../form/workbench";
import { Figures } from "../../ui/figures";
import { Exits } from "./exits";

function longerTermSentence({ withdrawal: { newTerm }, move }: WithdrawalResult): string {
  if (!move) return "Enter a new APY to see the gain or loss.";
  if (!newTerm) return "";
  if (!move.breakEvenRenewalApy)
    return "The new CD is taken to earn that APY up to the old maturity date.";
  return `Over the new term of ${duration(newTerm)}, waiting loses if you then renew below ${yieldPercent(move.breakEvenRenewalApy)} APY.`;
}

function Answer({ result }: ViewProps<WithdrawalResult>): ReactElement {
  const { move } = result;
  return (
    <>
      <Figures
        of={{
          Balance: money(result.balance),
          Penalty: money(result.penalty),
          "Principal lost": money(result.principalLost),
          "APY you really got": result.realizedApy && yieldPercent(result.realizedApy),
          "Already paid out": result.paidOut.gt(0) && money(result.paidOut),
        }}
      />
      <h2>Should I switch?</h2>
      <p>
        {switchSentence(result)} {longerTermSentence(result)}
      </p>
      <Figures
        of={{
          "If you keep it": money(result.keepValue),
          "If you switch": move && money(move.value),
          "Gain from switching": move && signedMoney(move.gain),
          "Break-even APY": result.breakEvenApy && yieldPercent(result.breakEvenApy),
        }}
      />
      {gainIsACentOff(result) && (
        <p className="hint">
          The gain is taken before rounding, so it is a cent from the gap between the two balances.
        </p>
      )}
    </>
  );
}

const view: View<WithdrawalResult> = {
  headline: ({ proceeds }) => ({ label: "You walk away with", figure: money(proceeds) }),
  Answer,
  Links: ({ result }) => (
    <a href={linkTo(scenarioTool, result.withdrawal.terms)}>This CD held to maturity</a>
  ),
  Details: Exits,
};

export function EarlyWithdrawal({ start }: WorkbenchProps): ReactElement {
  return <Workbench tool={earlyWithdrawalTool} view={view} start={start} followsAddress />;
}
