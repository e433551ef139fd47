import type { IsoDate } from "../../cd/dates";
import type { Texts } from "../../query/fields";
import { totalEarned } from "../earned";
import { differences } from "../edits";
import { laterSums, payoutOf } from "../crediting";
import { taxedLike } from "../held";
import { earnedBefore, heldAnewFrom } from "../later-balance";
import { identityMarkOf, parseHolding, type Holding } from "../holding";
import { BOOKKEEPING, markOf } from "./pairing";
import { isShared, OWNED } from "../people";
import { percentOn, percentsFrom } from "../steps";
import { totalOf } from "../sums";

// What a row of a file makes of the CD that it is, or of a new one.

/** An amount that has grown or shrunk keeps what the old one paid until the file's day. */
function resized(before: Holding, { asOf = "", listed = asOf }: Holding): Texts | undefined {
  return listed >= (before.listed ?? "") ? heldAnewFrom(before, listed) : undefined;
}

/** The mark of a row that was finished in the form does not show which cells have changed. Its deposit has not, if the list's balance is that with its interest. */
function isPaidIn(row: Holding, before: Holding): boolean {
  const { deposit, earned } = before;
  if (row.asOf || !earned || identityMarkOf(row) === identityMarkOf(before)) return false;
  return totalEarned(earned).plus(row.deposit).eq(deposit);
}

/** A saver who has given the list a sum may raise the deposit in their sheet by it too. */
function hasTheSums(row: Holding, before: Holding): boolean {
  return (
    !row.asOf && !before.asOf && totalOf(laterSums(before)).plus(before.deposit).eq(row.deposit)
  );
}

/** One that an account's last file lacked was bought after it, even if it was issued before. */
export function newSince(last: IsoDate | undefined, row: Holding): Holding {
  const isBoughtLater = last && row.listed && last < row.listed && (row.opened ?? "") < last;
  return isBoughtLater && payoutOf(row) !== "maturity" ? { ...row, since: row.listed } : row;
}

/** It bounds the search below, which tries every choice of them. */
const MOST_DIFFERENCES = 8;

function pick(from: Texts, names: readonly string[]): Texts {
  return Object.fromEntries(names.map((name) => [name, from[name]]));
}

function cellsApart(before: Holding, row: Holding): string[] {
  return differences(before, row).filter((name) => !BOOKKEEPING.includes(name));
}

/** The last row is kept only as a fingerprint. The cells that the file has changed are those which, put back, give it. None do if the saver changed one of them too. */
function changedCells(before: Holding, row: Holding): string[] | undefined {
  const names = cellsApart(before, row);
  if (names.length > MOST_DIFFERENCES) return undefined;
  return names
    .reduce<string[][]>((sets, name) => sets.flatMap((set) => [set, [...set, name]]), [[]])
    .find((set) => markOf({ ...row, ...pick(before, set) }) === before.imported);
}

/** Whether what the row leaves out was taken out. A broker's file lacks much that a saver's sheet has. */
function isSameKindOfFile(before: Holding, row: Holding): boolean {
  return Boolean(before.imported) && Boolean(before.listed) === Boolean(row.listed);
}

/** Cells that say something by being empty: held at the bank, and keeps its interest. */
const TELLING = ["brokered", "payout"];

function withSaversEdits(before: Holding, row: Holding, changed?: readonly string[]): Holding {
  if (!changed) return row;
  const edited = cellsApart(before, row).filter(
    (name) => row[name] && !changed.includes(name) && name !== "closed",
  );
  const emptied = isSameKindOfFile(before, row)
    ? TELLING.filter((name) => changed.includes(name))
    : [];
  return { ...row, ...pick(row, emptied), ...pick(before, edited) };
}

/** A confirmation holds only while the row says what it did. */
function ownedAfter(before: Holding, row: Holding, changed?: readonly string[]): Texts {
  const whole = [...OWNED, "unsure"];
  const cells = changed ?? cellsApart(before, row);
  const isNewNote = cells.includes("note") && row.note && isShared(before.ownership);
  if (!cells.some((name) => OWNED.includes(name)))
    return { ...pick(before, whole), ...(isNewNote && { unsure: "ownership" }) };
  if (isSameKindOfFile(before, row)) return changed ? pick(row, whole) : { unsure: "ownership" };
  if (before.unsure === "ownership" && !row.ownership) return { unsure: "ownership" };
  return before.owners && !before.unsure ? pick(before, ["owners", "unsure"]) : {};
}

/** A file has the percent of its day, where the list has the first and its changes. Those stand, unless that cell is new. */
function percentsAfter(before: Holding, read: Holding, day: IsoDate, origin?: IsoDate): Texts {
  if (!before.steps) return {};
  const isAsBefore = before.imported
    ? identityMarkOf(before) === identityMarkOf(read)
    : read.percent === before.percent;
  return isAsBefore || read.percent === percentOn(before, day)
    ? percentsFrom(before, origin ?? day)
    : { percent: read.percent, steps: undefined };
}

/** What the saver has entered or confirmed stands, unless that cell of the row has changed. */
export function updated(before: Holding, read: Holding, today: IsoDate): Holding {
  const { price, listed, imported, account = before.account, label = before.label } = read;
  const isAsBefore = before.imported ? before.imported === imported : before.id === read.id;
  // One that was taken for sold is there after all.
  const isBack = !read.closed && before.closed && before.closed < before.matures;
  const closed = isBack ? undefined : before.closed;
  if (isAsBefore) return { ...before, price, listed, imported, account, label, closed };
  const changed = changedCells(before, read);
  const edited = withSaversEdits(before, read, changed);
  const isKnown = isPaidIn(edited, before) || hasTheSums(edited, before);
  const row = isKnown ? { ...edited, deposit: before.deposit } : edited;
  const movesOn = [row.asOf].find((day = "") => day > (before.asOf ?? before.opened ?? ""));
  const isNowDated = row.opened && !row.asOf && !before.opened;
  const bank = identityMarkOf(before) === identityMarkOf(read) ? before.bank : row.bank;
  const owned = ownedAfter(before, read, changed);
  const taxed = taxedLike(before, { ...before, ...row, ...owned });
  const { input } = parseHolding({
    ...before,
    closed,
    ...row,
    listed,
    bank,
    insuredAt: (bank === before.bank ? before.insuredAt : undefined) ?? row.insuredAt,
    ...owned,
    ...percentsAfter(
      before,
      read,
      today,
      row.opened ?? before.opened ?? (before.deposit === row.deposit ? before.asOf : row.asOf),
    ),
    ...(before.deposit === row.deposit
      ? { asOf: isNowDated ? undefined : (before.asOf ?? (before.opened ? undefined : row.asOf)) }
      : {
          asOf: row.asOf,
          // One with no date that agrees with a guess is no surer.
          asOfGuessed: row.asOf === today && before.asOfGuessed ? "undated" : undefined,
          earned: movesOn
            ? earnedBefore(taxed, movesOn)
            : (row.asOf ?? before.since) && before.earned,
          ...resized(before, row),
        }),
  });
  return { ...(input ?? row), id: before.id };
}
