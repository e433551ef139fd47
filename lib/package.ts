// What `cd-calculator/cd` exports. A name listed here is released, and keeps working.

import type { Terms } from "./cd/terms";
import type { FieldError } from "./query/reader";
import { parseLink } from "./tools/links";
import { scenarioTool } from "./tools/scenario/tool";
import { queryOf } from "./tools/tool";

export { calculate, formulaGap, type Result } from "./cd/calculate";
export { compareOffers, type ComparisonResult } from "./cd/market/compare";
export type { Offer } from "./cd/market/offer";
export type { Comparison } from "./cd/market/outcome";
export { Decimal } from "./cd/decimal";
export { days, months, type Duration } from "./cd/duration";
export { weighLeaving, type LeavingResult } from "./cd/leaving/early-withdrawal";
export type { Leaving } from "./cd/leaving/leaving";
export { withdrawEarly, type Withdrawal, type WithdrawalResult } from "./cd/leaving/withdrawal";
export { priceBrokered, type BrokeredResult, type Trade } from "./cd/market/brokered";
export { reachGoal, type Goal, type GoalResult } from "./cd/planning/goal";
export { buildLadder, type Ladder, type LadderResult } from "./cd/planning/ladder";
export { weighMaturing, type Maturing, type MaturingResult } from "./cd/planning/maturing";
export { matchPayment, type MatchResult, type Question } from "./cd/match/match";
export { calendarYears, periodRows, yearRows, type Row } from "./cd/rows";
export { taxYears } from "./cd/tax/years";
export { checkStatement, type StatementResult } from "./cd/statement/check";
export type { Statement } from "./cd/statement/statement";
export { DEFAULT_TERMS, type Terms } from "./cd/terms";
export type { FieldError };

export type ParsedScenario =
  { terms: Terms; errors: [] } | { terms?: undefined; errors: FieldError[] };

/** Reads a scenario from a query, or from the same parameters as an object, just as the site does. */
export function parseScenario(parameters: string | Record<string, string>): ParsedScenario {
  const { input, errors } = parseLink(scenarioTool, new URLSearchParams(parameters));
  return input ? { terms: input, errors: [] } : { errors };
}

export function canonicalQuery(terms: Terms): string {
  return queryOf(scenarioTool, terms);
}
