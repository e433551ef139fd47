import type { IsoDate } from "../cd/dates";
import { sum, type Decimal } from "../cd/decimal";
import type { Sum } from "../cd/portfolio/moved";
import { dollars, shortDate } from "../format";
import type { Field, Rows, Texts } from "../query/fields";
import { Reader } from "../query/reader";
import { dateField, moneyField } from "../tools/scenario/fields";

// A holding's `added` and `withdrawn`: sums that the saver knows, as "10000.00:2025-09-10,500.00:2026-01-05".

/** By the form's controls, it is a bank's CD that pays nothing out. */
export function keepsInterest({ brokered, payout = "" }: Texts): boolean {
  return !brokered && ["", "maturity"].includes(payout);
}

interface SumRows {
  rows: Rows;
  amount: Field<Decimal>;
  day: Field<IsoDate>;
}

function sumRows(name: string, label: string, noun: string, hint?: string): SumRows {
  const amount = moneyField({ name: `${name}Amount`, label, subject: "The amount" });
  const day = dateField({ name: `${name}On`, label: "On", subject: "The day", calendar: "picker" });
  const rows: Rows = {
    name,
    label,
    noun,
    hint,
    columns: [amount, day],
    least: 0,
    most: 120,
    packed: true,
    when: keepsInterest,
  };
  return { rows, amount, day };
}

export const ADDED = sumRows("added", "Added", "Later deposit");
export const WITHDRAWN = sumRows(
  "withdrawn",
  "Taken out",
  "Withdrawal",
  "With any penalty. A sum up to the date of the balance is taken to be in that already.",
);

export const NO_SUMS = { added: undefined, withdrawn: undefined };

export function readSums(reader: Reader): Sum[] {
  const read = ({ rows, ...columns }: SumRows, sign: number): Sum[] =>
    reader.rows(rows, (row) => {
      const [amount, day] = [row.required(columns.amount), row.required(columns.day)];
      return amount && day ? { amount: amount.times(sign), day } : undefined;
    }) ?? [];
  return [...read(ADDED, 1), ...read(WITHDRAWN, -1)].sort((a, b) => a.day.localeCompare(b.day));
}

/** Oldest first. */
export function sumsOf({ added, withdrawn }: Texts): Sum[] {
  return added || withdrawn ? readSums(new Reader({ added, withdrawn })) : [];
}

export function writeSums(sums: readonly Sum[]): { added?: string; withdrawn?: string } {
  const write = (isAdded: boolean): string | undefined =>
    sums
      .filter(({ amount }) => amount.gt(0) === isAdded)
      .map(({ amount, day }) => `${amount.abs().toFixed(2)}:${day}`)
      .join() || undefined;
  return { added: write(true), withdrawn: write(false) };
}

export function totalOf(sums: readonly Sum[]): Decimal {
  return sum(sums.map(({ amount }) => amount));
}

/** "$500 added on Jan 5, 2026". */
export function sumWords({ amount, day }: Sum): string {
  return `${dollars(amount.abs())} ${amount.gt(0) ? "added" : "taken out"} on ${shortDate(day)}`;
}
