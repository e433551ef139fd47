import { capitalize } from "../format";
import { LONGEST_DESCRIPTION, searchTitle, withinLength } from "../seo/lengths";
import type { Tool } from "./tool";

export function titleOf<Result>(tool: Tool<unknown, Result>, result: Result): string {
  return searchTitle(tool.title(result), tool.details?.(result));
}

/** A verdict's sentence does not repeat its headline, so whoever cannot see the page is given both. */
export function answerOf<Result>(tool: Tool<unknown, Result>, result: Result): string {
  const { figure, tone } = tool.headline(result);
  return `${tone ? `${figure}. ` : ""}${tool.summary(result)}`;
}

/** The answer, and then the details that the title had no room for. */
export function descriptionOf<Result>(
  tool: Tool<unknown, Result>,
  result: Result,
  closing = "",
): string {
  const title = titleOf(tool, result);
  const rest = tool.details?.(result).filter((detail) => !title.includes(detail)) ?? [];
  const sentences = [
    answerOf(tool, result),
    rest.length > 0 && `${capitalize(rest.join(", "))}.`,
    closing,
  ];
  return withinLength(sentences.filter(Boolean).join(" "), LONGEST_DESCRIPTION);
}
