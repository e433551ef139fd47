import { expect, it } from "vitest";
import { positionOf } from "../cd/portfolio/position";
import { toControls, toParams } from "../query/controls";
import { parseParams } from "../tools/tool";
import { heldCd } from "./held";
import { holdingForm } from "./holding";
import { POSTED_IF_KNOWN } from "./posted-field";

const CD = { deposit: "100000", apy: "4", opened: "2026-01-10", matures: "2028-01-10" };
const shown = (params) => {
  const controls = { ...params, ...toControls([POSTED_IF_KNOWN], params) };
  const { options } = POSTED_IF_KNOWN.wording(controls);
  return options.find(({ value }) => value === controls.posted).label;
};

it.each([
  [{}, "I don’t know"],
  [{ credited: "monthly" }, "Monthly, from the opening date"],
  [{ compounding: "monthly" }, "I don’t know"],
  [{ compounding: "monthly", credited: "monthly" }, "Monthly, from the opening date"],
  [{ periods: "calendar" }, "At each month’s end"],
  [{ credited: "monthly", compounding: "quarterly" }, "Quarterly, from the opening date"],
])("shows %o as %s", (params, label) => {
  expect(shown(params)).toBe(label);
});

it("keeps monthly posting that the saver chose, and grows a balance from that credit", () => {
  const params = toParams([POSTED_IF_KNOWN], { posted: ":monthly" });
  const { input } = parseParams(holdingForm, { ...CD, ...params, asOf: "2027-01-01" });
  expect(input.credited).toBe("monthly");
  const { value } = positionOf(heldCd(input, "2027-01-01"), "2027-01-01");
  expect(Number(value)).toBeCloseTo(100000 * 1.04 ** (22 / 365), 1);
});
