import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { nearbyRates, otherCompoundings } from "./planning/alternatives";
import { calculate } from "./calculate";
import { sum } from "./decimal";
import { calendarYears, growthPoints, periodRows, yearRows } from "./rows";
import { totalInterest } from "./schedule";
import { anyTerms, resultOf, SEEDED, termsOf } from "./testing/scenarios";

const forAnyTerms = (check) => fc.assert(fc.property(anyTerms, check), SEEDED);
const totalOf = (rows) => sum(rows.map((row) => row.interest)).toFixed(2);

describe("for any terms", () => {
  it("each table runs from the deposit to the final balance, and adds up to the interest", () => {
    forAnyTerms((terms) => {
      const result = calculate(terms);
      for (const rows of [yearRows(result), periodRows(result)]) {
        const balances = [terms.deposit, ...rows.map((row) => row.end)].map(String);
        expect([...rows.map((row) => row.start), result.finalBalance].map(String)).toEqual(
          balances,
        );
        expect(rows.filter((row) => row.interest.lt(0) || row.interest.dp() > 2)).toEqual([]);
        expect(totalOf(rows)).toBe(result.interest.toFixed(2));
      }
      if (terms.opened) expect(totalOf(calendarYears(result))).toBe(result.interest.toFixed(2));
      expect(growthPoints(result).at(-1).interest).toEqual(result.interest);
    });
  });

  it("one power gives the same interest as stepping through the months", () => {
    forAnyTerms((terms) => {
      expect(totalInterest(terms).toFixed(2)).toBe(calculate(terms).interest.toFixed(2));
    });
  });

  it("more money never earns less", () => {
    forAnyTerms((terms) => {
      const more = { ...terms, deposit: terms.deposit.plus("0.01") };
      expect(totalInterest(more).gte(totalInterest(terms))).toBe(true);
    });
  });

  it("more time never earns less", () => {
    forAnyTerms((terms) => {
      const longer = { ...terms, term: { ...terms.term, count: terms.term.count + 1 } };
      expect(totalInterest(longer).gte(totalInterest(terms))).toBe(true);
    });
  });
});

it("refuses terms that contradict each other, when no parser has checked them", () => {
  const terms = { ...termsOf("deposit=1&rate=1&term=1"), basis: "360" };
  expect(() => calculate(terms)).toThrow(/needs an opening date/);
});

describe("alternatives", () => {
  const earnings = (rows) => rows.map((row) => row.interest.toFixed(2));

  it("run from a point less to a point more", () => {
    const rows = nearbyRates(resultOf("deposit=10000&rate=4.5&term=60"));
    expect(earnings([rows[0], rows.at(-1)])).toEqual(["1909.43", "3157.04"]);
  });

  it("never go below zero", () => {
    const rows = nearbyRates(resultOf("deposit=10000&rate=0.25&term=60"));
    expect(rows.map((row) => String(row.terms.percent))).toEqual([
      "0",
      "0.25",
      "0.5",
      "0.75",
      "1.25",
    ]);
  });

  it("earn the same at one APY, however it compounds", () => {
    const rows = otherCompoundings(resultOf("deposit=10000&apy=4.5&term=60"));
    expect(earnings(rows)).toEqual(Array(7).fill("2461.82"));
  });
});
