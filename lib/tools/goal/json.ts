import { z } from "zod";
import type { GoalResult } from "../../cd/planning/goal";
import { writeDuration } from "../../query/durations";
import { endpoint } from "../endpoint";
import { fixed, money, percent, scenarioQuery, term } from "../json";
import { scenarioTool } from "../scenario/tool";
import { queryOf } from "../tool";
import { goalTool } from "./tool";

const REPLY = z.object({
  query: scenarioQuery.nullable(),
  status: z.enum(["solved", "alreadyMet", "outOfReach"]),
  target: money,
  deposit: money,
  rate: percent,
  apy: percent,
  term,
  addition: money.optional(),
  finalBalance: money,
});

type Reply = z.infer<typeof REPLY>;

function toJson({ goal, status, result }: GoalResult): Reply {
  const { terms } = result;
  return {
    query: status === "outOfReach" ? null : queryOf(scenarioTool, terms),
    status,
    ...fixed(goal, "target"),
    ...fixed(terms, "deposit"),
    rate: result.rate.toFixed(),
    apy: goal.solve === "apy" ? terms.percent.toFixed() : result.apy.toFixed(2),
    term: writeDuration(terms.term),
    addition: terms.addition?.toFixed(2),
    ...fixed(result, "finalBalance"),
  };
}

export const goalEndpoint = endpoint({
  name: "goal",
  tool: goalTool,
  required: ["target", "solve"],
  reply: REPLY,
  toJson,
});
