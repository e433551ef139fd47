import { describe, expect, it } from "vitest";
import { positionOf } from "../cd/portfolio/position";
import { totalEarned } from "./earned";
import { forEditing } from "./entering";
import { assumptionsOf, heldCd, lacksEarlierInterest } from "./held";
import { editFor } from "./saving";
import { waysToSave } from "./ways-to-save";

const TODAY = "2026-12-25";
const CD = {
  id: "a",
  bank: "Larch",
  deposit: "238000.00",
  percent: "4",
  kind: "apy",
  opened: "2026-01-15",
  matures: "2028-01-15",
};
const growth = (from, to = TODAY) => 1.04 ** ((Date.parse(to) - Date.parse(from)) / 864e5 / 365);
const GROWN = 238000 * growth(CD.opened);

const waysFor = (cd, changes) => waysToSave({ ...cd, ...changes }, forEditing(cd), TODAY)?.ways;
function saved(cd, changes, words, day) {
  const [, way] = Object.entries(waysFor(cd, changes)).find(([each]) => each.includes(words));
  const { edit, asks } = way();
  return (day ? asks.field.read(day) : edit)([cd])[0];
}
const expectNear = (figure, right) => expect(Math.abs(figure - right)).toBeLessThan(0.1);

it("asks what a figure is that replaces a dated balance, unless interest has made it", () => {
  const dated = { ...CD, deposit: "10000.00", opened: "2025-11-25", asOf: "2025-12-25" };
  const ways = (deposit, asOf = TODAY) => waysFor(dated, { deposit, asOf });
  const outcomes = Object.entries(ways("9000.00")).map(([words, way]) => {
    const [{ deposit, asOf }] = way().edit([dated]);
    return [words, Math.round(deposit), asOf];
  });
  expect(outcomes).toEqual([
    ["Save as today’s balance", 9000, TODAY],
    ["Save: I took out $1,000.00", 9400, TODAY],
    ["Save as a correction of the balance of Dec 25, 2025", 9000, "2025-12-25"],
    ["Save as the opening deposit, with no money added or taken out since", 9000, undefined],
  ]);
  expect(ways("10390.00")).toHaveProperty(["Save as a correction of the balance of Dec 25, 2025"]);
  expect([ways("10400.00"), ways("9000.00", "2026-10-01")]).toEqual([undefined, undefined]);
});

describe("a sum that was added or taken out", () => {
  it.each([
    [3000, "I added $3,000.00", "2026-02-01"],
    [400, "I added $400.00", "2026-02-01"],
    [-3000, "I took out $3,000.00", "2026-06-10"],
    [3000, "I added $3,000.00", TODAY],
  ])("earns from its day: %d, %s on %s", (sum, words, day) => {
    const changes = { deposit: (238000 + sum).toFixed(2) };
    const { deposit, earned } = saved(CD, changes, words, day);
    expectNear(deposit, GROWN + sum * growth(day));
    expectNear(totalEarned(earned), deposit - 238000 - sum);
    expect(saved({ ...CD, ownership: "retirement" }, changes, words, day).deposit).toBe(deposit);
  });

  it("is named whole where interest is posted by the calendar", () => {
    const ways = waysFor({ ...CD, periods: "calendar" }, { deposit: "241000.00" });
    expect(ways).toHaveProperty(["Save: I added $3,000.00"]);
  });

  it.each([3000, 400])("of %d, or else the balance, stands when its day is corrected", (sum) => {
    const added = saved(CD, { deposit: (238000 + sum).toFixed(2) }, "I added");
    const day = { movedOn: "2026-02-01" };
    const bySum = saved(added, day, `I added $${sum.toLocaleString("en-US")}.00, which makes`);
    expectNear(bySum.deposit, GROWN + sum * growth(day.movedOn));
    expectNear(totalEarned(bySum.earned), bySum.deposit - 238000 - sum);
    expect(bySum.movedOn).toBe(day.movedOn);

    const byBalance = saved(added, day, "the balance of Dec 25, 2026 was");
    expect(byBalance.deposit).toBe(added.deposit);
    expectNear(totalEarned(byBalance.earned), added.deposit - 238000 - sum / growth(day.movedOn));
  });

  it("is not backdated to the last, on the day of the balance", () => {
    const first = saved(CD, { deposit: "248000.00" }, "I added", "3/1/2026");
    const raised = { deposit: (Number(first.deposit) + 20000).toFixed(2) };
    const second = saved(first, raised, "I added $20,000.00 today");
    expect(second).toEqual({ ...first, ...raised });
    expect(lacksEarlierInterest(second)).toBe(false);
    expectNear(
      totalEarned(saved(first, raised, "a correction").earned).minus(totalEarned(first.earned)),
      20000 - 20000 / growth("2026-03-01"),
    );
  });
});

describe.each([{}, { ownership: "retirement" }])(
  "money that moved since the last credit %o",
  (kind) => {
    const cd = { ...CD, ...kind, periods: "calendar", credited: "quarterly", opened: "2026-03-10" };
    const POSTED = 238000 * growth(cd.opened, "2026-10-01");
    function expectRight(holding, sum, day, opened = cd.opened) {
      const { value, finalAmount, taxYears } = positionOf(heldCd(holding, TODAY), TODAY);
      expectNear(value, 238000 * growth(opened) + sum * growth(day));
      const taxed = taxYears.reduce((all, { interest }) => all + Number(interest), 0);
      expectNear(taxed, kind.ownership ? 0 : finalAmount - 238000 - sum);
    }

    it.each([
      [43500, TODAY],
      [-103000, "2026-11-10"],
      [-103000, "2026-06-10"],
    ])("counts a sum of %d from %s", (sum, day) => {
      expectRight(saved(cd, { deposit: (238000 + sum).toFixed(2) }, "Save: I", day), sum, day);
    });

    it("counts it from its day where a balance shows it, through later edits", () => {
      const lower = saved(cd, { deposit: (POSTED - 103000).toFixed(2) }, "today’s", "12/1/2026");
      expectRight(lower, -103000, "2026-12-01");
      expect(assumptionsOf(lower)[0]).toContain(
        "interest was last added at the end of Sep 30, 2026",
      );
      const edited = (changes, today = TODAY) =>
        editFor({ ...lower, ...changes }, forEditing(lower), today)([lower])[0];
      expectRight(edited({ movedOn: "2026-10-20" }), -103000, "2026-10-20");
      expectRight(edited({ asOf: "2026-12-28" }, "2026-12-28"), -103000, "2026-12-01");

      const next = "2027-01-01";
      const balance = 238000 * growth(cd.opened, next) - 103000 * growth("2026-12-01", next);
      const later = edited({ deposit: balance.toFixed(2), asOf: next }, next);
      expectNear(totalEarned(later.earned), kind.ownership ? 0 : balance - 135000);
    });

    it("does so before the first credit, and beside a balance of today", () => {
      const young = { ...cd, opened: "2026-10-01" };
      expectRight(
        saved(young, { deposit: "135000.00" }, "today’s", TODAY),
        -103000,
        TODAY,
        young.opened,
      );
      const dated = saved(cd, { deposit: POSTED.toFixed(2) }, "today’s");
      const lower = { deposit: (POSTED - 103000).toFixed(2) };
      expectRight(saved(dated, lower, "I took out $103,000.00 today"), -103000, TODAY);
    });
  },
);

it("asks what an undated amount was, once its CD is given an opening date", () => {
  const undated = { ...CD, opened: undefined, asOf: TODAY, asOfGuessed: "undated" };
  const opening = { opened: "2023-01-15" };
  expect(saved(undated, opening, "the opening deposit").asOf).toBeUndefined();
  expect(saved(undated, opening, "a later balance").asOf).toBe(TODAY);
  expect(waysFor({ ...undated, asOfGuessed: undefined }, opening)).toBeUndefined();
});
