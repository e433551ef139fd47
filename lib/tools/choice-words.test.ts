import { expect, it } from "vitest";
import { Decimal } from "../cd/decimal";
import { choiceHeadline } from "./choice-words";

it.each([
  ["10", "50000", "Selling gains $10.00", "Sell", "go"],
  ["-10", "50000", "Selling loses $10.00", "Hold it", "stay"],
  ["9.99", "50000", "Selling gains $9.99", "About the same", "even"],
  ["-9.99", "50000", "Selling loses $9.99", "About the same", "even"],
  ["5", "500", "Selling gains $5.00", "Sell", "go"],
  ["0", "500", "Selling gains nothing", "About the same", "even"],
])("a gain of %s on %s", (gain, stake, label, figure, tone) => {
  const words = { doing: "Selling", go: "Sell", stay: "Hold it" };
  expect(choiceHeadline(words, new Decimal(gain), new Decimal(stake))).toEqual({
    label,
    figure,
    tone,
  });
});
