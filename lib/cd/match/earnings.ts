import { fromPercent, round, toPercent, type Decimal } from "../decimal";
import { TICKS_PER_YEAR } from "../duration";
import { nominalRate, rateGrowth } from "../rates";
import { COMPOUNDINGS, LIMITS, PAYOUTS, type Terms } from "../terms";
import type { DepartureKind } from "./departures";

/** One way to read the percent, compound it and pay it: all of a method but its timing. */
export interface Earning {
  terms: Terms;
  departures: DepartureKind[];
}

/** The other kind of percent, to the two decimals that a bank would print. */
function converted(terms: Terms): Terms {
  const convert = (percent: Decimal): Decimal => {
    const other =
      terms.kind === "apy"
        ? nominalRate(terms, percent)
        : rateGrowth(fromPercent(percent), terms.compounding, TICKS_PER_YEAR).minus(1);
    return round(toPercent(other), 2);
  };
  return {
    ...swapped(terms),
    percent: convert(terms.percent),
    steps: terms.steps.map((step) => ({ ...step, percent: convert(step.percent) })),
  };
}

function swapped(terms: Terms): Terms {
  return { ...terms, kind: terms.kind === "rate" ? "apy" : "rate" };
}

export function earningsFor(stated: Terms, compoundingKnown: boolean): Earning[] {
  const compoundings = new Set([stated.compounding, ...COMPOUNDINGS]);
  const payouts = new Set([stated.payout, undefined, ...PAYOUTS]);
  return [...compoundings].flatMap((compounding) => {
    const terms = { ...stated, compounding };
    const readings: Earning[] = [
      { terms, departures: [] },
      { terms: swapped(terms), departures: ["percentKind"] },
      { terms: converted(terms), departures: ["roundedRate"] },
    ];
    return readings
      .filter(({ terms }) =>
        [terms, ...terms.steps].every(({ percent }) => percent.lte(LIMITS.percent)),
      )
      .flatMap((reading) =>
        [...payouts].map((payout) => {
          const departures = [...reading.departures];
          if (compoundingKnown && compounding !== stated.compounding)
            departures.push("compounding");
          if (payout !== stated.payout) departures.push("payout");
          return { terms: { ...reading.terms, payout }, departures };
        }),
      );
  });
}
