import type { IsoDate } from "../cd/dates";
import type { Texts } from "../query/fields";
import { lookAlike } from "./banks";
import { differences } from "./edits";
import { earnedBefore, heldAnewFrom, payoutOf } from "./held";
import { parseHolding, type Holding } from "./holding";
import { BOOKKEEPING, markOf } from "./pairing";

// What a row of a file makes of the CD that it is, or of a new one.

/** A position that has grown or shrunk keeps what the old amount paid until the file's day. */
function resized(before: Holding, { listed = "" }: Holding): Texts | undefined {
  return listed >= (before.listed ?? "") ? heldAnewFrom(before, listed) : undefined;
}

/** One that an account's last file lacked was bought after it, even if it was issued before. */
export function newSince(last: IsoDate | undefined, row: Holding): Holding {
  const isBoughtLater = last && row.listed && last < row.listed && (row.opened ?? "") < last;
  return isBoughtLater && payoutOf(row) !== "maturity" ? { ...row, since: row.listed } : row;
}

/** It bounds the search below, which tries every choice of them. */
const MOST_DIFFERENCES = 8;

/** The last row is kept only as a fingerprint. The cells that the file has changed are those which, put back, give it. */
function withSaversEdits(before: Holding, row: Holding): Holding {
  const names = differences(before, row).filter((name) => !BOOKKEEPING.includes(name));
  if (names.length > MOST_DIFFERENCES) return row;
  const asStored = (some: readonly string[]): Holding => ({
    ...row,
    ...Object.fromEntries(some.map((name) => [name, before[name]])),
  });
  const changed = names
    .reduce<string[][]>((sets, name) => sets.flatMap((set) => [set, [...set, name]]), [[]])
    .find((set) => markOf(asStored(set)) === before.imported);
  return changed
    ? asStored(names.filter((name) => row[name] && !changed.includes(name) && name !== "closed"))
    : row;
}

/** What the saver has entered or confirmed stands, unless that cell of the row has changed. */
export function updated(before: Holding, read: Holding): Holding {
  const { price, listed, imported, account = before.account } = read;
  const isAsBefore = before.imported ? before.imported === imported : before.id === read.id;
  // One that was taken for sold is there after all.
  const isBack = !read.closed && before.closed && before.closed < before.matures;
  const closed = isBack ? undefined : before.closed;
  if (isAsBefore) return { ...before, price, listed, imported, account, closed };
  const row = withSaversEdits(before, read);
  const movesOn = [row.asOf].find((day = "") => day > (before.asOf ?? before.opened ?? ""));
  const isNowDated = row.opened && !row.asOf && !before.opened;
  const isConfirmed = before.owners && !before.unsure;
  const bank = before.imported?.split(".")[0] === imported?.split(".")[0] ? before.bank : row.bank;
  const isSameBank = bank === before.bank || lookAlike(bank ?? "", before.bank ?? "");
  const { input } = parseHolding({
    ...before,
    closed,
    ...row,
    bank,
    insuredAt: isSameBank ? (before.insuredAt ?? row.insuredAt) : row.insuredAt,
    ...(isConfirmed && { owners: before.owners, unsure: undefined }),
    ...(before.deposit === row.deposit
      ? { asOf: isNowDated ? undefined : (before.asOf ?? (before.opened ? undefined : row.asOf)) }
      : {
          asOf: row.asOf,
          asOfGuessed: undefined,
          earned: movesOn
            ? earnedBefore(before, movesOn)
            : (row.asOf ?? before.since) && before.earned,
          ...resized(before, row),
        }),
  });
  return { ...(input ?? row), id: before.id };
}
