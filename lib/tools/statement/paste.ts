import type { IsoDate } from "../../cd/dates";
import type { Decimal } from "../../cd/decimal";
import {
  balanceBefore,
  couldEarn,
  dateBefore,
  unlistedMoves,
  type Posting,
} from "../../cd/statement/start";
import type { Credit, Move } from "../../cd/statement/statement";
import { otherRowIn, type OtherRow } from "./other-rows";
import { amountsIn, DATES, firstDateIn, isNegative, recordsIn } from "./records";

export interface Pasted {
  /** Oldest first. */
  credits: Credit[];
  /** Where they start, as far as the text tells. */
  balance?: Decimal;
  from?: IsoDate;
  /** The text has no line for its start, so that was worked back from the oldest credit. */
  workedBack: boolean;
  /** Oldest first. */
  moves: OtherRow[];
  /** Money that only the running balance shows, each with the date of the next credit. */
  unlisted: Move[];
  /** What had a date or an amount, and was not taken. */
  skipped: string[];
}

const START =
  /open|initial|beginning|starting|previous|new account|renew|deposit(?!.*(interest|dividend))/;
const INTEREST = /interest|dividend|\bint\b|\bdiv\b/;
const OTHER =
  /withdraw|penalt|\bfee|withh[eo]ld|transfer|ytd|year.to.date|total|ending|closing|revers|accrued/;

interface Transaction extends Posting {
  text: string;
}

/** Nothing for a line that cannot be a credit or a start. */
function transactionIn(text: string): Transaction | undefined {
  const date = firstDateIn(text);
  const [paid, ...larger] = amountsIn(text)
    .filter((amount) => amount.gt(0))
    .sort((a, b) => a.comparedTo(b));
  const isOther = OTHER.test(text) || isNegative(text);
  return date && paid && !isOther ? { text, date, paid, balance: larger.at(-1) } : undefined;
}

/** Money that comes in before the first credit is the opening, unless the balance or that credit shows more to have been there. */
function isOpening({ date, size, amount, balance }: OtherRow, first: Credit): boolean {
  if (!size || amount?.lt(0) || date >= first.date) return false;
  return balance ? balance.eq(size) : couldEarn({ date, paid: size }, first);
}

function startAmong(
  found: readonly Transaction[],
  named: readonly Transaction[],
): Transaction | undefined {
  const [oldest] = named;
  return found.find((line) => {
    // A deposit or a renewal after the first credit is not where the credits start.
    if (named.includes(line) || !START.test(line.text) || (oldest && oldest.date < line.date))
      return false;
    const deposit = /open|initial/.test(line.text) ? undefined : otherRowIn(line.text);
    return !deposit?.isNamed || !oldest || isOpening(deposit, oldest);
  });
}

function signed(rows: readonly OtherRow[]): Move[] {
  return rows.flatMap(({ date, amount }) => (amount ? { date, amount } : []));
}

/** Picks the interest credits, and the money that moved among them, out of a list of transactions in either order. `from` lends its year. */
export function readPaste(text: string, from?: IsoDate): Pasted {
  const records = recordsIn(text, from);
  const found = records
    .flatMap((record) => transactionIn(record) ?? [])
    .sort((a, b) => a.date.localeCompare(b.date));
  const named = found.filter(({ text }) => INTEREST.test(text));
  const start = startAmong(found, named);
  // Where some lines are called interest, the rest are something else.
  const credits = (named.length > 0 ? named : found.filter(({ text }) => !START.test(text))).filter(
    ({ date }) => !start || date > start.date,
  );
  const taken = new Set([start, ...credits].map((line) => line?.text));
  const others = records
    .flatMap((record) => (!taken.has(record) && otherRowIn(record)) || [])
    .filter(({ date }) => date > (start?.date ?? ""))
    .sort((a, b) => a.date.localeCompare(b.date));

  const paysOut = (row: OtherRow, { date, paid }: Credit): boolean =>
    row.date >= date && Boolean(row.size?.eq(paid));
  const postings = credits.map((credit) => ({
    ...credit,
    balance: others.find((row) => paysOut(row, credit))?.balance ?? credit.balance,
  }));
  const [first, last] = [credits[0], credits.at(-1)];
  const listed = others.filter(
    (row) =>
      first &&
      last &&
      (row.isNamed || row.date <= last.date) &&
      !credits.some((credit) => paysOut(row, credit)) &&
      !isOpening(row, first),
  );
  // The running balance tells the way of a row that does not.
  const jumps = unlistedMoves(postings, signed(listed));
  const jumpOf = ({ size, amount }: OtherRow): Move | undefined =>
    amount ? undefined : jumps.find((jump) => size?.eq(jump.amount.abs()));
  const moves = listed.map((row) => ({ ...row, amount: row.amount ?? jumpOf(row)?.amount }));
  const unlisted = moves.every(({ amount }) => amount)
    ? unlistedMoves(postings, signed(moves))
    : [];
  return {
    credits: credits.map(({ date, paid }) => ({ date, paid })),
    balance: start
      ? (start.balance ?? start.paid)
      : balanceBefore(postings, [...signed(moves), ...unlisted]),
    from: start ? start.date : dateBefore(credits),
    workedBack: !start,
    moves,
    unlisted,
    skipped: records.filter(
      (record) =>
        !taken.has(record) &&
        !moves.some((move) => move.text === record) &&
        (record.search(DATES) >= 0 || amountsIn(record).length > 0),
    ),
  };
}
