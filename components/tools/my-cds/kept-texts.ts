import type { Entering, Unfinished } from "@/lib/holdings/entering";
import type { Texts } from "@/lib/query/fields";
import { keep, recall } from "../../ui/storage";

// What is not yet a CD, and must outlast a reload. Where storage is blocked, the page already says so.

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

const ANSWERS = [() => localStorage, "my-cds-answers"] as const;

/** What the saver told the importer. */
export function keptAnswers(): Texts {
  return recall<Texts>(...ANSWERS) ?? {};
}

export function keepAnswers(answers: Texts): void {
  keep(...ANSWERS, Object.keys(answers).length > 0 ? answers : undefined);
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

const PASTE = [() => sessionStorage, "my-cds-paste"] as const;

/** An import that is not finished: the rows in its box, and its file's name. A broker's file is not kept, since it has whole account numbers. */
export interface Importing {
  text?: string;
  file?: string;
}

export function keptImport(): Importing | undefined {
  return recall<Importing>(...PASTE);
}

export function keepImport(importing: Importing = {}): void {
  keep(...PASTE, importing.text || importing.file ? importing : undefined);
}
