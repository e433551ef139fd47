import type { Expression, Operator } from "./cd/working";

const BINDING: Record<Operator, number> = { "+": 1, "-": 1, "*": 2, "/": 2, "^": 3 };

/** A spreadsheet keeps 15 digits, so more would add nothing. */
const DIGITS = 15;

export function isOperation(
  expression: Expression,
): expression is { operator: Operator; operands: Expression[] } {
  return typeof expression === "object" && "operator" in expression;
}

/** Whether an operand has to be bracketed to be read as one. */
export function needsBrackets(operand: Expression, within: Operator): boolean {
  return isOperation(operand) && BINDING[operand.operator] < BINDING[within];
}

function write(expression: Expression): string {
  if (typeof expression !== "object") return String(expression);
  if (!isOperation(expression)) return expression.toSignificantDigits(DIGITS).toFixed();
  const { operator, operands } = expression;
  if (operands[0] === "e") return `EXP(${operands.slice(1).map(write).join("")})`;
  return operands
    .map((operand, index) =>
      needsBrackets(operand, operator === "/" && index > 0 ? "^" : operator)
        ? `(${write(operand)})`
        : write(operand),
    )
    .join(operator);
}

/** For Excel, Google Sheets or LibreOffice. */
export function spreadsheetFormula(expression: Expression, cut = false): string {
  return `=${cut ? "ROUNDDOWN" : "ROUND"}(${write(expression)},2)`;
}
