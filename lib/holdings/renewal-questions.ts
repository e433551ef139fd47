import { endDate, type IsoDate } from "../cd/dates";
import { Decimal } from "../cd/decimal";
import { days } from "../cd/duration";
import { dollars, shortDate } from "../format";
import { ask, type Answer, type Asking } from "./asking";
import { bankOf } from "./banks";
import { holdingWords } from "./change-words";
import { hasSize } from "./held";
import { OF_A_PAST, type Holding } from "./holding";
import { isCopyOf, isSameRow } from "./pairing";
import {
  continuing,
  follows,
  hasItsMoney,
  mayBeSameAccount,
  mayHaveMovedTo,
  passedOn,
  startsAfter,
} from "./renewals";
import { renewedTerms, renewsWith } from "./renewed-terms";

// A renewal can go wrong if it is taken as written. With the account's first opening date it earns
// its first term twice. With the first deposit, or only a balance, it loses interest. With no column
// for it, an IRA becomes taxable. Entered ahead, it closes a CD that still runs. So the saver says
// which CD such a row continues.

/** Banks send notice of a renewal about a month ahead. */
const NOTICE = days(35);

/** Rungs of a ladder can all fit. */
const MOST_OFFERED = 3;

/** The list's CDs that the file lacks or has as closed, and that ran to their maturity or are about to. */
function endingTerms(
  incoming: readonly Holding[],
  holdings: readonly Holding[],
  today: IsoDate,
): Holding[] {
  const soon = endDate(today, NOTICE);
  return holdings.filter(
    (old) =>
      !old.brokered &&
      old.matures <= soon &&
      (old.closed ?? old.matures) >= old.matures &&
      !incoming.some((each) => !each.closed && isSameRow(each, old)),
  );
}

function isListed(row: Holding, holdings: readonly Holding[]): boolean {
  return holdings.some(
    (each) =>
      isSameRow(row, each) ||
      (!row.opened &&
        row.matures === each.matures &&
        row.percent === each.percent &&
        mayBeSameAccount(row, each)),
  );
}

/** Signs that a row renews a CD, surest first. It sorts as a text. */
function rankOf(row: Holding, old: Holding, today: IsoDate): string {
  return [
    isCopyOf(row, old) || Boolean(row.label && row.label === old.label),
    follows(row, old),
    hasItsMoney({ asOf: today, ...row }, old),
    old.matures.slice(8) === row.matures.slice(8),
    old.matures,
  ].join();
}

interface NewRow {
  row: Holding;
  /** The CDs that it may renew, likeliest first. */
  olds: Holding[];
  isOldAmount: boolean;
}

function newRow(
  row: Holding,
  ending: readonly Holding[],
  holdings: readonly Holding[],
  today: IsoDate,
): NewRow {
  const { opened = "" } = row;
  const before = ending.filter((old) => old.matures < row.matures && mayBeSameAccount(row, old));
  const keepsFirstOpening = before.some((old) => old.opened === opened);
  const hasRenewed = (old: Holding, among: readonly Holding[]): boolean =>
    Boolean(old.closed) && among.some((each) => follows(each, old) && mayBeSameAccount(each, old));
  const mayRenew = (old: Holding): boolean => {
    if (isCopyOf(row, old) && !old.closed) return true;
    if (!startsAfter(row, old))
      return keepsFirstOpening && (old.opened ?? "") >= opened && !hasRenewed(old, before);
    const isNext = opened ? follows(row, old) : hasItsMoney(row, old);
    return !old.closed || (isNext && !hasRenewed(old, holdings));
  };
  const ranked = before.filter(mayRenew).map((old) => ({ old, rank: rankOf(row, old, today) }));
  return {
    row,
    olds: ranked.sort((a, b) => b.rank.localeCompare(a.rank)).map(({ old }) => old),
    isOldAmount: !(opened && row.asOf) && before.some(({ deposit }) => deposit === row.deposit),
  };
}

/** Whether it has no opening date, or a balance without the interest that is in it. */
function lacksItsPast(row: Holding): boolean {
  return !row.opened || Boolean(row.asOf && !row.earned && !hasSize(row));
}

/** Whether the row would be the same if it renewed that CD. A copy of that CD was typed over it in our own CSV. */
function isWhole({ row, isOldAmount }: NewRow, old: Holding, today: IsoDate): boolean {
  return (
    follows(row, old) &&
    old.matures <= today &&
    !isCopyOf(row, old) &&
    !lacksItsPast(row) &&
    passedOn(row, old).length === 0 &&
    !(isOldAmount && renewsWith(old).gt(row.deposit))
  );
}

/** A CD that is split gives each part its ownership and its opening, but its interest to one. */
function mattersAsPart(row: Holding, old: Holding): boolean {
  return passedOn(row, old).length > 0 || !startsAfter(row, old) || lacksItsPast(row);
}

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
