import { ZERO, type Decimal } from "../decimal";
import { TICKS_PER_DAY, ticksIn } from "../duration";
import { byValue, laterApyToTie, outcomeOf, type Comparison, type Outcome } from "./outcome";

// A ranking rests on guesses: a renewal rate, a call. A verdict says which of them decides it.

export interface Contender extends Outcome {
  endings?: { held: Outcome; called: Outcome };
}

/** The rate of renewal at which one outcome ties with another. */
export interface Hinge {
  renewed: Outcome;
  against: Outcome;
  apy: Decimal;
}

export type Verdict =
  /** With a `hinge`, only while a rate that was given or assumed holds. */
  | { kind: "winner"; best: Contender; next: Contender; hinge?: Hinge }
  /** The offer that needs no renewal wins, unless another renews above a rate. */
  | { kind: "renewal"; hinge: Hinge }
  /** A callable offer wins in one ending and loses in the other. */
  | { kind: "call"; endings: { held: Outcome; called: Outcome }; against: Outcome };

/** A bill's weeks fall this far short of its months, and nobody renews for that. */
const SAME_END = 7 * TICKS_PER_DAY;

export function endsEarly({ run }: Outcome, { horizon }: Comparison): boolean {
  return ticksIn(horizon) - run.ticks > SAME_END;
}

function hingeOf(renewed: Outcome, against: Outcome, comparison: Comparison): Hinge | undefined {
  const apy = endsEarly(renewed, comparison) && laterApyToTie(renewed, against, comparison);
  return apy ? { renewed, against, apy } : undefined;
}

function callVerdict(ranking: readonly Contender[]): Verdict | undefined {
  for (const contender of ranking) {
    const { endings } = contender;
    const against = ranking.find((other) => other !== contender);
    if (endings && against && byValue(endings.held, against) * byValue(endings.called, against) < 0)
      return { kind: "call", endings, against };
  }
  return undefined;
}

function renewalVerdict(
  ranking: readonly Contender[],
  comparison: Comparison,
): Verdict | undefined {
  const open = ranking.filter(
    (each) => endsEarly(each, comparison) && !each.offer.laterApy && !each.endings,
  );
  const sure = ranking.find((each) => !open.includes(each));
  if (!sure || endsEarly(sure.endings?.called ?? sure, comparison)) return undefined;
  const winsUnrenewed = ({ offer, run }: Outcome): boolean =>
    byValue(outcomeOf(offer, run, comparison, ZERO), sure) < 0;
  const [hinge] = open
    .flatMap((each) => hingeOf(each, sure, comparison) ?? [])
    .sort((a, b) => a.apy.comparedTo(b.apy));
  return hinge && !open.some(winsUnrenewed) ? { kind: "renewal", hinge } : undefined;
}

/** `ranking` is best first. */
export function verdictOn(ranking: readonly Contender[], comparison: Comparison): Verdict {
  const [best, next = best] = ranking;
  if (!best || !next) throw new RangeError("There is no offer to compare");
  return (
    callVerdict(ranking) ??
    renewalVerdict(ranking, comparison) ?? {
      kind: "winner",
      best,
      next,
      hinge:
        hingeOf(best.endings?.called ?? best, next, comparison) ??
        (next.endings ? undefined : hingeOf(next, best, comparison)),
    }
  );
}

export interface Lead {
  laterApy: Decimal;
  /** After tax, of the renewed outcome over the other. */
  lead: Decimal;
}

const POINTS_EACH_SIDE = 2;
const STEPS_A_POINT = 4;

/** At each quarter point, for about two points on each side of the hinge. */
export function leadsAround({ renewed, against, apy }: Hinge, comparison: Comparison): Lead[] {
  const lowest = apy.round().minus(POINTS_EACH_SIDE).clamp(0, Infinity);
  return Array.from({ length: 2 * POINTS_EACH_SIDE * STEPS_A_POINT + 1 }, (_, step) => {
    const laterApy = lowest.plus(step / STEPS_A_POINT);
    const { afterTaxValue } = outcomeOf(renewed.offer, renewed.run, comparison, laterApy);
    return { laterApy, lead: afterTaxValue.minus(against.afterTaxValue) };
  });
}
