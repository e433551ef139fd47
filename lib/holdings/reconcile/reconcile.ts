import type { IsoDate } from "../../cd/dates";
import type { Texts } from "../../query/fields";
import { isListed, lastSeenOf } from "./accounts";
import { hasCompared, namesIn } from "../banks";
import { changeOf, type Change } from "./change";
import { inTurn, nextId, putting, removing, revising, type Edit } from "../edits";
import { goneFrom, type Gone } from "./gone";
import { identityMarkOf, type Holding } from "../holding";
import { ifNewer, type Versions } from "./newer";
import { isRowOf, pairMoves, pairOff, type Listing, type Source } from "./pairing";
import { isNewcomer, strangerTest } from "../people";
import { withRecount } from "./recount";
import { asMine, nameForMe, sentBy } from "./sender";
import { newSince } from "./updating";

// Holds what comes in against the list: which CDs are new, changed, the same, or gone.

/** The day of a later file that the list has taken. One with no date gives itself away by a CD that has since matured and been closed. */
export function laterFile(changes: readonly Change[]): IsoDate | undefined {
  const stored = changes.flatMap((change) => ("incoming" in change ? change : []));
  const last =
    stored
      .flatMap(({ before }) => before.listed ?? [])
      .sort()
      .at(-1) ?? "";
  const isOlder = stored.some(
    ({ incoming: { listed }, before }) =>
      listed &&
      (listed < (before.listed ?? "") ||
        (before.closed === before.matures && before.matures < last)),
  );
  return isOlder ? last : undefined;
}

/** An older file changes nothing unless the saver says so, not even a price. */
function unadvised(change: Change): Change {
  return { ...change, isAdvised: false, ...(change.kind === "same" && { after: change.before }) };
}

interface Known extends Versions {
  /** Those of `incoming` that the saver says are other CDs than the ones they look like. */
  apart?: readonly Holding[];
  /** Those of the list that the saver says have renewed or moved. */
  ended?: readonly Holding[];
  /** The file's rows that were not taken, by their texts. */
  untaken?: readonly Texts[];
  listing?: Listing;
  /** The day that the file's undated balances were given. */
  undated?: IsoDate;
  /** Who made a copy, if the saver did not. */
  sender?: string;
}

export function reconcile(
  written: readonly Holding[],
  all: readonly Holding[],
  source: Source,
  { apart = [], ended = [], untaken = [], listing, undated, sender, ...versions }: Known = {},
): Change[] {
  const me = nameForMe(sender, written, all);
  const renamed = (row: Holding, stored?: Holding): Holding =>
    asMine(me, sentBy(sender, row, stored), stored);
  const incoming = written.map((row) => renamed(row));
  const holdings = all.filter(
    (each) =>
      !ended.includes(each) &&
      !(each.imported && untaken.some((row) => identityMarkOf(row) === identityMarkOf(each))),
  );
  const rows = incoming.filter((row) => !apart.some(({ id }) => id === row.id));
  const pairs = pairOff(rows, holdings, source);
  if (source === "file") pairMoves(pairs, rows, holdings, (each) => isListed(each, listing));
  const file = { incoming, pairs, listing };
  const isWhole = untaken.every((row) => row.closed || all.some((each) => isRowOf(row, each)));
  const gone = goneFrom(file, source, holdings, { untaken, isWhole });
  const lacked = gone.map(({ before }) => before);
  const unconfirmed = hasCompared(incoming, all) ? {} : { insuredAt: undefined };
  const banks = namesIn(all.filter(({ closed }) => !closed));
  // A file's row has picked owners only from the saver's own answer, which counts as in the form.
  const bringsAStranger =
    source === "copy"
      ? strangerTest(all)
      : (row: Holding, before?: Holding): boolean => isNewcomer(row, all, before);
  const changes = [
    ...incoming.map((given, index): Change => {
      const before = pairs.get(given);
      const named = renamed(written[index] ?? given, before);
      const row: Holding = {
        ...named,
        ...unconfirmed,
        ...(bringsAStranger(named, before) && { unsure: "owners" }),
      };
      if (before) return changeOf(row, before, source, { undated, listing, sender });
      const last = source === "file" ? lastSeenOf(given, holdings, lacked, file) : undefined;
      // What was confirmed for its name must outlast the CD that it replaces.
      const insuredAt = banks.get(row.bank?.toLowerCase() ?? "")?.confirmedAs;
      const after = { ...newSince(last, row), ...(insuredAt && { insuredAt }) };
      return { kind: "new", after, isAdvised: true, lastSeen: last };
    }),
    ...ended.map((before): Change => ({
      kind: "gone",
      source,
      before,
      mayBeRenewed: true,
      isAdvised: true,
    })),
    ...gone,
  ];
  if (source === "file") return laterFile(changes) ? changes.map(unadvised) : changes;
  return changes.map((change, index) => ifNewer(change, written[index], versions));
}

/** A CD that is due, and that would stay beside new ones which may hold its money, at its own bank or another. Or one that no later file will speak for. */
export function mayCountTwice(
  change: Change,
  accepted: readonly Change[],
  today: IsoDate,
): boolean {
  if (change.kind !== "gone" || accepted.includes(change)) return false;
  if (change.isLeftBehind) return true;
  const isDue = Boolean(change.mayBeRenewed) || change.before.matures <= today;
  return isDue && accepted.some(({ kind }) => kind === "new");
}

function adding(holding: Holding): Edit {
  return (holdings) => {
    let { id } = holding;
    while (holdings.some((each) => each.id === id)) id = nextId(id);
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

/** The last day on which a CD that is gone can have been there. */
export function closingDay({ before, by }: Gone, today: IsoDate): IsoDate {
  return before.matures < (by ?? today) ? before.matures : (by ?? today);
}

export function applying(change: Change, isAccepted: boolean, today: IsoDate): Edit {
  if (change.kind === "same")
    return isAccepted ? adding(change.incoming) : revising(change.before, change.after);
  if (!isAccepted) return inTurn([]);
  if (change.kind === "new") return adding(change.after);
  const { before } = change;
  if (change.kind === "changed") return revising(before, withRecount(before, change.after));
  if (effectOf(change, today) === "remove") return removing(before.id);
  return putting({ ...before, closed: closingDay(change, today) });
}
