import fc from "fast-check";
import { mustParse } from "../../tools/links";
import { ENDPOINTS } from "../../tools/list";
import { scenarioTool } from "../../tools/scenario/tool";
import { calculate } from "../calculate";
import { findConflicts } from "../conflicts";
import { toIsoDate } from "../dates";
import { Decimal } from "../decimal";
import { BASES, COMPOUNDINGS, DEFAULT_TERMS, PAYOUTS } from "../terms";

export const SEEDED = { seed: 1030, numRuns: 300 };

export const termsOf = (query) => mustParse(scenarioTool, query);
export const resultOf = (query) => calculate(termsOf(query));

/** What the API sends for a query: the figures, or else the errors. */
export function ask(name, query) {
  const { reply, errors } = ENDPOINTS.find((endpoint) => endpoint.name === name).answer(query);
  return JSON.parse(JSON.stringify(reply ?? { errors }));
}

export const figuresOf = (query) => ask("cd", query);

const scaled = (min, max, by) =>
  fc.integer({ min, max }).map((units) => new Decimal(units).div(by));
const percent = fc.oneof(scaled(0, 800, 100), scaled(0, 50_000_000, 1_000_000));
const time = (mostMonths) =>
  fc.oneof(
    fc.record({ count: fc.integer({ min: 1, max: mostMonths }), unit: fc.constant("months") }),
    fc.record({ count: fc.integer({ min: 1, max: mostMonths * 30 }), unit: fc.constant("days") }),
  );
const calendar = fc.record({
  opened: fc.integer({ min: 0, max: 47_000 }).map(toIsoDate),
  basis: fc.constantFrom(...BASES),
  rounding: fc.constantFrom("end", "credit", "cut"),
  periods: fc.constantFrom(undefined, "calendar"),
  credited: fc.constantFrom(undefined, undefined, undefined, "quarterly", "annually", "maturity"),
});

/** Any valid terms, with every option. */
export const anyTerms = fc
  .tuple(
    fc.record({
      deposit: fc.oneof(scaled(1, 50_000_000, 100), scaled(1, 1_000_000_000, 1)),
      kind: fc.constantFrom("rate", "apy"),
      percent,
      term: fc.oneof(time(60), time(600)),
      compounding: fc.constantFrom(...COMPOUNDINGS),
      payout: fc.option(fc.constantFrom(...PAYOUTS), { nil: undefined, freq: 2 }),
      steps: fc.array(fc.record({ after: time(40), percent }), { maxLength: 2 }),
      addition: fc.option(scaled(1, 500_000, 100), { nil: undefined, freq: 2 }),
      lastAddition: fc.constantFrom(undefined, "before"),
      federal: scaled(0, 37, 1),
      state: scaled(0, 130, 10),
      inflation: scaled(0, 50, 10),
    }),
    fc.option(calendar, { nil: undefined, freq: 2 }),
  )
  .map(([terms, dated]) => ({ ...DEFAULT_TERMS, ...terms, ...dated }))
  .map((terms) => ({ ...terms, lastAddition: terms.addition && terms.lastAddition }))
  .filter((terms) => findConflicts(terms).length === 0);
