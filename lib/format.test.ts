import { expect, it } from "vitest";
import { Decimal } from "./cd/decimal";
import { dollars, duration, money, percent, withArticle } from "./format";

it.each([
  [money(new Decimal("70783540654358805467.26")), "$70,783,540,654,358,805,467.26"],
  [money(new Decimal("-1234.5")), "−$1,234.50"],
  [money(new Decimal("-0")), "$0.00"],
  [dollars(new Decimal("10000")), "$10,000"],
  [percent(new Decimal("0.000001")), "0.000001%"],
  [percent(new Decimal("4.5"), 2), "4.50%"],
  [duration({ count: 12, unit: "months" }), "1 year"],
  [duration({ count: 1825, unit: "days" }), "1,825 days"],
  [withArticle("$18,000"), "an $18,000"],
  [withArticle("$180"), "a $180"],
])("writes %s as %s", (written, expected) => {
  expect(written).toBe(expected);
});
