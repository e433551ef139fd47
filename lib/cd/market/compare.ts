import type { Decimal } from "../decimal";
import { ticksIn } from "../duration";
import { INSURANCE_LIMIT } from "../terms";
import { isTreasury, runBrokered, runOffer, termOf, type Offer } from "./offer";
import {
  byValue,
  equivalentApyOf,
  laterApyToTie,
  outcomeOf,
  type Comparison,
  type Outcome,
} from "./outcome";
import { taxDoubtIn, type TaxDoubt } from "./tax-doubt";
import { verdictOn, type Contender, type Verdict } from "./verdict";

export const FEWEST_OFFERS = 2;
export const MOST_OFFERS = 5;

/** A callable offer has the figures of the worse of its two endings, so it ranks first only if it wins in both. */
export interface OfferResult extends Contender {
  /** Offers that tie share a rank. */
  rank: number;
  behindBest: Decimal;
  equivalentApy: Decimal;
  /** The later APY at which it ties with the best of the others. */
  breakEvenLaterApy?: Decimal;
}

export interface ComparisonResult {
  comparison: Comparison;
  /** Best first. */
  ranking: OfferResult[];
  verdict: Verdict;
  taxDoubt?: TaxDoubt;
  /** In any offer but a Treasury, which is backed whole. */
  overInsuranceLimit: boolean;
}

function weighOffer(offer: Offer, comparison: Comparison): Contender {
  const { deposit, horizon, issued } = comparison;
  const own = termOf(offer);
  const term = own && ticksIn(own) <= ticksIn(horizon) ? own : horizon;
  const held = outcomeOf(offer, runOffer(offer, term, deposit, issued), comparison);
  if (!offer.callable) return held;
  const called = outcomeOf(offer, runBrokered(offer, term, offer.callable, deposit), comparison);
  return { ...(byValue(held, called) > 0 ? held : called), endings: { held, called } };
}

export function compareOffers(comparison: Comparison): ComparisonResult {
  const weighed = comparison.offers.map((offer) => weighOffer(offer, comparison)).sort(byValue);
  const ranking = weighed.map((entry) => {
    const rival: Outcome = weighed.find((other) => other !== entry) ?? entry;
    return {
      ...entry,
      rank: weighed.findIndex((other) => byValue(other, entry) === 0) + 1,
      behindBest: (weighed[0] ?? entry).afterTaxValue.minus(entry.afterTaxValue),
      equivalentApy: equivalentApyOf(entry, comparison),
      breakEvenLaterApy: laterApyToTie(entry.endings?.called ?? entry, rival, comparison),
    };
  });
  const verdict = verdictOn(weighed, comparison);
  return {
    comparison,
    ranking,
    verdict,
    taxDoubt: taxDoubtIn(weighed, verdict, comparison),
    overInsuranceLimit: ranking.some(
      ({ offer, interest }) =>
        !isTreasury(offer) && comparison.deposit.plus(interest).gt(INSURANCE_LIMIT),
    ),
  };
}
