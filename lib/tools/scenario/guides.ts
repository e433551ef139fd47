import type { Result } from "../../cd/calculate";
import { TICKS_PER_YEAR, ticksIn } from "../../cd/duration";

const MOST_GUIDES = 2;

/** The slugs of the guides that bear most on a CD. */
export function guidesFor({ terms, overInsuranceLimit }: Result): string[] {
  const years = ticksIn(terms.term) / TICKS_PER_YEAR;
  const fitting = {
    "are-cds-safe": overInsuranceLimit,
    "living-on-cd-interest": terms.payout,
    "taxes-on-cd-interest": terms.federal.plus(terms.state).gt(0) || (years > 1 && years <= 2),
    "why-the-banks-figure-differs": terms.opened,
    "apy-vs-interest-rate": terms.kind === "rate",
    "cds-vs-savings-vs-treasury-bills": years <= 1,
    "cd-maturity-and-renewal": years <= 1,
    "early-withdrawal-penalties": years > 1,
    "cd-ladders": years > 2,
  };
  return Object.entries(fitting)
    .flatMap(([slug, fits]) => (fits ? slug : []))
    .slice(0, MOST_GUIDES);
}
