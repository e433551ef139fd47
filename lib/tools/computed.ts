import type { Form } from "./tool";

/** Enough for the pages that a server is rendering at one time. */
const MOST_KEPT = 16;

/** On the global object, since a page's metadata and its form are in separate bundles. */
const shared = globalThis as { recentResults?: Map<string, unknown> };

/** A link's result, computed once for all the parts of its page. `query` is canonical. */
export function computed<Input, Result>(
  tool: Form<Input, Result>,
  input: Input,
  query: string,
): Result {
  const recent = (shared.recentResults ??= new Map());
  const key = `${tool.path}?${query}`;
  if (!recent.has(key)) {
    recent.set(key, tool.compute(input));
    if (recent.size > MOST_KEPT) recent.delete(recent.keys().next().value ?? "");
  }
  return recent.get(key) as Result;
}
