import type { Texts } from "../query/fields";
import { parseHolding, type Holding, type HoldingDraft } from "./holding";

/** A change to the list. It is applied to whatever the list then is, so two tabs do not undo each other. */
export type Edit = (holdings: readonly Holding[]) => readonly Holding[];

/** A 53-bit mix of a text. It tells texts apart, and guards no secret. */
export function fingerprint(text: string): string {
  let [low, high] = [0x811c9dc5, 0x9e3779b9];
  for (let index = 0; index < text.length; index++) {
    low = Math.imul(low ^ text.charCodeAt(index), 0x01000193);
    high = Math.imul(high ^ low ^ (low >>> 15), 0x85ebca6b);
  }
  return ((high >>> 11) * 2 ** 32 + (low >>> 0)).toString(36);
}

export function likeness({ bank = "", deposit, percent, matures }: HoldingDraft): string {
  return [bank.toLowerCase(), deposit, percent, matures].join("|");
}

/** For the second CD that comes with one id. */
export function nextId(id: string): string {
  return fingerprint(`${id}+`);
}

/** The same file gives the same ids each time, so a CD is known again even after it was edited. */
export function withIds(drafts: readonly HoldingDraft[]): Holding[] {
  const taken = new Set<string>();
  return drafts.map((draft) => {
    let id = draft.id ?? fingerprint(likeness(draft));
    while (taken.has(id)) id = nextId(id);
    taken.add(id);
    return { ...draft, id };
  });
}

/** Each takes the place of the one with its id, or goes at the end. */
export function putting(...changed: Holding[]): Edit {
  return (holdings) => [
    ...new Map([...holdings, ...changed].map((holding) => [holding.id, holding])).values(),
  ];
}

export function removing(...ids: string[]): Edit {
  return (holdings) => holdings.filter(({ id }) => !ids.includes(id));
}

export function changing(applies: (holding: Holding) => boolean, changes: Partial<Holding>): Edit {
  return (holdings) =>
    holdings.map((holding) => (applies(holding) ? { ...holding, ...changes } : holding));
}

export function without<Fields extends Texts>(fields: Fields, names: readonly string[]): Fields {
  return { ...fields, ...Object.fromEntries(names.map((name) => [name, undefined])) };
}

/** The fields in which two versions of a CD differ. */
export function differences(before: HoldingDraft, after: HoldingDraft): string[] {
  return Object.keys({ ...before, ...after }).filter((name) => before[name] !== after[name]);
}

/** Changes only the fields that differ, so that another tab's edit to the others stands. */
export function revising(before: Holding, after: Holding): Edit {
  const changes = Object.fromEntries(differences(before, after).map((name) => [name, after[name]]));
  return (holdings) => {
    const now = holdings.find(({ id }) => id === before.id);
    // Two edits that are each sound may not be so together, and then this one stands whole.
    const merged = now && parseHolding({ ...now, ...changes }).input;
    return putting(merged ? { ...merged, id: before.id } : after)(holdings);
  };
}

export function inTurn(edits: readonly Edit[]): Edit {
  return (holdings) => edits.reduce((list, edit) => edit(list), holdings);
}
