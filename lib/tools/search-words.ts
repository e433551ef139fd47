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

/** The answer, and then its details. */
export function descriptionOf<Result>(
  tool: Tool<unknown, Result>,
  result: Result,
  closing = "",
): string {
  const details = tool.details?.(result) ?? [];
  const sentences = [
    answerOf(tool, result),
    details.length > 0 && `${capitalize(details.join(", "))}.`,
    closing,
  ];
  return withinLength(sentences.filter(Boolean).join(" "), LONGEST_DESCRIPTION);
}
