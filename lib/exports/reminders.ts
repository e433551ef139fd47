import { createHash } from "node:crypto";
import type { FieldError } from "../query/reader";
import type { Maturity } from "./maturity";

export const NEEDS_DATE: FieldError = {
  field: "opened",
  message: "A reminder needs an opening date",
};

/** An event's id comes from its link, so that importing it twice gives one event. */
export function uidsOf(link: string): Maturity["uid"] {
  return (event) => {
    const hash = createHash("sha256").update(event === "matures" ? link : `${link} ${event}`);
    return `${hash.digest("hex").slice(0, 32)}@${new URL(link).hostname}`;
  };
}
