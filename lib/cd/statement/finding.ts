import { durationBetween, toDayNumber } from "../dates";
import { Decimal, sum } from "../decimal";
import { DAYS_A_MONTH } from "../duration";
import { EXACT, findingAmong, findingOf, leewayOf, type Finding } from "../finding";
import { DEFAULT_TERMS, type Terms } from "../terms";
import { usualInterest } from "../usual";
import type { Line, StatementResult } from "./check";
import { wholeMonths } from "./rhythm";
import type { Credit, Statement } from "./statement";

/** One light departure from the plainest method, such as carried cents. */
const ORDINARY_WEIGHT = 1;

/** The stretch up to a credit, as if it were a CD's whole term. */
export function asWholeTerm({ balance, from, kind, percent }: Statement, { date }: Credit): Terms {
  const term = durationBetween(toDayNumber(from), toDayNumber(date));
  return { ...DEFAULT_TERMS, deposit: balance, kind, percent, opened: from, term };
}

type Checked = Omit<StatementResult, "finding">;

/** Judged as a whole term's payment is, so that the two checks agree. */
function findingOfOne({ statement, fit, method }: Checked, line: Line): Finding {
  const ordinary = fit !== "none" && method.weight <= ORDINARY_WEIGHT ? [line.expected] : [];
  const usual = usualInterest(asWholeTerm(statement, line), false);
  return findingAmong(line.paid, [...usual, ...ordinary], statement.percent);
}

export function findingIn(checked: Checked): Finding {
  const { statement, verdict, fit, lines, odd } = checked;
  const [only] = lines.length === 1 && !statement.moves ? lines : [];
  if (verdict === "explained") return EXACT;
  if (only) return findingOfOne(checked, only);
  if (fit === "exact") return EXACT;

  const judged = odd ? [odd] : lines;
  const differences = judged.map(({ difference }) => difference);
  const leeway = leewayOf(sum(judged.map(({ expected }) => expected)), statement.percent);
  const together = findingOf(sum(differences), leeway);
  if (fit !== "near" && together.answer !== "near") return together;
  // Gaps that cancel out are still gaps.
  const gap = Decimal.max(together.gap, ...differences.map((each) => each.abs()));
  return { answer: "near", gap, isLoose: gap.gt(leeway) };
}

const POSTING_MONTHS = [1, 3, 6];

/** Months differ in length, so a period's credit strays this far from its share. */
const CREDIT_SPREAD = 0.12;

/** Any more of the stretch, and too little is left for another credit. */
const LARGEST_SHARE = 0.8;

/** The period, in days, of which a line is the size of one credit. */
function periodPaid({ days, paid, expected }: Line): number | undefined {
  return POSTING_MONTHS.map((months) => months * DAYS_A_MONTH).find((period) => {
    const onePeriod = expected.times(period / days);
    return paid.minus(onePeriod).abs().lt(onePeriod.times(CREDIT_SPREAD));
  });
}

function isWholePeriod({ days }: Line): boolean {
  return POSTING_MONTHS.some(
    (months) => Math.abs(days / (months * DAYS_A_MONTH) - 1) < CREDIT_SPREAD,
  );
}

/** How many days' interest the line is off by. */
export function daysOff({ days, difference, expected }: Line): number {
  return expected.isZero() ? 0 : difference.abs().times(days).div(expected).round().toNumber();
}

/** A line that comes too soon explains a long one beside it: it is the date between them that is wrong. */
export function linesOutOfStep({
  lines,
}: Checked): Pick<StatementResult, "afterGap" | "tooSoon" | "uneven"> {
  const tooSoon = lines.find(
    (line) => !isWholePeriod(line) && line.days / (periodPaid(line) ?? 0) < LARGEST_SHARE,
  );
  if (tooSoon) return { tooSoon };
  // A wrong year leaves a gap where its credit belongs, and a longer one where it lands.
  const worstFirst = lines.toSorted((a, b) => daysOff(b) - daysOff(a));
  const afterGap = worstFirst.find(
    (line) => (periodPaid(line) ?? Infinity) / line.days < LARGEST_SHARE,
  );
  if (afterGap || lines.length === 1) return { afterGap };
  const uneven = worstFirst.find((line) => {
    const end = toDayNumber(line.date);
    return daysOff(line) > 1 && !wholeMonths(end - line.days, end);
  });
  return { uneven };
}
