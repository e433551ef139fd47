import { calculate, type Result } from "../cd/calculate";
import { FIGURES, PRIVATE } from "../hosting/cache-control.mjs";
import type { FieldError } from "../query/reader";
import { scenarioTool } from "../tools/scenario/tool";
import { parseLink } from "../tools/tool";

export function refusal(errors: readonly FieldError[], status = 400): Response {
  return Response.json(
    { errors: errors.map(({ field, message }) => ({ field, message })) },
    { status, headers: { "Cache-Control": PRIVATE } },
  );
}

/** Lets any cache keep an answer that depends on its address alone. */
export function shareable(response: Response): Response {
  if (response.ok) response.headers.set("Cache-Control", FIGURES);
  return response;
}

/** Answers with something made from the request's scenario, or with its faults. */
export function fromScenario(
  request: Request,
  respond: (result: Result, query: string) => Response,
): Response {
  const { input, errors, query } = parseLink(scenarioTool, new URL(request.url).search);
  return input ? shareable(respond(calculate(input), query)) : refusal(errors);
}

export function download(body: string, type: string, filename: string): Response {
  return new Response(body, {
    headers: {
      "Content-Type": `${type}; charset=utf-8`,
      "Content-Disposition": `attachment; filename="${filename}"`,
    },
  });
}
