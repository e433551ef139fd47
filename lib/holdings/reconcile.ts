import type { IsoDate } from "../cd/dates";
import type { Texts } from "../query/fields";
import { stemOf } from "./banks";
import {
  differences,
  fingerprint,
  inTurn,
  likeness,
  putting,
  removing,
  revising,
  type Edit,
} from "./edits";
import { earnedBefore } from "./held";
import { parseHolding, type Holding, type HoldingDraft } from "./holding";
import { ME, shareAName } from "./people";

// Holds what comes in against the list: which CDs are new, changed, the same, or gone.

/** A copy is this site's own CSV or link, and has everything about its CDs. A file has only some of it. */
export type Source = "copy" | "file";

export type Change = { isAdvised: boolean } & (
  | { kind: "new"; after: Holding }
  | { kind: "changed"; before: Holding; after: Holding; incoming: Holding; fields: string[] }
  | { kind: "same"; before: Holding; after: Holding; incoming: Holding }
  | { kind: "gone"; before: Holding; source: Source }
);

/** These follow a file without being a change to the CD. */
const BOOKKEEPING = [
  "id",
  "price",
  "imported",
  "account",
  "asOf",
  "asOfGuessed",
  "unsure",
  "insuredAt",
  "earned",
];

function identityOf({ bank = "", percent, matures }: HoldingDraft): string {
  return [bank.toLowerCase(), percent, matures].join("|");
}

/** Which CD a row is, and what it says. By these it is known again after the saver has edited it. */
export function markOf(row: HoldingDraft): string {
  const said = Object.entries(row).filter(([name, text]) => text && !BOOKKEEPING.includes(name));
  return `${fingerprint(identityOf(row))}.${fingerprint(JSON.stringify(said.sort()))}`;
}

/** A row that had to be finished in the form is known again by what it did say. */
export function markOfUnfinished({ bank, deposit, opened, matures, term, account }: Texts): string {
  return fingerprint([bank, deposit, opened, matures, term, account].join());
}

/** Whether a row that was not taken is in the list: finished by hand, or there from before it was closed. */
export function isRowOf(row: Texts, { imported, bank = "", matures }: Holding): boolean {
  if (imported && imported === row.imported) return true;
  return Boolean(row.closed) && row.matures === matures && stemOf(row.bank ?? "") === stemOf(bank);
}

type Key = (holding: Holding) => string | undefined;

const byOpening: Key = ({ bank, deposit, opened }) =>
  opened && [bank?.toLowerCase(), deposit, opened].join("|");

const byStem: Key = (holding) => {
  const bank = stemOf(holding.bank ?? "");
  return bank && identityOf({ ...holding, bank });
};

/** A saver types "Larch Bank" where a broker writes "LARCH BK SALT LAKE CITY UT". */
const byFigures: Key = (holding) =>
  likeness({ ...holding, bank: stemOf(holding.bank?.replace(/^the /i, "").split(" ")[0] ?? "") });

/** A row of a saver's own sheet in which one figure was corrected. */
function apartFrom(corrected: "percent" | "matures"): Key {
  return (holding) =>
    holding.brokered || holding.closed ? undefined : likeness({ ...holding, [corrected]: "" });
}

/** Ways to know a CD again, surest first. What is alike pairs off before any id does, so a copied row is the new one. */
const KEYS: Record<Source, Key[]> = {
  copy: [(each) => each.id + likeness(each), likeness, ({ id }) => id],
  file: [
    ({ imported }) => imported,
    likeness,
    // A list of format 1 has no marks, but its ids came from the rows.
    ({ id }) => id,
    ({ imported }) => imported?.split(".")[0],
    identityOf,
    byOpening,
    byStem,
    byFigures,
    apartFrom("percent"),
    apartFrom("matures"),
  ],
};

/** Two accounts, a renewal, or another sum under another's name, mean two CDs however alike the rest. */
function areTwo(row: Holding, stored: Holding, source: Source): boolean {
  if (row.account && stored.account && row.account !== stored.account) return true;
  if (source === "copy") return false;
  const isRenewal =
    row.matures > stored.matures && (row.opened ?? row.asOf ?? "") >= stored.matures;
  if (isRenewal) return true;
  const [these, those] = [row.owners, stored.owners === ME ? undefined : stored.owners];
  return Boolean(these && those && row.deposit !== stored.deposit && !shareAName(these, those));
}

function pairOff(
  incoming: readonly Holding[],
  holdings: readonly Holding[],
  source: Source,
): Map<Holding, Holding> {
  const pairs = new Map<Holding, Holding>();
  const free = new Set(holdings);
  for (const keyOf of KEYS[source]) {
    const stored = [...free].map((holding) => ({ holding, key: keyOf(holding) }));
    for (const row of incoming.filter((each) => !pairs.has(each))) {
      const key = keyOf(row);
      const { holding: twin } =
        stored.find(
          ({ holding, key: other }) =>
            key && key === other && free.has(holding) && !areTwo(row, holding, source),
        ) ?? {};
      if (twin && free.delete(twin)) pairs.set(row, twin);
    }
  }
  return pairs;
}

/** What the saver has entered or confirmed stands, unless the row itself has changed. */
function updated(before: Holding, row: Holding): Holding {
  const { price, imported, account = before.account } = row;
  const isAsBefore = before.imported ? before.imported === imported : before.id === row.id;
  // One that was taken for sold is there after all.
  const closed = before.closed && before.closed < before.matures ? undefined : before.closed;
  if (isAsBefore) return { ...before, price, imported, account, closed };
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
        }),
  });
  return { ...(input ?? row), id: before.id };
}

function changeOf(row: Holding, before: Holding, source: Source): Change {
  const isRenamed = row.bank !== before.bank && row.insuredAt === before.insuredAt;
  // An older copy never reopens a CD, which would count it beside its renewal.
  const after =
    source === "file"
      ? updated(before, row)
      : {
          ...row,
          id: before.id,
          closed: row.closed ?? before.closed,
          insuredAt: isRenamed ? undefined : row.insuredAt,
        };
  const quiet =
    source === "file"
      ? BOOKKEEPING
      : ["price", "imported", ...(row.asOfGuessed ? ["asOf", "asOfGuessed"] : [])];
  const fields = differences(before, after).filter((name) => !quiet.includes(name));
  // A broker's file knows what the account holds, but the saver's own sheet may be behind the list.
  const isAdvised = !before.closed || Boolean(after.closed ?? row.account);
  if (fields.length > 0)
    return { kind: "changed", before, after, incoming: row, fields, isAdvised };
  return {
    kind: "same",
    before,
    after: source === "file" ? after : before,
    incoming: row,
    isAdvised: false,
  };
}

/** A file speaks only for CDs like its own: those of its accounts, or else those that came from such a file. */
function speaksFor(incoming: readonly Holding[], holding: Holding): boolean {
  return incoming.some(({ account, brokered }) =>
    holding.account
      ? holding.account === account
      : holding.brokered === brokered && Boolean(holding.imported ?? brokered),
  );
}

function renews({ bank = "", opened }: Holding, old: Holding): boolean {
  return opened !== undefined && opened >= old.matures && stemOf(bank) === stemOf(old.bank ?? "");
}

interface Known {
  /** Those of `incoming` that the saver says are other CDs than the ones they look like. */
  apart?: readonly Holding[];
  /** The file's rows that were not taken, by their texts. */
  untaken?: readonly Texts[];
}

export function reconcile(
  incoming: readonly Holding[],
  all: readonly Holding[],
  source: Source,
  { apart = [], untaken = [] }: Known = {},
): Change[] {
  const holdings = all.filter(
    ({ imported }) => !imported || !untaken.some((row) => row.imported === imported),
  );
  const pairs = pairOff(
    incoming.filter((row) => !apart.includes(row)),
    holdings,
    source,
  );
  // One that seems gone may be a row that could not be read.
  const isWhole = untaken.every(
    (row) => row.closed || all.some(({ imported }) => imported && imported === row.imported),
  );
  const hasEnded = (holding: Holding): boolean => untaken.some((row) => isRowOf(row, holding));
  // Four digits can be those of another broker's account.
  const sharesAccount = ({ account }: Holding): boolean =>
    account !== undefined && [...pairs.values()].some((each) => each.account === account);
  const paired = new Set(pairs.values());
  return [
    ...incoming.map((row): Change => {
      const before = pairs.get(row);
      return before ? changeOf(row, before, source) : { kind: "new", after: row, isAdvised: true };
    }),
    ...holdings
      .filter(
        (each) =>
          !paired.has(each) && !each.closed && (source === "copy" || speaksFor(incoming, each)),
      )
      .map((before): Change => ({
        kind: "gone",
        source,
        before,
        isAdvised:
          hasEnded(before) ||
          (source === "file" &&
            isWhole &&
            (sharesAccount(before) || incoming.some((row) => renews(row, before)))),
      })),
  ];
}

function adding(holding: Holding): Edit {
  return (holdings) => {
    let { id } = holding;
    while (holdings.some((each) => each.id === id)) id = fingerprint(`${id}+`);
    return [...holdings, { ...holding, id }];
  };
}

export type Effect = "add" | "update" | "close" | "remove";

/** What accepting does. One that is the same is added as another CD. One that is gone is closed, for its tax, unless it was deleted from a copy. */
export function effectOf(change: Change, today: IsoDate): Effect {
  if (change.kind === "changed") return "update";
  if (change.kind !== "gone") return "add";
  return change.source === "file" || change.before.matures <= today ? "close" : "remove";
}

export function applying(change: Change, isAccepted: boolean, today: IsoDate): Edit {
  if (change.kind === "same")
    return isAccepted ? adding(change.incoming) : revising(change.before, change.after);
  if (!isAccepted) return inTurn([]);
  if (change.kind === "new") return adding(change.after);
  const { before } = change;
  if (change.kind === "changed") return revising(before, change.after);
  if (effectOf(change, today) === "remove") return removing(before.id);
  return putting({ ...before, closed: before.matures <= today ? before.matures : today });
}
