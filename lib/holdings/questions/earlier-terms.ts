import { endDate, type IsoDate } from "../../cd/dates";
import { days } from "../../cd/duration";
import { hasSize } from "../crediting";
import type { Holding } from "../holding";
import { isCopyOf, isSameRow } from "../reconcile/pairing";
import {
  follows,
  hasItsMoney,
  mayBeSameAccount,
  mayBeSameBank,
  passedOn,
  startsAfter,
} from "../reconcile/renewals";
import { renewsWith } from "./renewed-terms";

// Which of the list's CDs a new row may follow, and whether that would change the row.

/** Banks send notice of a renewal about a month ahead. */
const NOTICE = days(35);

/** The list's CDs that the file lacks or has as closed, and that ran to their maturity or are about to. */
export function endingTerms(
  incoming: readonly Holding[],
  holdings: readonly Holding[],
  today: IsoDate,
): Holding[] {
  const soon = endDate(today, NOTICE);
  return holdings.filter(
    (old) =>
      !old.brokered &&
      old.matures <= soon &&
      (old.closed ?? old.matures) >= old.matures &&
      !incoming.some((each) => !each.closed && isSameRow(each, old)),
  );
}

export function listedAs(row: Holding, holdings: readonly Holding[]): Holding | undefined {
  const twins = holdings.filter(
    (each) =>
      isSameRow(row, each) ||
      (!row.opened &&
        row.matures === each.matures &&
        row.percent === each.percent &&
        mayBeSameAccount(row, each)),
  );
  return twins.find(({ deposit }) => deposit === row.deposit) ?? twins[0];
}

/** Signs that a row renews a CD, surest first. It sorts as a text. */
function rankOf(row: Holding, old: Holding, today: IsoDate): string {
  return [
    isCopyOf(row, old) || Boolean(row.label && row.label === old.label),
    follows(row, old),
    hasItsMoney({ asOf: today, ...row }, old),
    old.matures.slice(8) === row.matures.slice(8),
    old.matures,
  ].join();
}

export interface NewRow {
  row: Holding;
  /** The CDs that it may renew, likeliest first. */
  olds: Holding[];
  isOldAmount: boolean;
}

export function newRow(
  row: Holding,
  ending: readonly Holding[],
  holdings: readonly Holding[],
  today: IsoDate,
): NewRow {
  const { opened = "" } = row;
  // A row with that CD's own opening date or id may be its renewal under other owners.
  const before = ending.filter(
    (old) =>
      old.matures < row.matures &&
      (old.opened === opened || isCopyOf(row, old)
        ? mayBeSameBank(row, old)
        : mayBeSameAccount(row, old)),
  );
  const keepsFirstOpening = before.some((old) => old.opened === opened);
  const hasRenewed = (old: Holding, among: readonly Holding[]): boolean =>
    Boolean(old.closed) && among.some((each) => follows(each, old) && mayBeSameAccount(each, old));
  const mayRenew = (old: Holding): boolean => {
    if (isCopyOf(row, old) && !old.closed) return true;
    if (!startsAfter(row, old))
      return keepsFirstOpening && (old.opened ?? "") >= opened && !hasRenewed(old, before);
    const isNext = opened ? follows(row, old) : hasItsMoney(row, old);
    return !old.closed || (isNext && !hasRenewed(old, holdings));
  };
  const ranked = before.filter(mayRenew).map((old) => ({ old, rank: rankOf(row, old, today) }));
  return {
    row,
    olds: ranked.sort((a, b) => b.rank.localeCompare(a.rank)).map(({ old }) => old),
    isOldAmount: !(opened && row.asOf) && before.some(({ deposit }) => deposit === row.deposit),
  };
}

/** Whether it has no opening date, or a balance without the interest that is in it. */
function lacksItsPast(row: Holding): boolean {
  return !row.opened || Boolean(row.asOf && !row.earned && !hasSize(row));
}

/** Whether the row would be the same if it renewed that CD. A copy of that CD was typed over it in our own CSV. */
export function isWhole(
  { row, isOldAmount }: Omit<NewRow, "olds">,
  old: Holding,
  today: IsoDate,
): boolean {
  return (
    follows(row, old) &&
    old.matures <= today &&
    !isCopyOf(row, old) &&
    !lacksItsPast(row) &&
    passedOn(row, old).length === 0 &&
    !(isOldAmount && !renewsWith(old).eq(row.deposit))
  );
}

/** A CD that is split gives each part its ownership and its opening, but its interest to one. */
export function mattersAsPart(row: Holding, old: Holding): boolean {
  return passedOn(row, old).length > 0 || !startsAfter(row, old) || lacksItsPast(row);
}

/** The rows of other accounts that would change if they held an ended CD's money, likeliest first. None, if its money is plainly in one that would not. */
export function mayHaveGoneInto(old: Holding, added: readonly NewRow[]): Holding[] {
  const rows = added.flatMap(({ row, olds }) =>
    old.matures < row.matures &&
    !olds.includes(old) &&
    (startsAfter(row, old) || isCopyOf(row, old) || (row.opened && row.opened === old.opened))
      ? row
      : [],
  );
  const gains = (row: Holding): boolean =>
    !isWhole({ row, isOldAmount: row.deposit === old.deposit }, old, old.matures);
  if (rows.some((row) => !gains(row) && hasItsMoney(row, old))) return [];
  const rank = (row: Holding): string =>
    [isCopyOf(row, old), hasItsMoney(row, old), follows(row, old)].join();
  return rows.filter(gains).sort((a, b) => rank(b).localeCompare(rank(a)));
}

/** The rows that need no question, each with the CD whose money it has. */
export function plainRenewals(added: readonly NewRow[], today: IsoDate): Map<NewRow, Holding> {
  const plain = new Map<NewRow, Holding>();
  const taken = new Set<Holding>();
  for (const each of added) {
    const near = each.olds.filter(
      (old) => !taken.has(old) && follows(each.row, old) && hasItsMoney(each.row, old),
    );
    if (!near[0] || !near.every((old) => isWhole(each, old, today))) continue;
    plain.set(each, near[0]);
    taken.add(near[0]);
  }
  return plain;
}
