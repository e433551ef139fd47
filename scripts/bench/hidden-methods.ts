import fc from "fast-check";
import { addDuration, dayOf, toIsoDate } from "../../lib/cd/dates";
import { CENT, Decimal } from "../../lib/cd/decimal";
import { days, months } from "../../lib/cd/duration";
import type { Question } from "../../lib/cd/match/match";
import { totalInterest } from "../../lib/cd/schedule";
import { DEFAULT_TERMS, type Terms } from "../../lib/cd/terms";

const ordinaryCd = fc.record({
  deposit: fc.constantFrom(1000, 5000, 10_000, 25_000, 50_000, 100_000, 250_000),
  kind: fc.constantFrom("rate", "apy"),
  hundredths: fc.integer({ min: 100, max: 550 }),
  term: fc.constantFrom(3, 6, 9, 12, 13, 18, 24, 36, 48, 60),
  day: fc.integer({ min: dayOf(2019, 1, 1), max: dayOf(2026, 12, 31) }),
  compounding: fc.constantFrom(
    "daily",
    "daily",
    "monthly",
    "quarterly",
    "semiannually",
    "annually",
    "none",
  ),
  rounding: fc.constantFrom("end", "credit"),
  twist: fc.constantFrom("none", "actual", "360", "thirty", "moved", "kind", "payout", "calendar"),
  move: fc.constantFrom(-3, -1, 1, 2, 3, 7),
  centsOff: fc.integer({ min: -1000, max: 1000 }),
});

export interface Puzzle {
  /** The bank counted the stated term, percent and payout, at 1/365 or 1/366. */
  ordinary: boolean;
  /** The figure came from a real method, which the question leaves out. */
  hidden: Question;
  /** The figure is the formula's, moved at random by up to 1%. */
  madeUp: Question;
}

/** Seeded CDs, each paid by the calendar with a random compounding, rounding and one more twist. */
export function puzzles(count: number, dateKnown: boolean): Puzzle[] {
  return fc.sample(ordinaryCd, { seed: 1030, numRuns: count, unbiased: true }).map((cd) => {
    const plain: Terms = {
      ...DEFAULT_TERMS,
      deposit: new Decimal(cd.deposit),
      kind: cd.kind,
      percent: CENT.times(cd.hundredths),
      term: months(cd.term),
    };
    const opened = toIsoDate(cd.day);
    const twists: Record<typeof cd.twist, Partial<Terms>> = {
      none: {},
      actual: { basis: "actual" },
      "360": { basis: "360" },
      thirty: { term: days(cd.term * 30) },
      moved: { term: days(addDuration(cd.day, plain.term) - cd.day + cd.move) },
      kind: { kind: cd.kind === "rate" ? "apy" : "rate" },
      payout: { payout: "monthly" },
      calendar: { periods: "calendar" },
    };
    const bank = {
      ...plain,
      opened,
      compounding: cd.compounding,
      rounding: cd.rounding,
      ...twists[cd.twist],
    };
    const asked = { terms: dateKnown ? { ...plain, opened } : plain, compoundingKnown: false };
    const madeUp = totalInterest(plain)
      .times(100_000 + cd.centsOff)
      .div(100_000)
      .toDecimalPlaces(2);
    const ordinary = ["none", "actual", "calendar"].includes(cd.twist);
    return {
      ordinary,
      hidden: { ...asked, paid: totalInterest(bank) },
      madeUp: { ...asked, paid: madeUp },
    };
  });
}
