import fc from "fast-check";
import { expect, it } from "vitest";
import { SEEDED } from "../../cd/testing/scenarios";
import { toControls } from "../../query/controls";
import { parseLink } from "../links";
import { parseControls } from "../tool";
import { reportOf, takePaste } from "./taking";
import { statementTool } from "./tool";

/** A bank of its own, in floats: it compounds each day's closing balance, and posts at months' ends. */
function bankRows(moves, { short = 0, paysOut = false } = {}) {
  const daily = 1.04 ** (1 / 365) - 1;
  const rows = [];
  let [balance, accrued] = [30000, 0];
  for (let day = 1; day <= 153; day++) {
    const date = new Date(Date.UTC(2026, 6, day));
    const post = (what, amount) =>
      rows.push(
        `${date.toISOString().slice(0, 10)}\t${what}\t${amount.toFixed(2)}\t${balance.toFixed(2)}`,
      );
    if (moves[day]) {
      balance += moves[day];
      post(moves[day] > 0 ? "Deposit" : "Withdrawal", moves[day]);
    }
    accrued += (balance + accrued) * daily;
    if (new Date(Date.UTC(2026, 6, day + 1)).getUTCDate() > 1) continue;
    const credit = Math.round(accrued * 100) / 100 - (day === 92 ? short : 0);
    if (!paysOut) balance += credit;
    post("Interest", credit);
    accrued = 0;
  }
  return rows;
}

const TYPED = toControls(statementTool.fields, { from: "2026-06-30", apy: "4" });

function answerTo(rows, typed = {}) {
  const taken = takePaste(rows.join("\n"), TYPED);
  const [changes, report] = [taken.changes, reportOf(taken)];
  const { input, query, errors } = parseControls(statementTool, { ...TYPED, ...changes, ...typed });
  const result = input && statementTool.compute(input);
  return { result, query, errors, report, figure: result && statementTool.headline(result).figure };
}

it("checks every credit of a paste through its deposits and withdrawals, in either order", () => {
  const move = fc.tuple(fc.integer({ min: 1, max: 153 }), fc.constantFrom(-5000, -25, 800, 40000));
  fc.assert(
    fc.property(
      fc.array(move, { minLength: 1, maxLength: 3 }),
      fc.boolean(),
      (moves, isNewestFirst) => {
        const rows = bankRows(Object.fromEntries(moves));
        const { figure, result } = answerTo(isNewestFirst ? rows.toReversed() : rows);
        expect([figure, result.lines.length]).toEqual(["Yes, to the cent", 5]);
      },
    ),
    { ...SEEDED, numRuns: 25 },
  );
});

it("follows a withdrawal from a CD that pays its interest out", () => {
  expect(answerTo(bankRows({ 77: -5000 }, { paysOut: true })).figure).toBe("Yes, to the cent");
});

it("finds a short credit in the very period of a deposit, and keeps all in its link", () => {
  const { figure, result, query } = answerTo(bankRows({ 77: 5000 }, { short: 40 }));
  expect([figure, result.odd.date]).toEqual(["$40.00 less than expected", "2026-09-30"]);
  expect(parseLink(statementTool, query).input).toEqual(result.statement);
});

it("asks for the day of a withdrawal that only the balances show", () => {
  const rows = bankRows({ 77: -5000 }).filter((row) => row.includes("Interest"));
  const { report, errors } = answerTo(rows);
  expect(report).toContain("$5,000.00 going out before the credit of September 30, 2026");
  expect(errors).toMatchObject([{ field: "moved1" }]);
  expect(answerTo(rows, { moved1: "9/15" }).figure).toBe("Yes, to the cent");
});

const withoutBalances = (rows) => rows.map((row) => row.replace(/\t[^\t]*$/, ""));

it("takes a transfer's way from the balances, and otherwise asks", () => {
  const rows = bankRows({ 77: 5000 }).map((row) => row.replace("Deposit", "Transfer to CD"));
  expect(answerTo(rows).figure).toBe("Yes, to the cent");
  const { errors, report } = answerTo(withoutBalances(rows), { balance: "30000" });
  expect(errors).toMatchObject([{ field: "in1" }]);
  expect(report).toContain("whether the $5,000.00 of September 15, 2026 went in or out");
});

it.each([
  ["Transfer from CD to x1234", -5000],
  ["Transfer to Spending Account", -5000],
  ["Fee refund", 5000],
  ["Early redemption", -5000],
])("takes the way of %j from its column", (words, amount) => {
  const rows = withoutBalances(bankRows({ 77: amount })).map((row) => {
    const [date, what, figure] = row.split("\t");
    return [
      date,
      what === "Interest" ? what : words,
      ...(figure < 0 ? [figure.slice(1), ""] : ["", figure]),
    ].join("\t");
  });
  expect(answerTo(["Date\tDescription\tDebit\tCredit", ...rows], { balance: "30000" }).figure).toBe(
    "Yes, to the cent",
  );
});

it.each(["\t", " "])("reads amounts that have lost their last zeros, parted by %j", (mark) => {
  const rows = bankRows({ 77: -5000 }).map((row) =>
    row
      .split("\t")
      .map((cell, column) => (column > 1 ? Number(cell) : cell))
      .join(mark),
  );
  expect(rows.join()).toMatch(/\s100\.1\s.*\s-5000\s/);
  expect(answerTo(rows).figure).toBe("Yes, to the cent");
});

it("takes no small deposit for the opening", () => {
  expect(answerTo(withoutBalances(bankRows({ 12: 2000 })), { balance: "30000" }).figure).toBe(
    "Yes, to the cent",
  );
});

it("starts from the balance that is left once each credit is sent on", () => {
  const rows = ["7/31/2026", "8/31/2026"].flatMap((date) => [
    `${date} Interest 100.10 30,100.10`,
    `${date} Interest check -100.10 30,000.00`,
  ]);
  expect(takePaste(rows.join("\n"), {}).changes.balance).toBe("30,000");
});

it("says first that the rate seems to have changed", () => {
  // 4% and then 3%, compounded daily.
  const lines =
    "date1=2026-07-31&interest1=102.09&date2=2026-08-31&interest2=102.43&date3=2026-09-30&interest3=74.57&date4=2026-10-31&interest4=77.24";
  const { input } = parseLink(statementTool, `balance=30000&from=2026-06-30&rate=4&${lines}`);
  expect(statementTool.notices(statementTool.compute(input))[0]).toMatch(
    /^This uses.*4.08% APY and the last ones 3.0[45]%/,
  );
});

it("refuses more than the CD holds", () => {
  const query =
    "balance=1000&from=2026-08-31&apy=4&date1=2026-09-30&interest1=3&moved1=2026-09-15&out1=1001";
  expect(parseLink(statementTool, query).errors[0].message).toMatch(/than the CD holds/);
});

it("asks about a credit that lacks its point", () => {
  const { input } = parseLink(
    statementTool,
    "balance=42180.55&from=2026-08-31&apy=4.75&date1=2026-09-30&interest1=16119",
  );
  expect(statementTool.notices(statementTool.compute(input))[0]).toContain("Should it be $161.19?");
});
