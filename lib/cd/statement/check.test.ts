import { describe, expect, it } from "vitest";
import { statements } from "../../../scripts/bench/hidden-statements";
import { ask } from "../testing/scenarios";
import { checkStatement } from "./check";

// Figures were worked out apart from this code.
const query = (start, lines) =>
  start +
  Object.entries(lines)
    .map(([date, paid], index) => `&date${index + 1}=${date}&interest${index + 1}=${paid}`)
    .join("");
const START = "balance=50000&from=2026-03-10&rate=4.03";
const LINES = {
  "2026-03-31": 121.59,
  "2026-04-30": 166.29,
  "2026-05-31": 172.41,
  "2026-06-30": 167.41,
};

it("explains daily interest posted at month ends, predicts the next, and links to the same rows", () => {
  const reply = ask("statement", query(START, LINES));
  expect(reply).toMatchObject({
    verdict: "explained",
    method: { accrual: "daily", firstPeriodCountsBothEnds: true },
    // 50,627.70 × ((1 + 0.0403/365)^31 − 1)
    next: { date: "2026-07-31", expected: "173.57" },
  });
  expect(
    ask("cd", reply.method.query).schedule.map(({ date, interest }) => [date, Number(interest)]),
  ).toEqual(Object.entries(LINES));
});

it("takes the lines in either order", () => {
  const reversed = Object.fromEntries(Object.entries(LINES).reverse());
  expect(ask("statement", query(START, reversed))).toEqual(ask("statement", query(START, LINES)));
});

it.each([
  ["was mistyped", 167.41],
  ["was really posted, and lowered the next", 167.4],
])("points to the one line that %s", (_, june) => {
  const reply = ask(
    "statement",
    query(START, { ...LINES, "2026-05-31": 169.31, "2026-06-30": june }),
  );
  expect(reply).toMatchObject({
    verdict: "unexplained",
    oddLine: { date: "2026-05-31", difference: "-3.10" },
  });
  expect(reply.summary).toContain("$3.10 less");
});

it("holds a line that is a cent off, or one small credit, to be only possible", () => {
  expect(ask("statement", query(START, { ...LINES, "2026-05-31": 172.43 })).verdict).toBe(
    "possible",
  );
  expect(
    ask("statement", "balance=1000&from=2026-01-01&rate=5&date1=2026-01-31&interest1=4.11").verdict,
  ).toBe("possible");
});

it.each([
  ["balance=1000&from=2026-04-01&rate=6.4&date1=2026-05-01&interest1=5.25", "6.58"],
  ["balance=2000&from=2026-04-01&rate=4.2&date1=2026-07-01&interest1=21", "4.28"],
])("gives the APY earned of 12 CFR 1030, Appendix A, for %s", (link, apyEarned) => {
  expect(ask("statement", link).lines).toMatchObject([{ apyEarned }]);
});

it("knows that the maturity date earns nothing", () => {
  const lines = { "2026-03-31": 220, "2026-04-30": 300, "2026-05-10": 90 };
  const reply = ask("statement", query("balance=36500&from=2026-03-10&rate=10", lines));
  expect(reply).toMatchObject({ verdict: "explained", method: { paidOut: true } });
  expect(reply.next).toBeUndefined();
});

it("names no method when none fits", () => {
  expect(ask("statement", query(START, { "2026-03-31": 50, "2026-04-30": 60 }))).toMatchObject({
    verdict: "unexplained",
    method: null,
  });
});

it.each([
  ["date1=2026-03-10&interest1=1", "date1", /must be after/],
  ["date1=4/1/2026&interest1=1&date2=2026-04-01&interest2=1", "date2", /another credit/],
  ["date1=4/1/2026", "interest1", /is needed/],
])("refuses %s", (lines, field, cause) => {
  expect(ask("statement", `${START}&${lines}`).errors).toMatchObject([
    { field, message: expect.stringMatching(cause) },
  ]);
});

describe.each([3, 12])("%i lines from a separate model of a bank", (lines) => {
  const all = statements(40, lines);
  const explained = (kind) =>
    all.filter((each) => checkStatement(each[kind]).verdict === "explained").length;
  it("are explained", () => expect(explained("real")).toBeGreaterThanOrEqual(39));
  it("are not when moved at random", () => expect(explained("madeUp")).toBe(0));
});

describe("$100,010.96 at 4% from May 31, in a CD that matures on August 31", () => {
  const start = "balance=100010.96&from=2026-05-31&rate=4";
  const lines = { "2026-06-30": 329.33, "2026-07-31": 341.44, "2026-08-31": 331.53 };

  it("is right, on the condition that the last day was its maturity", () => {
    expect(ask("statement", query(start, lines))).toMatchObject({
      verdict: "explained",
      finding: { answer: "exact", condition: "it matured on Aug 31, 2026" },
    });
  });

  it.each([
    ["2026-06-30", "2026-07-31"],
    ["2026-07-31", "2026-08-31"],
  ])("with %s left out, says that a credit is missing", (left, missingBefore) => {
    const rest = Object.fromEntries(Object.entries(lines).filter(([date]) => date !== left));
    expect(ask("statement", query(start, rest))).toMatchObject({
      missingBefore,
      summary: expect.stringContaining("add any credit in between"),
    });
  });
});
