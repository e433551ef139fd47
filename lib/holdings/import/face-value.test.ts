import { strToU8 } from "fflate";
import { expect, it } from "vitest";
import { openFile, readHoldings, readTables } from "./read";

const TODAY = "2026-12-19";
const LAYOUTS = {
  "a broker's": (headings, cells) =>
    `Description,CUSIP,Due,Coupon,${headings}\nElm Bank CD,X,5/22/2028,1.15%,${cells}`,
  "a saver's": (headings, cells) =>
    `Bank,CUSIP,Due,Coupon,${headings}\nElm,X,5/22/2028,1.15%,${cells}`,
};

for (const [whose, sheet] of Object.entries(LAYOUTS)) {
  it.each([
    ["Maturity Value,Value", "255000,245210", "255000.00", true],
    ["Maturity Value,Value", "255000,245000", "255000.00", true],
    ["Maturity Value,Market Value", "255000,245210", "255000.00", true],
    ["Current Value", "245210", "245210.00", true],
    ["Maturity Value,Amount", "104000,100000", "100000.00", false],
    ["Quantity,Market Value", "2500,2480.10", "2500.00", false],
    ["Qty,Market Value", "250,250300", "250000.00", true],
    ["Value", "50000", "50000.00", false],
  ])(`reads %s of %s in ${whose} sheet`, async (headings, cells, deposit, isAsked) => {
    const { holdings, doubts } = await readHoldings(strToU8(sheet(headings, cells)), TODAY);
    expect(holdings).toMatchObject([{ deposit }]);
    expect(doubts.some(({ message }) => message.includes("face value"))).toBe(isAsked);
  });

  it(`leaves a row of ${whose} sheet for the form, if its face value is another`, async () => {
    const [table] = await openFile(strToU8(sheet("Value", "245210")));
    expect(readTables([{ ...table, answers: { "face 2": "other" } }], TODAY)).toMatchObject({
      holdings: [],
      unfinished: [{ texts: { deposit: undefined, percent: "1.15%" } }],
    });
  });
}
