import { expect, it } from "vitest";
import { hintsAtPayout, howOftenIn } from "./payout-hints";

it.each([
  ["they mail me a check every month", "monthly"],
  ["direct deposit monthly", "monthly"],
  ["Int. qtrly", "quarterly"],
  ["I take the interest twice a year", "semiannually"],
  ["pays semi-annually", "semiannually"],
  ["get $85/mo", "monthly"],
  ["dividends to savings", undefined],
  ["income to checking", undefined],
  ["int -> chk", undefined],
  ["doesn't compound", undefined],
])("suspects a payout in “%s”", (note, often) => {
  expect([hintsAtPayout(note), howOftenIn(note)]).toEqual([true, often]);
});

it.each([
  "interest compounds monthly",
  "move to savings when due",
  "check the rate first",
  "best interest in town",
  "Interest paid to: the CD",
])("suspects none in “%s”", (note) => {
  expect(hintsAtPayout(note)).toBe(false);
});
