import type { IsoDate } from "../../cd/dates";
import { isListed } from "./accounts";
import { stemOf } from "../banks";
import { differences } from "../edits";
import { hasSize } from "../crediting";
import { likelyCredits } from "../last-credit";
import { hasGrownTo } from "../later-balance";
import type { Holding } from "../holding";
import { BOOKKEEPING, isCopyOf, isLaterTerm, type Listing, type Source } from "./pairing";
import { kindOf } from "../people";
import { resizedOn } from "../sizes";
import { withPercentOn } from "../steps";
import { updated } from "./updating";

// What one row that comes in would do to the CD that it is.

export type Change = {
  isAdvised: boolean;
  /** The row may as well be a second CD, so the saver must say. */
  mayBeAnother?: boolean;
  /** Of a copy's side, against the list's. */
  age?: "newer" | "older" | "unknown";
  /** The last day on which the list knew it, or its account. */
  lastSeen?: IsoDate;
} & (
  | { kind: "new"; after: Holding }
  | {
      kind: "changed";
      before: Holding;
      after: Holding;
      incoming: Holding;
      fields: string[];
    }
  | { kind: "same"; before: Holding; after: Holding; incoming: Holding }
  | {
      kind: "gone";
      before: Holding;
      source: Source;
      by?: IsoDate;
      mayBeElsewhere?: boolean;
      mayBeRenewed?: boolean;
      /** Others have moved out of its account, which no later file may have. */
      isLeftBehind?: boolean;
    }
);

export type Changed = Extract<Change, { kind: "changed" }>;

function withKind(holding: Holding): Holding {
  return { ...holding, ownership: kindOf(holding) };
}

export function lastKnown({ listed, asOf, opened }: Holding): IsoDate | undefined {
  return listed ?? asOf ?? opened;
}

/** Whether a sheet gives another day for the balance that the list has. A balance stays the same from one credit to the next. */
function isRedated(row: Holding, before: Holding, undated?: IsoDate): boolean {
  const { asOf, listed, deposit } = row;
  if (!undated || !asOf || asOf === undated || listed) return false;
  if (deposit !== before.deposit || hasSize(before)) return false;
  return !before.earned || !likelyCredits(before, asOf).some((day) => day === before.asOf);
}

/** Whether the same amount would go back to an earlier day, as it does when a file is taken twice. */
export function goesBack(before: Holding, after: Holding): boolean {
  const dayOf = (holding: Holding): string => resizedOn(holding) ?? holding.asOf ?? "";
  return (
    after.deposit === before.deposit &&
    after.opened === before.opened &&
    dayOf(after) < dayOf(before)
  );
}

/** A copy never takes back a confirmation of the same bank or owners. */
function replaced(before: Holding, copy: Holding): Holding {
  const isSameBank = copy.bank === before.bank;
  const isOwnedAlike = copy.owners === before.owners && kindOf(copy) === kindOf(before);
  const ifRenamed = copy.insuredAt === before.insuredAt ? undefined : copy.insuredAt;
  return {
    ...copy,
    id: before.id,
    label: copy.label ?? before.label,
    unsure: isOwnedAlike && !before.unsure ? undefined : copy.unsure,
    insuredAt: isSameBank ? (copy.insuredAt ?? before.insuredAt) : ifRenamed,
  };
}

/** A broker's position is bought and sold. A bank's CD seldom changes but by its interest. */
function isOtherMoney({ deposit, asOf = "", listed }: Holding, before: Holding): boolean {
  return !(listed && before.listed) && !hasGrownTo(before, deposit, asOf);
}

/** Two rungs of a ladder, two people's CDs or two banks' can be alike in all else. An account's number settles it. */
function isInDoubt(
  row: Holding,
  before: Holding,
  fields: readonly string[],
  listing?: Listing,
): boolean {
  if (row.account && row.account === before.account && !fields.includes("matures")) return false;
  return fields.some(
    (name) =>
      name === "matures" ||
      name === "ownership" ||
      name === "owners" ||
      name === "label" ||
      (name === "account" && !isListed(before, listing)) ||
      (name === "deposit" && isOtherMoney(row, before)) ||
      (name === "bank" && row.bank && before.bank && stemOf(row.bank) !== stemOf(before.bank)),
  );
}

/** In our CSV, a row with a later term, or with another bank and maturity, may be the CD that took this one's place. */
function mayBeTypedOver(row: Holding, before: Holding): boolean {
  const isElsewhere = stemOf(row.bank ?? "") !== stemOf(before.bank ?? "");
  return row.matures !== before.matures && (isElsewhere || isLaterTerm(row, before));
}

export function changeOf(
  row: Holding,
  before: Holding,
  source: Source,
  { undated, listing, sender }: { undated?: IsoDate; listing?: Listing; sender?: string },
): Change {
  const day = undated ?? row.asOf ?? row.matures;
  const redated = source === "file" &&
    isRedated(row, before, undated) && { asOf: row.asOf, asOfGuessed: undefined };
  const after =
    source === "file" ? { ...updated(before, row, day), ...redated } : replaced(before, row);
  const quiet =
    source === "file"
      ? BOOKKEEPING
      : [
          "price",
          "listed",
          "imported",
          ...(row.asOfGuessed === "yes" ? ["asOf", "asOfGuessed"] : []),
        ];
  const compared = (each: Holding): Holding =>
    withKind(row.steps || source === "copy" ? each : withPercentOn(each, day));
  const fields = differences(compared(before), compared(after)).filter(
    (name) =>
      !quiet.includes(name) ||
      (["account", "label"].includes(name) && before[name]) ||
      (name === "asOf" && redated),
  );
  const mayBeTwin =
    source === "copy" &&
    (!isCopyOf(row, before) ||
      (Boolean(sender) && row.owners === sender && fields.includes("owners")));
  // A broker's file knows what the account holds, but the saver's own sheet may be behind the list.
  const isAdvised =
    source === "copy"
      ? !mayBeTwin
      : (!before.closed || Boolean(after.closed ?? row.account)) && !goesBack(before, after);
  const lastSeen = source === "file" ? lastKnown(before) : undefined;
  const mayBeAnother =
    source === "file"
      ? isInDoubt(row, before, fields, listing)
      : mayBeTwin || mayBeTypedOver(row, before);
  if (fields.length > 0)
    return {
      kind: "changed",
      before,
      after,
      incoming: row,
      fields,
      mayBeAnother,
      isAdvised,
      lastSeen,
    };
  return {
    kind: "same",
    before,
    after: source === "file" ? after : before,
    incoming: row,
    mayBeAnother: mayBeTwin,
    isAdvised: false,
  };
}
