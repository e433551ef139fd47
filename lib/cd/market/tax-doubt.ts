import { Decimal, ONE, round } from "../decimal";
import type { TaxRates } from "../terms";
import { isTreasury } from "./offer";
import type { Comparison } from "./outcome";
import type { Verdict } from "./verdict";

/** A tax rate that was not given, and that could change the verdict. */
export interface TaxDoubt {
  tax: keyof TaxRates;
  /** The verdict that high rates would give, if it has another winner. Otherwise only its break-even moves. */
  reversed?: Verdict;
  /** The rate above which it does, where one is missing and nothing else is in doubt. */
  above?: Decimal;
}

/** The top bracket with the 3.8% tax, and a little over the highest state and city rates together. */
const HIGHEST = { federal: new Decimal("40.8"), state: new Decimal(15) };

const WHOLE = new Decimal(100);

function isPlain({ called, floor, challenges }: Verdict): boolean {
  return !called && !floor && challenges.length === 0;
}

/** Federal tax alone takes the same share of every offer. It matters only beside a state tax, whose weight it adds to. */
export function taxDoubtIn(
  verdict: Verdict,
  comparison: Comparison,
  verdictOn: (other: Comparison) => Verdict,
): TaxDoubt | undefined {
  const { untold = [], federal, state, offers } = comparison;
  const tax = untold.includes("state")
    ? "state"
    : state.gt(0) && untold.includes("federal") && "federal";
  if (!tax || new Set(offers.map(isTreasury)).size < 2) return undefined;
  const highest = {
    ...comparison,
    ...Object.fromEntries(untold.map((each) => [each, HIGHEST[each]])),
  };
  const taxed = verdictOn(highest);
  const arePlain = isPlain(verdict) && isPlain(taxed);
  if (taxed.winner.offer === verdict.winner.offer) return arePlain ? undefined : { tax };
  if (!arePlain || untold.length > 1) return { tax, reversed: taxed };

  // They tie where state = (100 − federal) × the share of interest that the Treasury gives up.
  const givenUp = ONE.minus(taxed.winner.interest.div(verdict.winner.interest));
  const above =
    tax === "state" ? WHOLE.minus(federal).times(givenUp) : WHOLE.minus(state.div(givenUp));
  return { tax, reversed: taxed, above: above.isFinite() ? round(above, 1) : undefined };
}
