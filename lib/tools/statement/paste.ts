import type { IsoDate } from "../../cd/dates";
import type { Decimal } from "../../cd/decimal";
import { balanceBefore, dateBefore, unlistedMoves, type Posting } from "../../cd/statement/start";
import type { Credit, Move } from "../../cd/statement/statement";
import { amountsIn, DATES, firstDateIn, isNegative, recordsIn } from "./records";

export interface Pasted {
  /** Oldest first. */
  credits: Credit[];
  /** Where they start, as far as the text tells. */
  balance?: Decimal;
  from?: IsoDate;
  /** The text has no line for its start, so that was worked back from the oldest credit. */
  workedBack: boolean;
  /** Oldest first. One lacks its amount if the text does not say which way it went. */
  moves: (Pick<Move, "date"> & Partial<Move>)[];
  /** Money that only the running balance shows, each with the date of the next credit. */
  unlisted: Move[];
  /** What had a date or an amount, and was not taken. */
  skipped: string[];
}

const START =
  /open|initial|beginning|starting|previous|new account|renew|deposit(?!.*(interest|dividend))/;
const MOVES_MONEY = /withdraw|deposit|transfer|\bfee|penalt|withh[eo]ld|adjust|revers/;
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

const GOES_OUT = /withdraw|\bfee|penalt|withh[eo]ld|transfer (to|out)/;
const COMES_IN = /deposit|transfer (from|in)/;

/** A row's own amount comes before the balance that it leaves. */
function moveIn(text: string): Pasted["moves"][number] | undefined {
  const [date, [amount]] = [firstDateIn(text), amountsIn(text).filter((each) => each.gt(0))];
  if (!date || !amount || !MOVES_MONEY.test(text)) return undefined;
  // A reversal undoes whatever its other words name.
  const words = /revers/.test(text) ? "" : text;
  if (isNegative(text) || GOES_OUT.test(words)) return { date, amount: amount.neg() };
  return COMES_IN.test(words) ? { date, amount } : { date };
}

/** Money that comes in and is not the whole balance was added to a CD that was already there. */
function addsToBalance(text: string): boolean {
  const [amount, balance] = amountsIn(text);
  return !/open|initial|renew/.test(text) && Boolean(amount && balance?.gt(amount));
}

/** Picks the interest credits, and the money that moved among them, out of a list of transactions in either order. `from` lends its year. */
export function readPaste(text: string, from?: IsoDate): Pasted {
  const records = recordsIn(text, from);
  const found = records
    .flatMap((record) => transactionIn(record) ?? [])
    .sort((a, b) => a.date.localeCompare(b.date));
  const named = found.filter(({ text }) => INTEREST.test(text));
  const [oldest] = named;
  // A deposit or a renewal after the first credit is not where the credits start.
  const start = found.find(
    (line) =>
      !named.includes(line) &&
      START.test(line.text) &&
      !(COMES_IN.test(line.text) && addsToBalance(line.text)) &&
      !(oldest && oldest.date < line.date),
  );
  // Where some lines are called interest, the rest are something else.
  const credits = (named.length > 0 ? named : found.filter(({ text }) => !START.test(text))).filter(
    ({ date }) => !start || date > start.date,
  );
  const taken = new Set([start, ...credits].map((line) => line?.text));
  const moves = records.flatMap((record) => {
    const move = taken.has(record) ? undefined : moveIn(record);
    if (!move || move.date <= (start?.date ?? "")) return [];
    const isPayout = amountsIn(record).some((amount) =>
      credits.some(({ paid }) => paid.eq(amount)),
    );
    const mayBeOpening =
      move.date < (credits[0]?.date ?? "") && !move.amount?.lt(0) && !addsToBalance(record);
    return isPayout || mayBeOpening ? [] : { record, ...move };
  });
  const known = moves.flatMap(({ date, amount }) => (amount ? { date, amount } : []));
  const unlisted = known.length === moves.length ? unlistedMoves(credits, known) : [];
  return {
    credits: credits.map(({ date, paid }) => ({ date, paid })),
    balance: start
      ? (start.balance ?? start.paid)
      : balanceBefore(credits, [...known, ...unlisted]),
    from: start ? start.date : dateBefore(credits),
    workedBack: !start,
    moves: moves
      .map(({ date, amount }) => ({ date, amount }))
      .sort((a, b) => a.date.localeCompare(b.date)),
    unlisted,
    skipped: records.filter(
      (record) =>
        !taken.has(record) &&
        !moves.some((move) => move.record === record) &&
        (record.search(DATES) >= 0 || amountsIn(record).length > 0),
    ),
  };
}
