import { calculate, type Result } from "../cd/calculate";
import type { FieldError } from "../query/reader";
import { scenarioTool } from "../tools/scenario/tool";
import { parseLink } from "../tools/tool";

export function refusal(errors: readonly FieldError[], status = 400): Response {
  return Response.json(
    { errors: errors.map(({ field, message }) => ({ field, message })) },
    { status },
  );
}

/** Answers with something made from the request's scenario, or with its faults. */
export function fromScenario<Reply>(
  request: Request,
  respond: (result: Result, query: string) => Reply,
): Reply | Response {
  const { input, errors, query } = parseLink(scenarioTool, new URL(request.url).search);
  return input ? respond(calculate(input), query) : refusal(errors);
}

export function download(body: string, type: string, filename: string): Response {
  return new Response(body, {
    headers: {
      "Content-Type": `${type}; charset=utf-8`,
      "Content-Disposition": `attachment; filename="${filename}"`,
    },
  });
}
