import { strToU8 } from "fflate";
import { expect, it } from "vitest";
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
