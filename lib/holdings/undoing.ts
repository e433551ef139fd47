import { hasCompared } from "./banks";
import { differences, inTurn, putting, removing, revising, type Edit } from "./edits";
import type { Holding } from "./holding";

/** Takes back what one change did, and nothing that was done since. */
export function undoing(before: readonly Holding[], after: readonly Holding[]): Edit {
  const [had, has] = [
    new Set(before.map(({ id }) => id)),
    new Map(after.map((each) => [each.id, each])),
  ];
  const restoring =
    (old: Holding): Edit =>
    (now) =>
      putting(hasCompared(before, now) ? old : { ...old, insuredAt: undefined })(now);
  return inTurn([
    removing(...after.map(({ id }) => id).filter((id) => !had.has(id))),
    ...before.flatMap((old) => {
      const changed = has.get(old.id);
      if (!changed) return restoring(old);
      return differences(old, changed).length > 0 ? revising(changed, old) : [];
    }),
  ]);
}
