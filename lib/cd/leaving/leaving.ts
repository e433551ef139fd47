import type { IsoDate } from "../dates";
import type { Decimal } from "../decimal";
import type { Duration } from "../duration";
import type { Terms } from "../terms";

/** So much simple interest, or a percent. */
export type Penalty = Duration | { unit: "percent"; percent: Decimal };

/** What a penalty is worked on. `balance` is as last credited; `interest` is the whole term's. */
export type PenaltyBase = "deposit" | "balance" | "interest";

/** A penalty, or all the interest earned so far. */
export type Forfeit = Penalty | { unit: "all" };

export type Minimum = Penalty | { unit: "dollars"; amount: Decimal };

/** A disclosure's rule: the fee, plus the greater of `penalty` and `atLeast`, under the cap. */
export interface Rule {
  penalty: Forfeit;
  /** Worked on the deposit, or on the part that is taken out. */
  atLeast?: Minimum;
  base: PenaltyBase;
  /** The disclosure's own words say that a percent is of the deposit. */
  namesDeposit?: boolean;
  fee: Decimal;
  /** The charge never exceeds the interest earned. */
  capped: boolean;
}

/** The CD from its opening. */
export interface History {
  knows: "history";
  terms: Terms;
  /** How long it was held: from nothing up to, but not including, the term. */
  after: Duration;
}

/** The CD as its latest statement shows it. */
export interface Midway {
  knows: "balance";
  balance: Decimal;
  left: Duration;
  /** How long until it is left. The site always asks about now. */
  after: Duration;
  /** The day of leaving, which turns on the calendar method. */
  on?: IsoDate;
  earning: Omit<Terms, "deposit" | "term" | "opened">;
  /** What was first put in, if the saver knows. */
  deposit?: Decimal;
}

export type Standing = History | Midway;

/** The disclosure's rule, what the bank took, or both. */
export type Cost = { rule: Rule; charged?: Decimal } | { rule?: undefined; charged: Decimal };

export type Leaving = Cost & {
  standing: Standing;
  /** Take out only this much. The penalty is on it and comes out of it. */
  amount?: Decimal;
  newApy?: Decimal;
  newTerm?: Duration;
};
