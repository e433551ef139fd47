import { Decimal, sum } from "../../cd/decimal";
import { NEAR_THE_LIMIT } from "../../cd/portfolio/insurance";
import { bankOf, lookAlike } from "../banks";
import type { HoldingDraft } from "../holding";
import { BETWEEN_NAMES, kindOf, nameWords, shareAName } from "../people";
import type { Guesses } from "./guesses";
import { hintsAtOwnership } from "./ownership";

export interface Placed {
  row: number;
  sheet?: string;
  draft: HoldingDraft;
  isUndated?: boolean;
}

/** A couple shares a surname, so one person goes by the first name. */
function telling(owners: string): string {
  return BETWEEN_NAMES.test(owners) ? owners : owners.replace(/ .*/, "");
}

function matters(placed: readonly Placed[]): boolean {
  return sum(placed.map(({ draft }) => new Decimal(draft.deposit))).gt(NEAR_THE_LIMIT);
}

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
      const { owners } = each.draft;
      const earlier = group.find(
        ({ draft }) => draft.owners && kindOf(draft) === kindOf(each.draft),
      )?.draft.owners;
      if (!owners || !earlier || owners === earlier || hintsAtOwnership(owners)) continue;
      // Unlike names are left to the page, which counts no cover for any name until it is confirmed.
      if (!shareAName(telling(owners), telling(earlier))) continue;
      const question = {
        id: `owners ${earlier} ${owners}`,
        row: each.row,
        field: "owners",
        message: `Do “${earlier}” and “${owners}” name the same people?`,
      };
      if (
        guesses.whether(
          question,
          "Yes, the same",
          "No",
          nameWords(owners).join() === nameWords(earlier).join(),
        )
      )
        change(each, { owners: earlier });
    }
  }
  return all.map((each) => ({ ...each, draft: { ...each.draft, ...changes.get(each) } }));
}
