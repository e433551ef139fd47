import { describe, expect, it } from "vitest";
import { figuresOf } from "./testing/scenarios";

const APPENDIX_A = "12 CFR 1030, Appendix A";
const CONTEMPORARY = "OpenStax, Contemporary Mathematics";
const ALGEBRA = "OpenStax, College Algebra";

describe("published figures", () => {
  // prettier-ignore
  it.each([
    [APPENDIX_A, "deposit=8000&rate=5.5&term=365d&compounding=daily", { interest: "452.29", apy: "5.65" }],
    [APPENDIX_A, "deposit=20000&rate=5.75&term=365d&compounding=daily", { interest: "1183.61", apy: "5.92" }],
    [APPENDIX_A, "deposit=1000&rate=5&term=30d&compounding=none", { interest: "4.11" }],
    [APPENDIX_A, "deposit=1000&rate=5&term=183d&compounding=daily&steps=91d:5.5", { interest: "26.68", apy: "5.39" }],
    [APPENDIX_A, "deposit=1000&rate=7&term=365d&compounding=daily&steps=91d:5", { interest: "56.52", apy: "5.65" }],
    [CONTEMPORARY, "deposit=1000&rate=4&term=36&compounding=annually", { finalBalance: "1124.86" }],
    [CONTEMPORARY, "deposit=2500&rate=1.76&term=48&compounding=monthly", { finalBalance: "2682.20" }],
    [CONTEMPORARY, "deposit=1000&rate=2.08&term=12&compounding=monthly", { apy: "2.10" }],
    [CONTEMPORARY, "deposit=1000&rate=4&term=36&compounding=none", { finalBalance: "1120.00" }],
    [CONTEMPORARY, "deposit=10000&rate=1.25&term=18&compounding=none", { finalBalance: "10187.50" }],
    [ALGEBRA, "deposit=1000&rate=10&term=12&compounding=annually", { finalBalance: "1100.00" }],
    [ALGEBRA, "deposit=1000&rate=10&term=12&compounding=monthly", { finalBalance: "1104.71" }],
    [ALGEBRA, "deposit=6500&rate=3.6&term=240&compounding=semiannually", { finalBalance: "13268.58" }],
    [ALGEBRA, "deposit=100000&rate=12&term=360&compounding=continuously", { finalBalance: "3659823.44" }],
    ["OpenStax, Principles of Finance", "deposit=10000&rate=4&term=60&compounding=annually", { finalBalance: "12166.53" }],
    ["Microsoft's DAX reference", "deposit=1000&rate=5.25&term=12&compounding=quarterly", { apy: "5.35" }],
    ["Apache Fineract", "deposit=100&rate=5&term=12&compounding=semiannually", { finalBalance: "105.06" }],
    ["apyguy.com", "deposit=100000&apy=5.1&term=12&compounding=daily", { interest: "5100.00" }],
    ["the Bogleheads forum", "deposit=100000&rate=4.94&term=18&compounding=semiannually", { interest: "7594.53" }],
    ["calculator.net, second-hand", "deposit=10000&rate=5&term=29&compounding=quarterly", { finalBalance: "11275.92" }],
  ])("agrees with %s on %s", (_, query, figures) => {
    expect(figuresOf(query)).toMatchObject(figures);
  });
});

describe("figures worked out apart from this code", () => {
  // prettier-ignore
  it.each([
    ["the starting scenario", "deposit=10000&rate=4.5&term=60", { interest: "2517.96", finalBalance: "12517.96", apy: "4.59" }],
    ["quarterly compounding", "deposit=10000&rate=4.5&term=60&compounding=quarterly", { interest: "2507.51", apy: "4.58" }],
    ["547.5 daily periods", "deposit=25000&rate=5&term=18&compounding=daily", { finalBalance: "26946.97", apy: "5.13" }],
    ["an APY, which is not compounded again", "deposit=5000&apy=4.25&term=12", { interest: "212.50", apy: "4.25" }],
    ["part of a period", "deposit=10000&rate=5&term=6&compounding=annually", { interest: "246.95", apy: "5.00" }],
    ["an APY on an exact half", "deposit=1000&rate=5.645&term=12&compounding=annually", { interest: "56.45", apy: "5.65" }],
    ["a rate of zero", "deposit=1000&rate=0&term=12&compounding=daily", { interest: "0.00", apy: "0.00" }],
    ["every limit at once", "deposit=1000000000&rate=50&term=600&compounding=daily", { finalBalance: "70783540654358805467.26", apy: "64.82" }],
    ["an APY below a simple rate", "deposit=10000&rate=5&term=60&compounding=none", { interest: "2500.00", apy: "4.56" }],
    ["the monthly rate behind an APY", "deposit=1&apy=5&term=12", { rate: "4.8889" }],
    ["the continuous rate behind an APY", "deposit=1&apy=5&term=12&compounding=continuously", { rate: "4.879" }],
    ["the simple rate behind an APY", "deposit=1&apy=5&term=24&compounding=none", { rate: "5.125" }],
    ["level payouts", "deposit=10000&rate=6&term=12&compounding=none&payout=monthly", { income: "50.00", interest: "600.00", finalBalance: "10000.00" }],
    ["a payout before it would compound", "deposit=10000&rate=6&term=12&compounding=annually&payout=monthly", { income: "50.00" }],
    ["a short last payout", "deposit=50000&apy=4.5&term=14&compounding=daily&payout=quarterly", { interest: "2581.16" }],
    ["a brokered CD, whose APY is its rate", "deposit=10000&rate=5&term=24&compounding=none&payout=semiannually", { apy: "5.00", income: "250.00" }],
    ["a step-up CD", "deposit=10000&apy=3&term=36&compounding=daily&steps=12:3.5,24:4", { interest: "1086.92", apy: "3.50" }],
    ["steps of simple interest", "deposit=10000&rate=3&term=24&compounding=none&steps=12:5", { interest: "800.00" }],
    ["133.1363, which Appendix A prints as 133.13", "deposit=1000&rate=6&term=730d&compounding=daily&steps=365d:6.5", { interest: "133.14", apy: "6.45" }],
    ["tax and inflation", "deposit=10000&rate=4.5&term=60&federal=22&state=5&inflation=3", { tax: "679.85", afterTaxInterest: "1838.11", realValue: "10211.66" }],
  ])("gets %s", (_, query, figures) => {
    expect(figuresOf(query)).toMatchObject(figures);
  });

  // A month at 1% is a 1,200th, so each of these earns an odd number of half cents.
  it.each([
    [6, "0.01"],
    [18, "0.02"],
    [30, "0.03"],
    [1506, "1.26"],
  ])("rounds the exact half cent on $%d up, though 1%%/12 never ends", (deposit, interest) => {
    expect(figuresOf(`deposit=${deposit}&rate=1&term=1`).interest).toBe(interest);
  });
});

describe("the year table", () => {
  it("ends with a short year where there is one", () => {
    expect(figuresOf("deposit=10000&rate=4.5&term=18").years).toEqual([
      { year: 1, start: "10000.00", interest: "459.40", end: "10459.40" },
      { year: 2, start: "10459.40", interest: "237.55", end: "10696.95" },
    ]);
  });
});

describe("the insurance notice", () => {
  it.each([
    ["deposit=240000&apy=4&term=12", false],
    ["deposit=250000&apy=0&term=12", false],
    ["deposit=245000&apy=4&term=12", true],
    ["deposit=250000&apy=4&term=12&payout=monthly", true],
  ])("for %s shows: %s", (query, shown) => {
    expect(figuresOf(query).notices.join().includes("$250,000")).toBe(shown);
  });
});
