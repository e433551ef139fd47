import { createElement, type ReactElement, type ReactNode } from "react";
import type { Expression } from "@/lib/cd/working";
import { groupDigits } from "@/lib/format";
import { isOperation, needsBrackets } from "@/lib/spreadsheet-formula";

const SHOWN_PLACES = 8;
const SIGNS = { "+": "+", "-": "−", "*": "×" };
const INVISIBLE_TIMES = "\u2062";

/** React's types do not know MathML's elements. */
function node(name: string, ...children: ReactNode[]): ReactElement {
  return createElement(name, null, ...children);
}

function operand(expression: Expression, bracketed: boolean, inLetters: boolean): ReactElement {
  const inner = typeset(expression, inLetters);
  return bracketed ? node("mrow", node("mo", "("), inner, node("mo", ")")) : inner;
}

function typeset(expression: Expression, inLetters: boolean): ReactElement {
  if (typeof expression === "string") return node("mi", expression);
  if (typeof expression === "number") return node("mn", groupDigits(String(expression)));
  if (!isOperation(expression)) {
    const long = expression.decimalPlaces() > SHOWN_PLACES;
    return node(
      "mn",
      groupDigits(long ? `${expression.toFixed(SHOWN_PLACES, 1)}…` : expression.toFixed()),
    );
  }
  const { operator, operands } = expression;
  // A fraction bar or a raised exponent already groups what it holds.
  const parts = operands.map((part, index) =>
    operand(
      part,
      operator !== "/" && !(operator === "^" && index > 0) && needsBrackets(part, operator),
      inLetters,
    ),
  );
  if (operator === "/" || operator === "^")
    return node(operator === "/" ? "mfrac" : "msup", ...parts);
  const sign = node("mo", operator === "*" && inLetters ? INVISIBLE_TIMES : SIGNS[operator]);
  return node("mrow", ...parts.flatMap((part, index) => (index > 0 ? [sign, part] : [part])));
}

interface Props {
  letter: string;
  general: Expression;
  worked: Expression;
  answer: string;
}

/** letters = numbers = answer. Each piece is its own element, since MathML does not wrap. */
export function Equation({ letter, general, worked, answer }: Props): ReactElement {
  const joined = isOperation(worked) && (worked.operator === "*" || worked.operator === "+");
  const [operator, factors] = joined
    ? [worked.operator as "*" | "+", worked.operands]
    : (["*", [worked]] as const);
  const line = (pieces: ReactElement[][]): ReactElement => (
    <div>
      {pieces.map((piece, key) =>
        createElement("math", { key, displaystyle: "true" }, node("mrow"), ...piece),
      )}
    </div>
  );
  return (
    <div className="equation" role="group" aria-label="The formula with your numbers" tabIndex={0}>
      {line([[node("mi", letter)]])}
      {line([[node("mo", "="), typeset(general, true)]])}
      {line(
        factors.map((factor, index) => [
          node("mo", index === 0 ? "=" : SIGNS[operator]),
          operand(factor, needsBrackets(factor, operator), false),
        ]),
      )}
      {line([[node("mo", "="), node("mn", answer)]])}
    </div>
  );
}
