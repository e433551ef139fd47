import { bankOf, hasCompared } from "./banks";
import { differences, inTurn, putting, removing, revising, type Edit } from "./edits";
import { parseHolding, type Holding, type HoldingDraft } from "./holding";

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

/** To take back the adding of a CD would lose what another tab has made of it. */
export function undoRefusal(
  before: readonly Holding[],
  after: readonly Holding[],
  now: readonly Holding[],
): string | undefined {
  const had = new Set(before.map(({ id }) => id));
  const added = new Map(after.filter(({ id }) => !had.has(id)).map((each) => [each.id, each]));
  const asRead = (holding: Holding): HoldingDraft => parseHolding(holding).input ?? holding;
  const edited = now.find((holding) => {
    const first = added.get(holding.id);
    return first && differences(asRead(first), asRead(holding)).length > 0;
  });
  return (
    edited &&
    `That was not undone, since the CD at ${bankOf(edited)} has been changed in another tab. If you don’t want it, delete it below.`
  );
}
