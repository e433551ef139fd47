import { expect, it } from "vitest";
import { ask } from "../testing/scenarios";

// Figures were worked out apart from this code.
const FIVE_YEARS = "deposit=50000&rungs=12:4,24:4.1,36:4.2,48:4.3,60:4.4";
const rungs = (count) => Array.from({ length: count }, (_, index) => `${index + 1}:4`).join();

it("grows each rung at its own APY", () => {
  const ladder = ask("ladder", FIVE_YEARS);
  expect(ladder).toMatchObject({ interest: "6786.93", blendedApy: "4.20" });
  expect(ladder.rungs.map((rung) => rung.finalBalance).join(" ")).toBe(
    "10400.00 10836.81 11313.66 11834.15 12402.31",
  );
});

it("gives spare cents to the rungs that mature first, in whatever order they are listed", () => {
  const ladder = ask("ladder", "deposit=100.01&rungs=36:4,91d:4,12:4");
  expect(ladder.rungs.map((rung) => rung.deposit)).toEqual(["33.33", "33.34", "33.34"]);
});

it("rolls over, beside one long CD and a short one renewed", () => {
  expect(ask("ladder", `${FIVE_YEARS}&renewalApy=3`).atHorizon).toEqual({
    horizon: "120",
    ladder: "69720.03",
    longCd: "71888.37",
    shortCd: "74012.21",
  });
  expect(ask("ladder", `${FIVE_YEARS}&renewalApy=3&shortApy=2`).atHorizon.shortCd).toBe("62144.81");
});

it("takes twenty rungs", () => {
  expect(ask("ladder", `deposit=1000&rungs=${rungs(20)}`).rungs).toHaveLength(20);
});

it.each([
  [`deposit=1000&rungs=${rungs(21)}`, "rungs", /no more than 20 rungs/],
  [`deposit=1000&rungs=${rungs(2000)}`, "rungs", /no more than 20 rungs/],
  ["deposit=1000", "rungs", /At least 1 rung/],
  ["deposit=1000&rungs=12:4,24:x", "rungs", /Rung 2: APY must be a number/],
  ["deposit=0.01&rungs=12:4,24:4", "deposit", /at least a cent/],
  [`${FIVE_YEARS}&renewalApy=3&horizon=12`, "horizon", /at least the longest term/],
])("refuses %s", (query, field, cause) => {
  expect(ask("ladder", query).errors).toMatchObject([
    { field, message: expect.stringMatching(cause) },
  ]);
});
