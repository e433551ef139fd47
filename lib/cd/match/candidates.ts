import { compoundsEveryDay } from "../calendar-method";
import type { Decimal } from "../decimal";
import { TICKS_PER_DAY, TICKS_PER_MONTH, ticksIn } from "../duration";
import type { Search } from "../search";
import type { Rounding, Terms } from "../terms";
import { MOST_WEIGHT, NEAR_MISS_WEIGHT, weightOf, WEIGHTS, type DepartureKind } from "./departures";
import { earningsFor, type Earning } from "./earnings";
import { COUNTINGS, screener, type Counted } from "./screen";
import { timingsFor, type Timing } from "./timings";

/** A whole method that might give the bank's figure. */
export interface Candidate {
  earning: Earning;
  timing: Timing;
  rounding: Rounding;
  departures: DepartureKind[];
  /** Methods that differ only in their stand-in date share a family, and are numbered within it. */
  family: string;
  sibling: number;
}

export interface Shortlist {
  candidates: Candidate[];
  /** The share of nearby figures that some method of at most this weight would also hit. */
  crowding: (weight: number) => number;
}

/** Crowding is measured over this many days' interest on each side of the figure. */
const NEIGHBOURHOOD_DAYS = 3;

/** More stand-in dates than this add nothing but time. */
const MOST_SIBLINGS = 48;

export function termsOf({ earning, timing, rounding }: Candidate): Terms {
  return {
    ...earning.terms,
    opened: timing.opened,
    term: timing.term,
    basis: timing.basis,
    rounding,
    periods: timing.periods,
    credited:
      timing.opened && compoundsEveryDay(earning.terms.compounding) && !earning.terms.payout
        ? earning.terms.credited
        : undefined,
  };
}

function countedAs({ opened, basis }: Timing): Counted {
  if (!opened) return "formula";
  return basis === "360" ? "calendar360" : "calendar";
}

/** Whether a way of earning only repeats, when counted so, what another already gives. */
function repeats({ terms }: Earning, counted: Counted, stated: Terms): boolean {
  if (terms.compounding === stated.compounding) return false;
  if (counted === "formula")
    return (
      terms.kind === "apy" &&
      !terms.payout &&
      terms.kind === stated.kind &&
      terms.percent === stated.percent
    );
  return terms.compounding === "continuously" && terms.kind === "apy";
}

/** The methods whose estimate comes close enough to `paid` to be worth running. */
export function* candidatesFor(
  stated: Terms,
  compoundingKnown: boolean,
  paid: Decimal,
  nearCents: number,
): Search<Shortlist> {
  const screen = screener(paid);
  const statedDays = ticksIn(stated.term) / TICKS_PER_DAY;
  const monthCount = ticksIn(stated.term) / TICKS_PER_MONTH;
  const weighed = timingsFor(stated).map((timing) => ({
    timing,
    timingWeight: weightOf(timing.departures),
    otherPeriods: timing.departures.includes("periods"),
  }));
  const groups = COUNTINGS.map((counted) => ({
    counted,
    timings: weighed.filter(({ timing }) => countedAs(timing) === counted),
  }));
  const candidates: Candidate[] = [];
  const siblings = new Map<string, number>();
  const lightestAtCent = new Map<number, number>();
  const perCent = screen(stated, "formula")?.perCent ?? Infinity;

  for (const [earningIndex, earning] of earningsFor(stated, compoundingKnown).entries()) {
    yield;
    const { payout, compounding } = earning.terms;
    const earningWeight = weightOf(earning.departures);
    for (const { counted, timings } of groups) {
      const estimate = repeats(earning, counted, stated)
        ? undefined
        : screen(earning.terms, counted);
      if (!estimate) continue;
      const roundsCredits = counted !== "formula" && compounding !== "none" && payout !== "monthly";
      const roundings: Rounding[] = roundsCredits
        ? [...new Set<Rounding>(["end", "credit", stated.rounding])]
        : [counted === "formula" ? "end" : stated.rounding];

      for (const { timing, timingWeight, otherPeriods } of timings) {
        const weight = earningWeight + timingWeight;
        if (weight > MOST_WEIGHT || (otherPeriods && compounding === "none" && !payout)) continue;
        const away = timing.length - estimate.needed;
        if (Math.abs(away) <= NEIGHBOURHOOD_DAYS) {
          // Other periods move the figure a little, and so land on a cent of their own.
          const cent =
            Math.round(away / perCent) +
            (otherPeriods && !compoundsEveryDay(compounding) ? 0.5 : 0);
          lightestAtCent.set(cent, Math.min(weight, lightestAtCent.get(cent) ?? weight));
        }
        const slack =
          estimate.slack +
          (timing.periods ? estimate.stubSlack : 0) +
          estimate.slackPerDay * Math.abs(timing.length - statedDays);

        for (const rounding of roundings) {
          const roundingCents = payout
            ? monthCount / 2
            : rounding === "credit"
              ? Math.sqrt(monthCount)
              : 0;
          const cents = 1 + roundingCents + (weight <= NEAR_MISS_WEIGHT ? nearCents : 0);
          if (Math.abs(away) > slack + cents * estimate.perCent) continue;

          const roundsOtherwise = timing.opened !== undefined && rounding !== stated.rounding;
          if (roundsOtherwise && weight + WEIGHTS.rounding > MOST_WEIGHT) continue;
          const family = `${earningIndex} ${counted} ${rounding} ${timing.basis} ${timing.periods} ${timing.termChange} ${timing.length}`;
          const sibling = siblings.get(family) ?? 0;
          const datesMatter =
            timing.opened && (!compoundsEveryDay(compounding) || payout || rounding === "credit");
          if (sibling >= (datesMatter ? MOST_SIBLINGS : 1)) continue;
          siblings.set(family, sibling + 1);
          const departures = [...earning.departures, ...timing.departures];
          if (roundsOtherwise) departures.push("rounding");
          candidates.push({ earning, timing, rounding, departures, family, sibling });
        }
      }
    }
  }

  const cents = 1 + (2 * NEIGHBOURHOOD_DAYS) / perCent;
  return {
    candidates,
    crowding: (weight) =>
      [...lightestAtCent.values()].filter((lightest) => lightest <= weight).length / cents,
  };
}
