import { expect, it } from "vitest";
import { resultOf, termsOf } from "../../cd/testing/scenarios";
import { neighboursOf } from "../../seo/neighbours";
import { POPULAR_QUERIES } from "../../seo/popular";
import { guidesFor } from "./guides";

it.each([
  ["deposit=250000&apy=4&term=6", ["are-cds-safe", "cds-vs-savings-vs-treasury-bills"]],
  ["deposit=9000&apy=4&term=60", ["early-withdrawal-penalties", "cd-ladders"]],
  ["deposit=9000&rate=4&term=60&payout=monthly", ["living-on-cd-interest", "apy-vs-interest-rate"]],
])("%s is led to %j", (query, guides) => {
  expect(guidesFor(resultOf(query))).toEqual(guides);
});

it.each([
  ...POPULAR_QUERIES.slice(0, 16),
  "deposit=0.01&rate=0&term=1d",
  "deposit=1000000000&apy=50&term=600",
])("%s has only popular scenarios for neighbours", (query) => {
  const neighbours = Object.values(neighboursOf(termsOf(query))).flat();
  expect(neighbours).toHaveLength(16);
  expect(POPULAR_QUERIES).toEqual(expect.arrayContaining(neighbours));
});

it("the neighbours of $18,500 for 7 months are around $20,000 and 6 months", () => {
  const { terms, deposits } = neighboursOf(termsOf("deposit=18500&apy=4.1&term=7"));
  const figures = (queries, name) =>
    queries.map((query) => new URLSearchParams(query).get(name)).join();
  expect([figures(terms, "term"), figures(deposits, "deposit")]).toEqual([
    "3,6,9,12,18",
    "10000,15000,20000,25000,50000",
  ]);
});
