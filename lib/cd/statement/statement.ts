import type { IsoDate } from "../dates";
import { Decimal } from "../decimal";
import type { Cents } from "../ledger";
import type { Basis, Payout, PercentKind } from "../terms";

/** Five years of monthly credits. */
export const MOST_LINES = 60;

export interface Credit {
  date: IsoDate;
  paid: Decimal;
}

/** Money that went in, or if it is less than nothing, out. It counts from its own day. */
export interface Move {
  date: IsoDate;
  amount: Decimal;
}

/** What the saver reads off a statement. */
export interface Statement {
  /** After a credit, or at the opening. */
  balance: Decimal;
  from: IsoDate;
  kind: PercentKind;
  percent: Decimal;
  /** Oldest first, and all after `from`. */
  credits: readonly Credit[];
  /** Oldest first, and all after `from`. */
  moves?: readonly Move[];
}

/**
 * Which days a period holds: those before its printed date, those through it, or through it with
 * the first period counting both of its ends.
 */
export type DayCounting = "before" | "through" | "bothEnds";

/** One way in which a bank works out a credit. */
export interface Method {
  /** The interest rate, in percent. */
  rate: Decimal;
  /** How the rate comes from the percent given. A number is the decimals to which an APY's rate was rounded. */
  reading: "rate" | "apy" | number;
  accrual: "daily" | "simple" | "twelfths" | "continuously";
  basis: Basis;
  paidOut: boolean;
  /** The compounding behind an APY, where that is not how often interest is posted. */
  compounding?: Payout;
  /** How often interest is paid out, where that is less often than it is posted, and one month in which it is. */
  payout?: { every: Payout; month: number };
  cents: Cents;
  counting: DayCounting;
  /** The last line is at maturity, whose own day earns nothing. */
  endsAtMaturity: boolean;
  /** How unusual it is: 0 for the plainest. A judgement, as in the match. */
  weight: number;
}

/** What the method takes the statement's percent to be. */
export function kindReadBy({ reading }: Method): PercentKind {
  return reading === "rate" ? "rate" : "apy";
}
