import { z } from "zod";
import type { ComparisonResult } from "../../cd/market/compare";
import { writeDuration } from "../../query/durations";
import { endpoint } from "../endpoint";
import { fixed, money, percent, term } from "../json";
import { compareTool } from "./tool";

const REPLY = z.object({
  deposit: money,
  horizon: term,
  offers: z.array(
    z.object({
      rank: z.int(),
      name: z.string(),
      type: z.string(),
      apy: percent,
      laterApy: percent.optional(),
      price: z.string().optional(),
      investmentRate: percent.optional(),
      interest: money,
      tax: money,
      afterTaxInterest: money,
      afterTaxValue: money,
      behindBest: money,
      equivalentApy: percent,
    }),
  ),
});

type Reply = z.infer<typeof REPLY>;

function toJson({ comparison, ranking }: ComparisonResult): Reply {
  return {
    ...fixed(comparison, "deposit"),
    horizon: writeDuration(comparison.horizon),
    offers: ranking.map((row) => ({
      rank: row.rank,
      name: row.offer.name,
      type: row.offer.type,
      laterApy: row.reinvestedAt?.toFixed(),
      price: row.bill?.price.toFixed(6),
      investmentRate: row.bill?.investmentRate.toFixed(3),
      ...fixed(
        row,
        "apy",
        "interest",
        "tax",
        "afterTaxInterest",
        "afterTaxValue",
        "behindBest",
        "equivalentApy",
      ),
    })),
  };
}

export const compareEndpoint = endpoint({
  name: "compare",
  tool: compareTool,
  required: ["deposit", "quote1", "quote2"],
  reply: REPLY,
  toJson,
});
