import { CENT, Decimal, sum, ZERO } from "../decimal";
import type { WorkCredits, WorkedCredit } from "./credits";
import type { Credit, Method, Statement } from "./statement";

/** A line this close nearly fits. */
const NEAR = CENT.times(2);

/** One method held against the lines. */
export interface Fit {
  method: Method;
  worked: WorkedCredit[];
  /** The lines that it does not give to the cent, and those that it does not nearly give. */
  missed: number[];
  far: number[];
  distance: Decimal;
  /** It fits only if a fraction of a cent was carried in from before the first line. */
  carriedIn?: boolean;
}

function measure(method: Method, worked: WorkedCredit[], credits: readonly Credit[]): Fit {
  const gaps = worked.map(({ expected }, index) => expected.minus(credits[index]?.paid ?? 0).abs());
  const beyond = (limit: Decimal): number[] =>
    gaps.flatMap((gap, index) => (gap.gt(limit) ? index : []));
  return { method, worked, missed: beyond(ZERO), far: beyond(NEAR), distance: sum(gaps) };
}

/** A bank that carries cents had some fraction in hand at the start, which no statement shows. */
function fitsWithCarry({ worked }: Fit, credits: readonly Credit[]): boolean {
  let total = ZERO;
  const residuals = worked.map(({ accrued }, index) =>
    (total = total.plus(credits[index]?.paid ?? 0)).minus(accrued),
  );
  return Decimal.max(ZERO, ...residuals)
    .minus(Decimal.min(ZERO, ...residuals))
    .lt(CENT);
}

export function fitOf(
  method: Method,
  { balance, credits }: Statement,
  work: WorkCredits,
  end?: number,
): Fit {
  const fit = measure(method, work(method, balance, 0, end), credits);
  if (
    fit.missed.length > 0 &&
    fit.far.length === 0 &&
    method.cents === "carried" &&
    fitsWithCarry(fit, credits)
  ) {
    const worked = fit.worked.map((credit, index) => ({
      ...credit,
      expected: credits[index]?.paid ?? ZERO,
    }));
    return {
      ...measure({ ...method, weight: method.weight + 1 }, worked, credits),
      carriedIn: true,
    };
  }
  // If a wrong credit really was posted, the lines after it were earned on a wrong balance.
  const [wrong = 0] = fit.far;
  const odd = fit.worked[wrong];
  if (
    method.paidOut ||
    !odd ||
    fit.far.length === 0 ||
    fit.missed.length < 2 ||
    fit.missed[0] !== wrong
  )
    return fit;
  const rest = work(method, odd.balance.plus(credits[wrong]?.paid ?? 0), wrong + 1, end);
  const onward = measure(method, [...fit.worked.slice(0, wrong + 1), ...rest], credits);
  return onward.missed.length === 1 ? onward : fit;
}

/** Those that give all lines, then nearly all, then all but one; and within each, the plainest. */
export function byFit(a: Fit, b: Fit): number {
  const tier = ({ missed, far, worked }: Fit): number => {
    if (far.length === 0) return Math.min(missed.length, 1);
    return far.length === 1 && worked.length > 2 ? 1 + Math.min(missed.length, 2) : 4;
  };
  const closer = tier(a) === 2 ? 0 : a.distance.comparedTo(b.distance);
  return tier(a) - tier(b) || closer || a.method.weight - b.method.weight;
}
