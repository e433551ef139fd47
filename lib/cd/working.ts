import type { Result } from "./calculate";
import { compoundsEveryDay } from "./calendar-method";
import { fromPercent, type Decimal } from "./decimal";
import { TICKS_PER_DAY, TICKS_PER_MONTH, TICKS_PER_YEAR } from "./duration";
import type { Accrual, Entry } from "./entry";
import { compoundingWithin, ticksBetweenPayouts } from "./formula-method";
import { nominalRate, spansOf } from "./rates";
import { interestAt } from "./schedule";
import { PERIODS_PER_YEAR, type Compounding, type Payout } from "./terms";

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

function dailyGrowth(
  compounding: Compounding,
  rate: Expression,
  days: Expression,
  divisor: Expression,
): Expression {
  return compounding === "continuously"
    ? power("e", times(rate, over(days, divisor)))
    : power(plus(1, over(rate, divisor)), days);
}

function calendarFactors(entries: readonly Entry[], compounding: Compounding): Expression[] {
  const keyOf = ({ rate, divisor }: Accrual): string => `${rate}/${divisor}`;
  const merge = (accruals: Accrual[]): [Accrual, number][] =>
    tally(accruals, keyOf, (run) => run.days);
  if (compoundsEveryDay(compounding)) {
    const runs = merge(entries.flatMap((entry) => entry.accruals ?? []));
    return runs.map(([{ rate, divisor }, days]) => dailyGrowth(compounding, rate, days, divisor));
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

function balance(result: Result, general: Expression, worked: Expression): Working {
  return { gives: "balance", general, worked, value: result.finalBalance };
}

function firstInterest(
  { terms, schedule }: Result,
  general: Expression,
  worked: Expression,
): Working {
  const row = schedule.entries.find((entry) => entry.posted) ?? schedule.end;
  return { gives: "firstInterest", general, worked, value: interestAt(row, terms.deposit) };
}

function calendarWorking(result: Result): Working {
  const { deposit, compounding, payout, rounding, addition } = result.terms;
  const { entries } = result.schedule;
  const general = compoundsEveryDay(compounding)
    ? dailyGrowth(compounding, "r", "d", "B")
    : plus(1, times("r", over("d", "B")));
  const whole = !payout && !addition && rounding === "end" && calendarFactors(entries, compounding);
  if (whole && whole.length <= MOST_FACTORS)
    return balance(result, times("P", general), times(deposit, ...whole));

  const first = entries.slice(0, entries.findIndex((entry) => entry.posted) + 1);
  const interestFrom = (amount: Decimal, index: number): Expression =>
    interestOn(amount, calendarFactors(first.slice(index), compounding));
  const onAdditions = first
    .slice(0, -1)
    .flatMap((entry, index) =>
      addition && entry.anniversary ? [interestFrom(addition, index + 1)] : [],
    );
  return firstInterest(
    result,
    interestOn("P", [general]),
    plus(interestFrom(deposit, 0), ...onAdditions),
  );
}

function payoutWorking(result: Result, payout: Payout): Working {
  const { terms, schedule } = result;
  const ticks = Math.min(ticksBetweenPayouts(payout), schedule.end.ticks);
  const compounding = compoundingWithin(terms.compounding, ticks);
  return firstInterest(
    result,
    interestOn("P", factors(compounding, [["r", "t"]], "n")),
    interestOn(
      terms.deposit,
      factors(compounding, [[nominalRate(terms, terms.percent), years(ticks)]]),
    ),
  );
}

/** What a dollar earns in a month. */
function monthlyGain(compounding: Compounding | "apy", rate: Expression, n?: string): Expression {
  return compounding === "monthly"
    ? over(rate, n ?? 12)
    : minus(times(...factors(compounding, [[rate, over(1, 12)]], n)), 1);
}

function formulaWorking(result: Result): Working {
  const { terms, schedule } = result;
  const { deposit, addition, percent } = terms;
  const [compounding, letter] =
    terms.kind === "apy" ? (["apy", "APY"] as const) : [terms.compounding, "r"];
  const general = factors(compounding, [[letter, "t"]], "n");
  const until = (end: number): Expression[] =>
    factors(
      compounding,
      spansOf(terms)
        .filter(({ from }) => from < end)
        .map((span) => [fromPercent(span.percent), years(Math.min(span.to, end) - span.from)]),
    );
  const worked = until(schedule.end.ticks);
  if (!addition) return balance(result, times("P", ...general), times(deposit, ...worked));

  // The additions are an ordinary annuity if they come evenly, at one rate.
  if (terms.steps.length > 0 || !schedule.end.anniversary || percent.isZero())
    return firstInterest(
      result,
      interestOn("P", general),
      interestOn(deposit, until(Math.min(TICKS_PER_MONTH, schedule.end.ticks))),
    );
  const annuity = (
    principal: Expression,
    each: Expression,
    growth: Expression[],
    gain: Expression,
  ): Expression => {
    const additions = over(minus(times(...growth), 1), gain);
    const made = terms.lastAddition === "before" ? minus(additions, 1) : additions;
    return plus(times(principal, ...growth), times(each, made));
  };
  return balance(
    result,
    annuity("P", "C", general, monthlyGain(compounding, letter, "n")),
    annuity(deposit, addition, worked, monthlyGain(compounding, fromPercent(percent))),
  );
}

export function workingOf(result: Result): Working {
  const { opened, payout } = result.terms;
  if (opened) return calendarWorking(result);
  return payout ? payoutWorking(result, payout) : formulaWorking(result);
}
