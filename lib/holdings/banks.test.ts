import { expect, it } from "vitest";
import { lookAlike } from "./banks";

it.each([
  ["US Bank", "U.S. Bank"],
  ["BofA", "Bank of America"],
  ["Bank of America, N.A.", "BOA"],
  ["NFCU", "Navy Federal Credit Union"],
  ["PenFed", "Pentagon Federal Credit Union"],
  ["Amex", "American Express National Bank"],
  ["Ally 18mo", "Ally 5-yr CD"],
  ["Cap One", "Capital One"],
])("%s looks like %s", (a, b) => expect(lookAlike(a, b)).toBe(true));

it.each([
  ["Ally", "Alliant Credit Union"],
  ["Bank of America", "Bank of Hope"],
  ["BMO", "Bank of America"],
  ["TD Bank", "Third Federal"],
  ["Chase", "Charles Schwab Bank"],
])("%s does not look like %s", (a, b) => expect(lookAlike(a, b)).toBe(false));
