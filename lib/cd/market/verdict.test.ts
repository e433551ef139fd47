import fc from "fast-check";
import { expect, it } from "vitest";
import { Decimal, ZERO } from "../decimal";
import { months } from "../duration";
import { SEEDED } from "../testing/scenarios";
import { compareOffers } from "./compare";
import { renewedAt } from "./renewal";

const hundredths = (min, max) =>
  fc.integer({ min, max }).map((count) => new Decimal(count).div(100));
const term = fc.constantFrom(12, 18, 24, 60).map(months);
const kind = (type, rest) =>
  fc.record({
    name: fc.constant(""),
    type: fc.constant(type),
    quote: hundredths(300, 520),
    ...rest,
  });
const offer = fc.oneof(
  kind("cd", { term }),
  kind("note", { term }),
  kind("savings"),
  kind("brokered", {
    term,
    price: hundredths(9800, 10_150),
    callable: fc.option(fc.constant(months(6)), { nil: undefined }),
  }),
);

it("a winner leads in every ending at each rate under its break-even, and is caught just above it", () => {
  fc.assert(
    fc.property(
      fc.array(offer, { minLength: 2, maxLength: 4 }),
      fc.constantFrom(60, 72),
      (offers, count) => {
        const comparison = {
          deposit: new Decimal(100_000),
          horizon: months(count),
          federal: new Decimal(22),
          state: new Decimal(5),
          offers,
        };
        const {
          ranking,
          verdict: {
            winner,
            called,
            challenges: [hinge],
          },
        } = compareOffers(comparison);
        const valuesAt = (rate, isWinner) =>
          ranking
            .filter((each) => (each.offer === winner.offer) === isWinner)
            .flatMap((each) => (each.endings ? Object.values(each.endings) : each))
            .map((ending) => renewedAt(ending, rate, comparison).afterTaxValue);
        const leadsAt = (rate) =>
          Decimal.min(...valuesAt(rate, true)).gte(Decimal.max(...valuesAt(rate, false)));
        fc.pre(!called && !hinge?.apy.lt("0.02"));
        const limit = hinge?.apy ?? new Decimal(10);
        expect([ZERO, limit.div(2), limit.minus("0.01")].map(leadsAt)).toEqual([true, true, true]);
        if (hinge) expect(leadsAt(limit.plus("0.02"))).toBe(false);
      },
    ),
    { ...SEEDED, numRuns: 120 },
  );
});
