import { toDayNumber } from "../../cd/dates";
import { hasComeTo, UNCREDITED_DAYS } from "../../cd/portfolio/growth";
import { ZERO } from "../../cd/decimal";
import { dateIn } from "../../query/dates";
import type { Texts } from "../../query/fields";
import { countsInFigures, tidy } from "../../query/text";
import { hasSize } from "../crediting";
import { quotedIn } from "../held";
import { amountIn, MOST_HOLDINGS, parseHolding } from "../holding";
import type { Cells } from "./cells";
import { wordsOf } from "./columns";
import { headingOf, rowId, type Context } from "./context";
import { askPayout } from "./earning";
import type { Table, TableRow } from "./tables";

// Which of a row's amounts is in the CD.

/** Beside the amount of each, the deposit's column counts CDs. */
export function depositOf({ deposit, each }: Cells): string | undefined {
  const [count, amount] = [deposit, each].map(amountIn);
  return count?.isInteger() && amount?.gt(count)
    ? amount.times(count).toFixed()
    : (deposit ?? each);
}

/** Whether the row goes by its balance, and how it pays if that shows it. A deposit with its opening gives the whole history, unless money has gone in or out since. */
export function weighBalance(
  cells: Cells,
  texts: Texts,
  context: Context,
): { isBalance: boolean; paying?: Texts } {
  if (cells.balance === undefined) return { isBalance: false };
  const deposit = depositOf(cells);
  if (!amountIn(deposit)) return { isBalance: true };
  // A brokered CD's balance is its market value.
  if (texts.brokered) return { isBalance: false };
  if (!(texts.opened ?? texts.term)) return { isBalance: true };
  const [{ input: cd }, balance] = [parseHolding({ ...texts, deposit }), amountIn(cells.balance)];
  if (!cd?.opened || !balance) return { isBalance: false };

  const {
    row: { number: row },
    guesses,
    today,
  } = context;
  const day = dateIn(cells.asOf) ?? today;
  const held = toDayNumber(day < cd.matures ? day : cd.matures) - toDayNumber(cd.opened);
  if (balance.eq(cd.deposit) && held > UNCREDITED_DAYS.month) {
    const sign = `Row ${row} has not grown from its deposit of ${deposit}.`;
    const paying = cd.payout ? {} : askPayout(rowId("not grown", context), sign, context);
    return { isBalance: false, paying };
  }
  const lag = UNCREDITED_DAYS[cd.compounding === "quarterly" ? "quarter" : "month"];
  if (hasComeTo(balance, quotedIn(cd), hasSize(cd) ? Math.min(held, lag) : held, lag))
    return { isBalance: false };
  const message = `In row ${row}, interest alone does not take ${deposit} to ${cells.balance}. Which should we go by?`;
  return {
    isBalance: guesses.whether(
      { id: rowId("balance", context), row, field: "deposit", message },
      "The balance: money went in or out, or the percent changed",
      "The deposit: that balance is a little behind, or rough",
      true,
    ),
  };
}

/** Where only a product's name shows when the CD began, a plain "Amount" may be of that day or of this. */
export function isWorthNow({ deposit }: Cells, term: string, context: Context): boolean {
  if (!/^(cd )?(amount|amt)\b/.test(wordsOf(headingOf("deposit", context)))) return false;
  const row = context.row.number;
  const message = `Row ${row} has “${term}” in its name, and no opening date. What is ${deposit}?`;
  return context.guesses.whether(
    { id: "named term", row, field: "deposit", message },
    "What the CD is worth now",
    "What was put in at the opening",
    false,
  );
}

const MOVES_MONEY =
  /\b(add(ed|itions?|itional|s| ons?)|top ups?|extra|contribut\w+|withdraw(n|als?))\b/;

/** The heading of an unread column in which the row has money that went in or out on no known day. */
export function movementIn(
  { headings }: Table,
  roles: Table["roles"],
  { cells }: TableRow,
): string | undefined {
  return headings.find((heading, column) => {
    const words = wordsOf(heading);
    return (
      !roles[column] &&
      MOVES_MONEY.test(words) &&
      !/penalty|early/.test(words) &&
      amountIn(cells[column])
    );
  });
}

const A_COUNT = /^((#|number|no|num) of (cds|certificates)|count|qty|quantity|how many)$/;
/** "2 of 5 CDs" and "from 2 CDs" are one. */
const TIMES =
  /(?<!\w|of |from )(?:[x×] ?(\d\d?)|(\d\d?) ?(?:[x×]|cds|certificates|of these))(?!\w)/;

/** A row may stand for several CDs, by a column that counts them or by words such as "x3". */
export function forAllItsCds(
  amount: string | undefined,
  cells: Cells,
  context: Context,
): string | undefined {
  const { row, table, conventions, guesses } = context;
  const counted = row.cells.find(
    (_, column) =>
      !conventions.roles[column] && A_COUNT.test(wordsOf(table.headings[column] ?? "")),
  );
  const [, after, before] =
    TIMES.exec(countsInFigures(tidy(`${cells.bank ?? ""} ${cells.note ?? ""}`))) ?? [];
  const count = Number(counted ?? after ?? before);
  const each = amountIn(amount);
  if (!each || cells.each || !Number.isInteger(count) || count < 2) return amount;
  const message = `Row ${row.number} seems to be ${count} CDs. What is ${amount}?`;
  const question = { id: rowId("count", context), row: row.number, field: "deposit", message };
  return guesses.whether(question, "The amount of each", "All of them together", true)
    ? each.times(count).toFixed()
    : amount;
}

/** Whether a lone figure is the sum of the last two or more rows above it. */
function isTotal({ row, table }: Context): boolean {
  const column = row.cells.findIndex(Boolean);
  const figure = amountIn(row.cells[column]);
  const above = table.rows
    .slice(0, table.rows.indexOf(row))
    .filter(({ cells }) => cells.filter(Boolean).length > 1)
    .slice(-MOST_HOLDINGS);
  let total = ZERO;
  return above.reverse().some(({ cells }, index) => {
    total = total.plus(amountIn(cells[column]) ?? 0);
    return index > 0 && figure?.eq(total);
  });
}

/** A row with an amount and no more may be a CD on the terms of the one above. */
export function isLoneAmount({ deposit, balance }: Cells, context: Context): boolean {
  const { row, guesses } = context;
  const [cell, ...others] = row.cells.filter(Boolean);
  if (others.length > 0 || !amountIn(deposit ?? balance) || isTotal(context)) return false;
  const message = `Row ${row.number} has only ${cell}. What is it?`;
  const question = { id: rowId("lone", context), row: row.number, field: "deposit", message };
  return guesses.whether(question, "A CD, which I will finish", "A total", true);
}
