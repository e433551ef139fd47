import { today } from "../today";
import { fingerprint, type Edit } from "./edits";
import {
  fingerprintOf,
  readList,
  refusalOf,
  writeList,
  type SavedList,
  type Unreadable,
} from "./format";
import type { Holding } from "./holding";
import { undoing, undoRefusal } from "./undoing";
import { pastAfter } from "./versions";

export const STORAGE_KEY = "my-cds";

export type Shelf = Pick<Storage, "getItem" | "setItem" | "removeItem">;

export interface Snapshot extends SavedList {
  /** Why changes are being kept only until the page closes. */
  trouble?: Unreadable | "blocked" | "full";
  /** What is stored, when it cannot be read. */
  raw?: string;
}

/** Why a change was not made, or else how to take it back. That can be refused too. */
export type Outcome =
  { refusal: string; undo?: undefined } | { refusal?: undefined; undo: () => string | undefined };

type Change = (list: SavedList) => SavedList;

/** The list in the browser's storage. What cannot be written stays in memory, and is tried again with each change. */
export class HoldingStore {
  private unsaved: Change[] = [];
  private readonly listeners = new Set<() => void>();
  private latest?: Snapshot;

  /** A function, since even naming `localStorage` throws where it is blocked. */
  constructor(private readonly shelf: () => Shelf) {}

  snapshot = (): Snapshot => (this.latest ??= this.sync());

  subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  /** For when another tab may have written. */
  refresh = (): void => {
    this.latest = this.sync();
    for (const listener of this.listeners) listener();
  };

  edit(edit: Edit, { isUndo = false } = {}): Outcome {
    const { holdings: was } = this.sync();
    const now = edit(was);
    const refusal = refusalOf(was, now);
    if (refusal) return { refusal };
    this.apply((list) => {
      const holdings = edit(list.holdings);
      // A CD whose adding is taken back may be wanted after all.
      const before = isUndo
        ? list.holdings.filter(({ id }) => holdings.some((each) => each.id === id))
        : list.holdings;
      return {
        ...list,
        holdings,
        past: pastAfter(list.past, before, holdings),
      };
    });
    const made = this.snapshot().holdings;
    return {
      undo: () =>
        undoRefusal(was, made, this.sync().holdings) ??
        this.edit(undoing(was, made), { isUndo: true }).refusal,
    };
  }

  noteCopy(holdings: readonly Holding[]): void {
    this.apply((list) => ({ ...list, copied: fingerprintOf(holdings) }));
  }

  /** Moves a damaged list to a key of its own, so that a new one can start without erasing it. */
  setAside(): void {
    try {
      const { trouble, raw = "" } = this.sync();
      if (trouble !== "damaged") return;
      this.shelf().setItem(`${STORAGE_KEY}-damaged-${fingerprint(raw)}`, raw);
      this.shelf().removeItem(STORAGE_KEY);
    } catch {
      // With no room for the copy it stays where it is, and is still reported.
    } finally {
      this.refresh();
    }
  }

  private apply(change: Change): void {
    this.unsaved.push(change);
    this.refresh();
  }

  private load(): Snapshot {
    let raw: string | null;
    try {
      raw = this.shelf().getItem(STORAGE_KEY);
    } catch {
      return { holdings: [], trouble: "blocked" };
    }
    const list = raw === null ? { holdings: [] } : readList(raw, today());
    return typeof list === "string" ? { holdings: [], trouble: list, raw: raw ?? "" } : list;
  }

  private sync(): Snapshot {
    const { trouble, raw, migrated, ...stored } = this.load();
    const list = this.unsaved.reduce((changed, change) => change(changed), stored);
    if (trouble || (this.unsaved.length === 0 && !migrated)) return { ...list, trouble, raw };
    try {
      this.shelf().setItem(STORAGE_KEY, writeList(list));
      this.unsaved = [];
      return list;
    } catch (error) {
      return { ...list, trouble: Object(error).name === "QuotaExceededError" ? "full" : "blocked" };
    }
  }
}

/** Storage that ends with the page, for the sample. */
export function shelfInMemory(holdings: readonly Holding[]): Shelf {
  const items = new Map([[STORAGE_KEY, writeList({ holdings })]]);
  return {
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, text) => void items.set(key, text),
    removeItem: (key) => void items.delete(key),
  };
}
