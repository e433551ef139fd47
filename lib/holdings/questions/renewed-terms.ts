import { durationBetween, endDate, toDayNumber, type IsoDate } from "../../cd/dates";
import { Decimal } from "../../cd/decimal";
import { days } from "../../cd/duration";
import {
  apyOver,
  grewFrom,
  hasComeTo,
  isWhatItComesTo,
  UNCREDITED_DAYS,
} from "../../cd/portfolio/growth";
import { positionOf } from "../../cd/portfolio/position";
import { dollars, money, shortDate } from "../../format";
import type { Field } from "../../query/fields";
import { APY, DEPOSIT } from "../../tools/scenario/fields";
import { ask, type Answer, type Asking } from "./asking";
import { bankOf } from "../banks";
import { holdingWords } from "../reconcile/change-words";
import { percentWords } from "../steps";
import { dayField } from "../reconcile/day-field";
import { fingerprint } from "../edits";
import { hasSize } from "../crediting";
import { heldCd, quotedIn } from "../held";
import { earnedBefore } from "../later-balance";
import type { Holding } from "../holding";
import { continuing, hasRoomForATerm } from "../reconcile/renewals";

// A row that the saver calls a renewal may not say when its term began, what came between, or how
// much went in. Each is asked unless the row's own figures settle it.

export interface Renewal {
  row: Holding;
  old: Holding;
  /** The row still has the amount that an earlier term began with. */
  isOldAmount: boolean;
  /** Another row has the old CD's money, so this one has at most a part. */
  isPart: boolean;
}

/** What a CD leaves for its next term. */
export function renewsWith(old: Holding): Decimal {
  return hasSize(old)
    ? new Decimal(old.deposit)
    : positionOf(heldCd(old, old.matures), old.matures).value;
}

function daysBetween(first: IsoDate, last: IsoDate): number {
  return toDayNumber(last) - toDayNumber(first);
}

/** Whether the row's figure is just this deposit, with what the row's percent has added since that day. */
function beganWith(row: Holding, deposit: Decimal, opened: IsoDate): boolean {
  const held = daysBetween(opened, row.asOf ?? opened);
  return (
    !hasSize(row) && isWhatItComesTo(new Decimal(row.deposit), { ...quotedIn(row), deposit }, held)
  );
}

/** The last day on which it would have renewed, had it gone on doing so for the same term. */
function laterRenewal({ opened, matures }: Holding, by: IsoDate): IsoDate | undefined {
  if (!opened) return undefined;
  const term = durationBetween(toDayNumber(opened), toDayNumber(matures));
  let [last, day] = [undefined as IsoDate | undefined, endDate(matures, term)];
  while (day <= by) [last, day] = [day, endDate(day, term)];
  return last;
}

function* openingOf({ row, old }: Renewal, today: IsoDate): Asking<IsoDate> {
  const { matures: ended } = old;
  if (row.opened && row.opened >= ended) return row.opened;
  const [by = today] = [row.asOf ?? today, endDate(row.matures, days(-1))].sort();
  if (!hasRoomForATerm(ended, by) || beganWith(row, renewsWith(old), ended)) return ended;
  const later = laterRenewal(old, by);
  const again: Answer<IsoDate>[] = later
    ? [[`On ${shortDate(later)}, when it renewed again`, later]]
    : [];
  return yield* ask(row.id, {
    question: "When did its present term begin?",
    facts: holdingWords(row),
    answers: [[`On ${shortDate(ended)}, when the old one ended`, ended], ...again],
    other: dayField(ended, by, { label: "Or on another day" }),
  });
}

/** Beyond this, more than interest was added. */
const HIGHEST_LIKELY_APY = 10;

/** The shortest APY with which a term ends at this amount. */
function endingAt(amount: string, term: Holding): Holding | undefined {
  const { deposit, opened = term.matures, matures } = term;
  const apy = apyOver(new Decimal(deposit), new Decimal(amount), daysBetween(opened, matures));
  if (apy.lte(0) || apy.gt(HIGHEST_LIKELY_APY)) return undefined;
  const rounded = [2, 3, 4, 5, 6].map((places) => atApy(term, apy.toDecimalPlaces(places)));
  return rounded.find((each) => renewsWith(each).eq(amount)) ?? rounded.at(-1);
}

function atApy(term: Holding, apy: Decimal): Holding {
  return { ...term, percent: apy.toFixed(), kind: "apy" };
}

/** A field whose value is made into an answer. */
function typedAs<Value>(
  field: Field<Decimal>,
  words: Pick<Field, "label" | "subject">,
  answer: (figure: Decimal) => Value,
): Field<Value> {
  const read = (text: string): Value => answer(field.read(text));
  return { ...field, ...words, hint: undefined, show: undefined, read };
}

const ANOTHER_AMOUNT = { label: "Or with another amount", subject: "The deposit" };

function* percentOf(term: Holding, endedWith?: string): Asking<Holding> {
  const shown = endedWith && !hasSize(term) ? endingAt(endedWith, term) : undefined;
  const answers = [...(shown ? [shown] : []), term].map((each): Answer<Holding> => {
    const earned = renewsWith(each).minus(each.deposit);
    return [
      `At ${percentWords(each)}${earned.gt(0) ? `, which earns ${money(earned)}` : ""}`,
      each,
    ];
  });
  return yield* ask(term.id, {
    question: "At what percent was that term?",
    facts: `${bankOf(term)}: ${dollars(new Decimal(term.deposit))}, due ${shortDate(term.matures)}`,
    answers,
    other: typedAs(APY, { label: "Or at another APY", subject: "The APY" }, (apy) =>
      atApy(term, apy),
    ),
  });
}

/** A term that began and ended between two files is kept as a closed CD. */
export function* termBetween(
  old: Holding,
  end: IsoDate,
  endedWith?: string,
): Asking<Holding | undefined> {
  if (!hasRoomForATerm(old.matures, end)) return undefined;
  const { bank, percent, kind, matures: opened } = old;
  const term = { id: fingerprint(`${old.id} until ${end}`), bank, percent, kind, opened };
  const holding = (deposit: Decimal): Holding =>
    continuing({ ...term, deposit: deposit.toFixed(2), matures: end, closed: end }, old);
  const [kept, first] = [renewsWith(old), new Decimal(old.deposit)];
  const ifKept: Answer<Holding>[] = kept.gt(first)
    ? [[`Yes, with its interest: ${money(kept)}`, holding(kept)]]
    : [];
  const between = yield* ask<Holding | undefined>(term.id, {
    question: `Did it have a term from ${shortDate(opened)} to ${shortDate(end)}?`,
    facts: `${holdingWords(old)}. Your list has nothing for it after that.`,
    answers: [
      ...ifKept,
      [`Yes, with ${dollars(first)}`, holding(first)],
      ["No, it earned nothing then", undefined],
    ],
    other: typedAs(DEPOSIT, ANOTHER_AMOUNT, holding),
  });
  return between && (yield* percentOf(between, endedWith));
}

function* presentTerm(
  { row, isOldAmount }: Renewal,
  opened: IsoDate,
  kept: Decimal,
  today: IsoDate,
): Asking<Holding> {
  const { asOf = today } = row;
  const figure = new Decimal(row.deposit);
  const openedWith = (deposit: Decimal): Holding => ({
    ...row,
    opened,
    deposit: deposit.toFixed(2),
    asOf: undefined,
  });
  // Rate changes count from an opening deposit.
  const mayBeBalance =
    !hasSize(row) && !row.steps && asOf > opened && (row.asOf || row.opened !== opened);
  const asBalance = (): Holding => {
    const start = openedWith(grewFrom(quotedIn(row), daysBetween(opened, asOf)));
    return { ...row, opened, asOf, earned: earnedBefore(start, asOf) };
  };
  const isStale = isOldAmount && !kept.eq(figure);
  if (!isStale) {
    if (!mayBeBalance) return openedWith(figure);
    if (beganWith(row, kept, opened)) return openedWith(row.asOf ? kept : figure);
    if (row.opened === opened) return asBalance();
  }
  // A statement's balance lacks the interest since its last credit.
  const terms = { ...quotedIn(row), deposit: kept };
  const mayHaveKept =
    isStale || hasComeTo(figure, terms, daysBetween(opened, asOf), UNCREDITED_DAYS.quarter);
  const ifKept: Answer<Holding>[] =
    mayHaveKept && !kept.eq(figure)
      ? [[`It renewed with its interest: ${money(kept)}`, openedWith(kept)]]
      : [];
  const ifBalance: Answer<Holding>[] = mayBeBalance
    ? [[`${dollars(figure)} is its balance on ${shortDate(asOf)}`, asBalance()]]
    : [];
  return yield* ask(row.id, {
    question: `How much went in on ${shortDate(opened)}?`,
    facts: holdingWords(row),
    answers: [...ifKept, [`It began with ${dollars(figure)}`, openedWith(figure)], ...ifBalance],
    other: typedAs(DEPOSIT, ANOTHER_AMOUNT, openedWith),
  });
}

/** The row's own term, and any that came between it and the old one. */
export function* renewedTerms(
  renewal: Renewal,
  today: IsoDate,
): Asking<{ between?: Holding; present: Holding }> {
  const { row, old, isOldAmount, isPart } = renewal;
  const opened = yield* openingOf(renewal, today);
  const endedWith = row.asOf || isOldAmount ? undefined : row.deposit;
  const between = isPart ? undefined : yield* termBetween(old, opened, endedWith);
  const present = yield* presentTerm(renewal, opened, renewsWith(between ?? old), today);
  return { between, present };
}
