import { expect, it } from "vitest";
import { readAnswering } from "../testing/answering";

it.each([
  ",Opening,Annual,Open,Maturity\nBank,Deposit,Yield,Date,Date",
  "Bank,Amount,APY,Dates,\n,,,Start,End",
  "Bank,Opening,APY,Issue,Maturity\n,Deposit,(%),Date,Date",
  "Bank,Amount,APY,Opened,Due\n,($),(%),(mm/dd/yy),",
  "Bank,Amount,APY,Renewed on,Next maturity",
  "Bank,Deposit,APY,Opened,Due\nTo do,ask the branch",
])("reads the headings of %j", async (headings) => {
  const { holdings, doubts } = await readAnswering(
    `${headings}\nElm,10000,4.1%,3/15/2026,3/15/2027`,
  );
  expect(doubts).toEqual([]);
  expect(holdings).toMatchObject([
    {
      bank: "Elm",
      deposit: "10000.00",
      percent: "4.1",
      opened: "2026-03-15",
      matures: "2027-03-15",
    },
  ]);
});

it("does not take a line about the account for a part of the headings", async () => {
  const { doubts } = await readAnswering(
    "Account type,Roth IRA\nBank,Deposit,APY,Opened,Due\nElm,10000,4.1%,3/15/2026,3/15/2027",
  );
  expect(doubts[0].message).toContain("Account type Roth IRA");
});

it("dates a balance by the day under its heading", async () => {
  const { holdings, problems } = await readAnswering(
    "Bank,APY,Maturity,Balance,Balance\n,,Date,12/31/2025,11/30/2026\nElm,4%,3/16/2028,50000,51827.07",
    "11/30/2026",
  );
  expect(problems).toEqual([]);
  expect(holdings).toMatchObject([{ deposit: "51827.07", asOf: "2026-11-30" }]);
});
