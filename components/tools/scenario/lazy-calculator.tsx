"use client";

import { lazy, type ReactElement } from "react";
import type { CalculatorProps } from "./calculator";

const Calculator = lazy(() => import("./calculator"));

/**
 * Still rendered on the server. Its script goes only to the articles that hold a calculator.
 * It must be a function: a client component's export is already lazy, and React refuses two.
 */
export function LazyCalculator(props: CalculatorProps): ReactElement {
  return <Calculator {...props} />;
}
