import { expect, it } from "vitest";
import { readAnswering as read } from "../testing/answering";

const sheet = (...rows) => ["Bank,Deposit,APY,Opened,Due,Notes", ...rows].join("\n");

it.each(["Elm,104000,4,3/1/2024,3/1/2027,renewed 3/1/26", "Elm,104000,4,3/1/2019,3/1/2027,"])(
  "asks when the term of %s began",
  async (row) => {
    expect((await read(sheet(row))).doubts).toMatchObject([{ field: "opened" }]);
    expect((await read(sheet(row), "Yes")).holdings).toHaveLength(1);
    expect(await read(sheet(row), "renewed since")).toMatchObject({
      holdings: [],
      unfinished: [{ texts: { opened: undefined, deposit: "104000" } }],
    });
  },
);

it("asks nothing of five years, a renewal to come or a subtotal", async () => {
  const file = sheet("Elm,9000,4,3/1/2024,3/1/2029,renews by itself", "Elm subtotal,9000");
  expect(await read(file)).toMatchObject({ doubts: [], problems: [] });
});

it("leaves out what the saver is only considering", async () => {
  const file = sheet("CDs I'm considering", "Elm,9000,4,1/4/2027,1/4/2028,");
  expect(await read(file)).toMatchObject({ holdings: [], doubts: [{ field: "bank" }] });
});

it("takes no loan for a CD, but a savings and loan for a bank", async () => {
  const rows = ["CD,Elm Savings and Loan", "Mortgage,Yew", "Car loan,Yew"];
  const lines = ["Account,Bank,Balance,APY,Due", ...rows.map((row) => `${row},9000,4,3/1/2029`)];
  expect(await read(lines.join("\n"))).toMatchObject({
    holdings: [{ bank: "Elm Savings and Loan" }],
    problems: [{ row: 3 }, { row: 4 }],
  });
});

it("reads names under POD as beneficiaries", async () => {
  const file = "Bank,Balance,APY,Due,POD\nElm,9000,4,3/1/2029,Al and Jo";
  expect((await read(file, "2 people")).holdings).toMatchObject([
    { ownership: "trust", beneficiaries: "2" },
  ]);
});
