import { strToU8 } from "fflate";
import { expect, it } from "vitest";
import { positionOf } from "../cd/portfolio/position";
import { forEditing } from "./entering";
import { heldCd } from "./held";
import { parseHolding } from "./holding";
import { readHoldings } from "./import/read";
import { applying, reconcile } from "./reconcile/reconcile";
import { dated } from "./reconcile/trade";
import { redatingIn } from "./reconcile/typed-over";
import { waysToSave } from "./ways-to-save";

const TODAY = "2026-12-28";
const CD = {
  id: "a",
  bank: "Ally",
  deposit: "50000.00",
  percent: "4.5",
  kind: "apy",
  opened: "2025-03-14",
  matures: "2028-03-14",
};
const growth = (from, to) => 1.045 ** ((Date.parse(to) - Date.parse(from)) / 864e5 / 365);
const grown = (day) => 50000 * growth(CD.opened, day);
const waysFor = (cd, changes) => waysToSave({ ...cd, ...changes }, forEditing(cd), TODAY)?.ways;

function expectRight(holding, sum = 0) {
  const { value, finalAmount, taxYears } = positionOf(heldCd(holding, TODAY), TODAY);
  const taxed = taxYears.reduce((all, { interest }) => all + Number(interest), 0);
  expect(Math.abs(value - grown(TODAY) - sum * growth("2026-12-20", TODAY))).toBeLessThan(0.05);
  expect(Math.abs(finalAmount - 50000 - sum - taxed)).toBeLessThan(0.05);
}

it.each([
  ["2026-12-14", TODAY, "on Dec 14, 2026"],
  ["2026-12-14", undefined, "on Dec 14, 2026"],
  ["2026-12-01", TODAY, "at the end of Nov 30, 2026"],
  ["2026-10-01", TODAY, "at the end of Sep 30, 2026"],
  ["2026-09-14", "2026-11-30", "on Sep 14, 2026"],
  ["2026-03-14", TODAY, "on Mar 14, 2026"],
  ["2026-01-01", TODAY, "at the end of Dec 31, 2025"],
  ["2026-11-14", "2026-11-30", "on Nov 14, 2026"],
])("offers the credit of %s for a balance that is dated %s", (credit, asOf, day) => {
  const [[words, way]] = Object.entries(waysFor(CD, { deposit: grown(credit).toFixed(2), asOf }));
  expect(words).toBe(`Save: interest was last added ${day}`);
  expectRight(way().edit([CD])[0]);
});

it("offers the opening for a balance that is still the deposit", () => {
  const cd = { ...CD, opened: "2026-01-20" };
  const [saved] = waysFor(cd, { asOf: TODAY })["Save: no interest has been added yet"]().edit([cd]);
  const { value } = positionOf(heldCd(saved, TODAY), TODAY);
  expect(Number(value)).toBeCloseTo(50000 * growth(cd.opened, TODAY), 1);
});

it.each([
  ["2026-09-14", true],
  ["2026-12-14", false],
])("points to how often interest is added, for a credit of %s: %s", (credit, points) => {
  const typed = { ...CD, deposit: grown(credit).toFixed(2), asOf: TODAY };
  const { hint } = waysToSave(typed, forEditing(CD), TODAY);
  expect(hint.includes("less often than monthly")).toBe(points);
});

it.each([
  ["over a year on", { opened: "2024-06-10" }, TODAY],
  ["at simple interest", { compounding: "none" }, TODAY],
  [
    "on the day of its first credit",
    { opened: "2025-03-10", compounding: "daily", periods: "calendar", credited: "annually" },
    "2025-12-31",
  ],
])("asks of a balance that is still the deposit %s", (_, terms, asOf) => {
  const ways = waysFor({ ...CD, ...terms }, { asOf });
  expect(Object.keys(ways)[0]).toBe("Save: no interest has been added yet");
});

it("grows a balance from the opening where nothing is posted before maturity", () => {
  const cd = { ...CD, compounding: "daily", credited: "maturity" };
  const worth = (holding) => Number(positionOf(heldCd(holding, TODAY), TODAY).value);
  expect(worth({ ...cd, asOf: TODAY })).toBeCloseTo(grown(TODAY), 1);
  const accrued = { deposit: grown(TODAY).toFixed(2), asOf: TODAY, earned: "2026:100.00" };
  expect(worth({ ...cd, ...accrued })).toBeCloseTo(grown(TODAY), 1);
});

it("counts a sum since that credit once", () => {
  const cd = { ...CD, added: "5000.00:2026-12-20" };
  const typed = { deposit: (grown("2026-12-14") + 5000).toFixed(2), asOf: TODAY };
  expectRight(Object.values(waysFor(cd, typed))[0]().edit([cd])[0], 5000);
});

it("keeps the saver's day if they say so, and asks again of the same figure on a later day", () => {
  const ways = waysFor(CD, { deposit: grown("2026-12-14").toFixed(2), asOf: TODAY });
  expect(ways["Save: it has all interest up to Dec 28, 2026"]().edit([CD])[0].asOf).toBe(TODAY);
  const [listed] = Object.values(ways)[0]().edit([CD]);
  expect(Object.values(waysFor(listed, { asOf: TODAY }))[0]().edit([listed])).toEqual([listed]);
});

it.each([
  ["has all its interest", CD, TODAY],
  ["is of no day on which banks add interest", CD, "2026-12-21"],
  ["is known to be of a month's end", { ...CD, periods: "calendar" }, "2026-12-01"],
])("asks nothing of a balance that %s", (_, cd, day) => {
  expect(waysFor(cd, { deposit: grown(day).toFixed(2), asOf: TODAY })).toBeUndefined();
});

it("fills in that credit for a statement's row, which is no change the next time", async () => {
  const sheet = `Bank,Current balance,APY,Opened,Due,As of\nAlly,${grown("2026-11-14").toFixed(2)},4.5,3/14/2025,3/14/2028,11/30/2026`;
  const { holdings } = await readHoldings(strToU8(sheet), TODAY);
  const compared = (list) => reconcile(holdings, list, "file", { undated: TODAY })[0];
  const offered = compared([CD]);
  const { change, asked } = dated(offered, redatingIn(offered, TODAY));
  expect(asked.map(({ trade, text }) => [trade.field.label, text])).toEqual([
    ["When did the bank last add interest?", "11/14/2026"],
  ]);
  const list = applying(change, true, TODAY)([CD]);
  expectRight(list[0]);
  expect(compared(list).kind).toBe("same");
});

it("takes posting at a quarter's end without an opening date", () => {
  const posting = { compounding: "daily", periods: "calendar", credited: "quarterly" };
  const balance = { deposit: grown("2026-10-01").toFixed(2), asOf: TODAY, opened: undefined };
  const { input } = parseHolding({ ...CD, ...posting, ...balance });
  expect(input).toMatchObject({ ...posting, matures: CD.matures });
  expect(input.opened).toBeUndefined();
  expect(Number(positionOf(heldCd(input, TODAY), TODAY).value)).toBeCloseTo(grown(TODAY), 1);
  const paying = parseHolding({ ...CD, ...balance, periods: "calendar", payout: "monthly" });
  expect(paying.errors[0].message).toContain("needs an opening date");
});
