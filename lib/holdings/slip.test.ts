import { strToU8 } from "fflate";
import { expect, it } from "vitest";
import { positionOf } from "../cd/portfolio/position";
import { forEditing, forNewBalance } from "./entering";
import { heldCd } from "./held";
import { savingOf } from "./moved-question";
import { readHoldings } from "./import/read";
import { applying, reconcile } from "./reconcile/reconcile";
import { dated, tradeIn } from "./reconcile/trade";
import { redatingIn } from "./reconcile/typed-over";
import { editFor } from "./saving";
import { paramsOf } from "./holding";
import { holdingFormOn } from "./typed-form";
import { parseParams } from "../tools/tool";
import { waysToSave } from "./ways-to-save";

const TODAY = "2027-01-01";
const OAK = {
  id: "a",
  bank: "Oak",
  deposit: "50000.00",
  percent: "4",
  kind: "apy",
  opened: "2025-03-15",
  matures: "2028-03-15",
};
const growth = (from, to) => 1.04 ** ((Date.parse(to) - Date.parse(from)) / 864e5 / 365);
const worth = (day) => 50000 * growth(OAK.opened, day);
const balanceOf = (asOf, more = 0) => ({ deposit: (worth(asOf) + more).toFixed(2), asOf });
const edited = (cd, changes) => editFor({ ...cd, ...changes }, forEditing(cd), TODAY)([cd])[0];
const moved = (cd, balance, day) =>
  savingOf({ ...cd, ...balance }, forEditing(cd), TODAY).asks.field.read(day)([cd])[0];
const asked = (cd, balance) => waysToSave({ ...cd, ...balance }, forNewBalance(cd, TODAY), TODAY);
const taxOf2026 = (cd) =>
  positionOf(heldCd(cd, TODAY), TODAY)
    .taxYears.find(({ year }) => year === 2026)
    .interest.toNumber();
const TAX = worth("2026-12-15") - worth("2025-12-15");
const SLIP = { deposit: "35559.52", asOf: "2026-12-15" };

it.each([
  ["the opening", OAK],
  ["an earlier balance", edited(OAK, balanceOf("2026-02-15"))],
])("replaces a balance that was mistyped after %s", (_, cd) => {
  const mistyped = moved(cd, SLIP, "6/1/2026");
  const { question, hint, ways } = asked(mistyped, balanceOf(TODAY));
  expect(question).toBe("Was $35,559.52 on Dec 15, 2026 right?");
  expect(hint).toContain("taken out before that day and added after it");
  const { edit, asks } = ways["No: replace it with this, as of Jan 1, 2027"]();
  const [mended] = edit([mistyped]);
  expect([asks, mended.movedOn, mended.movedBetween]).toEqual([undefined, undefined, undefined]);
  expect(taxOf2026(mended)).toBeCloseTo(TAX, 1);
});

it("offers the day of the last credit, where the right figure was given today's date", () => {
  const mistyped = edited(OAK, SLIP);
  const { ways } = asked(mistyped, { ...balanceOf("2026-12-15"), asOf: TODAY });
  const [mended] = ways["No: replace it with this, as of Dec 15, 2026"]().edit([mistyped]);
  expect(mended).toMatchObject({ deposit: "53559.52", asOf: "2026-12-15" });
  expect(taxOf2026(mended)).toBeCloseTo(TAX, 1);
});

it("still asks for the day of money that did move", () => {
  const mistyped = edited(OAK, SLIP);
  const { ways } = asked(mistyped, balanceOf(TODAY, 10000 * growth("2026-06-15", TODAY)));
  const { asks } = ways["No: replace it with this, as of Jan 1, 2027"]();
  const [mended] = asks.field.read("6/15/2026")([mistyped]);
  expect(taxOf2026(mended)).toBeCloseTo(TAX + 10000 * (growth("2026-06-15", "2026-12-15") - 1), 1);
});

it("keeps both moves if the saver says so, and asks nothing of two that go one way", () => {
  const less = edited(OAK, SLIP);
  const { asks } = asked(less, balanceOf(TODAY)).ways["Yes: keep it, and save this too"]();
  expect(asks.question).toBe("When did you add money?");
  expect(asked(less, { deposit: "20000.00", asOf: TODAY })).toBeUndefined();
});

it("forgets the time at a mistyped balance once the right one is given its day", () => {
  const twice = edited(edited(OAK, SLIP), { deposit: "53559.52", asOf: TODAY });
  expect(taxOf2026(edited(twice, { asOf: "2026-12-15" }))).toBeCloseTo(TAX, 1);
});

it("offers the opening deposit first to one who has cleared the balance's date", () => {
  const cd = edited(OAK, balanceOf("2026-12-15"));
  const { ways } = waysToSave(
    { ...cd, deposit: "51000.00", asOf: undefined },
    forEditing(cd),
    TODAY,
  );
  expect(Object.keys(ways)[0]).toContain("Save as the opening deposit");
});

it("asks of a slip that a second wrong balance has followed", () => {
  const first = edited(OAK, { deposit: "35000.00", asOf: "2026-10-15" });
  const twice = edited(first, { deposit: "35116.78", asOf: "2026-11-15" });
  const { question, ways } = asked(twice, balanceOf("2026-12-15"));
  expect(question).toBe("Was $35,000.00 on Oct 15, 2026 right?");
  expect(taxOf2026(Object.values(ways)[0]().edit([twice])[0])).toBeCloseTo(TAX, 1);
});

it("takes an earlier date for a balance whose move was given no day", () => {
  const params = paramsOf(edited(OAK, { ...SLIP, asOf: TODAY }));
  const typed = { ...params, ...balanceOf("2026-12-15") };
  expect(parseParams(holdingFormOn(TODAY, params), typed).errors).toEqual([]);
});

it.each([
  [0, ["no"], TAX],
  [10000, ["no", "10/15/2026"], TAX + 10000 * (1 - growth("2026-12-15", "2026-10-15"))],
  [
    0,
    ["yes", "12/15/2026"],
    TAX - (worth("2026-10-15") - 35000) * (growth("2026-10-15", "2026-12-15") - 1),
  ],
])("asks an import too, with $%d more and the answers %o", async (more, answers, tax) => {
  const mistyped = edited(OAK, { deposit: "35000.00", asOf: "2026-10-15" });
  const sheet = `Bank,Current balance,APY,Opened,Due,As of\nOak,${balanceOf("2026-12-15", more).deposit},4,3/15/2025,3/15/2028,12/15/2026`;
  const { holdings } = await readHoldings(strToU8(sheet), TODAY);
  const [offered] = reconcile(holdings, [mistyped], "file", { undated: TODAY });
  const trade = redatingIn(offered, TODAY) ?? tradeIn(offered, TODAY);
  expect(dated(offered, trade).asked[0].fault).toBeDefined();
  const { change, asked: questions } = dated(offered, trade, ...answers);
  expect(questions[0].trade.field.label).toBe("Was $35,000.00 on Oct 15, 2026 right?");
  expect(questions).toHaveLength(answers.length);
  expect(taxOf2026(applying(change, true, TODAY)([mistyped])[0])).toBeCloseTo(tax, 1);
});
