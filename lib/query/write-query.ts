import type { Texts } from "./fields";

/** Leaves out what is empty, and leaves the colons and commas of a list readable. */
export function writeQuery(params: Texts): string {
  const filled = Object.entries(params).filter((pair): pair is [string, string] =>
    Boolean(pair[1]),
  );
  return new URLSearchParams(filled).toString().replace(/%3A/g, ":").replace(/%2C/g, ",");
}
