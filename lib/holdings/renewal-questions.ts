import type { IsoDate } from "../cd/dates";
import { Decimal } from "../cd/decimal";
import { positionOf } from "../cd/portfolio/position";
import { dollars, money, shortDate } from "../format";
import { holdingWords } from "./change-words";
import { hasSize, heldCd } from "./held";
import type { Holding } from "./holding";
import { isSameRow } from "./pairing";
import { mayBeSameAccount } from "./renewals";

// Banks and savers keep an account's first opening date when it renews. Taken as written, such a row earns its first term twice.

export interface RenewalQuestion {
  row: Holding;
  question: string;
  /** The row to go by, under the words of each answer. */
  answers: Record<string, Holding>;
}

/** Rungs of a ladder share an opening, and the latest to mature are the likeliest. */
const MOST_OFFERED = 3;

/** The list's CDs that ran their term between a row's two dates, if one of them began on its first. */
function endedWithin(
  row: Holding,
  incoming: readonly Holding[],
  holdings: readonly Holding[],
  today: IsoDate,
): Holding[] {
  const { opened } = row;
  if (!opened || row.brokered) return [];
  const ended = holdings.filter(
    (old) =>
      !old.brokered &&
      (old.opened ?? "") >= opened &&
      old.matures <= today &&
      old.matures < row.matures &&
      (old.closed ?? old.matures) >= old.matures &&
      mayBeSameAccount(row, old) &&
      !incoming.some((each) => isSameRow(each, old)),
  );
  const isNew = (): boolean => !holdings.some((each) => isSameRow(row, each));
  return ended.some((old) => old.opened === opened) && isNew() ? ended : [];
}

function renewalsOf(row: Holding, old: Holding): [string, Holding][] {
  const renewal = { ...row, opened: old.matures };
  const on = `Yes, on ${shortDate(old.matures)}`;
  if (row.asOf || row.deposit !== old.deposit || hasSize(old)) return [[on, renewal]];
  // A sheet that keeps the first opening may keep the first deposit too.
  const { value } = positionOf(heldCd({ ...old, closed: undefined }, old.matures), old.matures);
  return [
    [`${on}, with its interest: ${money(value)}`, { ...renewal, deposit: value.toFixed(2) }],
    [`${on}, with ${dollars(new Decimal(row.deposit))}`, renewal],
  ];
}

export function renewalQuestions(
  incoming: readonly Holding[],
  holdings: readonly Holding[],
  today: IsoDate,
): RenewalQuestion[] {
  return incoming.flatMap((row) => {
    const ended = endedWithin(row, incoming, holdings, today)
      .sort((a, b) => b.matures.localeCompare(a.matures))
      .slice(0, MOST_OFFERED);
    if (!row.opened || ended.length === 0) return [];
    return {
      row,
      question: `${holdingWords(row)}, has the opening date of a CD of yours that has matured. Did that one renew as this?`,
      answers: Object.fromEntries([
        ...ended.flatMap((old) => renewalsOf(row, old)),
        [`No, this term began on ${shortDate(row.opened)}`, row],
      ]),
    };
  });
}
