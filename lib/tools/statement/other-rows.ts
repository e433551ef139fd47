import type { IsoDate } from "../../cd/dates";
import type { Decimal } from "../../cd/decimal";
import { amountsIn, firstDateIn, isNegative } from "./records";

// A pasted row that is neither a credit nor the start. Unless it only states a figure, money moved.

export interface OtherRow {
  text: string;
  date: IsoDate;
  /** How much, whichever way it went. */
  size?: Decimal;
  /** Less than nothing if it went out, and absent if the row does not say which way. */
  amount?: Decimal;
  /** What it left. */
  balance?: Decimal;
  /** Its words say that money moved. */
  isNamed: boolean;
}

const STATES =
  /\bending|closing|accrued|ytd|year.to.date|total|statement|matur|renew|^\S+ (\w+ )?balance/;
const MOVES_MONEY = /withdraw|deposit|transfer|\bfee|penalt|withh[eo]ld|adjust|revers|refund/;

function signOf(text: string): number | undefined {
  if (isNegative(text)) return -1;
  if (/\+\$?[\d.]/.test(text)) return 1;
  // These undo whatever their other words name. "To" and "from" can be said of either account.
  if (/revers|refund/.test(text)) return undefined;
  if (/withdraw|\bfee|penalt|withh[eo]ld|\bw\/h\b|to (checking|savings)/.test(text)) return -1;
  return /deposit|\bcredit\b/.test(text) ? 1 : undefined;
}

export function otherRowIn(text: string): OtherRow | undefined {
  // A row's own amount comes before the balance that it leaves.
  const [date, [size, balance]] = [firstDateIn(text), amountsIn(text).filter((each) => each.gt(0))];
  const [isNamed, sign] = [MOVES_MONEY.test(text), signOf(text)];
  if (!date || STATES.test(text) || !(size ?? isNamed)) return undefined;
  return { text, date, size, amount: sign ? size?.times(sign) : undefined, balance, isNamed };
}
