import { monthsIn } from "../calendar-method";
import { daysInYear, monthOf, yearOf, type DayNumber } from "../dates";
import { fromPercent, round, toPercent } from "../decimal";
import { rateOfApy } from "../rates";
import { PAYOUTS, PERIODS_PER_YEAR, type Basis } from "../terms";
import { dayCountsFor, onlyShifts } from "./day-counts";
import { monthsBetweenPostings } from "./rhythm";
import type { Method, Statement } from "./statement";

type Reading = Pick<Method, "rate" | "reading" | "weight">;

/** Banks print a rate to two decimals, and some work from three or four. */
const ROUNDED_RATES = [
  [2, 1],
  [3, 2],
  [4, 2],
] as const;

/** The percent may also be the other kind than the saver thinks. */
const MISTAKEN_KIND = 3;

function readingsOf({ kind, percent }: Statement, periodsPerYear: number): Reading[] {
  const exact = toPercent(rateOfApy(percent, periodsPerYear));
  const [asRate, asApy] = kind === "rate" ? [0, MISTAKEN_KIND] : [MISTAKEN_KIND, 0];
  return [
    { rate: percent, reading: "rate", weight: asRate },
    { rate: exact, reading: "apy", weight: asApy },
    ...ROUNDED_RATES.map(([places, weight]) => ({
      rate: round(exact, places),
      reading: places,
      weight: asApy + weight,
    })),
  ];
}

function weighted<Key extends keyof Method>(
  key: Key,
  ...options: [Method[Key], number][]
): (Pick<Method, Key> & { weight: number })[] {
  return options.map(([value, weight]) => ({ ...({ [key]: value } as Pick<Method, Key>), weight }));
}

/** Every one of the first with every one of the second, their weights added. */
function cross<A extends { weight: number }, B extends { weight: number }>(
  first: A[],
  second: B[],
): (A & B)[] {
  return first.flatMap((a) => second.map((b) => ({ ...a, ...b, weight: a.weight + b.weight })));
}

/** The ways of accruing, each with the rates that the percent could stand for. */
function accruals(
  statement: Statement,
  days: readonly DayNumber[],
): (Reading & Pick<Method, "accrual" | "basis">)[] {
  const step = monthsBetweenPostings(days);
  const perPosting = readingsOf(statement, 12 / (step ?? 1));
  const touchesLeapYear = days.some((day) => daysInYear(yearOf(day)) === 366);
  const bases = weighted(
    "basis",
    ["365", 0],
    ["360", 2],
    ...(touchesLeapYear ? [["actual", 1] as [Basis, number]] : []),
  );
  return [
    ...cross(cross(weighted("accrual", ["daily", 0]), readingsOf(statement, 365)), bases),
    ...cross(cross(weighted("accrual", ["simple", 0]), perPosting), bases),
    ...(step
      ? cross(
          cross(weighted("accrual", ["twelfths", 1]), perPosting),
          weighted("basis", ["365", 0]),
        )
      : []),
  ];
}

/** What banks do, plainest first. `days` are the starting date and each credit's. */
export function methodsFor(statement: Statement, days: readonly DayNumber[]): Method[] {
  const postings = cross(
    weighted("paidOut", [false, 0], [true, 1]),
    weighted("cents", ["rounded", 0], ["carried", 1], ["cut", 2]),
  );
  return cross(
    cross(accruals(statement, days), dayCountsFor(days, Boolean(statement.moves))),
    postings,
  )
    .filter((method) => method.basis === "actual" || statement.moves || !onlyShifts(method))
    .sort((a, b) => a.weight - b.weight);
}

const RARE = 3;

/** The rest of what the calculator can do. These are tried only when no usual method is exact. */
export function rarerMethodsFor(
  statement: Statement,
  days: readonly DayNumber[],
  usual: readonly Method[],
): Method[] {
  const { kind, percent } = statement;
  const step = monthsBetweenPostings(days) ?? 1;
  const stated = usual.filter(({ reading, accrual }) => reading === kind && accrual !== "twelfths");
  const continuousRate = kind === "apy" ? toPercent(fromPercent(percent).plus(1).ln()) : percent;
  const continuous = stated
    .filter(({ accrual }) => accrual === "daily")
    .map((method): Method => ({ ...method, accrual: "continuously", rate: continuousRate }));
  const otherCompounding = (kind === "apy" ? PAYOUTS : []).flatMap((compounding) => {
    const rate = toPercent(rateOfApy(percent, PERIODS_PER_YEAR[compounding]));
    return stated
      .filter(({ accrual }) => accrual === "simple")
      .map((method) => ({ ...method, compounding, rate }));
  });
  // They keep the calendar's rhythm, or that of the start.
  const payouts = PAYOUTS.filter((every) => monthsIn(every) > step).flatMap((every) =>
    [12, monthOf(days[0] ?? NaN)].map((month) => ({ every, month })),
  );
  const slowerPayouts = payouts.flatMap((payout) =>
    [...stated, ...continuous]
      .filter(({ paidOut }) => paidOut)
      .map((method) => ({ ...method, payout })),
  );
  return [...continuous, ...otherCompounding, ...slowerPayouts].map((method) => ({
    ...method,
    weight: method.weight + RARE,
  }));
}
