import { endDate, type IsoDate } from "../../cd/dates";
import { Decimal } from "../../cd/decimal";
import { days } from "../../cd/duration";
import { canBeAfterPenalty } from "../../cd/portfolio/growth";
import { lookAlike, stemOf } from "../banks";
import { differences, without } from "../edits";
import { hasGrownTo } from "../later-balance";
import { OF_A_PAST, type Holding } from "../holding";
import { kindOf, lacksKind, mayShareOwner, ME, OWNED, OWNERSHIP_NAMES } from "../people";

// A file does not say that a CD has renewed. It has a new row at that bank, from after the maturity.

export function mayBeSameBank({ bank = "" }: Holding, old: Holding): boolean {
  return stemOf(bank) === stemOf(old.bank ?? "") || lookAlike(bank, old.bank ?? "");
}

function mayBeOwnedAlike(row: Holding, old: Holding): boolean {
  return mayShareOwner(row, old) && (!row.ownership || row.ownership === kindOf(old));
}

export function mayBeSameAccount(row: Holding, old: Holding): boolean {
  return mayBeSameBank(row, old) && mayBeOwnedAlike(row, old);
}

export function startsAfter({ opened, asOf }: Holding, old: Holding): boolean {
  return (opened ?? asOf ?? "") >= old.matures;
}

/** The shortest that banks commonly offer. */
const SHORTEST_TERM = days(28);

export function hasRoomForATerm(first: IsoDate, last: IsoDate): boolean {
  return endDate(first, SHORTEST_TERM) <= last;
}

/** Whether it opened at that maturity, or in the grace period after it. */
export function follows({ opened = "" }: Holding, { matures }: Holding): boolean {
  return matures <= opened && !hasRoomForATerm(matures, opened);
}

export function mayRenew(row: Holding, old: Holding): boolean {
  return startsAfter(row, old) && mayBeSameAccount(row, old);
}

export function hasItsMoney({ deposit, asOf, opened = "" }: Holding, old: Holding): boolean {
  return deposit === old.deposit || hasGrownTo(old, deposit, asOf ?? opened);
}

/** A row that opened during a CD's term, with what that had come to or a penalty had left, may be its money after an early closing. */
export function mayHaveBroken({ opened, deposit }: Holding, old: Holding): boolean {
  const start = old.asOf ?? old.opened;
  if (old.brokered || !opened || !start || opened <= start || opened >= old.matures) return false;
  return (
    hasGrownTo(old, deposit, opened) ||
    canBeAfterPenalty(new Decimal(deposit), new Decimal(old.deposit))
  );
}

/** The CDs whose money is in one of the new rows. A row renews one at most, by choice one that was due on its day of the month. */
export function renewedBy(rows: readonly Holding[], olds: readonly Holding[]): Set<Holding> {
  const renewed = new Set<Holding>();
  for (const row of rows) {
    const fitting = olds.filter(
      (old) => !renewed.has(old) && mayRenew(row, old) && hasItsMoney(row, old),
    );
    const old =
      fitting.find(({ matures }) => matures.slice(8) === row.matures.slice(8)) ?? fitting[0];
    if (old) renewed.add(old);
  }
  return renewed;
}

const BANKS_TERMS = ["grace", "compounding"];

/** What may go with its money to another bank. */
export function movable(old: Holding): Holding {
  return without(old, BANKS_TERMS);
}

/** A row that was typed over the old term may still have its date of balance, its interest and its rate changes. */
export function withoutOldPast(row: Holding, old: Holding): Holding {
  return without(row, [
    ...((row.asOf ?? "") < old.matures ? OF_A_PAST : []),
    ...(row.steps === old.steps ? ["steps"] : []),
  ]);
}

/** A row that names other owners, or another kind of account, takes none of the old one's. */
function passing(row: Holding, old: Holding): Holding {
  return mayBeOwnedAlike(row, old) ? old : without(old, OWNED);
}

function filledFrom(row: Holding, old: Holding, names: readonly string[]): Holding {
  const kept = names.filter((name) => old[name] && !row[name]);
  return { ...row, ...Object.fromEntries(kept.map((name) => [name, old[name]])) };
}

/** The row, with what it leaves unsaid of its ownership as in another CD. */
export function ownedLike(row: Holding, other: Holding): Holding {
  const old = passing(row, other);
  const owned = filledFrom(row, lacksKind(old) ? without(old, ["ownership"]) : old, OWNED);
  return differences(row, owned).length > 0 ? filledFrom(owned, old, ["unsure"]) : row;
}

/** The row, with what it leaves unsaid as in the CD that the saver says it renews. */
export function continuing(row: Holding, old: Holding): Holding {
  return filledFrom(ownedLike(row, old), old, ["payout", ...BANKS_TERMS]);
}

/** In words, what a row would get from another CD's ownership, and that would move the tax or the cover. */
export function ownershipPassedOn(row: Holding, old: Holding): string[] {
  const { ownership = "single", owners = ME, beneficiaries = "1", untaxed } = passing(row, old);
  return [
    !row.ownership && ownership !== "single" && OWNERSHIP_NAMES[ownership],
    !row.owners && owners !== ME && owners,
    !row.beneficiaries && beneficiaries !== "1" && `${beneficiaries} beneficiaries`,
    !row.untaxed && untaxed && "not taxed",
  ].flatMap((words) => words || []);
}

/** Those, and its payout. */
export function passedOn(row: Holding, old: Holding): string[] {
  const { payout = "maturity" } = old;
  const paying = !row.payout && payout !== "maturity" ? [`pays ${payout}`] : [];
  return [...ownershipPassedOn(row, old), ...paying];
}
