import { describe, expect, it } from "vitest";
import { totalEarned } from "./earned";
import { forEditing } from "./entering";
import { lacksEarlierInterest } from "./held";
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

it("asks what an undated amount was, once its CD is given an opening date", () => {
  const undated = { ...CD, opened: undefined, asOf: TODAY, asOfGuessed: "undated" };
  const opening = { opened: "2023-01-15" };
  expect(saved(undated, opening, "the opening deposit").asOf).toBeUndefined();
  expect(saved(undated, opening, "a later balance").asOf).toBe(TODAY);
  expect(waysFor({ ...undated, asOfGuessed: undefined }, opening)).toBeUndefined();
});
