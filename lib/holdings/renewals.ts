import { lookAlike, stemOf } from "./banks";
import { hasGrownTo } from "./held";
import type { Holding } from "./holding";
import { mayShareOwner } from "./people";

// A file does not say that a CD has renewed. It has a new row at that bank, from after the maturity.

export function mayBeSameAccount(row: Holding, old: Holding): boolean {
  const { bank = "" } = row;
  return (
    (stemOf(bank) === stemOf(old.bank ?? "") || lookAlike(bank, old.bank ?? "")) &&
    mayShareOwner(row, old) &&
    (!row.ownership || row.ownership === (old.ownership ?? "single"))
  );
}

export function mayRenew(row: Holding, old: Holding): boolean {
  return (row.opened ?? row.asOf ?? "") >= old.matures && mayBeSameAccount(row, old);
}

function hasItsMoney({ deposit, asOf, opened = "" }: Holding, old: Holding): boolean {
  return deposit === old.deposit || hasGrownTo(old, deposit, asOf ?? opened);
}

/** The CDs whose money is in one of the new rows, each with its row. A row renews one at most, by choice one that was due on its day of the month. */
export function renewedBy(
  rows: readonly Holding[],
  olds: readonly Holding[],
): Map<Holding, Holding> {
  const renewed = new Map<Holding, Holding>();
  for (const row of rows) {
    const fitting = olds.filter(
      (old) => !renewed.has(old) && mayRenew(row, old) && hasItsMoney(row, old),
    );
    const old =
      fitting.find(({ matures }) => matures.slice(8) === row.matures.slice(8)) ?? fitting[0];
    if (old) renewed.set(old, row);
  }
  return renewed;
}

const KEPT = ["owners", "beneficiaries", "untaxed", "grace", "payout", "compounding"];

/** What a renewal keeps of the CD before it, where its row is silent. That it is a renewal was inferred, so its owners add no cover until they are confirmed. */
export function inherited(row: Holding, old: Holding): Partial<Holding> {
  const isSpecial = !row.ownership && (old.ownership ?? "single") !== "single";
  const kept = KEPT.filter((name) => old[name] && !row[name]);
  return {
    ...Object.fromEntries(kept.map((name) => [name, old[name]])),
    ...(kept.includes("owners") && { unsure: row.unsure ?? "owners" }),
    ...(isSpecial && { ownership: old.ownership, unsure: "ownership" }),
  };
}
