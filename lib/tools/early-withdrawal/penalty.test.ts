import { expect, it } from "vitest";
import { readPenalty, writePenalty } from "./penalty";

it.each([
  ["90 days dividends", "90d"],
  ["three months’ interest", "3m"],
  ["180 days of simple interest on the amount withdrawn.", "180d"],
  ["ninety (90) days' interest", "90d"],
  ["one year's interest", "12m"],
  ["6 months of interest on the current balance", "6m balance"],
  ["$25 plus 3%", "3% $25"],
  ["$25 3%", "3% $25"],
  ["1% of the amount withdrawn + $25.00 fee", "1% $25"],
  ["30% of the dividends", "30% interest"],
  ["half of the interest", "50% interest"],
  ["$50", "0d $50"],
])("reads “%s”", (words, meaning) => {
  const { penalty, base, fee } = readPenalty(words);
  expect([writePenalty(penalty), base, fee && `$${fee}`].filter(Boolean).join(" ")).toBe(meaning);
});

it.each([
  ["50% of the interest earned so far", /whole term/],
  ["the greater of $25 or 90 days", /more than one rule/],
  ["-$25", /negative/],
])("refuses “%s”", (words, cause) => {
  expect(() => readPenalty(words)).toThrow(cause);
});
