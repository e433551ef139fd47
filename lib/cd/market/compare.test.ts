import { describe, expect, it } from "vitest";
import { ask } from "../testing/scenarios";

/** One offer's row, against a savings account that earns nothing. */
const weigh = (query) => ask("compare", `${query}&type2=savings&quote2=0`).offers[0];

describe("Treasury bills, by the examples of 31 CFR 356, Appendix B", () => {
  it.each([
    ["type1=bill-discount&quote1=7.61&term1=90d", { price: "98.097500" }],
    ["type1=bill-price&quote1=99.559444&term1=20d", { investmentRate: "8.076" }],
    ["type1=bill-price&quote1=92.265&term1=364d", { investmentRate: "8.237" }],
    ["type1=bill-investment&quote1=8.237&term1=364d", { investmentRate: "8.237" }],
    // 8.0757% × 366/365.
    ["type1=bill-price&quote1=99.559444&term1=20d&issued=2027-06-01", { investmentRate: "8.098" }],
  ])("%s", (offer, figures) => {
    expect(weigh(`deposit=10000&${offer}`)).toMatchObject(figures);
  });

  it("pay no state tax, so 4.81% equals the 5.54% APY reported from Fidelity's tool", () => {
    const bill = "type1=bill-investment&quote1=4.81&term1=182d";
    expect(weigh(`deposit=25000&federal=22&state=9.3&${bill}`)).toMatchObject({
      interest: "599.60",
      tax: "131.91",
      equivalentApy: "5.54",
    });
  });
});

// Worked out apart from this code.
// prettier-ignore
it.each([
  ["a savings rate that drops", "deposit=25000&horizon=12&type1=savings&quote1=4.4&term1=4&laterApy1=3.6", "966.50"],
  ["a short CD reinvested at another APY", "deposit=10000&horizon=12&quote1=5&term1=6&laterApy1=3", "399.52"],
  ["a short CD reinvested at its own", "deposit=10000&horizon=12&quote1=5&term1=6", "500.00"],
  ["a brokered CD that pays once", "deposit=10000&type1=brokered&quote1=5&term1=6", "250.00"],
  ["a brokered CD's coupons at its own APY: 1.025^10", "deposit=100000&type1=brokered&quote1=5&term1=60", "28008.45"],
  ["a brokered CD under par: 10,500 / 0.98", "deposit=10000&type1=brokered&quote1=5&term1=12&price1=98", "714.29"],
  ["a short first coupon: 125 × 1.04 + 250 × √1.04 + 250", "deposit=10000&type1=brokered&quote1=5&term1=15&laterApy1=4", "634.95"],
  ["sixty coupons, each rounded to $416.67", "deposit=100000&type1=brokered&quote1=5&term1=60&laterApy1=0&payout1=monthly", "25000.20"],
  ["a brokered CD's reinvested coupons", "deposit=10000&type1=brokered&quote1=5&term1=24&laterApy1=4", "1030.10"],
])("values %s", (_, query, interest) => {
  expect(weigh(query).interest).toBe(interest);
});

it("ranks by what is left after tax, and lets equals share a rank", () => {
  const { offers } = ask(
    "compare",
    "deposit=10000&state=10&name1=A&quote1=5&term1=365d&name2=B&type2=savings&quote2=5" +
      "&name3=Bill&type3=bill-price&quote3=95.5&term3=365d",
  );
  expect(offers).toMatchObject([
    { rank: 1, name: "Bill", afterTaxInterest: "471.20", behindBest: "0.00" },
    { rank: 2, name: "A", afterTaxInterest: "450.00", behindBest: "21.20" },
    { rank: 2, name: "B", afterTaxInterest: "450.00", equivalentApy: "5.00" },
  ]);
});

it("gives a 5% coupon, paid twice a year, its APY of 5.06%, and so the win over 5.03%", () => {
  const { offers } = ask(
    "compare",
    "deposit=100000&type1=brokered&quote1=5&term1=60&quote2=5.03&term2=60",
  );
  expect(offers[0]).toMatchObject({ type: "brokered", apy: "5.06", rank: 1 });
});

it("keeps a name as it was typed, through its own link", () => {
  const name = '=1+1 <b>"Ünïon" & Co.</b> 🏦';
  const offers = new URLSearchParams({
    quote1: "5",
    term1: "6",
    quote2: "4",
    term2: "6",
    name1: name,
  });
  const { query } = ask("compare", `deposit=1000&${offers}`);
  expect(ask("compare", query).offers[0].name).toBe(name);
});

const cds = (count) =>
  Array.from({ length: count }, (_, index) => `quote${index + 1}=4&term${index + 1}=12`).join("&");

it.each([
  [cds(6), "offers", /no more than 5 offers/],
  [cds(200), "offers", /no more than 5 offers/],
  [cds(1), "quote2", /Offer 2: Rate is needed/],
  ["type1=brokered&quote1=4&term1=120&price1=9.85&quote2=4&term2=12", "price1", /decimal point/],
  [`${cds(2)}&horizon=6`, "horizon", /at least the longest term/],
  ["type1=bill-discount&quote1=4&term1=9&quote2=4&term2=9", "term1", /1, 2, 3, 4, 6 or 12 months/],
  [`${cds(2)}&callable1=6`, "type1", /must be brokered/],
  [`${cds(2)}&type1=brokered&callable1=12`, "callable1", /less than the term/],
])("refuses %s", (query, field, cause) => {
  expect(ask("compare", `deposit=1000&${query}`).errors).toContainEqual({
    field,
    message: expect.stringMatching(cause),
  });
});

it("names the winner and its lead", () => {
  expect(
    ask("compare", "deposit=10000&name1=A&quote1=4&term1=12&name2=B&quote2=5&term2=12").summary,
  ).toBe("B leaves you $10,500.00 in 1 year, $100.00 more than A.");
});
