import ICAL from "ical.js";
import { expect, it } from "vitest";
import { answer } from "../../api/answer";
import { ask } from "../../cd/testing/scenarios";
import { mustParse } from "../links";
import { maturingOn, maturingTool as tool } from "./tool";
import { leavingLink } from "./words";

// Figures were worked out apart from this code.
const CD = "balance=31000&renewalApy=1.5&term=12";
const LETTER = `${CD}&newApy=4&idle=5d&matures=2026-12-26&grace=10`;
const resultOf = (query) => tool.compute(mustParse(tool, query));

it("weighs 31,000 × 1.04^(360/365) against 31,000 × 1.015", () => {
  expect(ask("maturing", LETTER)).toMatchObject({
    gain: "757.68",
    breakEvenApy: "1.52",
    actBy: "2027-01-04",
    summary:
      "Moving to 4.00% APY leaves you $757.68 more in 1 year, after the $17.32 that 5 days in transit cost. The last safe day to tell your bank is January 4, 2027.",
  });
});

it.each([
  ["newApy=4", "Moving gains $775.00", "Move it"],
  ["newApy=1", "Moving loses $155.00", "Renew it"],
  ["newApy=1.51", "Moving gains $3.10", "About the same"],
])("with %s says %s: %s", (offer, label, figure) => {
  expect(tool.headline(resultOf(`${CD}&${offer}`))).toMatchObject({ label, figure });
});

it("says what it assumed, and when banks may be closed", () => {
  expect(ask("maturing", `${CD}&newApy=4&matures=2026-12-26`).summary).toBe(
    "Moving to 4.00% APY leaves you $775.00 more in 1 year, if it takes no time. Each day in transit costs about $3.46. The last safe day to tell your bank is January 1, 2027, if its grace period is the usual 7 days. Banks may be closed that day, so tell yours by December 31, 2026.",
  );
});

it("never puts the deadline before maturity", () => {
  expect(ask("maturing", `${CD}&newApy=4&matures=2026-12-28&grace=0`).actBy).toBe("2026-12-28");
});

it.each([
  ["idle=12", "idle", "The time to move must be less than the term"],
  ["grace=x", "grace", "Grace period must be a whole number from 0 to 90"],
])("refuses %s", (bad, field, message) => {
  expect(ask("maturing", `${CD}&newApy=4&${bad}`).errors).toEqual([{ field, message }]);
});

it("puts the same last day in a calendar", async () => {
  const events = ICAL.Component.fromString(await answer("maturing.ics", LETTER).text())
    .getAllSubcomponents("vevent")
    .map((event) => new ICAL.Event(event));
  expect(events.map(({ startDate, summary }) => `${startDate} ${summary}`)).toContain(
    "2027-01-04 Last safe day to decide: $31,000 CD",
  );
});

it("sends one who missed it on, with only the penalty left to give", () => {
  const query = leavingLink(resultOf(LETTER), "2027-01-20").split("?")[1];
  expect(ask("early-withdrawal", query).errors.map(({ field }) => field)).toEqual(["penalty"]);
});

it("says how soon a narrow gain must be moved: $61.28, at $27.74 a day", () => {
  const narrow = "balance=250000&renewalApy=4&newApy=4.05&term=6";
  expect(tool.headline(resultOf(narrow)).figure).toBe("Move it only if that takes under 3 days");
  expect(tool.headline(resultOf(`${narrow}&idle=3d`)).figure).toBe("Renew it");
});

it.each([
  ["2026-12-31", "Move it", "so tell yours by December 31, 2026."],
  ["2027-01-01", "Move it", "so go online or call now."],
  ["2027-01-02", "Too late: it depends on the penalty", "the last safe day was January 1, 2027"],
])("on %s says: %s", (today, figure, words) => {
  const result = resultOf(`${CD}&newApy=4&matures=2026-12-26`);
  expect(maturingOn(today).headline(result).figure).toBe(figure);
  expect(maturingOn(today).summary(result)).toContain(words);
});

it("doubts a maturity that is years away", () => {
  expect(maturingOn("2026-12-20").notices(resultOf(`${CD}&newApy=4&matures=12262062`))).toEqual([
    expect.stringContaining("December 26, 2062"),
  ]);
});
