import { changing, type Edit } from "./edits";
import type { Holding, HoldingDraft } from "./holding";

const COMMON_WORDS =
  /\b(the|bank|bk|banking|national|natl|association|assn|n ?a|fsb|savings|federal|credit|union|f?cu|of|first|usa?)\b/g;

function keyWordOf(name: string): string {
  const words = name
    .toLowerCase()
    .replace(/[^\p{L}\d ]/gu, "")
    .replace(COMMON_WORDS, "");
  return words.trim().split(" ")[0] ?? "";
}

export function insurerOf(holding: Holding): string {
  return holding.insuredAt ?? bankOf(holding);
}

export function sameName(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}

/** Two names that may be one bank, and that the saver has not yet ruled on. No name proves it, so they are only asked about. */
export function lookAlikes(holdings: readonly Holding[]): [string, string] | undefined {
  const firstWith = new Map<string, Holding>();
  for (const holding of holdings.toSorted((a, b) => Number(!a.insuredAt) - Number(!b.insuredAt))) {
    const word = keyWordOf(insurerOf(holding));
    const other = firstWith.get(word);
    if (!other) firstWith.set(word, holding);
    else if (word && !holding.insuredAt && !sameName(insurerOf(other), insurerOf(holding)))
      return [insurerOf(other), insurerOf(holding)];
  }
  return undefined;
}

/** Counts every CD under one name as being at another bank, or at its own. */
export function insuringAt(name: string, insuredAt: string): Edit {
  return changing((holding) => sameName(bankOf(holding), name), { insuredAt });
}

export function bankOf({ bank }: HoldingDraft): string {
  return bank ?? "Unnamed bank";
}
