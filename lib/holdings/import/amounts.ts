import { toDayNumber, type IsoDate } from "../../cd/dates";
import { canGrowTo } from "../../cd/portfolio/growth";
import { Decimal, ZERO } from "../../cd/decimal";
import type { Texts } from "../../query/fields";
import { amountIn, MOST_HOLDINGS, parseHolding } from "../holding";
import type { Cells } from "./cells";
import { wordsOf } from "./columns";
import type { Context } from "./context";
import type { Guesses } from "./guesses";
import type { Table, TableRow } from "./tables";

// Which of a row's amounts is in the CD.

/** Beside the amount of each, the deposit's column counts CDs. */
export function depositOf({ deposit, each }: Cells): string | undefined {
  const [count, amount] = [deposit, each].map(amountIn);
  return count?.isInteger() && amount?.gt(count)
    ? amount.times(count).toFixed()
    : (deposit ?? each);
}

/** A deposit with its opening gives the whole history, unless money has gone in or out since. */
export function takesBalance(
  cells: Cells,
  texts: Texts,
  row: number,
  guesses: Guesses,
  today: IsoDate,
): boolean {
  if (cells.balance === undefined) return false;
  const deposit = depositOf(cells);
  if (!deposit || !(texts.opened ?? texts.term)) return true;
  const [{ input: cd }, balance] = [parseHolding({ ...texts, deposit }), amountIn(cells.balance)];
  if (!cd?.opened || !balance || cd.brokered) return false;
  const daysHeld = toDayNumber(today) - toDayNumber(cd.opened);
  if (canGrowTo(balance, new Decimal(cd.deposit), new Decimal(cd.percent), daysHeld)) return false;
  const message = `In row ${row}, interest alone does not take ${deposit} to ${cells.balance}. Which is right?`;
  return guesses.whether(
    { id: `balance ${row}`, row, field: "deposit", message },
    "The balance: money went in or out",
    "The deposit",
    true,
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
const TIMES = /(?<!\w)(?:[x×] ?(\d\d?)|(\d\d?) ?(?:[x×]|cds|certificates))(?!\w)/i;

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
  const [, after, before] = TIMES.exec(`${cells.bank ?? ""} ${cells.note ?? ""}`) ?? [];
  const count = Number(counted ?? after ?? before);
  const each = amountIn(amount);
  if (!each || cells.each || !Number.isInteger(count) || count < 2) return amount;
  const message = `Row ${row.number} seems to be ${count} CDs. What is ${amount}?`;
  const question = { id: `count ${row.number}`, row: row.number, field: "deposit", message };
  return guesses.whether(question, "The amount of each", "All of them together", true)
    ? each.times(count).toFixed()
    : amount;
}

/** A row with an amount and no more is a total if the rows above come to it. Otherwise it may be a CD. */
export function isLoneAmount({ bank, deposit, balance }: Cells, context: Context): boolean {
  const { row, table, conventions, guesses } = context;
  const amount = amountIn(deposit ?? balance);
  if (!amount || bank || row.cells.filter(Boolean).length > 1) return false;
  const column = row.cells.findIndex(Boolean);
  const above = table.rows.slice(0, table.rows.indexOf(row)).slice(-MOST_HOLDINGS);
  let total = ZERO;
  for (const [count, { cells }] of above
    .filter(({ cells }) => cells.filter(Boolean).length > 1)
    .reverse()
    .entries()) {
    total = total.plus(amountIn(cells[column]) ?? 0);
    if (count > 0 && total.times(conventions.inThousands ? 1000 : 1).eq(amount)) return false;
  }
  const message = `Row ${row.number} has only ${row.cells[column]}. What is it?`;
  const question = { id: `lone ${row.number}`, row: row.number, field: "deposit", message };
  return guesses.whether(question, "A CD, which I will finish", "A total", true);
}
