import ICAL from "ical.js";
import { expect, it } from "vitest";
import { answer } from "../../api/answer";

it("gives each rung, even two alike, an event of its own and another a week before", async () => {
  const file = await answer(
    "ladder.ics",
    "deposit=9000&rungs=6:4,12:4,12:4&opened=2026-08-31",
  ).text();
  const events = ICAL.Component.fromString(file)
    .getAllSubcomponents("vevent")
    .map((event) => new ICAL.Event(event));
  expect(events.map(({ startDate }) => String(startDate))).toEqual([
    "2027-02-28",
    "2027-02-21",
    "2027-08-31",
    "2027-08-24",
    "2027-08-31",
    "2027-08-24",
  ]);
  expect(new Set(events.map(({ uid }) => uid)).size).toBe(6);
});

it("needs an opening date", async () => {
  expect(await answer("ladder.ics", "deposit=9000&rungs=6:4").json()).toMatchObject({
    errors: [{ field: "opened" }],
  });
});
