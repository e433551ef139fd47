import fc from "fast-check";
import { expect, it } from "vitest";
import { spreadsheetFormula } from "../spreadsheet-formula";
import { calculate } from "./calculate";
import { cutToCents, Decimal, toCents } from "./decimal";
import { anyTerms, resultOf, SEEDED } from "./testing/scenarios";
import { workingOf } from "./working";

const METHODS = { "+": "plus", "-": "minus", "*": "times", "/": "div", "^": "pow" };

function evaluate(expression) {
  if (expression === "e") return Decimal.exp(1);
  if (!expression.operator) return new Decimal(expression);
  return expression.operands.map(evaluate).reduce((a, b) => a[METHODS[expression.operator]](b));
}

it("the worked formula, evaluated as written, gives the figure beside it", () => {
  fc.assert(
    fc.property(anyTerms, (terms) => {
      const { worked, value } = workingOf(calculate(terms));
      const settle = terms.rounding === "cut" ? cutToCents : toCents;
      expect(settle(evaluate(worked)).toFixed(2)).toBe(value.toFixed(2));
    }),
    SEEDED,
  );
});

it.each([
  ["rate=4.5&term=60", "=ROUND(10000*(1+0.045/12)^(12*5),2)"],
  ["apy=4.5&term=18", "=ROUND(10000*(1+0.045)^(18/12),2)"],
  ["rate=4.5&term=91d&compounding=none", "=ROUND(10000*(1+0.045*91/365),2)"],
  ["rate=4.5&term=24&compounding=continuously", "=ROUND(10000*EXP(0.045*2),2)"],
  ["rate=4&term=1&compounding=daily&opened=2025-01-31", "=ROUND(10000*(1+0.04/365)^28,2)"],
  ["rate=6&term=12&compounding=none&payout=monthly", "=ROUND(10000*0.06*1/12,2)"],
])("the spreadsheet formula for %s is %s", (query, formula) => {
  expect(spreadsheetFormula(workingOf(resultOf(`deposit=10000&${query}`)).worked)).toBe(formula);
});
