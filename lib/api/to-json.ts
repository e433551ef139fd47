import { formulaGap, type Result } from "../cd/calculate";
import type { ComparisonResult } from "../cd/market/compare";
import type { Decimal } from "../cd/decimal";
import { monthlyExits, type WithdrawalResult } from "../cd/leaving/early-withdrawal";
import type { GoalResult } from "../cd/planning/goal";
import type { LadderResult } from "../cd/planning/ladder";
import type { MatchResult } from "../cd/match/match";
import { calendarYears, periodRows, yearRows, type Row } from "../cd/rows";
import { writeDuration } from "../query/durations";
import { causeClause } from "../tools/match/words";
import { scenarioTool } from "../tools/scenario/tool";
import { queryOf } from "../tools/tool";
import type { Reply } from "./replies";

/** The named figures, each with two decimals. */
function fixed<Key extends string>(
  from: Record<NoInfer<Key>, Decimal>,
  ...keys: Key[]
): Record<Key, string> {
  return Object.fromEntries(keys.map((key) => [key, from[key].toFixed(2)])) as Record<Key, string>;
}

export function cdJson(result: Result): Reply<"cd"> {
  const { terms, calendar } = result;
  const amounts = (row: Row): Omit<Reply<"cd">["years"][number], "year"> => ({
    ...fixed(row, "start", "interest"),
    ...(terms.payout && fixed(row, "paidOut")),
    ...fixed(row, "end"),
  });
  return {
    ...fixed(terms, "deposit"),
    ...fixed(result, "interest", "finalBalance"),
    rate: result.rate.toFixed(),
    ...fixed(result, "apy"),
    method: calendar ? "calendar" : "formula",
    ...calendar,
    formulaInterest: formulaGap(result)?.formulaInterest.toFixed(2),
    income: result.income?.average.toFixed(2),
    ...fixed(result, "tax", "afterTaxInterest", "realValue"),
    years: yearRows(result).map((row) => ({ year: row.year, ...amounts(row) })),
    schedule: periodRows(result).map((row) => ({
      month: row.month,
      date: row.date,
      days: row.days,
      ...amounts(row),
    })),
    calendarYears:
      calendar &&
      calendarYears(result).map((total) => ({ year: total.year, ...fixed(total, "interest") })),
  };
}

export function matchJson(result: MatchResult): Reply<"match"> {
  return {
    ...fixed(result.question, "paid"),
    ...fixed(result, "expected"),
    verdict: result.verdict,
    mayBeChance: result.mayBeChance,
    matches: result.matches.map((match) => ({
      query: queryOf(scenarioTool, match.terms),
      ...fixed(match, "interest", "difference"),
      standInDate: match.standInDate,
      causes: match.causes.map((cause) => ({
        kind: cause.kind,
        description: causeClause(cause, match),
        ...fixed(cause, "amount"),
      })),
    })),
  };
}

export function earlyWithdrawalJson(result: WithdrawalResult): Reply<"early-withdrawal"> {
  const { move } = result;
  return {
    ...fixed(
      result,
      "balance",
      "paidOut",
      "interest",
      "penalty",
      "proceeds",
      "principalLost",
      "keepValue",
    ),
    realizedApy: result.realizedApy?.toFixed(2) ?? null,
    breakEvenApy: result.breakEvenApy?.toFixed(2) ?? null,
    switchValue: move?.value.toFixed(2),
    gain: move?.gain.toFixed(2),
    breakEvenRenewalApy: move?.breakEvenRenewalApy?.toFixed(2),
    months: monthlyExits(result.withdrawal).map((exit) => ({
      month: exit.month,
      ...fixed(exit, "penalty", "proceeds"),
      realizedApy: exit.realizedApy?.toFixed(2) ?? null,
    })),
  };
}

export function goalJson({ goal, status, result }: GoalResult): Reply<"goal"> {
  const { terms } = result;
  return {
    query: status === "outOfReach" ? null : queryOf(scenarioTool, terms),
    status,
    ...fixed(goal, "target"),
    ...fixed(terms, "deposit"),
    rate: result.rate.toFixed(),
    apy: goal.solve === "apy" ? terms.percent.toFixed() : result.apy.toFixed(2),
    term: writeDuration(terms.term),
    ...fixed(result, "finalBalance"),
  };
}

export function ladderJson(result: LadderResult): Reply<"ladder"> {
  const { ladder, atHorizon } = result;
  return {
    ...fixed(ladder, "deposit"),
    ...fixed(result, "interest", "total", "blendedApy"),
    rungs: result.rungs.map((rung) => ({
      term: writeDuration(rung.term),
      apy: rung.apy.toFixed(),
      ...fixed(rung, "deposit", "interest", "finalBalance"),
      horizonValue: rung.horizonValue?.toFixed(2),
    })),
    atHorizon: ladder.rollover &&
      atHorizon && {
        horizon: writeDuration(ladder.rollover.horizon),
        ...fixed(atHorizon, "ladder", "longCd", "shortCd"),
      },
  };
}

export function compareJson({ comparison, ranking }: ComparisonResult): Reply<"compare"> {
  return {
    ...fixed(comparison, "deposit"),
    horizon: writeDuration(comparison.horizon),
    offers: ranking.map((row) => ({
      rank: row.rank,
      name: row.offer.name,
      type: row.offer.type,
      laterApy: row.reinvestedAt?.toFixed(),
      price: row.bill?.price.toFixed(6),
      investmentRate: row.bill?.investmentRate.toFixed(3),
      ...fixed(
        row,
        "apy",
        "interest",
        "tax",
        "afterTaxInterest",
        "afterTaxValue",
        "behindBest",
        "equivalentApy",
      ),
    })),
  };
}
