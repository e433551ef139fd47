import { Decimal, sum } from "../../cd/decimal";
import { INSURANCE_LIMIT } from "../../cd/terms";
import { bankOf, lookAlike } from "../banks";
import type { HoldingDraft } from "../holding";
import type { Guesses } from "./guesses";

export interface Placed {
  row: number;
  draft: HoldingDraft;
}

/** Interest takes a sum this near the limit over it. */
const NEAR_THE_LIMIT = 0.8 * INSURANCE_LIMIT;

function matters(placed: readonly Placed[]): boolean {
  return sum(placed.map(({ draft }) => new Decimal(draft.deposit))).gt(NEAR_THE_LIMIT);
}

function wordsIn(owners: string): string {
  return owners
    .toLowerCase()
    .split(/[^\p{L}]+/u)
    .filter((word) => !["and", "or"].includes(word))
    .sort()
    .join();
}

/** Pairs, as `wordsIn` writes them, that cannot be one person. */
const TWO_PEOPLE =
  /^(hers?,hi[ms]|dad,mom|father,mother|husband,wife|husband,me|me,(spouse|wife))$/;

/** Asks whether two spellings in one file are one bank, or two texts the same owners, where the cover could turn on it. */
export function withSameness(all: readonly Placed[], guesses: Guesses): Placed[] {
  const byBank = new Map<string, Placed[]>();
  const open = all.filter(({ draft }) => !draft.closed);
  for (const each of open) {
    const key = bankOf(each.draft).toLowerCase();
    byBank.set(key, [...(byBank.get(key) ?? []), each]);
  }
  const changes = new Map<Placed, Partial<HoldingDraft>>();
  const change = (each: Placed, fields: Partial<HoldingDraft>): void =>
    void changes.set(each, { ...changes.get(each), ...fields });
  const groups = [...byBank.values()];

  for (const [index, group] of groups.entries()) {
    const [first] = group;
    if (!first) continue;
    const name = bankOf(first.draft);
    const twins = groups
      .slice(0, index)
      .find(([other]) => other && lookAlike(bankOf(other.draft), name));
    const twin = twins?.[0] && bankOf(twins[0].draft);
    if (twin && matters([...twins, ...group])) {
      const question = {
        id: `bank ${name}`,
        row: first.row,
        field: "bank",
        message: `Are “${twin}” and “${name}” one bank?`,
      };
      const isOne = guesses.whether(question, "Yes, one bank", "No, two banks", true);
      for (const each of group) change(each, { insuredAt: isOne ? twin : name });
    }
    for (const each of matters(group) ? group : []) {
      const { owners, ownership } = each.draft;
      const earlier = group.find(({ draft }) => draft.owners && draft.ownership === ownership)
        ?.draft.owners;
      if (!owners || !earlier || owners === earlier) continue;
      if (TWO_PEOPLE.test(wordsIn(`${earlier} ${owners}`))) continue;
      const question = {
        id: `owners ${earlier} ${owners}`,
        row: each.row,
        field: "owners",
        message: `Do “${earlier}” and “${owners}” name the same people?`,
      };
      if (guesses.whether(question, "Yes, the same", "No", wordsIn(owners) === wordsIn(earlier)))
        change(each, { owners: earlier });
    }
  }
  return all.map((each) => ({ ...each, draft: { ...each.draft, ...changes.get(each) } }));
}
