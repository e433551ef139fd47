import { absolute } from "../seo/metadata";
import type { Endpoint, ToolFile } from "../tools/endpoint";
import { parseLink } from "../tools/links";
import { ENDPOINTS } from "../tools/list";
import { download, refusal, shareable } from "./responses";

function json(endpoint: Endpoint, search: string): Response {
  const { reply, errors } = endpoint.answer(search);
  return errors ? refusal(errors) : shareable(Response.json(reply));
}

function file(
  { tool }: Endpoint,
  { write, type, filename }: ToolFile<unknown>,
  search: string,
): Response {
  const { input, errors, query } = parseLink(tool, search);
  if (input === undefined) return refusal(errors);
  const body = write(tool.compute(input), absolute(`${tool.path}?${query}`));
  return typeof body === "string" ? shareable(download(body, type, filename)) : refusal([body]);
}

/** `name` is a tool's, as "cd", or that of one of its files, as "cd.csv". */
export function answer(name: string, search: string): Response {
  for (const endpoint of ENDPOINTS) {
    if (name === endpoint.name) return json(endpoint, search);
    const asked = endpoint.files.find(({ extension }) => name === `${endpoint.name}.${extension}`);
    if (asked) return file(endpoint, asked, search);
  }
  const message = "There is no such tool. See /api/v1/openapi.json";
  return refusal([{ field: "path", message }], 404);
}
