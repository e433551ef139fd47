import type { Result } from "./calculate";
import { compoundsEveryDay } from "./calendar-method";
import { fromPercent, type Decimal } from "./decimal";
import { TICKS_PER_DAY, TICKS_PER_MONTH, TICKS_PER_YEAR } from "./duration";
import type { Accrual, Entry } from "./entry";
import { compoundingWithin, ticksBetweenPayouts } from "./formula-method";
import { nominalRate, spansOf } from "./rates";
import { interestAt } from "./schedule";
import { PERIODS_PER_YEAR, type Compounding } from "./terms";

export type Operator = "+" | "-" | "*" | "/" | "^";

/** A letter, a number or an operation. The letter e is the base of natural logarithms. */
export type Expression = string | number | Decimal | { operator: Operator; operands: Expression[] };

/** The arithmetic that a result came from, in letters and in the saver's own numbers. */
export interface Working {
  /** What it gives: the final balance, or the interest in the first row of the schedule. */
  gives: "balance" | "firstInterest";
  general: Expression;
  worked: Expression;
  value: Decimal;
}

/** A longer product is no help to a reader, who is shown the first row instead. */
const MOST_FACTORS = 14;

const operation =
  (operator: Operator) =>
  (...operands: Expression[]): Expression =>
    operands.length === 1 && operands[0] !== undefined ? operands[0] : { operator, operands };
const plus = operation("+");
const minus = operation("-");
const times = operation("*");
const over = operation("/");
const power = operation("^");

function years(ticks: number): Expression {
  if (ticks % TICKS_PER_YEAR === 0) return ticks / TICKS_PER_YEAR;
  if (ticks % TICKS_PER_MONTH === 0) return over(ticks / TICKS_PER_MONTH, 12);
  return ticks % TICKS_PER_DAY === 0
    ? over(ticks / TICKS_PER_DAY, 365)
    : over(ticks, TICKS_PER_YEAR);
}

/** The factors of a growth over spans of [rate, time]. `n` is a letter to stand for the periods. */
function factors(
  compounding: Compounding | "apy",
  spans: [Expression, Expression][],
  n?: string,
): Expression[] {
  if (compounding === "none") return [plus(1, ...spans.map((span) => times(...span)))];
  return spans.map(([rate, time]) => {
    if (compounding === "apy") return power(plus(1, rate), time);
    if (compounding === "continuously") return power("e", times(rate, time));
    const periods = n ?? PERIODS_PER_YEAR[compounding];
    return power(plus(1, over(rate, periods)), times(periods, time));
  });
}

function interestOn(principal: Expression, growth: Expression[]): Expression {
  const [only, ...others] = growth;
  const isSum = typeof only === "object" && "operator" in only && only.operator === "+";
  // P((1 + x) − 1) is Px.
  if (isSum && others.length === 0) return times(principal, plus(...only.operands.slice(1)));
  return times(principal, minus(times(...growth), 1));
}

/** Equal things in order of first appearance, each with the sum of its weights. */
function tally<Item>(
  items: readonly Item[],
  key: (item: Item) => string,
  weight: (item: Item) => number,
): [Item, number][] {
  const totals = new Map<string, [Item, number]>();
  for (const item of items)
    totals.set(key(item), [item, (totals.get(key(item))?.[1] ?? 0) + weight(item)]);
  return [...totals.values()];
}

function calendarFactors(entries: readonly Entry[], daily: boolean): Expression[] {
  const keyOf = ({ rate, divisor }: Accrual): string => `${rate}/${divisor}`;
  const merge = (accruals: Accrual[]): [Accrual, number][] =>
    tally(accruals, keyOf, (run) => run.days);
  if (daily) {
    const runs = merge(entries.flatMap((entry) => entry.accruals ?? []));
    return runs.map(([{ rate, divisor }, days]) => power(plus(1, over(rate, divisor)), days));
  }
  const credits: [Accrual, number][][] = [];
  let pending: Accrual[] = [];
  for (const entry of entries) {
    pending.push(...(entry.accruals ?? []));
    if (!entry.posted) continue;
    credits.push(merge(pending));
    pending = [];
  }
  const alike = tally(
    credits,
    (runs) => runs.map(([run, days]) => `${keyOf(run)}×${days}`).join(),
    () => 1,
  );
  return alike.map(([runs, count]) => {
    const growth = plus(1, ...runs.map(([run, days]) => times(run.rate, over(days, run.divisor))));
    return count === 1 ? growth : power(growth, count);
  });
}

interface Growth {
  general: Expression[];
  worked: Expression[];
  /** Set when the factors cover only the schedule's first row, which ends here. */
  firstRow?: Entry;
}

function calendarGrowth({ terms, schedule: { entries } }: Result): Growth {
  const daily = compoundsEveryDay(terms.compounding);
  const general = [
    daily ? power(plus(1, over("r", "B")), "d") : plus(1, times("r", over("d", "B"))),
  ];
  const oneFormula = !terms.payout && terms.rounding === "end";
  const whole = oneFormula ? calendarFactors(entries, daily) : [];
  if (oneFormula && whole.length <= MOST_FACTORS) return { general, worked: whole };
  const first = entries.slice(0, entries.findIndex((entry) => entry.posted) + 1);
  return { general, worked: calendarFactors(first, daily), firstRow: first.at(-1) };
}

function formulaGrowth({ terms, schedule }: Result): Growth {
  if (terms.payout) {
    const ticks = Math.min(ticksBetweenPayouts(terms.payout), schedule.end.ticks);
    const compounding = compoundingWithin(terms.compounding, ticks);
    return {
      general: factors(compounding, [["r", "t"]], "n"),
      worked: factors(compounding, [[nominalRate(terms, terms.percent), years(ticks)]]),
      firstRow: schedule.entries[0],
    };
  }
  const compounding = terms.kind === "apy" ? "apy" : terms.compounding;
  return {
    general: factors(compounding, [[terms.kind === "apy" ? "APY" : "r", "t"]], "n"),
    worked: factors(
      compounding,
      spansOf(terms).map(({ percent, from, to }) => [fromPercent(percent), years(to - from)]),
    ),
  };
}

export function workingOf(result: Result): Working {
  const { deposit, opened } = result.terms;
  const { general, worked, firstRow } = opened ? calendarGrowth(result) : formulaGrowth(result);
  if (firstRow) {
    const value = interestAt(firstRow, deposit);
    return {
      gives: "firstInterest",
      general: interestOn("P", general),
      worked: interestOn(deposit, worked),
      value,
    };
  }
  return {
    gives: "balance",
    general: times("P", ...general),
    worked: times(deposit, ...worked),
    value: result.finalBalance,
  };
}
