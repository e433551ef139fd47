import { expect, it } from "vitest";
import { readDate } from "../../query/dates";
import { ask } from "../../cd/testing/scenarios";

const askWith = (from, ...dates) =>
  ask(
    "statement",
    `balance=1000&apy=4&from=${from}` +
      dates.map((date, index) => `&date${index + 1}=${date}&interest${index + 1}=3`).join(""),
  );
const datesIn = (...typed) => askWith(...typed).query.match(/\d{4}-\d\d-\d\d/g);

it.each([
  ["over a new year", ["11/30/2026", "12/31", "Jan 31"], "2026-11-30 2026-12-31 2027-01-31"],
  [
    "newest first",
    ["1/31/2026", "11/30", "8/31", "4/30"],
    "2026-01-31 2026-04-30 2026-08-31 2026-11-30",
  ],
  [
    "twice a year",
    ["3/10/2026", "6/30", "12/31", "6/30"],
    "2026-03-10 2026-06-30 2026-12-31 2027-06-30",
  ],
  ["from a credit's year", ["12/31", "1/31", "2/28/2027"], "2026-12-31 2027-01-31 2027-02-28"],
  ["in a leap year", ["1/31/2028", "2/29"], "2028-01-31 2028-02-29"],
])("dates with no year are read %s", (_, typed, dates) => {
  expect(datesIn(...typed).join(" ")).toBe(dates);
});

it.each([
  [["8/31", "9/30"], ["from", "date1"], /its year/],
  [["1/31/2026", "12/31"], ["date1"], /its year/],
  [["9/30/2026", "9/30"], ["date1"], /its year/],
  [["8/31/2026", "9/30", "9/30"], ["date2"], /its year/],
])("no year is made up for %j", (typed, fields, cause) => {
  expect(askWith(...typed).errors).toEqual(
    fields.map((field) => ({ field, message: expect.stringMatching(cause) })),
  );
});

it("says that a day with no year is not a real one", () => {
  expect(() => readDate("9/31")).toThrow("there is no 9/31");
});
