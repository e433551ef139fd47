import type { Texts } from "../query/fields";
import { earnedBefore, payoutOf } from "./held";
import { parseHolding, type Holding } from "./holding";

// What a row of a file makes of the CD that it is, or of a new one.

/** A position that has grown or shrunk keeps what the old amount paid until the file's day. */
function resized(before: Holding, { listed }: Holding): Texts | undefined {
  const isLater = listed && listed > (before.listed ?? before.asOf ?? before.opened ?? "");
  return isLater && payoutOf(before) !== "maturity"
    ? { since: listed, earned: earnedBefore(before, listed, listed) }
    : undefined;
}

/** One that an account's last file lacked was bought after it, even if it was issued before. */
export function newTo(account: readonly Holding[], row: Holding): Holding {
  const last = account
    .flatMap(({ listed, asOf }) => listed ?? asOf ?? [])
    .sort()
    .at(-1);
  const isBoughtLater = last && row.listed && last < row.listed && (row.opened ?? "") < last;
  return isBoughtLater && payoutOf(row) !== "maturity" ? { ...row, since: row.listed } : row;
}

/** What the saver has entered or confirmed stands, unless the row itself has changed. */
export function updated(before: Holding, row: Holding): Holding {
  const { price, listed, imported, account = before.account } = row;
  const isAsBefore = before.imported ? before.imported === imported : before.id === row.id;
  // One that was taken for sold is there after all.
  const isBack = !row.closed && before.closed && before.closed < before.matures;
  const closed = isBack ? undefined : before.closed;
  if (isAsBefore) return { ...before, price, listed, imported, account, closed };
  const movesOn = row.asOf && row.asOf > (before.asOf ?? before.opened ?? "");
  const isNowDated = row.opened && !row.asOf && !before.opened;
  const isConfirmed = before.owners && !before.unsure;
  const { input } = parseHolding({
    ...before,
    closed,
    ...row,
    bank: before.imported?.split(".")[0] === imported?.split(".")[0] ? before.bank : row.bank,
    insuredAt: before.insuredAt ?? row.insuredAt,
    ...(isConfirmed && { owners: before.owners, unsure: undefined }),
    ...(before.deposit === row.deposit
      ? { asOf: isNowDated ? undefined : (before.asOf ?? (before.opened ? undefined : row.asOf)) }
      : {
          asOf: row.asOf,
          asOfGuessed: undefined,
          earned: row.asOf && (movesOn ? earnedBefore(before, row.asOf) : before.earned),
          ...resized(before, row),
        }),
  });
  return { ...(input ?? row), id: before.id };
}
