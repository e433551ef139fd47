import { CENT, type Decimal } from "../decimal";
import { TICKS_PER_DAY, ticksIn } from "../duration";
import { LIMITS } from "../terms";
import type { Offer } from "./offer";
import { byValue, laterApyToTie, outcomeOf, type Comparison, type Outcome } from "./outcome";

// Whatever ends before the horizon earns a rate that nobody knows. Here that is one rate for all.

/** A bill's weeks fall this far short of its months, and nobody renews for that. */
const SAME_END = 7 * TICKS_PER_DAY;

/** A savings account's rate can change on any day, so all of it is unknown. */
export function isFloating({ type, term }: Offer): boolean {
  return type === "savings" && !term;
}

export function renews({ offer, run }: Outcome, { horizon }: Comparison): boolean {
  return isFloating(offer) || ticksIn(horizon) - run.ticks > SAME_END;
}

export function renewedAt(outcome: Outcome, apy: Decimal, comparison: Comparison): Outcome {
  if (!renews(outcome, comparison)) return outcome;
  const { offer, run } = outcome;
  const atOnce = { ...run, ticks: 0, flows: [{ wait: 0, amount: comparison.deposit }] };
  return outcomeOf(offer, isFloating(offer) ? atOnce : run, comparison, apy);
}

/** The rate of renewal at which one outcome ties with another. */
export interface Hinge {
  renewed: Outcome;
  against: Outcome;
  apy: Decimal;
  /** `against` renews at that rate too. */
  both?: boolean;
}

/** Against an outcome as it stands. */
export function hingeOf(
  renewed: Outcome,
  against: Outcome,
  comparison: Comparison,
): Hinge | undefined {
  const from = isFloating(renewed.offer) ? renewedAt(renewed, CENT, comparison) : renewed;
  const apy = renews(renewed, comparison) && laterApyToTie(from, against, comparison);
  return apy ? { renewed, against, apy } : undefined;
}

/** Where an outcome that is behind at 0% overtakes another, if that renews too. */
export function overtaking(
  renewed: Outcome,
  against: Outcome,
  comparison: Comparison,
): Hinge | undefined {
  if (!renews(against, comparison)) return hingeOf(renewed, against, comparison);
  const leadsAt = (hundredths: number): boolean => {
    const [one, other] = [renewed, against].map((each) =>
      renewedAt(each, CENT.times(hundredths), comparison),
    );
    return one !== undefined && other !== undefined && byValue(one, other) < 0;
  };
  let [behind, ahead] = [0, LIMITS.percent * 100];
  if (!leadsAt(ahead)) return undefined;
  while (ahead - behind > 1) {
    const middle = Math.floor((behind + ahead) / 2);
    if (leadsAt(middle)) ahead = middle;
    else behind = middle;
  }
  return { renewed, against, apy: CENT.times(behind), both: true };
}

export interface Lead {
  laterApy: Decimal;
  /** After tax, of the renewed outcome over the other. */
  lead: Decimal;
}

const POINTS_EACH_SIDE = 2;
const STEPS_A_POINT = 4;

/** At each quarter point, for about two points on each side of the hinge. */
export function leadsAround(
  { renewed, against, apy, both }: Hinge,
  comparison: Comparison,
): Lead[] {
  const lowest = apy.round().minus(POINTS_EACH_SIDE).clamp(0, Infinity);
  return Array.from({ length: 2 * POINTS_EACH_SIDE * STEPS_A_POINT + 1 }, (_, step) => {
    const laterApy = lowest.plus(step / STEPS_A_POINT);
    const other = both ? renewedAt(against, laterApy, comparison) : against;
    return {
      laterApy,
      lead: renewedAt(renewed, laterApy, comparison).afterTaxValue.minus(other.afterTaxValue),
    };
  });
}
