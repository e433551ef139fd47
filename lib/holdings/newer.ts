import type { Change } from "./change";
import type { Holding } from "./holding";
import { versionOf } from "./versions";

// Where a copy and the list differ, the copy's side is ticked only if it is known to be the newer.

export interface Versions {
  /** Those that the list has changed or removed. */
  past?: readonly string[];
  /** Those that a CSV had when it was downloaded. */
  downloaded?: readonly string[];
}

/** A confirmation that the list lacks, or the end of a term, replaces nothing that the saver entered. */
function onlyAdds({ before, after, fields }: Change & { kind: "changed" }): boolean {
  return fields.every(
    (name) =>
      (name === "insuredAt" && !before.insuredAt) ||
      (name === "unsure" && !after.unsure) ||
      (name === "closed" && !before.closed && after.closed === after.matures),
  );
}

/** `written` is the CD as the copy has it. */
export function ifNewer(
  change: Change,
  written: Holding,
  { past = [], downloaded = [] }: Versions,
): Change {
  if (change.kind !== "new" && change.kind !== "changed") return change;
  if (change.kind === "changed" && downloaded.includes(versionOf(change.before))) return change;
  if (past.includes(versionOf(written))) return { ...change, isAdvised: false, age: "older" };
  return change.kind === "changed" && change.isAdvised && !onlyAdds(change)
    ? { ...change, isAdvised: false, age: "unknown" }
    : change;
}
