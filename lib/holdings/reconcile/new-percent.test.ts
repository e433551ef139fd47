import { describe, expect, it } from "vitest";
import { strToU8 } from "fflate";
import { taxableByYear } from "../../cd/portfolio/totals";
import { finish } from "../../cd/search";
import { holdingsCsv } from "../csv";
import { inTurn } from "../edits";
import { forEditing } from "../entering";
import { editFor } from "../saving";
import { searchPositions } from "../held";
import { readHoldings } from "../import/read";
import { detailWords, holdingWords } from "./change-words";
import { applying, reconcile } from "./reconcile";
import { dated } from "./trade";
import { redatingIn } from "./typed-over";

const TODAY = "2026-12-19";
const read = async (file, day = TODAY) => (await readHoldings(strToU8(file), day)).holdings;
const positionsOf = (list) => finish(searchPositions(list, TODAY));
const finalOf = (list) => Number(positionsOf(list)[0].finalAmount);
const taxOf = (list) =>
  taxableByYear(positionsOf(list), TODAY).reduce((sum, { interest }) => sum + Number(interest), 0);

async function offered(list, file, typed = [], source = "file") {
  const [change] = reconcile(await read(file), list, source);
  return dated(change, redatingIn(change, TODAY), ...[typed].flat());
}
async function taking(list, ...offer) {
  const { change, asked } = await offered(list, ...offer);
  expect(asked.filter(({ fault }) => fault)).toEqual([]);
  return inTurn([applying(change, change.kind === "changed", TODAY)])(list);
}

/** At each APY for so many days. */
const grown = (...stretches) =>
  stretches.reduce((sum, [apy, days]) => sum * (1 + apy / 100) ** (days / 365), 100000);

// From January 10, 2026, it is 181 days to July 10, 92 more to October 10, and 92 more to the maturity.
describe("a deposit whose percent was typed over", () => {
  const sheet = (apy, note = "") =>
    `Bank,Deposit,APY,Opened,Due,Note\nElm,100000,${apy},1/10/2026,1/10/2027,${note}`;
  const bumped = async () => taking(await read(sheet(4)), sheet(5), "7/10/2026");

  it("waits for the day", async () => {
    const [{ trade, fault }] = (await offered(await read(sheet(4)), sheet(5))).asked;
    expect(trade.field.label).toBe("Since when is that the percent?");
    expect(fault).toBeDefined();
  });

  it.each([
    ["1/10/2026", grown([5, 365])],
    ["7/10/2026", grown([4, 181], [5, 184])],
  ])("earns the new one from %s", async (day, final) => {
    expect(finalOf(await taking(await read(sheet(4)), sheet(5), day))).toBeCloseTo(final, 2);
  });

  it("says what it becomes", async () => {
    const { change } = await offered(await read(sheet(4)), sheet(5), "7/10/2026");
    expect(holdingWords(change.after)).toContain("at 4% APY, then 5% from Jul 10, 2026,");
    expect(detailWords(change, TODAY)).toBe("Percent from 4% to 5%");
  });

  it("is asked in our own CSV too", async () => {
    const list = await read(sheet(4));
    const typedOver = holdingsCsv(list).replace(",4,", ",5,");
    const after = await taking(list, typedOver, "7/10/2026", "copy");
    expect(finalOf(after)).toBeCloseTo(grown([4, 181], [5, 184]), 2);
  });

  it.each(["", "Called them"])("stays so in a later sheet with the note “%s”", async (note) => {
    const list = await taking(await bumped(), sheet(5, note));
    expect(finalOf(list)).toBeCloseTo(grown([4, 181], [5, 184]), 2);
  });

  it.each([
    ["10/10/2026", grown([4, 181], [5, 92], [6, 92])],
    ["7/10/2026", grown([4, 181], [6, 184])],
  ])("takes a second change from %s", async (day, final) => {
    expect(finalOf(await taking(await bumped(), sheet(6), day))).toBeCloseTo(final, 2);
  });

  it("takes a return to the first percent", async () => {
    const { change } = await offered(await bumped(), sheet(4));
    expect(detailWords(change, TODAY)).toBe("Percent from 5% to 4%");
    const list = await taking(await bumped(), sheet(4), "10/10/2026");
    expect(finalOf(list)).toBeCloseTo(grown([4, 273], [5, 92]), 2);
  });

  it("keeps a change that the saver entered, where the sheet has only a new note", async () => {
    const list = (await read(sheet(4))).map((each) => ({ ...each, steps: "6:5" }));
    expect(finalOf(await taking(list, sheet(4, "Car")))).toBeCloseTo(grown([4, 181], [5, 184]), 2);
  });

  it("asks nothing once the saver has entered that change", async () => {
    const list = (await read(sheet(4))).map((each) => ({ ...each, steps: "6:5" }));
    expect(finalOf(await taking(list, sheet(5)))).toBeCloseTo(grown([4, 181], [5, 184]), 2);
  });

  it("keeps the interest at both percents when a later balance comes", async () => {
    const balance = grown([4, 181], [5, 92]).toFixed(2);
    const file = `Bank,Current balance,APY,Opened,Due,As of\nElm,${balance},5,1/10/2026,1/10/2027,10/10/2026`;
    const list = await taking(await bumped(), file);
    expect(taxOf(list)).toBeCloseTo(grown([4, 181], [5, 184]) - 100000, 1);
  });
});

it.each([
  ["the same balance", 100000, "1/10/2026"],
  ["a balance from before it", grown([4, 90]).toFixed(2), "4/10/2026"],
  ["a later balance", grown([4, 181], [5, 92]).toFixed(2), "10/10/2026"],
])("dates a new percent beside %s", async (_, balance, day) => {
  const sheet = (...cells) => `Bank,Due,Balance,APY,As of\nElm,1/10/2027,${cells}`;
  const first = await read(sheet(100000, 4, "1/10/2026"));
  const list = await taking(first, sheet(balance, 5, day), "7/10/2026");
  expect(finalOf(list)).toBeCloseTo(grown([4, 181], [5, 184]), 1);
  expect(taxOf(list)).toBeCloseTo(grown([4, 181], [5, 184]) - 100000, 1);
});

// The payments of March 15 and September 15, 2026, are for 181 and 184 days, and the last is for 181.
it.each([
  ["3/15/2026", 0],
  ["4/14/2026", 30],
])("counts a position's old coupon until it stepped up on %s", async (day, more) => {
  const file = (coupon) =>
    `Account number,Symbol,Description,Quantity\nX1,A,ELM BK CD ${coupon}% 03/15/2027,100000`;
  const list = await taking(await read(file(4), "2026-02-01"), file(5), day);
  expect(list).toHaveLength(1);
  expect(taxOf(list)).toBeCloseTo((4000 * (181 + more) + 5000 * (365 - more)) / 365, 1);
});

// From June 10 it is 92 days to a credit, and 91 to the next, of which the last 20 are at 5%.
it.each([
  ["a balance", "Bank,Balance,Interest rate,Compounding,Due,As of", ""],
  [
    "an opening date too",
    "Bank,Current balance,Interest rate,Compounding,Due,As of,Opened",
    ",3/10/2026",
  ],
])("keeps the days of quarterly credits, for a CD with %s", async (_, headings, opened) => {
  const sheet = (rate) => `${headings}\nElm,100000,${rate},Quarterly,12/10/2026,6/10/2026${opened}`;
  const list = await taking(await read(sheet(4)), sheet(5), "11/20/2026");
  const final = 100000 * (1 + (0.04 * 92) / 365) * (1 + (0.04 * 71 + 0.05 * 20) / 365);
  expect(finalOf(list)).toBeCloseTo(final, 1);
});

it("asks about added money too, where the new percent does not explain a balance", async () => {
  const sheet = (...cells) => `Bank,Due,Balance,APY,As of\nElm,1/10/2027,${cells}`;
  const balance = 1.2 * grown([4, 181], [5, 92]);
  const first = await read(sheet(100000, 4, "1/10/2026"));
  const file = sheet(balance.toFixed(2), 5, "10/10/2026");
  const list = await taking(first, file, ["7/10/2026", "4/10/2026"]);
  // It was a fifth of what the CD had come to in those 90 days.
  const paidIn = 100000 + 0.2 * grown([4, 90]);
  expect(taxOf(list)).toBeCloseTo(1.2 * grown([4, 181], [5, 184]) - paidIn, 1);
});

it("keeps the day of a rate change when the form gets a later balance", async () => {
  const sheet = (apy) => `Bank,Due,Balance,APY,As of\nElm,1/10/2027,100000,${apy},1/10/2026`;
  const list = await taking(await read(sheet(4)), sheet(5), "7/10/2026");
  const typed = { ...list[0], deposit: grown([4, 90]).toFixed(2), asOf: "2026-04-10" };
  const edited = editFor(typed, forEditing(list[0]), TODAY)(list);
  expect(finalOf(edited)).toBeCloseTo(grown([4, 181], [5, 184]), 1);
});
