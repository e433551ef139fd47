import { durationBetween, endDate, toDayNumber, type IsoDate } from "../cd/dates";
import { Decimal } from "../cd/decimal";
import { days } from "../cd/duration";
import { positionOf } from "../cd/portfolio/position";
import { dollars, list, money, shortDate } from "../format";
import { bankOf } from "./banks";
import { holdingWords } from "./change-words";
import { hasSize, heldCd } from "./held";
import type { Holding } from "./holding";
import { isSameRow } from "./pairing";
import { continuing, mayBeSameAccount, mayHaveMovedTo, mayRenew, passedOn } from "./renewals";

// A renewal can go wrong if it is taken as written. With the account's first opening date it earns
// its first term twice. With the first deposit it loses that term's interest. With no column for it,
// an IRA becomes taxable. Entered ahead, it closes a CD that still runs.

export interface RenewalQuestion {
  row: Holding;
  question: string;
  /** What the file and the list have. */
  facts: string;
  /** The row to go by, under the words of each answer. */
  answers: Record<string, Holding>;
}

type Answer = [words: string, row: Holding];

const IS_RENEWAL = "Is this a renewal?";

/** Banks send notice of a renewal about a month ahead, and no grace period is longer. */
const NOTICE = days(35);

/** Rungs of a ladder share an opening, and the latest to mature are the likeliest. */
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

function follows({ opened = "" }: Holding, { matures }: Holding): boolean {
  return matures <= opened && opened <= endDate(matures, NOTICE);
}

/** The CDs that a row may renew, first those that were due on its day of the month, and then the latest. */
function renewable(
  row: Holding,
  before: readonly Holding[],
  holdings: readonly Holding[],
): Holding[] {
  const hasRenewed = (old: Holding): boolean =>
    holdings.some((each) => follows(each, old) && mayBeSameAccount(each, old));
  const rank = ({ matures }: Holding): string =>
    `${Number(matures.slice(8) === row.matures.slice(8))}${matures}`;
  return before
    .filter((old) => mayRenew(row, old) && (!old.closed || (follows(row, old) && !hasRenewed(old))))
    .sort((a, b) => rank(b).localeCompare(rank(a)));
}

/** A row from after a CD's end may lack its interest, if it has the amount that a term began with, or what the saver had set. */
function questionOnContinuing(
  row: Holding,
  before: readonly Holding[],
  holdings: readonly Holding[],
): RenewalQuestion | undefined {
  const isOldAmount =
    !(row.opened && row.asOf) && before.some(({ deposit }) => deposit === row.deposit);
  const all = renewable(row, before, holdings);
  const grown = all.filter(
    (old) => isOldAmount && !hasSize(old) && finalValue(old).gt(row.deposit),
  );
  const lacking = grown.find(({ deposit }) => deposit === row.deposit) ?? grown[0];
  const olds = all
    .filter((old) => old === lacking || passedOn(row, old).length > 0)
    .slice(0, MOST_OFFERED);
  if (olds.length === 0) return undefined;
  const answers = olds.flatMap((old): Answer[] => {
    const passed = passedOn(row, old).join(", ");
    const which =
      olds.length > 1
        ? `, of ${dollars(new Decimal(old.deposit))} due ${shortDate(old.matures)}`
        : "";
    const yes = `Yes${which}${passed && ` (${passed})`}`;
    const renewal = continuing(row, old);
    if (old !== lacking) return [[yes, renewal]];
    const value = finalValue(old);
    const opened = follows(row, old) ? row.opened : old.matures;
    return [
      [
        `${yes}, with its interest: ${money(value)}`,
        { ...renewal, deposit: value.toFixed(2), opened, asOf: undefined },
      ],
      [`${yes}, with ${dollars(new Decimal(row.deposit))}`, renewal],
    ];
  });
  const since =
    lacking && !follows(row, lacking)
      ? ` With its interest, the new percent counts from ${shortDate(lacking.matures)}. If it had a term at another percent in between, put its present amount in the file instead.`
      : "";
  return {
    row,
    question: IS_RENEWAL,
    facts: `New in the file is ${holdingWords(row)}. Ended in your list is ${list(olds.map(holdingWords))}.${since}`,
    answers: Object.fromEntries([...answers, ["No, it is another CD", row]]),
  };
}

/** Money that goes to another bank may stay in its IRA, and with its owners. */
function questionOnMoving(row: Holding, ending: readonly Holding[]): RenewalQuestion | undefined {
  const withoutTerms = { payout: undefined, grace: undefined, compounding: undefined };
  const answers = ending.flatMap((old): Answer[] => {
    const account = { ...old, ...withoutTerms };
    const passed = passedOn(row, account).join(", ");
    return passed && !old.closed && bankOf(old) !== bankOf(row) && mayHaveMovedTo(row, old)
      ? [[`Yes, from ${bankOf(old)}, and it stays as it was (${passed})`, continuing(row, account)]]
      : [];
  });
  if (answers.length === 0) return undefined;
  return {
    row,
    question: "Was this moved from another bank?",
    facts: `New in the file is ${holdingWords(row)}, which is about what a CD of your list ended with.`,
    answers: Object.fromEntries([
      ...answers.slice(0, MOST_OFFERED),
      ["No, or not in the same kind of account", row],
    ]),
  };
}

function answersFor(row: Holding, old: Holding, isFirstDeposit: boolean, today: IsoDate): Answer[] {
  const on = `Yes, on ${shortDate(old.matures)}`;
  if (old.matures > today) return [[`${on}: keep the present term until then`, old]];
  const renewal = { ...continuing(row, old), opened: old.matures };
  const later = laterRenewal(old, row, today);
  const amount = `with ${dollars(new Decimal(row.deposit))}`;
  const again: Answer[] = later
    ? [[`${on}, and again on ${shortDate(later)} ${amount}`, { ...renewal, opened: later }]]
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
    question: IS_RENEWAL,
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
  const isListed = (row: Holding): boolean =>
    holdings.some(
      (each) =>
        isSameRow(row, each) ||
        (!row.opened &&
          row.matures === each.matures &&
          row.percent === each.percent &&
          mayBeSameAccount(row, each)),
    );
  return incoming
    .filter((row) => !row.brokered && !isListed(row))
    .flatMap((row) => {
      const before = ending.filter(
        (old) => old.matures < row.matures && mayBeSameAccount(row, old),
      );
      return (
        questionOnOpening(row, before, today) ??
        questionOnContinuing(row, before, holdings) ??
        questionOnMoving(row, ending) ??
        []
      );
    });
}
