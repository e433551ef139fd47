import { describe, expect, it } from "vitest";
import { statements } from "../../scripts/bench/hidden-statements";
import { matchPayment } from "../cd/match/match";
import { checkStatement } from "../cd/statement/check";
import { asWholeTerm } from "../cd/statement/finding";
import { ask } from "../cd/testing/scenarios";
import { gradeLine, isWorthAsking } from "./finding-words";
import { toCredits, toWholeTerm } from "./interest-door";
import { mustParse } from "./links";
import { matchTool } from "./match/tool";
import { matchHeadline } from "./match/words";
import { statementTool } from "./statement/tool";
import { nextCredit, statementHeadline } from "./statement/words";

// Figures were worked out apart from this code.
function verdictOf(tool, headlineOf, query) {
  const result = tool.compute(mustParse(tool, query));
  const { figure, tone } = headlineOf(result);
  return [figure, tone, isWorthAsking(result.finding)];
}
const ofTerm = (query) => verdictOf(matchTool, matchHeadline, query);
const ofCredits = (query) => verdictOf(statementTool, statementHeadline, query);

describe("$25,000 at 5% APY for 13 months: $1,356.95 by the formula, and $1,359.00 in its 396 days", () => {
  const term = "deposit=25000&apy=5&term=13&opened=2025-03-04&paid=";
  const credit = "balance=25000&apy=5&from=2025-03-04&date1=2026-04-04&interest1=";

  it.each([
    ["1359.00", "Yes, to the cent", "good", false],
    ["1356.95", "Yes, to the cent", "good", false],
    ["1357.10", "Near enough, within $0.15", "good", false],
    ["1100.13", "$256.82 less than expected", "bad", true],
    ["1500.13", "$141.13 more than expected", "doubtful", true],
  ])("both checks say of %s: %s", (paid, ...verdict) => {
    expect([ofTerm(term + paid), ofCredits(credit + paid)]).toEqual([verdict, verdict]);
  });

  it("both give the range", () => {
    for (const reply of [ask("match", `${term}1357.10`), ask("statement", `${credit}1357.10`)])
      expect(reply).toMatchObject({
        finding: { answer: "near", gap: "0.15", usual: { lowest: "1356.95", highest: "1359.00" } },
        summary: "The bank paid $1,357.10, and the usual methods give $1,356.95 to $1,359.00.",
      });
  });
});

describe("three credits on $42,180.55 at 4.75% APY", () => {
  const credits = (kind, ...paid) =>
    `balance=42180.55&from=2026-08-31&${kind}=4.75&date1=9/30&date2=10/31&date3=11/30` +
    paid.map((amount, index) => `&interest${index + 1}=${amount}`).join("");

  it.each([
    ["apy", [161.19, 167.21, 162.45], "Yes, to the cent", "good", false],
    ["rate", [161.19, 167.21, 162.45], "Yes, if 4.75% is the APY", "doubtful", false],
    ["apy", [161.19, 167.11, 162.45], "Near enough, within $0.10", "good", false],
    ["apy", [161.19, 166.71, 162.45], "$0.50 less than expected", "bad", false],
    ["apy", [161.19, 147.21, 162.45], "$20.00 less than expected", "bad", true],
    ["apy", [100, 100, 100], "$190.85 less than expected", "bad", true],
  ])("as a %s of %j: %s", (kind, paid, ...verdict) => {
    expect(ofCredits(credits(kind, ...paid))).toEqual(verdict);
  });

  it.each([
    [
      "10/31",
      "10/13",
      "A date seems to be mistyped",
      /October 13, 2026 .* only 13 days after September 30.* the total fits/,
    ],
    [
      "11/30",
      "11/3",
      "A date seems to be mistyped",
      /November 3, 2026 .* only 3 days after October 31.* more than expected/,
    ],
    [
      "from=2026-08-31",
      "from=2026-05-31",
      "A credit seems to be missing",
      /122 days after May 31, 2026. Check both dates.* less than expected/,
    ],
  ])("with %s typed as %s: %s", (right, slip, figure, sentence) => {
    const query = credits("apy", 161.19, 167.21, 162.45).replace(right, slip);
    expect(ofCredits(query).slice(0, 2)).toEqual([figure, "doubtful"]);
    expect(ask("statement", query).summary).toMatch(sentence);
  });
});

it.each([
  ["deposit=100000&rate=5.1&term=12&compounding=daily&paid=5100", "Yes, if 5.1% is the APY"],
  ["deposit=50000&rate=4.03&term=12&paid=171.12", "That looks like one credit"],
  ["deposit=10000&rate=4.5&term=60&paid=12517.96", "That looks like the balance"],
])("a whole term's %s is doubtful: %s", (query, figure) => {
  expect(ofTerm(query).slice(0, 2)).toEqual([figure, "doubtful"]);
});

it("does not say yes to a fit that needs an early maturity and a guessed date", () => {
  const query = "deposit=100000&rate=4.94&term=18&compounding=semiannually&paid=7558.99";
  expect(ofTerm(query)).toEqual([expect.stringMatching(/less than expected/), "doubtful", true]);
});

it("the two checks never call one payment short and over, or differ on how short", () => {
  for (const { madeUp } of statements(30, 1)) {
    const [credit] = madeUp.credits;
    const terms = asWholeTerm(madeUp, credit);
    const findings = [
      checkStatement(madeUp).finding,
      matchPayment({ terms, compoundingKnown: false, paid: credit.paid }).finding,
    ].filter(({ answer }) => answer === "less" || answer === "more");
    expect(new Set(findings.map(({ answer, gap }) => answer + gap)).size).toBeLessThan(2);
  }
});

it("each hands the other what was typed, and several credits only their percent", () => {
  const percent = { percent: "5", percentKind: "apy" };
  const one = {
    ...percent,
    balance: "25,000",
    from: "3/4/2025",
    date1: "4/4/2026",
    interest1: "9",
  };
  expect(ask("match", toWholeTerm(one).split("?")[1]).query).toBe(
    "deposit=25000&apy=5&term=13&opened=2025-03-04&paid=9",
  );
  expect(toWholeTerm({ ...one, date2: "5/4/2026" })).toBe("/match?apy=5");
  expect(toCredits({ ...percent, deposit: "1", paid: "2" })).toBe(
    "/statement?balance=1&interest1=2&apy=5",
  );
  expect(toCredits({})).toBe("/statement");
});

it.each([
  [
    "a last credit that is a day short",
    "balance=57247.22&from=2024-08-30&rate=5.04&date1=2024-09-30&interest1=245.05&date2=2024-10-30&interest2=230.22",
    "Yes, if it matured on Oct 30, 2024",
  ],
  [
    "a year of simple interest, then a short credit",
    "balance=24965.41&from=2022-12-31&rate=5.3&date1=2023-12-31&interest1=1323.17&date2=2024-12-04&interest2=1278.78",
    "$15.27 less than expected",
  ],
  [
    "two quarters and a last month",
    "balance=14072.3&from=2025-04-14&apy=3.53&date1=2025-07-14&interest1=122.09&date2=2025-10-14&interest2=123.43&date3=2025-11-14&interest3=41.59",
    "Yes, to the cent",
  ],
])("says of %s", (_, query, figure) => {
  expect(ofCredits(query)[0]).toBe(figure);
});

it.each([
  [
    "1/366",
    "deposit=143461.99&rate=5.12&term=12&paid=7524.83&opened=2024-06-21&compounding=daily",
    /^(Yes|Near enough)/,
  ],
  [
    "a rounded rate",
    "deposit=2232.36&apy=3.81&term=9&paid=63.64&opened=2022-12-13&compounding=monthly",
    /^Near enough/,
  ],
  [
    "four days too few",
    "deposit=355943.66&rate=3.38&term=9&opened=2023-08-27&paid=8899.57",
    /^Yes, if it ran 270 days, not 274/,
  ],
])("says of a whole term at %s", (_, query, figure) => {
  expect(ofTerm(query)[0]).toMatch(figure);
});

// $100,000 at 4% simple interest is $10.958904 a day: $2,958.90 in 270 days, and $3,000.00 by the formula.
it("a yes that depends on a shorter term also gives the other check's answer", () => {
  const { summary } = ask(
    "match",
    "deposit=100000&rate=4&term=9&compounding=none&opened=2025-03-04&paid=2958.90",
  );
  expect(summary).toMatch(/270 days.*If not, it is \$41\.10 less than expected\.$/);
});

// 28 to 31 days at 5% APY on $200,000 earn $749.96 to $830.48, and the formula's month $814.82.
it("a payment that is close to no usual figure, in a wide range of them, is only probably right", () => {
  expect(ofTerm("deposit=200000&apy=5&term=1&paid=763.13")).toEqual([
    "Probably: it is in the usual range",
    "doubtful",
    false,
  ]);
});

// A quarter's simple interest on $200,000 at 5% is $2,465.75 in 90 days and $2,493.15 in 91.
const QUARTERS =
  "balance=200000&from=2025-12-31&rate=5&date1=2026-03-31&interest1=2465.75&date2=2026-06-30";

it("gives the gap for a CD that pays its interest out too, when no method fits", () => {
  expect(ask("statement", `${QUARTERS}&interest2=2492.15`).summary).toMatch(
    /if the interest stays in the CD, so you got \$31\.74 less\. If it is paid out to you, you got \$1\.00 less than expected\.$/,
  );
});

it("allows the next credit a day's interest on money that has moved since the last", () => {
  const nextOf = (more) =>
    nextCredit(
      statementTool.compute(mustParse(statementTool, `${QUARTERS}&interest2=2493.15${more}`)),
    );
  expect(nextOf("")).toMatch(/\$2,520\.55 on September 30, 2026\.$/);
  expect(nextOf("&moved1=2026-08-01&out1=5000")).toMatch(/give or take a day’s interest/);
});

it("does not set an unexplained grade against an answer of near enough", () => {
  expect(gradeLine("unexplained", { answer: "near" })).toMatch(
    /not explained.*can come of rounding/,
  );
  expect(gradeLine("unexplained", { answer: "less" })).not.toContain("rounding");
});

// Daily at 4%, $100,000 is credited $340.29, $341.44 and $331.53.
it("does not call errors that cancel out near enough", () => {
  const query =
    "balance=100000&from=2026-06-30&rate=4&date1=2026-07-31&interest1=440.29&date2=2026-08-31&interest2=241.44&date3=2026-09-30&interest3=331.53";
  expect(ofCredits(query).slice(0, 2)).toEqual(["The total fits, but not each credit", "doubtful"]);
  expect(ask("statement", query.replace("440.29", "445.29")).summary).toContain(
    "off by up to $105.00",
  );
});

// Paid out, and compounded daily at 4.71%, $240,000 earns $930.84 in 30 days and $961.93 in 31.
it("holds wrong credits against the method that gives the others", () => {
  const query =
    "balance=240000&from=2026-04-18&rate=4.71&date1=2026-05-18&interest1=930.84&date2=2026-06-18&interest2=986.93&date3=2026-07-18&interest3=955.84&date4=2026-08-18&interest4=961.93";
  expect(ofCredits(query)[0]).toBe("$50.00 more than expected");
  expect(ask("statement", query).summary).toContain("if the interest is paid out to you");
});

it.each([
  [
    "a shortfall that paying out would reverse",
    "balance=100194.18&from=2025-08-31&apy=4.7&date1=11/30&interest1=1128.89&date2=2/28&interest2=1154&date3=5/31&interest3=1193.23&date4=8/31&interest4=1182.12",
    /stays in the CD, so you got \$50.87 less. If it is paid out to you, you got \$29.91 more/,
  ],
  [
    "May 13 for May 31",
    "balance=100000&from=2025-05-13&apy=3.1&date1=8/31&interest1=772.45&date2=11/30&interest2=764.05&date3=2/28&interest3=755.65&date4=5/16&interest4=646.50",
    /check the dates May 13, 2025 and August 31, 2025.* 18 days’ interest/,
  ],
  [
    "a year too many",
    "balance=10000&from=2025-08-07&rate=3.8&date1=9/7&interest1=32.32&date2=10/7&interest2=31.38&date3=11/7&interest3=32.53&date4=2026-12-07&interest4=31.58&date5=2026-01-07&interest5=32.74",
    /^The \$31.58 of December 7, 2026 /,
  ],
  [
    "a credit left out before a short period",
    "balance=10000&from=2025-10-25&rate=3.15&date1=11/3&interest1=7.77&date2=12/25&interest2=19.07",
    /November 3, 2025 and December 25, 2025, and that no credit between them is left out/,
  ],
  // 42,180.55 × ((1 + 0.0475/365)^91 − 1) is 502.46, and 490.85 was paid.
  [
    "what turns on the kind of percent",
    "balance=42180.55&from=2026-08-31&rate=4.75&date1=9/30&interest1=161.19&date2=10/31&interest2=167.21&date3=11/30&interest3=162.45",
    /If 4.75% is the interest rate, you got \$11.61 less/,
  ],
])("a statement's sentence names %s", (_, query, sentence) => {
  expect(ask("statement", query).summary).toMatch(sentence);
});
