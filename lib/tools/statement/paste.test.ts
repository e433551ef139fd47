import { expect, it } from "vitest";
import { readPaste } from "./paste";
import * as taking from "./taking";

function takePaste(text, typed) {
  const taken = taking.takePaste(text, typed);
  return { changes: taken.changes, report: taking.reportOf(taken) };
}

const creditsIn = (text) =>
  readPaste(text).credits.map(({ date, paid }) => `${date} ${paid.toFixed(2)}`);

it.each([
  [
    "tabs, newest first",
    "04/30/2026\tInterest Payment\t$1,166.29\n03/31/2026\tInterest Payment\t$121.59",
  ],
  [
    "a CSV with a heading",
    'Date,Description,Amount\r\n2026-03-31,Dividend,121.59\r\n2026-04-30,Dividend,"1,166.29"',
  ],
  [
    "one cell a line",
    "Apr 30, 2026\nInterest paid, APY earned 4.11%\n+$1,166.29\nMarch 31, 2026\nInterest paid\n+$121.59",
  ],
  [
    "the description above the date",
    "Interest Payment\nApr 30, 2026\n$1,166.29\nInterest Payment\nMar 31, 2026\n$121.59",
  ],
  [
    "the date last, under a title",
    "Activity\nDividend\n$1,166.29\n4/30/26\nDividend\n$121.59\n3/31/26",
  ],
  ["amounts first, and a total", "121.59 on 3/31/26\n1166.29 on 4/30/26\nTotal 1,287.88"],
  [
    "two dates and an account number",
    "3/31/2026 4/1/2026 INT CD 00123456 121.59\n30-Apr-26 INT CD 00123456 1166.29",
  ],
])("reads %s", (_, text) => {
  expect(creditsIn(text)).toEqual(["2026-03-31 121.59", "2026-04-30 1166.29"]);
});

// $42,180.55 at 4.75% APY from August 31, 2026, worked out apart from this code.
const ROWS = [
  "11/30/2026 Interest $162.45 $42,671.40",
  "10/31/2026 Interest $167.21 $42,508.95",
  "09/30/2026 Interest $161.19 $42,341.74",
].join("\n");
const WITHOUT_BALANCES = ROWS.replace(/ \$42.*/g, "");

it("checks every credit, with the start worked back from the oldest, and says so", () => {
  const { changes, report } = takePaste(ROWS, {});
  expect(changes).toEqual({
    balance: "42,180.55",
    from: "8/31/2026",
    date1: "9/30/2026",
    interest1: "161.19",
    date2: "10/31/2026",
    interest2: "167.21",
    date3: "11/30/2026",
    interest3: "162.45",
  });
  expect(report).toMatch(/^Took 3 credits.*\$42,180\.55.*from August 31, 2026\. Change that date/);
});

it.each([
  ["paid elsewhere", "10,000.00", "10,000.00", "10000"],
  ["paid in and then moved out", "10,030.00", "10,031.00", "10000"],
  ["printed before each credit", "10,000.00", "10,030.00", "10000"],
  ["those of another account", "2,500.00", "1,900.00", undefined],
])("works back from balances that are %s", (_, first, second, balance) => {
  const text = `9/30/2026 Interest 30.00 ${first}\n10/31/2026 Interest 31.00 ${second}`;
  expect(readPaste(text).balance?.toFixed()).toBe(balance);
});

it("asks for the date when the first credit is for part of a period", () => {
  const text = "4/30/2026 Interest $166.29 $50,287.88\n3/31/2026 Interest $121.59 $50,121.59";
  expect(takePaste(text, {})).toMatchObject({
    changes: { balance: "50,000", from: "" },
    report: expect.stringContaining("Enter the date"),
  });
  expect(takePaste(text, { from: "3/10/2026" }).changes.from).toBe("3/10/2026");
  expect(takePaste(`${text}\n3/10/2026 Opening deposit $50,000.00`, {})).toMatchObject({
    changes: { balance: "50,000", from: "3/10/2026", interest2: "166.29" },
    report: "Took 2 credits. They start from $50,000.00.",
  });
});

it("keeps a typed start that the paste does not contradict, and replaces one that it does", () => {
  const typed = { balance: "1,000", from: "1/1/2026" };
  expect(takePaste(WITHOUT_BALANCES, typed).changes).toMatchObject(typed);
  expect(takePaste(ROWS, typed).changes).toMatchObject({ balance: "42,180.55", from: "8/31/2026" });
  expect(takePaste(WITHOUT_BALANCES, {}).report).toContain("Enter the balance");
});

it("takes a year from the date of the balance or from the text, and else asks for one", () => {
  const text = ROWS.replaceAll("/2026", "");
  expect(takePaste(text, { from: "8/31/2026" }).changes).toEqual(takePaste(ROWS, {}).changes);
  expect(takePaste(`Statement of 12/1/2026\n${text}`, {}).changes.date3).toBe("11/30/2026");
  expect(takePaste(text, {})).toEqual({ changes: {}, report: expect.stringContaining("no year") });
});

it.each([
  "13/31/2026 Interest 1.00",
  "12/2/2026 Interest ($12.00)",
  "12/2/2026 Check 1042 200.00",
  "11/30/2026 Total interest 490.85",
])("names %j as left out, and loses no credit to it", (line) => {
  const { credits, skipped } = readPaste(`${WITHOUT_BALANCES}\n${line}`);
  expect([credits.length, skipped]).toEqual([3, [line.toLowerCase()]]);
});

it.each([
  ["12/2/2026 Federal tax withheld 12.00", "-12"],
  ["12/2/2026 Interest adjustment -12.00", "-12"],
  ["12/2/2026 Deposit 500.00", "500"],
])("takes %j for money that moved, and not for a credit", (line, amount) => {
  const { credits, moves } = readPaste(`${WITHOUT_BALANCES}\n${line}`);
  expect([credits.length, moves.map((move) => move.amount.toFixed())]).toEqual([3, [amount]]);
});

it("takes a withdrawal, but not a credit that was paid out", () => {
  const { changes, report } = takePaste(`${ROWS}\n10/31/2026 Withdrawal -$1,000.00`, {});
  expect([changes.date3, changes.moved1, changes.out1]).toEqual([
    "11/30/2026",
    "10/31/2026",
    "1,000",
  ]);
  expect(report).toContain("Took 3 credits and 1 other transaction.");
  expect(readPaste(`${ROWS}\n10/31/2026 Transfer to checking -$167.21`).moves).toEqual([]);
});

it("drops a question once it is answered, and quotes what it left out as it was written", () => {
  const taken = taking.takePaste(`${WITHOUT_BALANCES}\n11/30/2026 YTD Interest 490.85`, {});
  expect(taking.reportOf(taken)).toContain("Enter the balance");
  expect(taking.reportOf(taken, { ...taken.changes, balance: "42180.55", from: "9/1/2026" })).toBe(
    "Took 3 credits. Left out: “11/30/2026 YTD Interest 490.85”.",
  );
});
