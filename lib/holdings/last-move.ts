import type { IsoDate } from "../cd/dates";
import { dateIn } from "../query/dates";
import type { Texts } from "../query/fields";
import { refuse } from "../query/text";

// A holding's `movedBetween`: the two balances between which money was last added or taken out, as
// "50000.00:2025-03-01 63500.00:2026-11-30". By them `earned` is counted again after a correction.

export interface Balance {
  deposit: string;
  asOf: IsoDate;
}

export interface Between {
  from: Balance;
  to: Balance;
  /** `earned` had all the interest since the opening, which the later balance no longer shows. */
  isWhole: boolean;
}

const BALANCE = String.raw`([1-9]\d{0,11}\.\d\d|0\.\d\d):(\d{4}-\d\d-\d\d)`;
const BETWEEN = new RegExp(`^${BALANCE} ${BALANCE}( whole)?$`);

export function readBetween(text: string): Between {
  const [, first = "", start = "", last = "", end = "", whole] = BETWEEN.exec(text.trim()) ?? [];
  if (!dateIn(start) || !dateIn(end) || start >= end)
    refuse("must be like 50000.00:2025-03-01 63500.00:2026-11-30");
  return {
    from: { deposit: first, asOf: start },
    to: { deposit: last, asOf: end },
    isWhole: Boolean(whole),
  };
}

export function writeBetween({ from, to, isWhole }: Between): string {
  return `${from.deposit}:${from.asOf} ${to.deposit}:${to.asOf}${isWhole ? " whole" : ""}`;
}

export function lastMoveOf({ movedBetween }: Texts): Between | undefined {
  return movedBetween ? readBetween(movedBetween) : undefined;
}

export const NO_MOVE = { movedOn: undefined, movedBetween: undefined };
