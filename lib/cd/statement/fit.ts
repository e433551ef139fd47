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
  return afterWrongCredit(fit, credits, work, end) ?? fit;
}

/** If a wrong credit really was posted, the lines after it were earned on a wrong balance. */
function afterWrongCredit(
  { method, worked, missed, far }: Fit,
  credits: readonly Credit[],
  work: WorkCredits,
  end?: number,
): Fit | undefined {
  const [wrong = -1] = far;
  const [odd, posted] = [worked[wrong], credits[wrong]];
  if (method.paidOut || !odd || !posted || missed[0] !== wrong || missed.length < 2)
    return undefined;
  const rest = work(method, odd.balance.plus(posted.paid).plus(odd.moved ?? 0), wrong + 1, end);
  const onward = measure(method, [...worked.slice(0, wrong + 1), ...rest], credits);
  return onward.missed.length === 1 ? onward : undefined;
}

/** From the best to the worst. With "oneFar", one line is far off and others are a cent or two off. */
const CLOSENESS = ["exact", "near", "allButOne", "oneFar", "none"] as const;
export type Closeness = (typeof CLOSENESS)[number];

export function closenessOf({ missed, far, worked }: Fit): Closeness {
  if (far.length === 0) return missed.length === 0 ? "exact" : "near";
  // Of two lines, either could be the odd one.
  if (far.length > 1 || worked.length < 3) return "none";
  return missed.length === 1 ? "allButOne" : "oneFar";
}

/** The closest first, and among equals the plainest. How far off the odd line is says nothing of a method. */
export function byFit(a: Fit, b: Fit): number {
  const rank = (fit: Fit): number => CLOSENESS.indexOf(closenessOf(fit));
  const closer = closenessOf(a) === "allButOne" ? 0 : a.distance.comparedTo(b.distance);
  return rank(a) - rank(b) || closer || a.method.weight - b.method.weight;
}
