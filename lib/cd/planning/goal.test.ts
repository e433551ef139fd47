import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { calculate } from "../calculate";
import { reachGoal } from "./goal";
import { anyTerms, ask, figuresOf, SEEDED } from "../testing/scenarios";

// Solved in closed form: 6.09280%, 6.26586% and 185.19 months, each then rounded up.
// prettier-ignore
it.each([
  ["solve=deposit&target=20000&rate=4.5&term=60", "deposit=15977.05&rate=4.5&term=60&compounding=monthly"],
  ["solve=rate&target=12000&deposit=10000&term=36", "deposit=10000&rate=6.093&term=36&compounding=monthly"],
  ["solve=apy&target=12000&deposit=10000&term=36", "deposit=10000&apy=6.266&term=36&compounding=monthly"],
  ["solve=term&target=20000&deposit=10000&rate=4.5", "deposit=10000&rate=4.5&term=186&compounding=monthly"],
])("%s gives %s", (question, query) => {
  expect(ask("goal", question)).toMatchObject({ status: "solved", query });
});

it("a cent less than $15,977.05 falls short", () => {
  expect(figuresOf("deposit=15977.04&rate=4.5&term=60").finalBalance).toBe("19999.99");
});

it("any scenario's final balance, as a target, leads back to its deposit", () => {
  fc.assert(
    fc.property(anyTerms, (any) => {
      const terms = { ...any, payout: undefined };
      const goal = { terms, solve: "deposit", target: calculate(terms).finalBalance };
      expect(reachGoal(goal).result.terms.deposit.toFixed()).toBe(terms.deposit.toFixed());
    }),
    { ...SEEDED, numRuns: 100 },
  );
});

it.each([
  ["solve=term&target=20000&deposit=10000&rate=0", "outOfReach", /out of reach/],
  ["solve=rate&target=20000&deposit=100&term=1", "outOfReach", /out of reach/],
  ["solve=deposit&target=5000000000&rate=1&term=1", "outOfReach", /out of reach/],
  ["solve=rate&target=10000&deposit=10000&term=12", "alreadyMet", /already meets/],
])("%s is %s, and says so", (query, status, words) => {
  expect(ask("goal", query)).toMatchObject({ status, summary: expect.stringMatching(words) });
});

it("refuses a payout, under which the balance never grows", () => {
  const { errors } = ask("goal", "solve=term&target=2&deposit=1&rate=5&payout=monthly");
  expect(errors).toMatchObject([{ field: "payout" }]);
});

it("solves for a monthly addition, and for a deposit beside one", () => {
  // 10,000 × 1.005^120 + 200 × (1.005^120 − 1) / 0.005 = 50,969.84.
  const goal = "target=50969.84&rate=6&term=120";
  expect(ask("goal", `${goal}&solve=addition&deposit=10000`)).toMatchObject({
    status: "solved",
    addition: "200.00",
  });
  expect(ask("goal", `${goal}&solve=deposit&addition=200`)).toMatchObject({ deposit: "10000.00" });
  expect(ask("goal", `${goal}&solve=addition&deposit=40000`)).toMatchObject({
    status: "alreadyMet",
  });
  expect(ask("goal", `${goal}&solve=deposit&addition=900`)).toMatchObject({ status: "alreadyMet" });
  expect(ask("goal", "target=9&rate=6&term=9d&solve=addition&deposit=1")).toMatchObject({
    status: "outOfReach",
  });
});

// 819.84 × (1.0305^(1/12) + … + 1.0305^(12/12)) = 9,999.87, and each cent more adds 12.2.
describe("an installment account", () => {
  const account = "deposit=819.84&addition=819.84&apy=3.05&term=12";

  it("has twelve payments, or in a link that does not say a thirteenth at maturity", () => {
    expect(figuresOf(`lastAddition=before&${account}`)).toMatchObject({
      query: expect.stringMatching(/&lastAddition=before$/),
      deposited: "9838.08",
      summary: "12 monthly payments of $819.84 come to $9,999.87 in 1 year.",
    });
    expect(figuresOf(account).summary).toBe(
      "13 monthly payments of $819.84, the last on the day it matures, come to $10,819.71 in 1 year.",
    );
  });

  it("keeps an addition that comes before the maturity date", () => {
    expect(figuresOf("deposit=500&addition=100&apy=0&term=91d&lastAddition=before").summary).toBe(
      "$500 and 2 monthly additions of $100 come to $700.00 in 91 days.",
    );
  });

  it.each(["", "&deposit=0"])("is found by a goal that starts from nothing%s", (deposit) => {
    expect(ask("goal", `target=10000&solve=addition&apy=3.05&term=12${deposit}`)).toMatchObject({
      query:
        "deposit=819.86&apy=3.05&term=12&compounding=monthly&addition=819.86&lastAddition=before",
      summary: expect.stringContaining("12 monthly payments of $819.86 reach $10,000"),
    });
  });
});
