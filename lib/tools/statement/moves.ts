import { sum, type Decimal } from "../../cd/decimal";
import type { Move, Statement } from "../../cd/statement/statement";
import { numericDate } from "../../format";
import type { Rows, Texts } from "../../query/fields";
import type { Reader } from "../../query/reader";
import { dateField, moneyField } from "../scenario/fields";

export const MOVED = dateField({ name: "moved", label: "Date", calendar: undefined });
// Two columns, since a phone's number pad has no minus.
const OUT = moneyField({ name: "out", label: "Taken out", subject: "The amount" });
const IN = moneyField({ name: "in", label: "Put in" });

export const MOVES: Rows = {
  name: "moves",
  label: "Money in or out",
  noun: "Transaction",
  hint: "Any since that balance, apart from interest that was paid out.",
  columns: [MOVED, OUT, IN],
  least: 0,
  most: 60,
};

export function readMoves(
  reader: Reader,
  { balance, from, credits = [] }: Partial<Statement>,
): Move[] | undefined {
  const moves = reader.rows(MOVES, (row) => {
    const date = row.required(MOVED);
    const amount = row.has(IN) ? row.optional(IN) : row.required(OUT)?.neg();
    if (row.has(IN) && row.has(OUT))
      return row.refuse(IN, "and Taken out cannot both be filled. Empty the one that is wrong");
    if (date && from && date <= from)
      return row.refuse(MOVED, `must be after the date of the balance, ${numericDate(from)}`);
    return date && amount ? { date, amount } : undefined;
  });
  if (!moves?.length) return undefined;
  const until = (day: string): Decimal[] => [
    ...moves.flatMap(({ date, amount }) => (date <= day ? amount : [])),
    ...credits.flatMap(({ date, paid }) => (date <= day ? paid : [])),
  ];
  const overdrawn = moves.find(({ date }) => balance?.plus(sum(until(date))).lt(0));
  if (overdrawn)
    return reader.report(
      MOVES.name,
      `More is taken out on ${numericDate(overdrawn.date)} than the CD holds`,
    );
  return moves.sort((a, b) => a.date.localeCompare(b.date));
}

/** What is not known of one is left empty, and a `size` that went either way is in both columns, so that the form asks. */
export function moveControls(moves: readonly (Partial<Move> & { size?: Decimal })[]): Texts {
  return Object.fromEntries(
    moves.flatMap(({ date = "", amount, size }, index) => [
      [MOVED.name + (index + 1), date],
      [OUT.name + (index + 1), amount?.gt(0) ? "" : ((amount?.abs() ?? size)?.toFixed(2) ?? "")],
      [IN.name + (index + 1), amount?.lt(0) ? "" : ((amount ?? size)?.toFixed(2) ?? "")],
    ]),
  );
}
