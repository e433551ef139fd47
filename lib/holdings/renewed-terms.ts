import { durationBetween, endDate, toDayNumber, type IsoDate } from "../cd/dates";
import { Decimal } from "../cd/decimal";
import { days } from "../cd/duration";
import { apyOver, grewFrom, hasComeTo, UNCREDITED_DAYS } from "../cd/portfolio/growth";
import { positionOf } from "../cd/portfolio/position";
import { dollars, money, shortDate } from "../format";
import { APY } from "../tools/scenario/fields";
import { ask, type Answer, type Asking } from "./asking";
import { holdingWords, percentWords } from "./change-words";
import { dayField } from "./day-field";
import { fingerprint } from "./edits";
import { earnedBefore, hasSize, heldCd, quotedIn } from "./held";
import type { Holding } from "./holding";
import { continuing, hasRoomForATerm } from "./renewals";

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

/** Whether the row's figure is this deposit, with what the row's percent has added since that day. */
function beganWith(row: Holding, deposit: Decimal, opened: IsoDate): boolean {
  const held = daysBetween(opened, row.asOf ?? opened);
  const terms = { ...quotedIn(row), deposit };
  return !hasSize(row) && hasComeTo(new Decimal(row.deposit), terms, held, UNCREDITED_DAYS.month);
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

/** A term that began and ended between two files is kept as a closed CD. */
function* termBetween(renewal: Renewal, end: IsoDate): Asking<Holding | undefined> {
  const { row, old, isOldAmount, isPart } = renewal;
  if (isPart || !hasRoomForATerm(old.matures, end)) return undefined;
  const { bank, percent, kind, untaxed, matures: opened } = old;
  const deposit = renewsWith(old);
  const dates = { opened, matures: end, closed: end };
  const id = fingerprint(`${old.id} until ${end}`);
  const term = continuing(
    { id, bank, deposit: deposit.toFixed(2), percent, kind, untaxed, ...dates },
    old,
  );
  const shown = row.asOf || isOldAmount || hasSize(old) ? undefined : endingAt(row.deposit, term);
  const yeses = [...(shown ? [shown] : []), term].map((each): Answer<Holding> => {
    const earned = renewsWith(each).minus(deposit);
    const interest = earned.gt(0) ? `, earning ${money(earned)}` : "";
    return [`Yes, at ${percentWords(each)}${interest}`, each];
  });
  return yield* ask<Holding | undefined>(row.id, {
    question: `Did it earn interest from ${shortDate(opened)} to ${shortDate(end)}?`,
    facts: `${holdingWords(row)}. Your list has no term for those days.`,
    answers: [...yeses, ["No, it earned nothing", undefined]],
    other: {
      ...APY,
      label: "Or at another APY",
      subject: "The APY",
      show: undefined,
      read: (text) => atApy(term, APY.read(text)),
    },
  });
}

function* presentTerm(renewal: Renewal, opened: IsoDate, amount: Decimal): Asking<Holding> {
  const { row, isOldAmount } = renewal;
  const { asOf = opened } = row;
  const openedWith = (deposit: Decimal): Holding => ({
    ...row,
    opened,
    deposit: deposit.toFixed(2),
    asOf: undefined,
  });
  const figure = new Decimal(row.deposit);
  const lacksInterest = isOldAmount && amount.gt(figure);
  const isBalance = asOf > opened && !hasSize(row);
  if (!lacksInterest && !isBalance) return openedWith(figure);
  if (!lacksInterest && beganWith(row, amount, opened)) return openedWith(amount);

  const start = openedWith(grewFrom(quotedIn(row), daysBetween(opened, asOf)));
  const asBalance = { ...row, opened, earned: earnedBefore(start, asOf) };
  if (!lacksInterest && row.opened) return asBalance;
  const ifBalance: Answer<Holding>[] = isBalance
    ? [[`${dollars(figure)} is its balance on ${shortDate(asOf)}`, asBalance]]
    : [];
  const ifKept: Answer<Holding>[] = lacksInterest
    ? [[`It renewed with its interest: ${money(amount)}`, openedWith(amount)]]
    : [];
  return yield* ask(row.id, {
    question: `How much went in on ${shortDate(opened)}?`,
    facts: holdingWords(row),
    answers: [...ifKept, [`It renewed with ${dollars(figure)}`, openedWith(figure)], ...ifBalance],
  });
}

/** The terms that came after the old one, ending with the row's own. */
export function* renewedTerms(renewal: Renewal, today: IsoDate): Asking<Holding[]> {
  const opened = yield* openingOf(renewal, today);
  const between = yield* termBetween(renewal, opened);
  const present = yield* presentTerm(renewal, opened, renewsWith(between ?? renewal.old));
  return between ? [between, present] : [present];
}
