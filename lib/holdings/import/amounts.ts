import { toDayNumber, type IsoDate } from "../../cd/dates";
import { canGrowTo } from "../../cd/portfolio/growth";
import { Decimal } from "../../cd/decimal";
import type { Texts } from "../../query/fields";
import { amountIn, parseHolding } from "../holding";
import type { Cells } from "./cells";
import { wordsOf } from "./columns";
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
