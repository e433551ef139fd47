import type { Entering, Unfinished } from "@/lib/holdings/entering";
import type { Texts } from "@/lib/query/fields";

// What is not yet a CD, and must outlast a reload. Where storage is blocked, the page already says so.

function recall<Value>(storage: () => Storage, key: string): Partial<Value> | undefined {
  try {
    return JSON.parse(storage().getItem(key) ?? "null") ?? undefined;
  } catch {
    return undefined;
  }
}

function keep(storage: () => Storage, key: string, value?: object): void {
  try {
    if (value) storage().setItem(key, JSON.stringify(value));
    else storage().removeItem(key);
  } catch {
    // It stays in memory.
  }
}

/** A form that is half filled in. It is kept for this tab alone. */
export interface Draft {
  entering: Entering;
  controls: Texts;
}

const DRAFT = [() => sessionStorage, "my-cds-draft"] as const;

export function keptDraft(): Draft | undefined {
  const { entering, controls } = recall<Draft>(...DRAFT) ?? {};
  return entering && controls && { entering, controls };
}

export function keepDraft(draft?: Draft): void {
  keep(...DRAFT, draft);
}

const UNFINISHED = [() => localStorage, "my-cds-unfinished"] as const;

/** The rows of a file that the list leaves out. They are kept for as long as the list is. */
export function keptUnfinished(): Unfinished[] {
  const { rows } = recall<{ rows: Unfinished[] }>(...UNFINISHED) ?? {};
  return Array.isArray(rows) ? rows.filter((row) => row?.message && row.texts) : [];
}

export function keepUnfinished(rows: Unfinished[]): void {
  keep(...UNFINISHED, rows.length > 0 ? { rows } : undefined);
}
