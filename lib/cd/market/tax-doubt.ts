import { Decimal, ONE, round } from "../decimal";
import type { TaxRates } from "../terms";
import { isTreasury } from "./offer";
import type { Comparison, Outcome } from "./outcome";
import type { Verdict } from "./verdict";

/** A tax rate that was not given, and that could change the verdict. */
export interface TaxDoubt {
  tax: keyof TaxRates;
  /** Where there is a plain winner: the Treasury that overtakes it, and above what rate. */
  reversal?: { treasury: Outcome; above: Decimal };
}

/** The top bracket with the 3.8% tax, and a little over the highest state and city rates together. */
const HIGHEST = { federal: new Decimal("40.8"), state: new Decimal(15) };

const WHOLE = new Decimal(100);

/** Federal tax alone takes the same share of every offer. It matters only beside a state tax, whose weight it adds to. */
export function taxDoubtIn(
  ranking: readonly Outcome[],
  verdict: Verdict,
  { untold = [], federal, state }: Comparison,
): TaxDoubt | undefined {
  const treasury = ranking.find(({ offer }) => isTreasury(offer));
  const taxed = ranking.find(({ offer }) => !isTreasury(offer));
  const tax = untold.includes("state")
    ? "state"
    : state.gt(0) && untold.includes("federal") && "federal";
  if (!treasury || !taxed || !tax) return undefined;
  if (verdict.kind !== "winner" || verdict.hinge) return { tax };
  if (ranking[0] === treasury || treasury.interest.lte(0)) return undefined;

  // They tie where state = (100 − federal) × the share of interest that the Treasury gives up.
  const givenUp = ONE.minus(treasury.interest.div(taxed.interest));
  const highest = (each: keyof TaxRates, given: Decimal): Decimal =>
    untold.includes(each) ? HIGHEST[each] : given;
  if (WHOLE.minus(highest("federal", federal)).times(givenUp).gt(highest("state", state)))
    return undefined;
  const above =
    tax === "state" ? WHOLE.minus(federal).times(givenUp) : WHOLE.minus(state.div(givenUp));
  return { tax, reversal: { treasury, above: round(above, 1) } };
}
