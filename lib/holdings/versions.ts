import { fingerprint } from "./edits";
import type { Holding } from "./holding";

// Two devices share no clock and no log. So a list remembers what it has had, by which it knows an
// older copy, and a copy says what it was made from, by which it knows a newer one.

/** A broker's file changes these every time. */
const PASSING = ["price", "listed"];

export function versionOf(holding: Holding): string {
  const names = Object.keys(holding).filter((name) => holding[name] && !PASSING.includes(name));
  return fingerprint(JSON.stringify(holding, names.sort()));
}

/** About 14 KB. A copy that is older than these is asked about. */
const MOST_REMEMBERED = 1000;

/** The versions that a list has had and has no longer, oldest first. An emptied list starts afresh. */
export function pastAfter(
  past: readonly string[] = [],
  before: readonly Holding[],
  after: readonly Holding[],
): string[] | undefined {
  if (after.length === 0) return undefined;
  const present = new Set(after.map(versionOf));
  const had = new Set([...past, ...before.map(versionOf)]);
  const left = [...had].filter((version) => !present.has(version));
  return left.length > 0 ? left.slice(-MOST_REMEMBERED) : undefined;
}
