import { type IsoDate } from "../cd/dates";
import { Decimal } from "../cd/decimal";
import { dollars, shortDate } from "../format";
import { ask, type Answer, type Asking } from "./asking";
import { bankOf } from "./banks";
import { holdingWords } from "./change-words";
import {
  endingTerms,
  isListed,
  isWhole,
  mattersAsPart,
  newRow,
  type NewRow,
} from "./earlier-terms";
import { OF_A_PAST, type Holding } from "./holding";
import { isSameRow } from "./pairing";
import { continuing, follows, hasItsMoney, mayHaveMovedTo, passedOn } from "./renewals";
import { renewedTerms } from "./renewed-terms";

// A renewal can go wrong if it is taken as written. With the account's first opening date it earns
// its first term twice. With the first deposit, or only a balance, it loses interest. With no column
// for it, an IRA becomes taxable. Entered ahead, it closes a CD that still runs. So the saver says
// which CD such a row continues.

/** Rungs of a ladder can all fit. */
const MOST_OFFERED = 3;

function* renewedOne(
  row: Holding,
  olds: Holding[],
  split: Holding[],
  today: IsoDate,
): Asking<Holding | undefined> {
  const yeses = olds.slice(0, MOST_OFFERED).map((old): Answer<Holding> => {
    const which = `the ${dollars(new Decimal(old.deposit))} CD due ${shortDate(old.matures)}`;
    const passed =
      old.matures > today
        ? "not taken now: import it again after that day"
        : passedOn(row, old).join(", ");
    return [
      `Yes, of ${split.includes(old) ? "a part of " : ""}${which}${passed && ` (${passed})`}`,
      old,
    ];
  });
  const opened = row.opened ? `, opened ${shortDate(row.opened)}` : "";
  return yield* ask<Holding | undefined>(row.id, {
    question: "Is this a renewal?",
    facts: holdingWords(row) + opened,
    answers: [...yeses, ["No, it is another CD", undefined]],
  });
}

/** A row that was typed over the old term may still have its date of balance, its interest and its rate changes. */
function withoutOldPast(row: Holding, old: Holding): Holding {
  const stale = [
    ...((row.asOf ?? "") < old.matures ? OF_A_PAST : []),
    ...(row.steps === old.steps ? ["steps"] : []),
  ];
  return { ...row, ...Object.fromEntries(stale.map((name) => [name, undefined])) };
}

function accountOf(old: Holding): Holding {
  return { ...old, payout: undefined, grace: undefined, compounding: undefined };
}

/** Money that goes to another bank may stay in its IRA, and with its owners. */
function* movedOne(row: Holding, ending: readonly Holding[]): Asking<Holding | undefined> {
  const yeses = ending.flatMap((old): Answer<Holding>[] => {
    const passed = passedOn(row, accountOf(old)).join(", ");
    return passed && !old.closed && bankOf(old) !== bankOf(row) && mayHaveMovedTo(row, old)
      ? [[`Yes, from ${bankOf(old)}, and it stays as it was (${passed})`, old]]
      : [];
  });
  if (yeses.length === 0) return undefined;
  return yield* ask<Holding | undefined>(row.id, {
    question: "Was this moved from another bank?",
    facts: holdingWords(row),
    answers: [
      ...yeses.slice(0, MOST_OFFERED),
      ["No, or not in the same kind of account", undefined],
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
  const plainlyRenewed = new Set<Holding>();
  const unsettled = incoming
    .filter((row) => !row.brokered && !isListed(row, holdings))
    .map((row) => newRow(row, ending, holdings, today))
    .filter((each) => {
      const near = each.olds.filter(
        (old) => !plainlyRenewed.has(old) && follows(each.row, old) && hasItsMoney(each.row, old),
      );
      if (!near[0] || !near.every((old) => isWhole(each, old, today))) return true;
      plainlyRenewed.add(near[0]);
      return false;
    });

  return function* () {
    const told = new Set<Holding>();
    const isTaken = (old: Holding): boolean => told.has(old) || plainlyRenewed.has(old);
    const isFree = (old: Holding): boolean => !isTaken(old);

    function* termsOf(each: NewRow): Asking<Holding[]> {
      const { row } = each;
      const split = each.olds.filter((old) => isTaken(old) && mattersAsPart(row, old));
      const olds = [...each.olds.filter(isFree), ...split];
      const isAsked = !olds.every((old) => isWhole(each, old, today));
      const old = isAsked ? yield* renewedOne(row, olds, split, today) : undefined;
      if (!old) {
        const moved = yield* movedOne(row, ending.filter(isFree));
        if (moved) told.add(moved);
        return [moved ? continuing(row, accountOf(moved)) : row];
      }
      const isPart = isTaken(old);
      told.add(old);
      if (old.matures > today) return isPart ? [] : [old];
      const isOldAmount = each.isOldAmount && !isPart;
      return yield* renewedTerms(
        { row: continuing(withoutOldPast(row, old), old), old, isOldAmount, isPart },
        today,
      );
    }

    const terms = new Map<Holding, Holding[]>();
    for (const each of unsettled) terms.set(each.row, yield* termsOf(each));
    const rows = incoming.flatMap((row) => terms.get(row) ?? row);
    const ended = [...told].filter(
      (old) => !old.closed && !rows.some((row) => isSameRow(row, old)),
    );
    return { rows, ended };
  };
}
