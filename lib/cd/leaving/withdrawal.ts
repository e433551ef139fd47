import { Decimal } from "../decimal";
import type { Duration } from "../duration";
import type { Terms } from "../terms";

/** So much simple interest, or a percent. */
export type Penalty = Duration | { unit: "percent"; percent: Decimal };

/** What a penalty is worked on. `balance` is as last credited; `interest` is the whole term's. */
export type PenaltyBase = "deposit" | "balance" | "interest";

export interface Withdrawal {
  terms: Terms;
  /** How long the CD was held: from nothing up to, but not including, the term. */
  after: Duration;
  penalty: Penalty;
  fee: Decimal;
  /** The charge never exceeds the interest earned. */
  capped: boolean;
  newApy?: Decimal;
  newTerm?: Duration;
  /** Take out only this much. The penalty is on it and comes out of it. */
  amount?: Decimal;
  /** "deposit" if absent. */
  base?: PenaltyBase;
  /** The penalty that the bank took, to find its rule. */
  charged?: Decimal;
  /** No rule was stated: `penalty` is nothing, and `fee` is what was charged. */
  unruled?: boolean;
  /** Set when `terms` are today's balance and the time left, and not the CD's history. */
  midway?: { deposit?: Decimal };
}
