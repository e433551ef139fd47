import { Decimal } from "../decimal";
import { ticksIn, type Duration } from "../duration";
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
  breakEvenIfCalled?: Decimal;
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

/** After a call the money goes to the best rate among the other offers. Its own APY would repeat what its price did once. */
function weighOffers(comparison: Comparison): Contender[] {
  const { deposit, horizon, issued, offers } = comparison;
  const termIn = (offer: Offer): Duration => {
    const own = termOf(offer);
    return own && ticksIn(own) <= ticksIn(horizon) ? own : horizon;
  };
  const allHeld = offers.map((offer) =>
    outcomeOf(offer, runOffer(offer, termIn(offer), deposit, issued), comparison),
  );
  const withEndings = (held: Outcome): Contender => {
    const { offer } = held;
    if (!offer.callable) return held;
    const elsewhere = Decimal.max(
      0,
      ...allHeld.flatMap((other) => (other === held ? [] : other.apy)),
    );
    const run = runBrokered(offer, termIn(offer), offer.callable, deposit);
    const called = outcomeOf(offer, run, comparison, offer.laterApy ?? elsewhere);
    return { ...(byValue(held, called) > 0 ? held : called), endings: { held, called } };
  };
  return allHeld.map(withEndings).sort(byValue);
}

export function compareOffers(comparison: Comparison): ComparisonResult {
  const weighed = weighOffers(comparison);
  const ranking = weighed.map((entry) => {
    const rival: Outcome = weighed.find((other) => other !== entry) ?? entry;
    return {
      ...entry,
      rank: weighed.findIndex((other) => byValue(other, entry) === 0) + 1,
      behindBest: (weighed[0] ?? entry).afterTaxValue.minus(entry.afterTaxValue),
      equivalentApy: equivalentApyOf(entry, comparison),
      breakEvenLaterApy: laterApyToTie(entry.endings?.held ?? entry, rival, comparison),
      breakEvenIfCalled: entry.endings && laterApyToTie(entry.endings.called, rival, comparison),
    };
  });
  const verdict = verdictOn(weighed, comparison);
  return {
    comparison,
    ranking,
    verdict,
    taxDoubt: taxDoubtIn(verdict, comparison, (other) => verdictOn(weighOffers(other), other)),
    overInsuranceLimit: ranking.some(
      ({ offer, interest }) =>
        !isTreasury(offer) && comparison.deposit.plus(interest).gt(INSURANCE_LIMIT),
    ),
  };
}
