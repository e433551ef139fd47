import { useEffect, useMemo, useState, useSyncExternalStore } from "react";
import type { IsoDate } from "@/lib/cd/dates";
import { finish } from "@/lib/cd/search";
import { groupDigits } from "@/lib/format";
import type { Edit } from "@/lib/holdings/edits";
import { refusalOf } from "@/lib/holdings/format";
import { searchPositions, type HeldPosition } from "@/lib/holdings/held";
import { MOST_HOLDINGS, type Holding } from "@/lib/holdings/holding";
import { HoldingStore, type Snapshot } from "@/lib/holdings/store";
import { undoing } from "@/lib/holdings/undoing";
import { runInSlices } from "../../form/run-in-slices";

export interface Done {
  words: string;
  undo?: () => void;
}

/** The list, and the one way to change it. */
export interface List extends Snapshot {
  store: HoldingStore;
  /** What the last change did. */
  done?: Done;
  dismiss: () => void;
  /** Returns whether it was made. Any change can be undone. */
  change: (edit: Edit, words: string) => boolean;
}

const TOO_MANY = `Nothing was added: the list holds at most ${groupDigits(String(MOST_HOLDINGS))} CDs.`;

export function useList(store: HoldingStore): List {
  const snapshot = useSyncExternalStore(store.subscribe, store.snapshot);
  const [done, setDone] = useState<Done>();
  useEffect(() => {
    // A page that comes back from the browser's cache has missed other tabs' events.
    for (const event of ["storage", "pageshow"]) addEventListener(event, store.refresh);
    return () => {
      for (const event of ["storage", "pageshow"]) removeEventListener(event, store.refresh);
    };
  }, [store]);

  const change: List["change"] = (edit, words) => {
    store.refresh();
    const before = store.snapshot().holdings;
    const refusal = refusalOf(before, edit(before));
    if (refusal || !store.edit(edit)) {
      setDone({ words: refusal ?? TOO_MANY });
      // The message is above the form or the preview, which stays open.
      scrollTo(0, 0);
      return false;
    }
    const back = undoing(before, store.snapshot().holdings);
    setDone({
      words,
      undo: () => store.edit(back, { isUndo: true }) && setDone({ words: "Undone." }),
    });
    return true;
  };
  return { ...snapshot, store, done, change, dismiss: () => setDone(undefined) };
}

/** So many CDs are worked out at once. More are done in slices, so that the page stays alive. */
const AT_ONCE = 150;

export function usePositions(
  holdings: readonly Holding[],
  today: IsoDate,
): HeldPosition[] | undefined {
  const few = useMemo(
    () => (holdings.length <= AT_ONCE ? finish(searchPositions(holdings, today)) : undefined),
    [holdings, today],
  );
  const [many, setMany] = useState<HeldPosition[]>();
  useEffect(
    () => (few ? undefined : runInSlices(searchPositions(holdings, today), setMany)),
    [few, holdings, today],
  );
  return few ?? many;
}
