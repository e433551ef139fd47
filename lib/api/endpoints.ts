import type { Pairs } from "../query/link";
import type { FieldError } from "../query/reader";
import { compareTool } from "../tools/compare/tool";
import { earlyWithdrawalTool } from "../tools/early-withdrawal/tool";
import { goalTool } from "../tools/goal/tool";
import { ladderTool } from "../tools/ladder/tool";
import { matchTool } from "../tools/match/tool";
import { scenarioTool } from "../tools/scenario/tool";
import { parseLink, type Tool } from "../tools/tool";
import type { Reply, ToolName } from "./replies";
import * as json from "./to-json";

export type Answer =
  | { reply: Record<string, unknown>; errors?: undefined }
  | { reply?: undefined; errors: FieldError[] };

/** A tool as the server sees it. */
export interface Endpoint {
  name: ToolName;
  apiPath: string;
  tool: Tool<unknown, unknown>;
  answer: (query: string | Pairs) => Answer;
}

function endpoint<Name extends ToolName, Input, Result>(
  name: Name,
  tool: Tool<Input, Result>,
  toJson: (result: Result) => Reply<Name>,
): Endpoint {
  return {
    name,
    apiPath: `/api/v1/${name}`,
    tool,
    answer(request) {
      const { input, errors, query } = parseLink(tool, request);
      if (input === undefined) return { errors };
      const result = tool.compute(input);
      return {
        reply: {
          query,
          ...toJson(result),
          summary: tool.summary(result),
          notices: tool.notices(result),
        },
      };
    },
  };
}

/** Every tool. Its JSON, its caching, its place in the sitemap and its use in articles follow from here. */
export const ENDPOINTS: readonly Endpoint[] = [
  endpoint("cd", scenarioTool, json.cdJson),
  endpoint("match", matchTool, json.matchJson),
  endpoint("early-withdrawal", earlyWithdrawalTool, json.earlyWithdrawalJson),
  endpoint("goal", goalTool, json.goalJson),
  endpoint("ladder", ladderTool, json.ladderJson),
  endpoint("compare", compareTool, json.compareJson),
];
