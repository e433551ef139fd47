import { describe, expect, it } from "vitest";
import { ask, figuresOf } from "./testing/scenarios";

// Figures with no source named were worked out apart from this code, by the rules in docs/figures.md.
it.each([
  [
    "a credit union's handout, whose four credits are 9.86, 10.07, 10.28 and 10.39",
    "deposit=1000&rate=4&term=12&compounding=quarterly&opened=2025-01-01&rounding=credit&periods=calendar",
    { maturity: "2026-01-01", interest: "40.60", finalBalance: "1040.60" },
    "2025:40.60",
  ],
  [
    "posting at month ends",
    "deposit=100000&rate=5&term=12&compounding=monthly&opened=2024-11-15&periods=calendar",
    { maturity: "2025-11-15", interest: "5116.62", finalBalance: "105116.62" },
    "2024:644.77 2025:4471.85",
  ],
  [
    "posting at quarter ends",
    "deposit=100000&rate=5&term=12&compounding=quarterly&opened=2024-11-15&periods=calendar",
    { maturity: "2025-11-15", interest: "5098.65", finalBalance: "105098.65" },
    "2024:643.84 2025:4454.81",
  ],
  [
    "payouts at month ends, through a leap year",
    "deposit=60000&rate=4.2&term=18&compounding=none&opened=2027-10-20&basis=actual&payout=monthly&periods=calendar",
    { maturity: "2029-04-20", interest: "3776.55" },
    "2027:504.00 2028:2519.99 2029:752.56",
  ],
  [
    "a short CD posted at maturity, which is next year's income",
    "deposit=8500&rate=4.85&term=3&compounding=daily&opened=2024-11-15&credited=maturity",
    { maturity: "2025-02-15", interest: "104.54", finalBalance: "8604.54" },
    "2025:104.54",
  ],
  [
    "deferred interest, which is taxed as it accrues",
    "deposit=50000&rate=5&term=60&compounding=none&opened=2026-09-15",
    { maturity: "2031-09-15", interest: "12506.85", finalBalance: "62506.85" },
    "2026:664.60 2027:2312.18 2028:2424.47 2029:2528.34 2030:2643.72 2031:1933.54",
  ],
  [
    "an APY compounded continuously, which pays itself in 365 days",
    "deposit=1000000&apy=5&term=365d&compounding=continuously&opened=2025-01-01",
    { maturity: "2026-01-01", interest: "50000.00", finalBalance: "1050000.00" },
    undefined,
  ],
  [
    "additions, as in calculator.net's interest calculator (second-hand)",
    "deposit=10000&rate=6&term=120&addition=200",
    { interest: "16969.84", finalBalance: "50969.84", deposited: "34000.00" },
    undefined,
  ],
  [
    "additions by the calendar",
    "deposit=500&apy=4&term=14&compounding=quarterly&opened=2026-01-31&addition=250",
    { maturity: "2027-03-31", interest: "98.70", finalBalance: "4098.70" },
    "2026:44.81 2027:53.89",
  ],
  [
    "two dates and no term",
    "deposit=50000&rate=4.75&compounding=none&opened=2022-12-14&matures=12/16/2024",
    {
      maturity: "2024-12-16",
      interest: "4769.52",
      finalBalance: "54769.52",
      query: "deposit=50000&rate=4.75&term=733d&compounding=none&opened=2022-12-14",
    },
    undefined,
  ],
  [
    "a term and its end",
    "deposit=50000&apy=3&term=60&matures=2028-08-15",
    {
      maturity: "2028-08-15",
      interest: "7973.07",
      finalBalance: "57973.07",
      query: "deposit=50000&apy=3&term=60&compounding=monthly&opened=2023-08-15",
    },
    undefined,
  ],
])("gives %s", (_, query, figures, years) => {
  const reply = figuresOf(query);
  expect(reply).toMatchObject(figures);
  if (years)
    expect(reply.taxYears.map(({ year, interest }) => `${year}:${interest}`).join(" ")).toBe(years);
});

it("dates a calendar period's credit on its last day", () => {
  const { schedule } = figuresOf("deposit=100000&rate=5&term=2&opened=2024-11-15&periods=calendar");
  expect(schedule.map(({ date, days }) => `${date} ${days}`)).toEqual([
    "2024-11-30 16",
    "2024-12-31 31",
    "2025-01-15 14",
  ]);
});

it("leaves the short first and last payments out of the income", () => {
  const query =
    "deposit=36500&rate=10&term=2&compounding=none&payout=monthly&opened=2025-03-20&periods=calendar";
  expect(figuresOf(query)).toMatchObject({ income: "300.00", interest: "610.00" });
});

it("counts in days from a maturity that no opening date reaches by months", () => {
  expect(figuresOf("deposit=1&rate=1&term=1&matures=2027-03-31").query).toContain(
    "term=31d&compounding=monthly&opened=2027-02-28",
  );
});

describe("contradictions are named", () => {
  it.each([
    [
      "term=12&opened=2025-01-01&matures=2026-01-05",
      "matures",
      /369 days after the opening, but the term is 1 year/,
    ],
    ["opened=2025-01-01&matures=2025-01-01", "matures", /must be after the opening date/],
    ["matures=2025-01-01", "term", /is needed/],
    ["term=12&periods=calendar", "periods", /needs an opening date/],
    ["term=12&opened=2025-01-01&credited=annually", "credited", /choose daily compounding/],
    ["term=12&addition=5&payout=monthly", "addition", /cannot go with a payout/],
  ])("%s", (extra, field, cause) => {
    expect(figuresOf(`deposit=1&rate=1&${extra}`).errors).toMatchObject([
      { field, message: expect.stringMatching(cause) },
    ]);
  });

  it.each(["match", "early-withdrawal"])("%s says that it takes no additions", (tool) => {
    const { errors } = ask(tool, "deposit=1&rate=1&term=12&addition=5&paid=1&after=1&penalty=1m");
    expect(errors).toMatchObject([{ field: "addition" }]);
  });
});

it.each([
  ["cd", "deposit=245000&rate=5&term=24&compounding=none&payout=annually", 1],
  ["cd", "deposit=245000&rate=5&term=24&compounding=none&payout=monthly", 0],
  ["compare", "deposit=500000&quote1=4&term1=12&quote2=5&term2=12", 1],
])("%s?%s counts accrued interest toward the insurance limit", (tool, query, count) => {
  expect(ask(tool, query).notices.filter((notice) => notice.includes("insurance"))).toHaveLength(
    count,
  );
});
