import { z } from "zod";
import type { BrokeredResult } from "../../cd/market/brokered";
import { endpoint } from "../endpoint";
import { date, fixed, money, percent } from "../json";
import { brokeredTool } from "./tool";

const REPLY = z.object({
  price: z.string().meta({ description: "Per 100 of face value" }),
  principal: money,
  accrued: money,
  cost: money,
  total: money.meta({ description: "All payments to maturity" }),
  gain: money,
  yieldToMaturity: percent,
  yieldToCall: percent.optional(),
  yieldToWorst: percent,
  apy: percent.nullable(),
  ifCalled: z
    .object({
      total: money,
      gain: money,
      apy: percent.nullable(),
      switchGain: money.optional(),
      gainOverBank: money.optional(),
      breakEvenLaterApy: percent.optional(),
    })
    .optional(),
  proceeds: money.optional(),
  breakEvenApy: percent.nullable().optional(),
  switchGain: money.optional().meta({ description: "From selling and reinvesting at `newApy`" }),
  gainOverBank: money
    .optional()
    .meta({ description: "From buying it, and not a bank’s CD at `newApy`" }),
  payments: z.array(z.object({ date, interest: money, amount: money })),
});

function toJson(result: BrokeredResult): z.infer<typeof REPLY> {
  const { price, held, called, sale, purchase } = result;
  return {
    price: price.toFixed(Math.max(3, price.decimalPlaces())),
    ...fixed(result, "principal", "accrued", "cost"),
    ...fixed(held, "total", "gain"),
    yieldToMaturity: held.brokerYield.toFixed(3),
    yieldToCall: called?.brokerYield.toFixed(3),
    yieldToWorst: result.yieldToWorst.toFixed(3),
    apy: held.apy?.toFixed(2) ?? null,
    ifCalled: called && {
      ...fixed(called, "total", "gain"),
      apy: called.apy?.toFixed(2) ?? null,
      switchGain: sale?.gainIfCalled?.toFixed(2),
      gainOverBank: purchase?.gainIfCalled?.toFixed(2),
      breakEvenLaterApy: purchase?.breakEvenLaterApy?.toFixed(2),
    },
    gainOverBank: purchase?.gain.toFixed(2),
    ...(sale && {
      ...fixed(sale, "proceeds"),
      breakEvenApy: sale.breakEvenApy?.toFixed(2) ?? null,
      switchGain: sale.gain?.toFixed(2),
    }),
    payments: held.payments.map((payment) => ({
      date: payment.date,
      ...fixed(payment, "interest", "amount"),
    })),
  };
}

export const brokeredEndpoint = endpoint({
  name: "brokered",
  tool: brokeredTool,
  required: ["face", "payout", "settles"],
  reply: REPLY,
  toJson,
});
