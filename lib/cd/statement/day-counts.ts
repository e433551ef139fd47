import { isMonthEnd, type DayNumber } from "../dates";
import type { Method } from "./statement";

// Which days a statement's lines hold. `days` are the starting date and each credit's.

export type DayCount = Pick<Method, "counting" | "endsAtMaturity">;

const DAY_COUNTS = {
  /** A period stops the day before its date, as on anniversaries. */
  before: { counting: "before", endsAtMaturity: false },
  /** It includes its date, as at a month's end. */
  through: { counting: "through", endsAtMaturity: false },
  /** The same, from an opening day, which earns too. */
  fromOpening: { counting: "bothEnds", endsAtMaturity: false },
  /** The last line is at maturity, whose own day earns nothing. */
  toMaturity: { counting: "through", endsAtMaturity: true },
  wholeTerm: { counting: "bothEnds", endsAtMaturity: true },
} as const satisfies Record<string, DayCount>;

/** Those that these dates allow, each with how unusual it is. */
export function dayCountsFor(
  days: readonly DayNumber[],
  hasMoves: boolean,
): (DayCount & { weight: number })[] {
  const { before, through, fromOpening, toMaturity, wholeTerm } = DAY_COUNTS;
  const [previous = NaN, last = NaN] = days.slice(-2);
  // Money that moves tells these two apart, and then the dates say which is likelier.
  const unlikely = hasMoves && (days.slice(1).every(isMonthEnd) ? before : through);
  const running = [
    ...[before, through].map((count) => ({ ...count, weight: count === unlikely ? 1 : 0 })),
    { ...fromOpening, weight: 1 },
  ];
  if (!isMonthEnd(previous)) return running;
  // Among months' ends, another date is a sign of maturity, and one more month's end is not.
  const weight = isMonthEnd(last) || days.length < 3 ? 1 : 0;
  return [...running, { ...toMaturity, weight }, { ...wholeTerm, weight: weight + 1 }];
}

/** But for the divisor of a year's first day, and money that moves, a period that is only moved a day earns the same. */
export function onlyShifts({ counting, endsAtMaturity }: DayCount): boolean {
  return counting === "through" && !endsAtMaturity;
}

/** The first day that each line counts, and after them the first that the last line does not. */
export function boundariesOf(
  { counting, endsAtMaturity }: DayCount,
  days: readonly DayNumber[],
): DayNumber[] {
  return days.map((day, index) => {
    const isOpening = index === 0 && counting === "bothEnds";
    const isMaturity = index === days.length - 1 && endsAtMaturity;
    return counting === "before" || isOpening || isMaturity ? day : day + 1;
  });
}

/** The same days as a CD of the calculator's, whose calendar periods always include their dates. */
export function stretchOf(
  count: DayCount,
  days: readonly DayNumber[],
): { start: DayNumber; end: DayNumber; byCalendar: boolean } {
  const byCalendar = days.slice(1, count.endsAtMaturity ? -1 : undefined).every(isMonthEnd);
  const plain = byCalendar ? DAY_COUNTS.through : DAY_COUNTS.before;
  const isPlain = count.counting === "before" || onlyShifts(count);
  const boundaries = boundariesOf(isPlain ? plain : count, days);
  return { start: boundaries[0] ?? NaN, end: boundaries.at(-1) ?? NaN, byCalendar };
}
