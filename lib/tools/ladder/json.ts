import { z } from "zod";
import type { LadderResult } from "../../cd/planning/ladder";
import { writeDuration } from "../../query/durations";
import { endpoint } from "../endpoint";
import { date, fixed, money, percent, scenarioQuery, term } from "../json";
import { scenarioTool } from "../scenario/tool";
import { queryOf } from "../tool";
import { LADDER_CALENDAR } from "./files";
import { ladderTool } from "./tool";

const REPLY = z.object({
  deposit: money,
  interest: money,
  total: money,
  blendedApy: percent,
  rungs: z.array(
    z.object({
      term,
      apy: percent,
      deposit: money,
      interest: money,
      finalBalance: money,
      horizonValue: money.optional(),
      maturity: date.optional(),
      query: scenarioQuery,
    }),
  ),
  atHorizon: z.object({ horizon: term, ladder: money, longCd: money, shortCd: money }).optional(),
});

type Reply = z.infer<typeof REPLY>;

function toJson(result: LadderResult): Reply {
  const { ladder, atHorizon } = result;
  return {
    ...fixed(ladder, "deposit"),
    ...fixed(result, "interest", "total", "blendedApy"),
    rungs: result.rungs.map((rung) => ({
      term: writeDuration(rung.term),
      apy: rung.apy.toFixed(),
      ...fixed(rung, "deposit", "interest", "finalBalance"),
      horizonValue: rung.horizonValue?.toFixed(2),
      maturity: rung.maturity,
      query: queryOf(scenarioTool, rung.terms),
    })),
    atHorizon: ladder.rollover &&
      atHorizon && {
        horizon: writeDuration(ladder.rollover.horizon),
        ...fixed(atHorizon, "ladder", "longCd", "shortCd"),
      },
  };
}

export const ladderEndpoint = endpoint({
  name: "ladder",
  tool: ladderTool,
  required: ["rungs"],
  reply: REPLY,
  toJson,
  files: [LADDER_CALENDAR],
});
