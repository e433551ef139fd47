import type { IsoDate } from "../../cd/dates";
import type { Holding } from "../holding";
import type { Change } from "../reconcile/change";
import type { Asking } from "./asking";
import { balanceQuestions } from "./balance-questions";
import { paymentQuestions } from "./payment-questions";
import { taxQuestions } from "./tax-questions";

/** The ids of the rows for which the file leaves something open. */
export interface Unsaid {
  /** They may be untaxed. */
  unmarked?: readonly string[];
  /** Their balances have no day. */
  undated?: readonly string[];
}

/** One that is the same as a CD of the list can be added beside it. */
function addedBy(change: Change): Holding | undefined {
  if (change.kind === "same") return change.incoming;
  return change.kind === "new" ? change.after : undefined;
}

function adding(change: Change, row: Holding): Change {
  if (change.kind === "same") return { ...change, incoming: row };
  return change.kind === "new" ? { ...change, after: row } : change;
}

/** What a file leaves open of the CDs that it would add. Gives what each of those changes then becomes. */
export function* newCdQuestions(
  accepted: readonly Change[],
  { unmarked = [], undated = [] }: Unsaid,
  holdings: readonly Holding[],
  today: IsoDate,
): Asking<Map<Change, Change>> {
  const additions = accepted.filter(addedBy);
  const rows = additions.flatMap((change) => addedBy(change) ?? []);
  const gone = accepted.flatMap((change) => (change.kind === "gone" ? change.before : []));
  const staying = holdings.filter((each) => !gone.includes(each));
  const dated = yield* balanceQuestions(rows, undated, staying, today);
  const told = yield* paymentQuestions(yield* taxQuestions(dated, unmarked, holdings), today);
  return new Map(
    additions.map((change, index) => [change, told[index] ? adding(change, told[index]) : change]),
  );
}
