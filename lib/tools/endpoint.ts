import { z } from "zod";
import type { Pairs } from "../query/link";
import type { FieldError } from "../query/reader";
import { parseLink } from "./links";
import type { Tool } from "./tool";

export type Answer<Reply> =
  { reply: Reply; errors?: undefined } | { reply?: undefined; errors: FieldError[] };

/** A download, served at the API path with its extension. */
export interface ToolFile<Result> {
  extension: string;
  type: string;
  filename: string;
  summary: string;
  /** Parameters that the file needs and the tool does not. */
  needs?: readonly string[];
  /** `link` is the full address of the page with the same figures. */
  write(result: Result, link: string): string | FieldError;
}

/** A tool as the server sees it. The browser never loads this. */
export interface Endpoint {
  name: string;
  apiPath: string;
  tool: Tool<unknown, unknown>;
  /** The parameters that every request needs. One that has a stand-in, as `rate` has `apy`, is not listed. */
  required: readonly string[];
  /** The shape of the whole reply. */
  schema: z.ZodType;
  files: readonly ToolFile<unknown>[];
  answer: (query: string | Pairs) => Answer<Record<string, unknown>>;
}

interface Description<Input, Result, Shape extends z.ZodObject> {
  name: string;
  tool: Tool<Input, Result>;
  required: Endpoint["required"];
  /** What the tool adds to the fields that every reply has. It may replace `query`. */
  reply: Shape;
  toJson: (result: Result) => z.infer<Shape>;
  files?: readonly ToolFile<Result>[];
}

const COMMON = z.object({
  query: z.string().meta({ description: "The canonical form of the request" }),
  summary: z.string().meta({ description: "The answer as a sentence" }),
  notices: z.array(z.string()),
});

export function endpoint<Input, Result, Shape extends z.ZodObject>({
  name,
  tool,
  required,
  reply,
  toJson,
  files = [],
}: Description<Input, Result, Shape>): Endpoint {
  return {
    name,
    apiPath: `/api/v1/${name}`,
    tool,
    required,
    schema: COMMON.extend(reply.shape),
    files,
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
