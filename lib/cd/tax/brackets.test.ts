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
  expect(federalRate(status, new Decimal(income), 2026).toNumber()).toBe(rate);
});

it.each([
  ["single", "52025", 12],
  ["single", "52025.01", 22],
  ["head", "109100.01", 24],
  ["separate", "396825.01", 37],
  ["joint", "793650", 35],
])(
  "puts a %s income of $%s in the %i%% bracket for 2027 (Rev. Proc. 2026-35)",
  (status, income, rate) => {
    expect(federalRate(status, new Decimal(income), 2027).toNumber()).toBe(rate);
  },
);
