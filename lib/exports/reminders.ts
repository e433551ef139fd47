import { createHash } from "node:crypto";
import type { FieldError } from "../query/reader";

export const NEEDS_DATE: FieldError = {
  field: "opened",
  message: "A reminder needs an opening date",
};

/** An event's id comes from its link, so that importing it twice gives one event. */
export function uidOf(link: string): string {
  return `${createHash("sha256").update(link).digest("hex").slice(0, 32)}@${new URL(link).hostname}`;
}
