import type { Texts } from "../query/fields";
import { fingerprint } from "./edits";
import { parseHolding, type Holding } from "./holding";

/** Of the stored list and of the private link. A later format needs a migration from this one, tested on testing/format-1.json. */
export const FORMAT = 1;

export interface SavedList {
  holdings: readonly Holding[];
  /** The fingerprint of the list when a copy was last taken. */
  copied?: string;
}

export type Unreadable = "damaged" | "newer";

export function writeList({ holdings, copied }: SavedList): string {
  return JSON.stringify({ format: FORMAT, holdings, copied });
}

/** Each text that has been read, so that a holding which did not change stays the same object. */
const read = new Map<string, Holding>();

function holdingIn(value: unknown): Holding | undefined {
  const text = JSON.stringify(value);
  if (read.has(text)) return read.get(text);
  const texts = Object(value) as Texts;
  if (!texts.id || !Object.values(texts).every((each) => typeof each === "string"))
    return undefined;
  const { input } = parseHolding(texts);
  if (input) read.set(text, { ...input, id: texts.id });
  return read.get(text);
}

/** All of it or nothing: a list that was read in part would be written back in part. */
export function readList(text: string): SavedList | Unreadable {
  let parsed: { format?: unknown; holdings?: unknown; copied?: unknown };
  try {
    parsed = Object(JSON.parse(text));
  } catch {
    return "damaged";
  }
  if (typeof parsed.format === "number" && parsed.format > FORMAT) return "newer";
  if (parsed.format !== FORMAT || !Array.isArray(parsed.holdings)) return "damaged";
  const holdings = parsed.holdings.map(holdingIn);
  if (
    !holdings.every((holding) => holding !== undefined) ||
    new Set(holdings.map(({ id }) => id)).size < holdings.length
  )
    return "damaged";
  return { holdings, copied: typeof parsed.copied === "string" ? parsed.copied : undefined };
}

export function fingerprintOf(holdings: readonly Holding[]): string {
  const sorted = holdings
    .map((holding) => JSON.stringify(holding, Object.keys(holding).sort()))
    .sort();
  return fingerprint(sorted.join());
}
