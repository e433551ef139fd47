import { describe, expect, it } from "vitest";
import { ask } from "../testing/scenarios";

// The CD earns $450 a year of simple interest. Figures were worked out apart from this code.
const leave = (query) => ask("early-withdrawal", `deposit=10000&rate=4.5&term=60&${query}`);

describe("the penalty", () => {
  // prettier-ignore
  it.each([
    ["in months", "after=18&penalty=6m", { balance: "10696.95", penalty: "225.00", proceeds: "10471.95", realizedApy: "3.12", breakEvenApy: "5.23" }],
    ["in days", "after=18&penalty=90d", { penalty: "110.96" }],
    ["as a percent, with a fee", "after=18&penalty=1%25&fee=25", { penalty: "125.00" }],
    ["reaching the principal", "after=3&penalty=6m", { proceeds: "9887.92", principalLost: "112.08" }],
    ["capped at the interest", "after=3&penalty=6m&fee=25&cap=interest", { penalty: "112.92", proceeds: "10000.00", principalLost: "0.00" }],
    ["at the legal minimum, over the cap", "after=3d&penalty=90d&cap=interest", { balance: "10003.69", penalty: "8.63" }],
    ["at the legal minimum on the sixth day", "after=6d&penalty=0d", { penalty: "8.63" }],
    ["free of the minimum on the seventh", "after=7d&penalty=0d", { penalty: "0.00" }],
    ["never more than the balance", "after=1&penalty=100%25&fee=500", { penalty: "10037.50", proceeds: "0.00" }],
    ["at the rate then in force", "steps=12:6&after=18&penalty=6m", { penalty: "300.00" }],
    ["with interest already paid out", "payout=monthly&after=12&penalty=6m", { paidOut: "450.00", proceeds: "9775.00", keepValue: "11800.00" }],
  ])("%s", (_, query, figures) => {
    expect(leave(query)).toMatchObject(figures);
  });

  it("is charted for each month before maturity", () => {
    const { months } = leave("after=1&penalty=6m");
    expect(months).toHaveLength(59);
    expect(months[17]).toMatchObject({ month: 18, proceeds: "10471.95", realizedApy: "3.12" });
  });
});

describe("switching", () => {
  it("gains $2,942.40 in the published case", () => {
    const query =
      "deposit=212000&apy=1&term=23&compounding=annually&after=0&penalty=12m&newApy=2.25";
    expect(ask("early-withdrawal", query)).toMatchObject({ penalty: "2120.00", gain: "2942.40" });
  });

  it("to a longer term gives the renewal rate below which waiting loses", () => {
    const query = "deposit=10000&apy=3&term=36&after=24&penalty=6m&newApy=4&newTerm=60";
    expect(ask("early-withdrawal", query)).toMatchObject({
      gain: "-47.81",
      breakEvenRenewalApy: "3.89",
    });
  });
});

it.each([
  ["after=60&penalty=6m", "after", /less than the term/],
  ["after=6&penalty=90", "penalty", /needs a unit/],
  ["after=6&penalty=$25", "penalty", /goes in the fee/],
  ["after=6&penalty=6m&newTerm=12", "newApy", /needed with a new term/],
])("refuses %s", (query, field, cause) => {
  expect(leave(query).errors).toEqual([{ field, message: expect.stringMatching(cause) }]);
});
