import { expect, it } from "vitest";
import { readPaste } from "./paste";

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
  ["amounts first, and a total", "121.59 on 3/31/26\n1166.29 on 4/30/26\nTotal 1,287.88"],
  [
    "two dates and an account number",
    "3/31/2026 4/1/2026 INT CD 00123456 121.59\n30-Apr-26 INT CD 00123456 1166.29",
  ],
])("reads %s", (_, text) => {
  expect(creditsIn(text)).toEqual(["2026-03-31 121.59", "2026-04-30 1166.29"]);
});

it("starts from the opening deposit, or else from the oldest running balance", () => {
  const lines = "4/30/2026 Interest $166.29 $50,287.88\n3/31/2026 Interest $121.59 $50,121.59";
  expect(JSON.parse(JSON.stringify(readPaste(lines)))).toMatchObject({
    start: { balance: "50121.59", from: "2026-03-31" },
    credits: [{ paid: "166.29" }],
  });
  const whole = readPaste(`${lines}\n3/10/2026 Opening deposit $50,000.00 $50,000.00`);
  expect([whole.start.from, whole.credits.length]).toEqual(["2026-03-10", 2]);
});

it("lists what it did not take", () => {
  const { credits, skipped } = readPaste(
    "13/31/2026 Interest 1.00\n4/2/2026 Federal tax withheld 12.00",
  );
  expect([credits.length, skipped.length]).toEqual([0, 2]);
});
