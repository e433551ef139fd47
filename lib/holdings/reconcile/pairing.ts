import { toDayNumber, type IsoDate } from "../../cd/dates";
import { Decimal } from "../../cd/decimal";
import { hasComeTo, UNCREDITED_DAYS } from "../../cd/portfolio/growth";
import type { Texts } from "../../query/fields";
import { lookAlike, stemOf } from "../banks";
import { differences, fingerprint, likeness, nextId } from "../edits";
import { identityMarkOf, type Holding, type HoldingDraft } from "../holding";
import { kindOf, mayShareOwner } from "../people";
import { hasItsMoney, startsAfter } from "./renewals";

// Knows a CD of the list again in a file or a link.

/** A copy is this site's own CSV or link, and has everything about its CDs. A file has only some of it. */
export type Source = "copy" | "file";

/** What a broker's file speaks for: its day, and its accounts, whether or not they still hold a CD. */
export interface Listing {
  day: IsoDate;
  accounts: readonly string[];
}

/** These follow a file without being a change to the CD. */
export const BOOKKEEPING = [
  "id",
  "price",
  "listed",
  "since",
  "sizes",
  "added",
  "withdrawn",
  "imported",
  "account",
  "label",
  "asOf",
  "asOfGuessed",
  "withInterest",
  "unsure",
  "insuredAt",
  "earned",
  "movedOn",
  "movedBetween",
];

function identityOf({ bank = "", percent, matures }: HoldingDraft): string {
  return [bank.toLowerCase(), percent, matures].join("|");
}

/** Which CD a row is, and what it says. By these it is known again after the saver has edited it. */
export function markOf(row: HoldingDraft): string {
  // Stored marks are the same whether or not a row says that it is single.
  const said = Object.entries(row).filter(
    ([name, text]) =>
      text && !BOOKKEEPING.includes(name) && `${name} ${text}` !== "ownership single",
  );
  return `${fingerprint(identityOf(row))}.${fingerprint(JSON.stringify(said.sort()))}`;
}

/** A row that had to be finished in the form is known again by what it did say: which CD it is, and its other cells. */
export function markOfUnfinished(row: Texts): string {
  const { bank, deposit, opened, matures, term, account } = row;
  const others = ["percent", "payout", "ownership", "owners", "beneficiaries", "note"];
  return [[bank, deposit, opened, matures, term, account], others.map((name) => row[name])]
    .map((cells) => fingerprint(cells.join()))
    .join(".");
}

/** Whether a row that was not taken is in the list: finished by hand, or there from before it was closed. */
export function isRowOf(row: Texts, { imported, bank = "", matures }: Holding): boolean {
  // Earlier releases kept only the first half of the mark.
  if (imported && [row.imported, identityMarkOf(row)].includes(imported)) return true;
  // A row of our own CSV was whole, so its fault must be named.
  if (row.id) return false;
  return Boolean(row.closed) && row.matures === matures && stemOf(row.bank ?? "") === stemOf(bank);
}

/** Whether the list has a row's present term: by its dates, or as it was last imported. */
export function isSameRow(row: Holding, stored: Holding): boolean {
  // A row of our own CSV keeps its mark when it is typed over, so the mark is made anew.
  if (stored.imported && fingerprint(identityOf(row)) === identityMarkOf(stored)) return true;
  return (
    row.matures === stored.matures &&
    row.opened === stored.opened &&
    stemOrName(row) === stemOrName(stored)
  );
}

type Key = (holding: Holding) => string | undefined;

function stemOrName({ bank = "" }: Holding): string {
  return stemOf(bank) || bank.toLowerCase();
}

const byOpening: Key = (holding) =>
  holding.opened && [stemOrName(holding), holding.deposit, holding.opened].join("|");

const byStem: Key = (holding) => {
  const bank = stemOf(holding.bank ?? "");
  return bank && identityOf({ ...holding, bank });
};

/** A saver types "Larch Bank" where a broker writes "LARCH BK SALT LAKE CITY UT". */
const byFigures: Key = (holding) =>
  likeness({ ...holding, bank: stemOf(holding.bank?.replace(/^the /i, "").split(" ")[0] ?? "") });

/** A row of a saver's own sheet in which one figure was corrected, or a position whose coupon has stepped up. */
function apartFrom(corrected: "percent" | "matures"): Key {
  return (holding) =>
    holding.closed || (holding.brokered && !(holding.account && corrected === "percent"))
      ? undefined
      : likeness({ ...holding, bank: stemOrName(holding), [corrected]: "" });
}

/** The sheet has corrected one figure, and the saver another. */
const byDates: Key = ({ bank, opened, matures, imported, brokered }) =>
  imported && opened && !brokered ? [bank?.toLowerCase(), opened, matures].join("|") : undefined;

/** Two people's CDs, or an IRA and a taxed one, may be alike in all else. */
function ownedAlike(keyOf: (holding: Holding) => string): Key {
  return (holding) => [keyOf(holding), kindOf(holding), holding.owners].join("|");
}

function byId(holding: Holding): string {
  return holding.id + likeness(holding);
}

/** Ways to know a CD again, surest first. What is alike pairs off before any id does, so a copied row is the new one. */
const KEYS: Record<Source, Key[]> = {
  copy: [ownedAlike(byId), ownedAlike(likeness), byId, likeness],
  file: [
    ({ imported, label = "" }) => imported && imported + label,
    ({ imported }) => imported,
    ownedAlike(likeness),
    ownedAlike(identityOf),
    likeness,
    // A list of format 1 has no marks, but its ids came from the rows.
    ({ id }) => id,
    identityMarkOf,
    identityOf,
    byOpening,
    byStem,
    byFigures,
    apartFrom("percent"),
    apartFrom("matures"),
    byDates,
  ],
};

/** A broker's file of a later day has what was sold. */
export function isBoughtBack({ listed = "", percent, matures }: Holding, sold: Holding): boolean {
  const { closed = matures } = sold;
  return (
    percent === sold.percent && matures === sold.matures && closed < matures && closed < listed
  );
}

/** About as far as a date is misremembered, or moved by a grace period. */
const NEAR_DAYS = 31;

const CLOSE_DAYS = 10;

function daysApart(one?: IsoDate, other?: IsoDate): number {
  return one && other ? Math.abs(toDayNumber(one) - toDayNumber(other)) : Infinity;
}

/** One that opens just before the end of a term is a later term too, as the renewal of an earlier rung is. */
export function isLaterTerm(row: Holding, stored: Holding): boolean {
  const { opened, matures } = row;
  if (matures <= stored.matures) return false;
  return (
    startsAfter(row, stored) ||
    daysApart(opened, stored.matures) < Math.min(NEAR_DAYS, daysApart(opened, stored.opened))
  );
}

/** A saver who keeps our CSV as their sheet types each term over the last, under the first one's id. */
function isTypedOverAnEnded(row: Holding, { closed, matures }: Holding): boolean {
  const isLater = row.matures > matures && daysApart(row.matures, matures) > CLOSE_DAYS;
  return Boolean(closed) && !row.closed && isLater;
}

/** Two accounts, a renewal, a purchase after a sale, or another sum under another's name, mean two CDs however alike the rest. */
function areTwo(row: Holding, stored: Holding, source: Source): boolean {
  if (row.account && stored.account && row.account !== stored.account) return true;
  if (source === "copy") return isTypedOverAnEnded(row, stored);
  if (isLaterTerm(row, stored) || isBoughtBack(row, stored)) return true;
  if (row.deposit === stored.deposit || mayShareOwner(row, stored)) return false;
  // If only its amount is new, it was the saver who changed the owners.
  return markOf({ ...row, deposit: stored.deposit }) !== stored.imported;
}

/** A row of a saver's sheet in which only the bank's name is new. In a sheet that the list does not know, that may be another bank's CD. */
function isRenamed(row: Holding, stored: Holding, isKnownSheet: boolean): boolean {
  const { bank = "", imported, brokered, closed } = stored;
  const startsAlike = stemOf(bank)[0] === stemOf(row.bank ?? "")[0];
  if (brokered || closed || !imported || !(isKnownSheet || startsAlike)) return false;
  return markOf({ ...row, bank: stored.bank }) === imported;
}

/** A later balance of the same money, where the row differs in one thing more: the bank's name, the percent or the maturity. */
function isLaterBalance(row: Holding, stored: Holding): boolean {
  const start = stored.asOf ?? stored.opened;
  if (!start || !row.asOf || row.brokered || stored.brokered || stored.closed) return false;
  const [samePercent, sameDay] = [row.percent === stored.percent, row.matures === stored.matures];
  // This runs for every pair of CDs, and names cost the most to compare.
  const agrees =
    (samePercent && sameDay) ||
    ((samePercent || sameDay) && stemOrName(row) === stemOrName(stored));
  if (!agrees || row.asOf <= start) return false;
  const days = toDayNumber(row.asOf) - toDayNumber(start);
  return [stored, row].some(({ percent, kind }) =>
    hasComeTo(
      new Decimal(row.deposit),
      { deposit: new Decimal(stored.deposit), percent: new Decimal(percent), kind },
      days,
      UNCREDITED_DAYS.quarter,
    ),
  );
}

/** What two people, or a saver and their sheet, have of one CD may differ in every figure. The nearer the amounts, the less the dates must agree. */
function isNearly(row: Holding, stored: Holding): boolean {
  const areTwoKinds = row.ownership && stored.ownership && row.ownership !== stored.ownership;
  if (row.listed || stored.listed || row.closed || stored.closed || areTwoKinds) return false;
  const [ends, starts] = [
    daysApart(row.matures, stored.matures),
    daysApart(row.opened, stored.opened),
  ];
  const isSameTerm = ends <= NEAR_DAYS && (starts <= NEAR_DAYS || starts === Infinity);
  if (!isSameTerm && Math.min(ends, starts) > CLOSE_DAYS) return false;
  const amounts = [row.deposit, stored.deposit];
  return (
    Decimal.max(...amounts).lte(Decimal.min(...amounts).times(isSameTerm ? 2 : 1.1)) &&
    (stemOrName(row) === stemOrName(stored) || lookAlike(row.bank ?? "", stored.bank ?? ""))
  );
}

/** Whether a copy's row came from this very CD, and was not entered apart from it. */
export function isCopyOf(row: Holding, stored: Holding): boolean {
  return [stored.id, nextId(stored.id)].includes(row.id) || nextId(row.id) === stored.id;
}

/** Of the rows that were copied from one, the original is the one that is most like what is stored. */
function originalOf(stored: Holding, rows: readonly Holding[]): Holding | undefined {
  const copies: Holding[] = [];
  let row = rows.find(({ id }) => id === stored.id);
  while (row) {
    copies.push(row);
    const next = nextId(row.id);
    row = rows.find(({ id }) => id === next);
  }
  const distance = (copy: Holding): number =>
    differences({ ...copy, id: stored.id }, stored).length;
  return copies.sort((a, b) => distance(a) - distance(b))[0];
}

export function pairOff(
  incoming: readonly Holding[],
  holdings: readonly Holding[],
  source: Source,
): Map<Holding, Holding> {
  const pairs = new Map<Holding, Holding>();
  const free = new Set(holdings);
  for (const keyOf of KEYS[source]) {
    const stored = [...free].map((holding) => ({ holding, key: keyOf(holding) }));
    // Of CDs that are alike but for their amounts, each takes the row that has its money.
    for (const fits of [hasItsMoney, (): boolean => true])
      for (const row of incoming.filter((each) => !pairs.has(each))) {
        const key = keyOf(row);
        const { holding: twin } =
          stored.find(
            ({ holding, key: other }) =>
              key &&
              key === other &&
              free.has(holding) &&
              !areTwo(row, holding, source) &&
              fits(row, holding),
          ) ?? {};
        if (twin && free.delete(twin)) pairs.set(row, twin);
      }
  }
  const isKnownSheet = pairs.size > 0;
  const isChanged = (row: Holding, stored: Holding): boolean =>
    isRenamed(row, stored, isKnownSheet) || isLaterBalance(row, stored);
  for (const stored of source === "copy" ? free : []) {
    const rows = incoming.filter((row) => !pairs.has(row) && !areTwo(row, stored, source));
    const row = originalOf(stored, rows);
    if (row && free.delete(stored)) pairs.set(row, stored);
  }
  for (const isLike of source === "file" ? [isChanged, isNearly] : [isNearly])
    for (const stored of free) {
      const row = incoming.find(
        (each) => !pairs.has(each) && isLike(each, stored) && !areTwo(each, stored, source),
      );
      if (row && free.delete(stored)) pairs.set(row, stored);
    }
  return pairs;
}

/** Adds to `pairs` each CD that has left one of a file's accounts for another of the same ownership, or may have left an account that the file lacks. */
export function pairMoves(
  pairs: Map<Holding, Holding>,
  incoming: readonly Holding[],
  holdings: readonly Holding[],
  isListed: (holding: Holding) => boolean,
): void {
  const keyOf = (each: Holding): string => likeness(each) + kindOf(each);
  const paired = new Set(pairs.values());
  const left = new Map(
    holdings
      .filter((each) => each.account && !each.closed && !paired.has(each))
      .map((each) => [isListed(each) ? keyOf(each) : identityOf(each), each]),
  );
  for (const key of [keyOf, identityOf])
    for (const row of incoming.filter((each) => !pairs.has(each))) {
      const old = left.get(key(row));
      if (old && left.delete(key(row))) pairs.set(row, old);
    }
}
