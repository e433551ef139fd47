import { describe, expect, it } from "vitest";
import { ask } from "../../cd/testing/scenarios";
import { mustParse } from "../links";
import { compareTool as tool } from "./tool";

// Figures were worked out apart from this code.
const compare = (query) => ask("compare", query);
const verdictOf = (query) => {
  const { figure, tone } = tool.headline(tool.compute(mustParse(tool, query)));
  return tone ? `${figure} (${tone})` : figure;
};

describe("12 months at 4.2% against 36 at 3.8%, which tie at √(1.038³ / 1.042)", () => {
  const query = "deposit=25000&quote1=4.2&term1=12&quote2=3.8&term2=36";

  it("leads with the break-even, though the shorter ranks first at its own rate", () => {
    expect(verdictOf(query)).toBe("The 36-month CD wins unless you can renew above 3.60%");
    const { offers, summary } = compare(query);
    expect(offers.map(({ name, breakEvenLaterApy }) => [name, breakEvenLaterApy])).toEqual([
      ["12-month CD", "3.60"],
      ["36-month CD", undefined],
    ]);
    expect(summary).toBe(
      "The 36-month CD leaves you $27,959.67 in 3 years. To match that, the 12-month CD must renew at 3.60% APY for the other 24 months. At its own 4.20% it would leave $324.48 more.",
    );
  });

  it.each([
    ["4", "The 12-month CD, unless you renew below 3.60% (doubtful)"],
    ["3", "The 36-month CD wins unless you can renew above 3.60%"],
  ])("follows the saver's own guess of %s%", (guess, verdict) => {
    expect(verdictOf(`${query}&laterApy1=${guess}`)).toBe(verdict);
  });

  it("holds a savings account to the average that it needs", () => {
    expect(compare(`${query}&type3=savings&quote3=4.4`).summary).toContain(
      "the savings account must average 3.80% APY.",
    );
    expect(verdictOf("deposit=25000&quote1=3.8&term1=36&type2=savings&quote2=4.4")).toBe(
      "The 36-month CD wins unless savings average above 3.80%",
    );
  });

  it("is the same if both must renew to a later day", () => {
    // The tie is at 3.6006%.
    expect(verdictOf(`${query}&horizon=60`)).toBe(
      "The 36-month CD wins unless you can renew above 3.60%",
    );
  });

  it("takes the lowest break-even among several short offers", () => {
    // 1.038³ / 1.045² = 1.02414.
    expect(verdictOf(`${query}&quote3=4.5&term3=24`)).toContain("renew above 2.41%");
  });
});

it("has no break-even where the shorter wins at any renewal rate", () => {
  const query = "deposit=10000&quote1=5&term1=12&quote2=1&term2=24";
  expect([verdictOf(query), compare(query).offers[0].breakEvenLaterApy]).toEqual([
    "The 12-month CD",
    null,
  ]);
});

it("finds the break-even of an offer whose coupons earn it too", () => {
  // 500 × 1.03² + 10,500 × 1.03 = 11,345.45, which is 4.297502% for three years.
  const query =
    "deposit=10000&type1=brokered&quote1=5&payout1=annually&term1=24&quote2=4.297502&term2=36";
  expect(compare(query).offers[0].breakEvenLaterApy).toBe("3.00");
});

it("tells offers apart by their rates, and calls a slight gap the same", () => {
  const query = "deposit=10000&quote1=4&term1=12&term2=12&quote2=";
  expect(verdictOf(`${query}4.5`)).toBe("The 12-month CD at 4.5%");
  expect(verdictOf(`${query}4.05`)).toBe("About the same (even)");
});

describe("$50,000 in a CD at 4.15%, which earns $1,026.95 in six months, or a bill at a high rate of 3.85%", () => {
  const query = "deposit=50000&quote1=4.15&term1=6&type2=bill-discount&quote2=3.85&term2=6";
  const asks = (rest) =>
    compare(query + rest).notices.filter((notice) => notice.startsWith("This uses"));

  it("goes to the bill after tax, and says how long that runs", () => {
    const taxed = `${query}&federal=22&state=9.3`;
    expect(verdictOf(taxed)).toBe("The 6-month Treasury bill");
    expect(compare(taxed).notices).toEqual(["A 6-month bill runs 26 weeks, or 182 days."]);
    expect(compare(taxed).offers[0].price).toBe("98.053611");
  });

  it("asks for the state's tax until it is told, even 0", () => {
    // The bill earns $995.27, which is 3.08% less, and 78% of that is 2.4.
    expect(verdictOf(`${query}&federal=22`)).toBe(
      "The 6-month CD, unless your state tax is above 2.4% (doubtful)",
    );
    expect(verdictOf(query)).toBe("It depends on your tax rates (doubtful)");
    expect(asks("")).toEqual([expect.stringContaining("Texas")]);
    expect([verdictOf(`${query}&state=0`), asks("&state=0")]).toEqual(["The 6-month CD", []]);
    expect(compare(`${query}&state=0`).query).toContain("&state=0&");
  });

  it("asks too where a third offer must renew", () => {
    expect(verdictOf(`${query}&quote3=4&term3=3`)).toBe("It depends on your tax rates (doubtful)");
  });

  it("doubts rates that were typed as fractions", () => {
    expect(asks("&federal=.22&state=.093")).toEqual([
      expect.stringContaining("Did you mean 22%?"),
      expect.stringContaining("Did you mean 9.3%?"),
    ]);
  });

  it("asks for the federal rate only where that could turn it", () => {
    expect(asks("&state=2.5")).toEqual([expect.stringContaining("no federal tax")]);
    expect([...asks("&state=1"), ...asks("&state=9.3")]).toEqual([]);
  });
});

it("frees a note of state tax: 1.0246^10, less 22% of the gain", () => {
  const query =
    "deposit=10000&federal=22&state=9.3&type1=note&quote1=4.92&term1=60&quote2=5.4&term2=60";
  expect(compare(query).offers[0]).toMatchObject({
    name: "5-year Treasury note",
    apy: "4.98",
    afterTaxValue: "12145.76",
  });
});

describe("a callable CD against a bank's 4.05%", () => {
  const query = "deposit=10000&type1=brokered&term1=30&callable1=6&quote2=4.05&term2=30";

  it("is no plain winner if it loses when called: (102.175 / 100.42)² is 3.53%", () => {
    const dear = `${query}&quote1=4.35&price1=100.42`;
    expect(verdictOf(dear)).toBe("The 30-month callable CD, unless it is called (doubtful)");
    expect(compare(dear).offers[1]).toMatchObject({
      rank: 2,
      type: "brokered",
      ifCalled: { apy: "3.53" },
      ifNotCalled: { apy: "4.21" },
    });
  });

  it("or when it is not", () => {
    // Called, it has 101.5 / 99, and must reach 1.0405^2.5 in two years.
    expect(verdictOf(`${query}&quote1=3&price1=99`)).toBe(
      "The 30-month CD wins unless you can renew above 3.79%",
    );
  });

  it("at par gives the rate that a call must be followed by: √(1.0405^2.5 / 1.025)", () => {
    expect(verdictOf(`${query}&quote1=5`)).toBe(
      "The 30-month callable CD, unless it is called and you renew below 3.80% (doubtful)",
    );
  });
});

it("counts both endings of a callable rival that is also shorter", () => {
  // Held, it has 1.0225², and must reach 1.042^5 in four years.
  expect(
    verdictOf(
      "deposit=50000&quote1=4.2&term1=60&type2=brokered&quote2=4.5&term2=12&payout2=semiannually&callable2=6",
    ),
  ).toBe("The 60-month CD wins unless you can renew above 4.11%");
});

it("puts a call's cost within a few dollars of the brokered calculator's", () => {
  const { offers } = compare(
    "deposit=10046.77&quote1=4.05&term1=30&type2=brokered&quote2=4.35&term2=30&price2=100.42&callable2=6",
  );
  const { ifCalled } = ask(
    "brokered",
    "face=10000&coupon=4.35&payout=semiannually&matures=2029-06-17&settles=2026-12-21&callable=2027-06-17&price=100.42&newApy=4.05",
  );
  expect(Math.abs(Number(offers[1].behindBest) + Number(ifCalled.gainOverBank))).toBeLessThan(2);
});

it.each([
  // Not called, it is worth 104.1 / 99.06.
  [
    "type1=savings&quote1=3.45&type2=brokered&quote2=4.1&term2=12&price2=99.06&callable2=3",
    "The 12-month callable CD wins unless savings average above 5.09%",
  ],
  // 1.01985³ / √1.041 is 1.03965.
  [
    "type1=brokered&quote1=3.97&term1=18&callable1=6&type2=savings&quote2=4.1&term2=6",
    "The 18-month callable CD, unless it is called or savings then pay above 3.96% (doubtful)",
  ],
])("holds a callable winner to both of its endings: %s", (offers, verdict) => {
  expect(verdictOf(`deposit=10000&${offers}`)).toBe(verdict);
});
