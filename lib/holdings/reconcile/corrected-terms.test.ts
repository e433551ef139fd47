import { strToU8 } from "fflate";
import { describe, expect, it } from "vitest";
import { positionOf } from "../../cd/portfolio/position";
import { forEditing } from "../entering";
import { heldCd, lacksEarlierInterest } from "../held";
import { readHoldings } from "../import/read";
import { editFor } from "../saving";
import { earnedWarning } from "../edit-warnings";
import { savingOf } from "../moved-question";
import { applying, reconcile } from "./reconcile";
import { dated } from "./trade";
import { redatingIn } from "./typed-over";

const TODAY = "2026-12-31";
const RIGHT = {
  id: "a",
  bank: "Ally",
  deposit: "50000.00",
  percent: "4.5",
  kind: "apy",
  opened: "2025-03-14",
  matures: "2028-03-14",
};
const growth = (from, to, apy = 1.045) =>
  apy ** ((Date.parse(to) - Date.parse(from)) / 864e5 / 365);
const plain = (day) => 50000 * growth(RIGHT.opened, day);
const balanceOf = (worth, asOf = "2026-11-14") => ({ deposit: worth(asOf).toFixed(2), asOf });
const edited = (cd, changes) => editFor({ ...cd, ...changes }, forEditing(cd), TODAY)([cd])[0];

/** Each year's tax is what was earned up to its last credit. */
function expectTax(holding, earnedBy, credits = ["2025-12-14", "2026-12-14", "2027-12-14"]) {
  const totals = [...credits, RIGHT.matures].map(earnedBy);
  const { taxYears } = positionOf(heldCd(holding, TODAY), TODAY);
  expect(taxYears.map(({ year }) => year)).toEqual([2025, 2026, 2027, 2028]);
  for (const [index, { interest }] of taxYears.entries())
    expect(Math.abs(interest - totals[index] + (totals[index - 1] ?? 0))).toBeLessThan(0.1);
}

describe.each([
  { percent: "5.4" },
  { percent: "4.35" },
  { kind: "rate" },
  { opened: "2025-03-04" },
  { opened: "2025-04-14" },
  { opened: "2024-03-14" },
  { periods: "calendar" },
])("a CD that was entered with %o", (slip) => {
  const wrong = { ...RIGHT, ...slip };
  const mended = Object.fromEntries(Object.keys(slip).map((name) => [name, RIGHT[name]]));

  it.each([
    ["along with a balance", () => edited(wrong, { ...mended, ...balanceOf(plain) })],
    ["after a balance", () => edited(edited(wrong, balanceOf(plain)), mended)],
  ])("has the right tax once that is corrected %s", (_, correcting) => {
    const holding = correcting();
    expectTax(holding, (day) => plain(day) - 50000);
    expect([holding.movedOn, lacksEarlierInterest(holding)]).toEqual([undefined, false]);
  });

  it("gets no warning that its tax stays", () => {
    const listed = edited(wrong, balanceOf(plain));
    expect(earnedWarning({ ...listed, ...mended }, forEditing(listed))).toBeUndefined();
  });
});

it("follows posting at each month's end that is set after a statement", () => {
  const statement = { deposit: plain("2026-12-01").toFixed(2), asOf: "2026-11-30" };
  const holding = edited(edited(RIGHT, statement), { periods: "calendar" });
  expectTax(holding, (day) => plain(day) - 50000, ["2026-01-01", "2027-01-01", "2028-01-01"]);
});

describe("with $10,000 added on June 14, 2026", () => {
  const more = (day) => (day < "2026-06-14" ? 0 : 10000);
  const worth = (day) => plain(day) + more(day) * growth("2026-06-14", day);
  const wrong = { ...RIGHT, percent: "5.4" };
  const told = (cd, changes) =>
    savingOf({ ...cd, ...changes }, forEditing(cd), TODAY).asks.field.read("6/14/2026")([cd])[0];
  const percent = "4.5";

  it.each([
    ["as a sum", () => edited({ ...wrong, added: "10000.00:2026-06-14" }, balanceOf(worth))],
    ["by a balance", () => told(wrong, balanceOf(worth))],
    [
      "by an earlier balance",
      () => edited(told(wrong, balanceOf(worth, "2026-08-14")), balanceOf(worth, "2026-09-14")),
    ],
  ])("keeps the money that is known %s through a corrected percent", (_, listing) => {
    expectTax(edited(listing(), { percent }), (day) => worth(day) - 50000 - more(day));
  });

  it("asks for its day where the percent is corrected along with the balance", () => {
    const holding = told(wrong, { percent, ...balanceOf(worth) });
    expectTax(holding, (day) => worth(day) - 50000 - more(day));
  });

  it("leaves the tax, and says so, where an earlier move is no longer kept", () => {
    const twice = edited(told(RIGHT, balanceOf(worth, "2026-08-14")), {
      deposit: "90000.00",
      asOf: "2026-11-14",
    });
    const typed = { ...twice, percent: "4.6" };
    expect(earnedWarning(typed, forEditing(twice))).toContain("stays as it was counted");
    expect(edited(twice, typed).earned).toBe(twice.earned);
  });
});

describe("a bump from 4.5% to 4.7% on March 14, 2026, before the list's balance", () => {
  const BUMP = "2026-03-14";
  const worth = (day) => (day < BUMP ? plain(day) : plain(BUMP) * growth(BUMP, day, 1.047));
  const listed = edited(RIGHT, balanceOf(worth));

  it("is counted from its day in the form", () => {
    expectTax(edited(listed, { steps: "12:4.7" }), (day) => worth(day) - 50000);
  });

  it.each(["2026-11-14", "2026-12-14"])("is so in a sheet with the balance of %s", async (day) => {
    const sheet = `Bank,Current balance,APY,Opened,Due,As of\nAlly,${worth(day).toFixed(2)},4.7,3/14/2025,3/14/2028,${day}`;
    const { holdings } = await readHoldings(strToU8(sheet), TODAY);
    const [offered] = reconcile(holdings, [listed], "file");
    const { change } = dated(offered, redatingIn(offered, TODAY), "3/14/2026");
    expectTax(applying(change, true, TODAY)([listed])[0], (each) => worth(each) - 50000);
  });
});
