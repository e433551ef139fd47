import { z } from "zod";
import type { ComparisonResult } from "../../cd/market/compare";
import type { Outcome } from "../../cd/market/outcome";
import { writeDuration } from "../../query/durations";
import { endpoint } from "../endpoint";
import { fixed, money, percent, term } from "../json";
import { namesOf } from "./names";
import { compareTool } from "./tool";

const ending = z.object({ apy: percent, interest: money, afterTaxValue: money });

function endingJson(outcome: Outcome): z.infer<typeof ending> {
  return fixed(outcome, "apy", "interest", "afterTaxValue");
}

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
      breakEvenLaterApy: percent.nullable().optional().meta({
        description:
          "If it ends before the horizon: the `laterApy` at which it ties with the best of the others",
      }),
      ifNotCalled: ending.optional(),
      ifCalled: ending
        .extend({ breakEvenLaterApy: percent.nullable() })
        .optional()
        .meta({ description: "The offer’s other figures are those of its worse ending" }),
    }),
  ),
});

type Reply = z.infer<typeof REPLY>;

function toJson({ comparison, ranking }: ComparisonResult): Reply {
  const { label } = namesOf(comparison.offers);
  return {
    ...fixed(comparison, "deposit"),
    horizon: writeDuration(comparison.horizon),
    offers: ranking.map((row) => ({
      rank: row.rank,
      name: label(row.offer),
      type: row.offer.type,
      laterApy: row.reinvestedAt?.toFixed(),
      price: row.bill?.price.toFixed(6),
      investmentRate: row.bill?.investmentRate.toFixed(3),
      breakEvenLaterApy:
        (row.endings?.held ?? row).reinvestedAt && (row.breakEvenLaterApy?.toFixed(2) ?? null),
      ifNotCalled: row.endings && endingJson(row.endings.held),
      ifCalled: row.endings && {
        ...endingJson(row.endings.called),
        breakEvenLaterApy: row.breakEvenIfCalled?.toFixed(2) ?? null,
      },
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
