import { durationBetween, endDate, toDayNumber, type IsoDate } from "../cd/dates";
import { Decimal } from "../cd/decimal";
import { days } from "../cd/duration";
import { positionOf } from "../cd/portfolio/position";
import { dollars, list, money, shortDate } from "../format";
import { holdingWords } from "./change-words";
import { hasSize, heldCd } from "./held";
import type { Holding } from "./holding";
import { isSameRow } from "./pairing";
import { mayBeSameAccount, mayRenew } from "./renewals";

// Three kinds of renewal go wrong if they are taken as written. One that keeps the account's first
// opening date earns its first term twice, one that keeps the first deposit may lose that term's
// interest, and one that is entered ahead closes a CD that still runs.

export interface RenewalQuestion {
  row: Holding;
  /** What the file and the list have. */
  facts: string;
  /** The row to go by, under the words of each answer. */
  answers: Record<string, Holding>;
}

type Answer = [words: string, row: Holding];

/** Banks send notice of a renewal about a month ahead, and no grace period is longer. */
const NOTICE = days(35);

/** Rungs of a ladder share an opening, and the latest to mature are the likeliest. */
const MOST_OFFERED = 3;

/** The list's CDs that the file lacks, and that ran to their maturity or are about to. */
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
      !incoming.some((each) => isSameRow(each, old)),
  );
}

/** The last day on which it would have renewed, had it gone on doing so for the same term. */
function laterRenewal(old: Holding, row: Holding, today: IsoDate): IsoDate | undefined {
  if (!old.opened) return undefined;
  const term = durationBetween(toDayNumber(old.opened), toDayNumber(old.matures));
  let [last, day] = [undefined as IsoDate | undefined, endDate(old.matures, term)];
  while (day <= today && day < row.matures) [last, day] = [day, endDate(day, term)];
  return last;
}

function finalValue(old: Holding): Decimal {
  return positionOf(heldCd(old, old.matures), old.matures).value;
}

/** A row from after a CD's end, with the amount that it or an earlier term began with. */
function questionOnAmount(
  row: Holding,
  before: readonly Holding[],
  holdings: readonly Holding[],
): RenewalQuestion | undefined {
  const { opened, asOf, deposit } = row;
  if ((opened && asOf) || !before.some((old) => old.deposit === deposit)) return undefined;
  const follows = (next: Holding, { matures }: Holding): boolean =>
    matures <= (next.opened ?? "") && (next.opened ?? "") <= endDate(matures, NOTICE);
  const isStillToRenew = (old: Holding): boolean =>
    !old.closed ||
    (follows(row, old) &&
      !holdings.some((each) => follows(each, old) && mayBeSameAccount(each, old)));
  const ended = before
    .filter((old) => mayRenew(row, old) && isStillToRenew(old))
    .sort((a, b) => b.matures.localeCompare(a.matures));
  const old =
    ended.find(({ matures }) => matures.slice(8) === row.matures.slice(8)) ??
    ended.find((each) => each.deposit === deposit) ??
    ended[0];
  if (!old || hasSize(old) || finalValue(old).lte(deposit)) return undefined;
  const value = finalValue(old);
  const start = follows(row, old) ? opened : old.matures;
  const since =
    start === opened ? "" : ` If so, the new percent counts from ${shortDate(old.matures)}.`;
  return {
    row,
    facts: `New in the file is ${holdingWords(row)}. Gone from it is ${holdingWords(old)}, which came to ${money(value)}.${since}`,
    answers: {
      [`Yes, with its interest: ${money(value)}`]: {
        ...row,
        deposit: value.toFixed(2),
        opened: start,
        asOf: undefined,
      },
      [`No, or without it: the amount is ${dollars(new Decimal(deposit))}`]: row,
    },
  };
}

function answersFor(row: Holding, old: Holding, isFirstDeposit: boolean, today: IsoDate): Answer[] {
  const on = `Yes, on ${shortDate(old.matures)}`;
  if (old.matures > today) return [[`${on}: keep the present term until then`, old]];
  const renewal = { ...row, opened: old.matures };
  const later = laterRenewal(old, row, today);
  const amount = `with ${dollars(new Decimal(row.deposit))}`;
  const again: Answer[] = later
    ? [[`${on}, and again on ${shortDate(later)} ${amount}`, { ...row, opened: later }]]
    : [];
  if (!isFirstDeposit || row.asOf || hasSize(old)) return [[on, renewal], ...again];
  const value = finalValue(old);
  return [
    [`${on}, with its interest: ${money(value)}`, { ...renewal, deposit: value.toFixed(2) }],
    [`${on}, ${amount}`, renewal],
    ...again,
  ];
}

function questionOnOpening(
  row: Holding,
  before: readonly Holding[],
  today: IsoDate,
): RenewalQuestion | undefined {
  const { opened = "" } = row;
  const firsts = before.filter((old) => old.opened === opened);
  const mayHaveRenewed = (old: Holding): boolean =>
    opened > today
      ? today < old.matures && old.matures <= opened
      : firsts.length > 0 && (old.opened ?? "") >= opened;
  const hasSuccessor = ({ closed }: Holding): boolean =>
    closed !== undefined && before.some((each) => (each.opened ?? "") >= closed);
  const olds = before
    .filter((old) => mayHaveRenewed(old) && !hasSuccessor(old))
    .sort((a, b) => b.matures.localeCompare(a.matures))
    .slice(0, MOST_OFFERED);
  if (olds.length === 0) return undefined;
  // A sheet that keeps the first opening may keep the first deposit too.
  const isFirstDeposit = firsts.some(({ deposit }) => deposit === row.deposit);
  return {
    row,
    facts: `New in the file is ${holdingWords(row)}, opened ${shortDate(opened)}. Gone from it is ${list(olds.map(holdingWords))}. If it renewed on some other day, put that day in the file.`,
    answers: Object.fromEntries([
      ...olds.flatMap((old) => answersFor(row, old, isFirstDeposit, today)),
      [`No, it runs from ${shortDate(opened)}`, row],
    ]),
  };
}

export function renewalQuestions(
  incoming: readonly Holding[],
  holdings: readonly Holding[],
  today: IsoDate,
): RenewalQuestion[] {
  const ending = endingTerms(incoming, holdings, today);
  return incoming
    .filter((row) => !row.brokered && !holdings.some((each) => isSameRow(row, each)))
    .flatMap((row) => {
      const before = ending.filter(
        (old) => old.matures < row.matures && mayBeSameAccount(row, old),
      );
      return questionOnOpening(row, before, today) ?? questionOnAmount(row, before, holdings) ?? [];
    });
}
