import { describe, expect, it } from "vitest";
import { gainsByMonth } from "../../cd/leaving/months";
import { ask } from "../../cd/testing/scenarios";
import { mustParse } from "../links";
import { earlyWithdrawalTool as tool } from "./tool";
import { withdrawalHeadline } from "./words";

// Figures were worked out apart from this code.
const leave = (query) => ask("early-withdrawal", query);
const resultOf = (query) => tool.compute(mustParse(tool, query));
const verdictOf = (query) => Object.values(withdrawalHeadline(resultOf(query))).join(": ");

it("goes by what the bank took, and keeps the stated rule's penalty beside it", () => {
  const query = "deposit=100000&rate=5&term=60&after=24&charged=5000&penalty=90d&newApy=6";
  expect(leave(query)).toMatchObject({
    penalty: "1232.88",
    proceeds: "105494.13",
    gain: "-2690.67",
  });
  expect(verdictOf(query)).toBe("Switching loses $2,690.67: Keep it: stay");
});

describe("a simple-interest CD", () => {
  const rest = "compounding=none&penalty=6m&newApy=5.7";

  it("gets one verdict from its balance and from its history", () => {
    for (const standing of ["balance=115000&left=24", "term=60&after=36"])
      expect(verdictOf(`deposit=100000&rate=5&${standing}&${rest}`)).toBe(
        "Switching gains $690.51: Switch: go",
      );
  });

  // 5% APY for five years is 27,628.16, of which three fifths is 16,576.89.
  it("does so from an APY too", () => {
    for (const standing of ["balance=116576.89&left=24", "term=60&after=36"])
      expect(Number(leave(`deposit=100000&apy=5&${standing}&${rest}`).keepValue)).toBeCloseTo(
        127628.16,
        1,
      );
  });

  it("says what it takes for granted without the deposit", () => {
    expect(leave(`balance=115000&left=24&rate=5&${rest}`).notices[0]).toContain(
      "only the deposit earns",
    );
  });
});

describe("a part", () => {
  it.each(["deposit", "balance"])("never costs more than the whole, on the %s", (base) => {
    const query = `deposit=100000&rate=5&compounding=annually&term=120&after=102&penalty=12m&base=${base}`;
    expect(leave(`${query}&amount=150000`).penalty).toBe(leave(query).penalty);
  });

  it.each(["3/4", "75%25", "7,500"])("can be written %s", (amount) => {
    expect(leave(`balance=10000&rate=3.65&left=6&penalty=90d&amount=${amount}`)).toMatchObject({
      query: expect.stringContaining("amount=7500"),
      penalty: "67.50",
      remaining: "2500.00",
    });
  });

  // 2,500 × 1.05 against 2,500 × 1.03, after $25.
  it("is switched alone", () => {
    const query = "balance=10000&apy=3&left=12&penalty=1%25&amount=2500&newApy=5";
    expect(leave(query)).toMatchObject({
      keepValue: "2575.00",
      switchValue: "2598.75",
      gain: "23.75",
    });
  });
});

it("charts the gain from switching, which shrinks as the CD runs out", () => {
  const gains = gainsByMonth(resultOf("balance=10000&apy=3&left=24&penalty=1%25&newApy=5"));
  // 9,900 × 1.05² − 10,000 × 1.03², and a year on (10,300 − 100) × 1.05 − 10,609
  expect([0, 12].map((month) => gains[month].gain.toFixed(2))).toEqual(["305.75", "101.00"]);
  expect(gains.at(-1).gain.isNegative()).toBe(true);
});

it.each([
  [
    "apy=0.5&left=13&penalty=30d&newApy=5&newTerm=12",
    "Switching gains at any renewal rate: Switch: go",
  ],
  ["apy=3&left=24&penalty=0&newApy=2&newTerm=12", "Switch only if you can renew above: 4.01% APY"],
  [
    "apy=5&left=13&penalty=24m&newApy=1&newTerm=12",
    "No renewal makes up the penalty: Keep it: stay",
  ],
  ["apy=3&left=12&penalty=0&newApy=3", "Switching gains nothing: About the same: even"],
])("says of %s: %s", (rest, verdict) => {
  expect(verdictOf(`balance=10000&${rest}`)).toBe(verdict);
  expect(leave(`balance=10000&${rest}`).summary).not.toContain("−");
});

// A saver's report. The opening day and the posting date are inferred.
it.each(["", "&compounding=daily"])("finds 60 days on the balance as last credited%s", (more) => {
  const reply = leave(
    `deposit=7000&apy=1.09&term=24&opened=2013-04-09&on=4/21/2014&charged=12.57${more}`,
  );
  expect(reply.charged).toMatchObject({
    rule: { penalty: "60d", base: "balance" },
    creditedOn: "2013-12-31",
  });
  expect(reply.summary).toContain("if interest was last credited on December 31, 2013");
});

it("writes a link that it can read, though the CD matures after the last year", () => {
  const reply = leave("balance=1000&apy=3&on=2099-01-01&left=36&penalty=90d");
  expect(leave(reply.query)).toEqual(reply);
});

it("says which side of the renewal rate favors waiting", () => {
  const { summary } = leave("deposit=10000&apy=3&term=36&after=24&penalty=6m&newApy=4&newTerm=60");
  expect(summary).toMatch(
    /leaves you \$47\.81 less .* switching wins if the old CD would renew below 3\.89% APY/,
  );
});

it("takes a charge as it was, even under the legal minimum", () => {
  expect(leave("deposit=10000&rate=5&term=12&after=3d&charged=5")).toMatchObject({
    penalty: "5.00",
    notices: [],
  });
});

it.each([
  ["25%25", 1],
  ["25%25+of+the+principal", 0],
  ["25%25&base=balance", 0],
])(
  "asks whether a penalty of %s is of the interest only if nothing says, in its link too",
  (penalty, count) => {
    const { notices, query } = leave(`deposit=10000&apy=4&term=12&after=6&penalty=${penalty}`);
    expect(notices.filter((notice) => notice.includes("percent of the interest"))).toHaveLength(
      count,
    );
    expect(leave(query).notices).toEqual(notices);
  },
);

it.each([
  ["6d", true],
  ["18d", true],
  ["7d", false],
  ["30d", false],
  ["6m", false],
  ["24m", false],
  ["180m", true],
])("a penalty of %s is doubted: %s", (penalty, isDoubted) => {
  const { notices } = leave(`balance=10000&apy=4&left=12&penalty=${penalty}`);
  expect(notices.some((notice) => notice.startsWith("This uses a penalty"))).toBe(isDoubted);
});

it.each([
  ["balance=100000&cap=interest", 1],
  ["balance=100835.07&cap=interest", 0],
  ["balance=100000", 0],
])("with %s, doubts %i time that a CD has earned nothing", (rest, count) => {
  const { notices } = leave(`deposit=100000&apy=5&left=10&penalty=180d&${rest}`);
  expect(notices.filter((notice) => notice.includes("had earned nothing"))).toHaveLength(count);
});
