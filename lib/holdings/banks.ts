import type { Edit } from "./edits";
import type { HoldingDraft } from "./holding";

const COMMON_WORDS =
  /\b(the|bank|bk|banking|national|natl|association|assn|n ?a|fsb|savings|federal|credit|union|f?cu|of)\b/g;

/** Its letters, without the words that most banks' names have. */
export function stemOf(name: string): string {
  return name
    .toLowerCase()
    .replace(/ (#|x|\.{2,}|…)?\d+$/, "")
    .replace(/[^\p{L}\d ]/gu, "")
    .replace(/\b\d+ ?(mo|month|yr|year)s?\b|\bcd\b/g, "")
    .replace(COMMON_WORDS, "")
    .replaceAll(" ", "");
}

const SHORTEST_STEM = 4;

/** Whether the letters are the starts of the words, in order. A word such as "of" may be passed over. */
function abbreviates(letters: string, [word, ...rest]: readonly string[]): boolean {
  if (letters === "" || word === undefined)
    return letters === "" && stemOf([word, ...rest].join(" ")) === "";
  const starts = [...word].map((_, last) => word.slice(0, last + 1));
  return [...starts, ...(stemOf(word) ? [] : [""])].some(
    (start) => letters.startsWith(start) && abbreviates(letters.slice(start.length), rest),
  );
}

/** Bounds the search for an abbreviation. */
const [MOST_LETTERS, MOST_WORDS] = [8, 6];

/** "BofA", "NFCU" and "PenFed". */
function isShortFor(short: string, long: string): boolean {
  const letters = short.toLowerCase().replace(/ bank$|[^\p{L}]/gu, "");
  const words: string[] = long.toLowerCase().match(/\p{L}+/gu) ?? [];
  return (
    letters.length > 1 &&
    letters.length <= MOST_LETTERS &&
    letters[0] === words.find((word) => word !== "the")?.[0] &&
    !words.includes(letters) &&
    words.length <= MOST_WORDS &&
    abbreviates(letters, words)
  );
}

/** No name proves that two banks are one, or that they are two, so this only shapes a question. */
export function lookAlike(a: string, b: string): boolean {
  const [short = "", long = ""] = [a, b].map(stemOf).sort((x, y) => x.length - y.length);
  const sharesStem = short === long || (short.length >= SHORTEST_STEM && long.startsWith(short));
  return (short !== "" && sharesStem) || isShortFor(a, b) || isShortFor(b, a);
}

export const UNNAMED = "Unnamed bank";

export function bankOf({ bank, insuredAt }: HoldingDraft): string {
  return bank ?? insuredAt ?? UNNAMED;
}

export function insurerOf(holding: HoldingDraft): string {
  return holding.insuredAt ?? bankOf(holding);
}

export interface BankName {
  name: string;
  /** The bank that the saver has said it is. */
  confirmedAs?: string;
}

/** Each name once, by its lower case. What was confirmed for one CD holds for all under that name, but not for the next with no name. */
export function namesIn(holdings: readonly HoldingDraft[]): Map<string, BankName> {
  const names = new Map<string, BankName>();
  for (const holding of holdings) {
    const name = bankOf(holding);
    const known = names.get(name.toLowerCase());
    names.set(name.toLowerCase(), {
      name: known?.name ?? name,
      confirmedAs: known?.confirmedAs ?? holding.insuredAt,
    });
  }
  if (holdings.some(({ bank, insuredAt }) => !bank && !insuredAt))
    names.set(UNNAMED.toLowerCase(), { name: UNNAMED });
  return names;
}

function confirmedNames(holdings: readonly HoldingDraft[]): string[] {
  const names = namesIn(holdings.filter(({ closed }) => !closed));
  return [...names].flatMap(([key, { confirmedAs }]) => (confirmedAs ? key : []));
}

/** A name is confirmed only against those that were beside it. So another list's word counts only if it had all of this one's. */
export function hasCompared(
  other: readonly HoldingDraft[],
  holdings: readonly HoldingDraft[],
): boolean {
  const compared = new Set(confirmedNames(other));
  return confirmedNames(holdings).every((name) => compared.has(name));
}

/** For each name in lower case, the bank to offer for it: what was confirmed, else an earlier look-alike, else itself. */
export function likelyBanks(names: ReadonlyMap<string, BankName>): Map<string, string> {
  const all = [...names.values()];
  return new Map(
    [...names].map(([key, { name, confirmedAs }]) => {
      const twin = all.find((other) => lookAlike(other.name, name));
      return [key, confirmedAs ?? twin?.confirmedAs ?? twin?.name ?? name];
    }),
  );
}

/** Each bank that is offered for names that are not confirmed, with those names. */
export function lookAlikesIn(names: ReadonlyMap<string, BankName>): string[][] {
  const groups = new Map<string, string[]>();
  for (const [key, bank] of likelyBanks(names)) {
    const { name = bank, confirmedAs } = names.get(key) ?? {};
    if (!confirmedAs && bank.toLowerCase() !== key)
      groups.set(bank, [...(groups.get(bank) ?? [bank]), name]);
  }
  return [...groups.values()];
}

/** Takes, for each name in lower case, the bank that it counts as. Names that are linked in any way become one bank. Any other, as of a closed CD, was not compared with these and is confirmed no longer. */
export function confirmingBanks(countsAs: ReadonlyMap<string, string>): Edit {
  const joined = new Map<string, string>();
  const rootOf = (name: string): string => {
    const next = joined.get(name.toLowerCase());
    return next === undefined ? name : rootOf(next);
  };
  for (const [name, bank] of countsAs) {
    const [from, to] = [rootOf(name).toLowerCase(), rootOf(bank)];
    if (from !== to.toLowerCase()) joined.set(from, to);
  }
  return (holdings) =>
    holdings.map((holding) => ({
      ...holding,
      insuredAt: countsAs.has(bankOf(holding).toLowerCase()) ? rootOf(bankOf(holding)) : undefined,
    }));
}
