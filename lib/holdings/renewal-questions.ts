import type { IsoDate } from "../cd/dates";
import { Decimal } from "../cd/decimal";
import { dollars, shortDate } from "../format";
import { ask, type Answer, type Asking } from "./asking";
import { bankOf } from "./banks";
import { holdingWords } from "./change-words";
import {
  endingTerms,
  isWhole,
  listedAs,
  mattersAsPart,
  mattersAsSource,
  newRow,
  plainRenewals,
  type NewRow,
} from "./earlier-terms";
import type { Holding } from "./holding";
import { isSameRow } from "./pairing";
import { isShared } from "./people";
import {
  accountOf,
  continuing,
  mayBeSameAccount,
  passedOn,
  withoutOldPast,
  withoutOwnership,
} from "./renewals";
import { renewedTerms, renewsWith, termBetween } from "./renewed-terms";

// A renewal can go wrong if it is taken as written. With the account's first opening date it earns
// its first term twice. With the first deposit, or only a balance, it loses interest. With no column
// for it, an IRA becomes taxable. Entered ahead, it closes a CD that still runs. So the saver says
// which CD such a row continues.

/** Rungs of a ladder can all fit. */
const MOST_OFFERED = 3;

const RENEWED = { question: "Is this a renewal?", yes: "Yes, of", no: "No, it is another CD" };
const MOVED = {
  question: "Did its money come from a CD that has ended?",
  yes: "Yes, from",
  no: "No, it is other money",
};
const MERGED = { question: "Did another CD go into it too?", yes: "Yes,", no: "No, none of these" };

interface Context {
  ending: readonly Holding[];
  today: IsoDate;
  /** The CDs whose money is in a row already. */
  taken: Set<Holding>;
}

/** Which of these CDs, if any, the row's money came from. */
function* sourceOf(
  row: Holding,
  olds: readonly Holding[],
  { question, yes, no }: typeof RENEWED,
  { today, taken }: Context,
): Asking<Holding | undefined> {
  if (olds.length === 0) return undefined;
  const yeses = olds.slice(0, MOST_OFFERED).map((old): Answer<Holding> => {
    const part = taken.has(old) ? " a part of" : "";
    const bank = bankOf(old) === bankOf(row) ? "" : ` at ${bankOf(old)}`;
    const cd = `the ${dollars(new Decimal(old.deposit))} CD${bank} due ${shortDate(old.matures)}`;
    const note =
      old.matures > today
        ? "not taken now: import it again after that day"
        : passedOn(row, old).join(", ");
    return [`${yes}${part} ${cd}${note && ` (${note})`}`, old];
  });
  const facts = holdingWords(row) + (row.opened ? `, opened ${shortDate(row.opened)}` : "");
  return yield* ask<Holding | undefined>(row.id, {
    question,
    facts,
    answers: [...yeses, [no, undefined]],
  });
}

/** The old CD, as far as it passes to the row. */
function* ifStillOwned(row: Holding, old: Holding): Asking<Holding> {
  const passed = passedOn(row, accountOf(old)).join(", ");
  if (!passed) return old;
  return yield* ask(row.id, {
    question: "Is it still in the same kind of account, with the same owners?",
    facts: holdingWords(row),
    answers: [
      [`Yes (${passed})`, old],
      ["No, that has changed", withoutOwnership(old)],
    ],
  });
}

/** A term may have begun with the money of several CDs, and each may have had a term in between. */
function* mergedInto(
  row: Holding,
  olds: readonly Holding[],
  held: Decimal,
  context: Context,
): Asking<Holding[]> {
  const { opened = "" } = row;
  const fits = (old: Holding): boolean =>
    !context.taken.has(old) && old.matures <= opened && held.plus(old.deposit).lte(row.deposit);
  const old = yield* sourceOf(row, olds.filter(fits), MERGED, context);
  if (!old) return [];
  context.taken.add(old);
  const between = yield* termBetween(old, opened);
  const others = yield* mergedInto(row, olds, held.plus(renewsWith(between ?? old)), context);
  return between ? [between, ...others] : others;
}

function* termsOf(each: NewRow, context: Context): Asking<Holding[]> {
  const { row } = each;
  const { ending, today, taken } = context;
  const isFree = (old: Holding): boolean => !taken.has(old);
  const olds = [
    ...each.olds.filter(isFree),
    ...each.olds.filter((old) => taken.has(old) && mattersAsPart(row, old)),
  ];
  const isAsked = !olds.every((old) => isWhole(each, old, today));
  const renewed = isAsked ? yield* sourceOf(row, olds, RENEWED, context) : undefined;
  const mayHaveMoved = (old: Holding): boolean =>
    isFree(old) && !each.olds.includes(old) && mattersAsSource(row, old, today);
  const old = renewed ?? (yield* sourceOf(row, ending.filter(mayHaveMoved), MOVED, context));
  if (!old) return [row];

  const isPart = taken.has(old);
  taken.add(old);
  if (old.matures > today) return isPart ? [] : [old];
  // An IRA stays one as it renews. Anything that adds owners' cover, or that moves, may not.
  const passing = renewed ?? accountOf(old);
  const kept = renewed && !isShared(old.ownership) ? old : yield* ifStillOwned(row, passing);
  const isOldAmount = Boolean(renewed) && each.isOldAmount && !isPart;
  const renewal = { row: continuing(withoutOldPast(row, old), kept), old, isOldAmount, isPart };
  const { between, present } = yield* renewedTerms(renewal, today);
  const merged = yield* mergedInto(present, each.olds, renewsWith(between ?? old), context);
  return [...(between ? [between] : []), ...merged, present];
}

/** A renewal that the saver entered on the page may come in a sheet that still has an earlier term's deposit. */
function* withRightAmount(row: Holding, stored: Holding, { ending }: Context): Asking<Holding> {
  const isOldAmount =
    row.deposit !== stored.deposit &&
    row.imported !== stored.imported &&
    ending.some(
      (old) =>
        old.closed &&
        old.deposit === row.deposit &&
        old.matures < row.matures &&
        mayBeSameAccount(row, old),
    );
  if (!isOldAmount) return row;
  const [listed, filed] = [stored, row].map(({ deposit }) => dollars(new Decimal(deposit)));
  return yield* ask(row.id, {
    question: "Which amount is right?",
    facts: `${holdingWords(stored)}. The file has the amount of its earlier term.`,
    answers: [
      [`${listed}, as in my list`, { ...row, deposit: stored.deposit, asOf: stored.asOf }],
      [`${filed}, as in the file`, row],
    ],
  });
}

export interface Settled {
  rows: Holding[];
  /** The list's CDs that the saver says have renewed or moved, and that the file no longer has. */
  ended: Holding[];
}

/** Compares the file with the list once. What it returns can be run for each new answer. */
export function renewalQuestions(
  incoming: readonly Holding[],
  holdings: readonly Holding[],
  today: IsoDate,
): () => Asking<Settled> {
  const ending = endingTerms(incoming, holdings, today);
  const atBanks = incoming.filter(({ brokered }) => !brokered);
  const listed = new Map(atBanks.map((row) => [row, listedAs(row, holdings)]));
  const added = atBanks.flatMap((row) =>
    listed.get(row) ? [] : newRow(row, ending, holdings, today),
  );
  const plain = plainRenewals(added, today);

  return function* () {
    const context = { ending, today, taken: new Set(plain.values()) };
    const terms = new Map<Holding, Holding[]>();
    for (const [row, stored] of listed)
      if (stored) terms.set(row, [yield* withRightAmount(row, stored, context)]);
    for (const each of added)
      if (!plain.has(each)) terms.set(each.row, yield* termsOf(each, context));
    const rows = incoming.flatMap((row) => terms.get(row) ?? row);
    const told = [...context.taken].slice(plain.size);
    const ended = told.filter((old) => !old.closed && !rows.some((row) => isSameRow(row, old)));
    return { rows, ended };
  };
}
