import { z } from "zod";
import { GRADES } from "../../cd/confidence";
import type { StatementResult } from "../../cd/statement/check";
import { BASES, LIMITS } from "../../cd/terms";
import { endpoint } from "../endpoint";
import { date, finding, findingJson, fixed, money, percent, scenarioQuery } from "../json";
import { scenarioTool } from "../scenario/tool";
import { queryOf } from "../tool";
import { statementTool } from "./tool";
import { statementCondition, statementMethod } from "./words";

const REPLY = z.object({
  verdict: z.enum(GRADES),
  finding,
  lines: z.array(
    z.object({
      date,
      days: z.int(),
      paid: money,
      expected: money,
      difference: money,
      apyEarned: percent.nullable(),
    }),
  ),
  method: z
    .object({
      description: z.string(),
      rate: percent,
      accrual: z.enum(["daily", "simple", "twelfths", "continuously"]),
      basis: z.enum(BASES),
      paidOut: z.boolean(),
      cents: z.enum(["rounded", "cut", "carried"]),
      firstPeriodCountsBothEnds: z.boolean(),
      query: scenarioQuery.optional(),
    })
    .nullable()
    .meta({ description: "Null when nothing fits. `expected` is then by the plainest method" }),
  oddLine: z.object({ date, difference: money }).optional(),
  missingBefore: date
    .optional()
    .meta({ description: "A credit seems to be left out before this one" }),
  next: z.object({ date, expected: money }).optional(),
});

function toJson(result: StatementResult): z.infer<typeof REPLY> {
  const { verdict, fit, lines, method, odd, next, scenario } = result;
  const { accrual, basis, paidOut, cents } = method;
  return {
    verdict,
    finding: findingJson(result.finding, statementCondition(result)),
    lines: lines.map((line) => ({
      date: line.date,
      days: line.days,
      ...fixed(line, "paid", "expected", "difference"),
      apyEarned: line.apyEarned?.toFixed(2) ?? null,
    })),
    method:
      fit === "none"
        ? null
        : {
            description: statementMethod(result),
            rate: method.rate.toDecimalPlaces(LIMITS.percentPlaces).toFixed(),
            accrual,
            basis,
            paidOut,
            cents,
            firstPeriodCountsBothEnds: method.counting === "bothEnds",
            query: scenario && queryOf(scenarioTool, scenario.terms),
          },
    oddLine: odd && { date: odd.date, ...fixed(odd, "difference") },
    missingBefore: result.afterGap?.date,
    next: next && { date: next.date, ...fixed(next, "expected") },
  };
}

export const statementEndpoint = endpoint({
  name: "statement",
  tool: statementTool,
  required: ["balance", "from", "date1", "interest1"],
  reply: REPLY,
  toJson,
});
