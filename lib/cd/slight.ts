import type { Decimal } from "./decimal";

/** A judgement: nobody moves money for less than both of these. */
const DOLLARS = 10;
const SHARE = "0.001";

/** Whether a gain or loss is too small to decide anything, beside the money at stake. */
export function isSlight(gain: Decimal, stake: Decimal): boolean {
  return gain.abs().lt(DOLLARS) && gain.abs().lte(stake.times(SHARE));
}
