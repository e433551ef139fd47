import { expect, it } from "vitest";
import { readAnswering } from "../testing/answering";

it.each([
  ",Opening,Annual,Open,Maturity\nBank,Deposit,Yield,Date,Date",
  "Bank,Amount,APY,Dates,\n,,,Start,End",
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
