import { expect, it } from "vitest";
import { businessDayBy } from "./business-days";
import { toDayNumber, toIsoDate } from "./dates";

it("closes on the weekdays of 2027 that 5 USC 6103 and the Sunday rule give, and on no others", () => {
  const year = Array.from({ length: 365 }, (_, day) => toIsoDate(toDayNumber("2027-01-01") + day));
  const closed = year.filter(
    (day) => new Date(day).getUTCDay() % 6 > 0 && businessDayBy(day) < day,
  );
  expect(closed.map((day) => day.slice(5)).join(" ")).toBe(
    "01-01 01-18 02-15 05-31 07-05 09-06 10-11 11-11 11-25",
  );
});

it("goes back over a weekend and the holiday before it", () => {
  expect(businessDayBy("2027-01-03")).toBe("2026-12-31");
});
