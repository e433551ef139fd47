import { CENT, Decimal, toCents, ZERO } from "./decimal";

/** The plain answer to "is my interest right?". A grade says how sure the method is; this says whether the money is. */
export const ANSWERS = ["exact", "near", "less", "more"] as const;

export interface Finding {
  answer: (typeof ANSWERS)[number];
  /** How far the bank is from the nearest figure that was expected, without a sign. */
  gap: Decimal;
  /** For one payment that was not met exactly: what the usual methods give. */
  usual?: { lowest: Decimal; highest: Decimal };
  /** It lies among the usual figures but is close to none, or only its total is close. Either way they cannot vouch for it. */
  isLoose?: boolean;
}

export const EXACT: Finding = { answer: "exact", gap: ZERO };

/** A percent is printed to two decimals, so the true one can be this far from it. */
const UNPRINTED_POINTS = new Decimal("0.005");

/** Five cents, and the interest on the part of a percent that is not printed. */
export function leewayOf(expected: Decimal, percent: Decimal): Decimal {
  const unprinted = percent.isZero() ? ZERO : expected.times(UNPRINTED_POINTS).div(percent);
  return CENT.times(5).plus(toCents(unprinted));
}

/** `difference` is what was paid less what was expected. */
export function findingOf(difference: Decimal, leeway: Decimal): Finding {
  const gap = difference.abs();
  return { answer: gap.lte(leeway) ? "near" : difference.lt(0) ? "less" : "more", gap };
}

/** One payment against all that usual methods give. Anything among them is near enough. */
export function findingAmong(
  paid: Decimal,
  figures: readonly Decimal[],
  percent: Decimal,
): Finding {
  const usual = { lowest: Decimal.min(...figures), highest: Decimal.max(...figures) };
  const gap = Decimal.min(...figures.map((figure) => figure.minus(paid).abs()));
  if (gap.isZero()) return EXACT;
  if (paid.gt(usual.lowest) && paid.lt(usual.highest))
    return { answer: "near", gap, usual, isLoose: gap.gt(leewayOf(paid, percent)) };
  const end = paid.lt(usual.lowest) ? usual.lowest : usual.highest;
  return { ...findingOf(paid.minus(end), leewayOf(end, percent)), usual };
}
