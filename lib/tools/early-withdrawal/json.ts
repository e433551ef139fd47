import { z } from "zod";
import { monthlyExits, type WithdrawalResult } from "../../cd/leaving/early-withdrawal";
import { endpoint } from "../endpoint";
import { fixed, money, percent } from "../json";
import { earlyWithdrawalTool } from "./tool";

const REPLY = z.object({
  balance: money,
  paidOut: money,
  interest: money,
  penalty: money,
  proceeds: money,
  principalLost: money,
  realizedApy: percent.nullable(),
  keepValue: money,
  breakEvenApy: percent.nullable(),
  switchValue: money.optional(),
  gain: money.optional(),
  breakEvenRenewalApy: percent.optional(),
  months: z.array(
    z.object({
      month: z.int(),
      penalty: money,
      proceeds: money,
      realizedApy: percent.nullable(),
    }),
  ),
});

type Reply = z.infer<typeof REPLY>;

function toJson(result: WithdrawalResult): Reply {
  const { move } = result;
  return {
    ...fixed(
      result,
      "balance",
      "paidOut",
      "interest",
      "penalty",
      "proceeds",
      "principalLost",
      "keepValue",
    ),
    realizedApy: result.realizedApy?.toFixed(2) ?? null,
    breakEvenApy: result.breakEvenApy?.toFixed(2) ?? null,
    switchValue: move?.value.toFixed(2),
    gain: move?.gain.toFixed(2),
    breakEvenRenewalApy: move?.breakEvenRenewalApy?.toFixed(2),
    months: monthlyExits(result.withdrawal).map((exit) => ({
      month: exit.month,
      ...fixed(exit, "penalty", "proceeds"),
      realizedApy: exit.realizedApy?.toFixed(2) ?? null,
    })),
  };
}

export const earlyWithdrawalEndpoint = endpoint({
  name: "early-withdrawal",
  tool: earlyWithdrawalTool,
  required: ["deposit", "after", "penalty"],
  reply: REPLY,
  toJson,
});
