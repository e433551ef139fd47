import { expect, it } from "vitest";
import { Decimal } from "../decimal";
import { federalRate } from "./brackets";

// Tax year 2026, as PolicyEngine US and PSL Tax-Calculator give it.
it.each([
  ["single", "0", 10],
  ["single", "50400", 12],
  ["single", "50400.01", 22],
  ["single", "201775", 24],
  ["head", "201775", 32],
  ["joint", "100800", 12],
  ["joint", "768700", 35],
  ["separate", "384350.01", 37],
  ["single", "1000000000", 37],
])("filing as %s with $%s is taxed at %d%%", (status, income, rate) => {
  expect(federalRate(status, new Decimal(income)).toNumber()).toBe(rate);
});
