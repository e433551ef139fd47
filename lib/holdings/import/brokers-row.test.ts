import { strToU8 } from "fflate";
import { expect, it } from "vitest";
import { readAnswering } from "../testing/answering";
import { readHoldings } from "./read";

const read = (...lines) => readHoldings(strToU8(lines.join("\n")), "2026-12-19");
const [HEADINGS, ELM] = ["CUSIP,Description,Quantity", "X,ELM BK CD 4.2% 03/15/2028,8000"];
const beside = (headings, cells) => read(`${headings},${HEADINGS}`, `${cells},${ELM}`);

it.each([
  ["Account Registration", "Roth IRA"],
  ["Account Nickname,Account Registration", "Rainy day,Roth IRA"],
  ["Portfolio", "Rollover IRA"],
  ["Account #", "Roth IRA 1234"],
])("finds an IRA under “%s”", async (headings, cells) => {
  expect((await beside(headings, cells)).holdings).toMatchObject([{ ownership: "retirement" }]);
});

it.each([
  ["Account Registration", "IRA-Edge", "ownership"],
  ["Notes", "in my Roth", "ownership"],
  ["Tax status", "Tax deferred", "ownership"],
  ["Notes", "called 6/1/2026", "closed"],
])("asks about “%s” over “%s”", async (heading, cell, field) => {
  const { doubts } = await beside(heading, cell);
  expect(doubts).toContainEqual(expect.objectContaining({ field }));
});

it("asks about an ownership above the table, and not about small print", async () => {
  const { doubts } = await read("Plan,Roth IRA", HEADINGS, ELM, "Funds are not FDIC insured");
  expect(doubts).toMatchObject([{ message: expect.stringContaining("Plan Roth IRA") }]);
});

it("takes a status", async () => {
  expect(await beside("Status,Date sold", "Sold,6/1/2026")).toMatchObject({
    holdings: [{ closed: "2026-06-01" }],
  });
});

it("does not count a purchase beside its position", async () => {
  const trades = ["Trade Date,Transaction Type,Investment Name,Symbol,Shares"];
  const { holdings, doubts, leftOut } = await read(
    ...[HEADINGS, ELM, "", ...trades, "2026-03-12,Buy,ELM BK CD 4.2% 03/15/2028,X,8000"],
  );
  expect(holdings).toHaveLength(1);
  expect(doubts).toMatchObject([{ message: expect.stringContaining("look like trades") }]);
  expect(leftOut).toMatchObject([{ row: 5 }]);
});

it("takes the quantity and the coupon from a statement's table with no CUSIP", async () => {
  expect(
    await read(
      "Description,Maturity,Quantity,Price,Market Value,Yield",
      "ELM BK CD 4.65%,06/13/2028,50000,101.02,50510,4.60%",
    ),
  ).toMatchObject({
    holdings: [{ deposit: "50000.00", percent: "4.65", kind: "rate", brokered: "yes" }],
    doubts: [{ field: "brokered" }],
  });
});

it("asks once what kind each account is, if it has only a number", async () => {
  const rows = ["11114567", "11114567", "22228888"].map((number) => `${number},${ELM}`);
  const file = [`Account Number,${HEADINGS}`, ...rows].join("\n");
  const { holdings, doubts } = await readAnswering(file, "IRA", "Single, and taxed");
  expect(holdings.map(({ ownership }) => ownership)).toEqual([
    "retirement",
    "retirement",
    "single",
  ]);
  expect(doubts).toEqual([]);
});

it("takes the file's day from a column", async () => {
  expect((await beside("As of", "09/30/2026")).holdings).toMatchObject([{ listed: "2026-09-30" }]);
});
