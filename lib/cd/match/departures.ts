/**
 * The ways a bank's method can depart from what the saver stated, each weighted by how unusual
 * it is. The weights are a judgement, drawn from cases that savers have reported.
 */
export const WEIGHTS = {
  realDays: 1,
  formula: 1,
  rounding: 1,
  periods: 1,
  percentKind: 2,
  roundedRate: 2,
  compounding: 2,
  thirtyDayMonths: 2,
  plainYears: 2,
  basis: 2,
  payout: 2,
  moved: 3,
} as const;

export type DepartureKind = keyof typeof WEIGHTS;

/** With enough departures any figure can be hit, so heavier methods are never tried. */
export const MOST_WEIGHT = 5;

/** A near miss is worth reporting only for a method this ordinary. */
export const NEAR_MISS_WEIGHT = 4;

export function weightOf(departures: readonly DepartureKind[]): number {
  return departures.reduce((total, kind) => total + WEIGHTS[kind], 0);
}
