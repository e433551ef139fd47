import { parse } from "csv-parse/sync";
import ICAL from "ical.js";
import { describe, expect, it } from "vitest";
import { resultOf } from "../../cd/testing/scenarios";
import { maturityEvent, scheduleCsv } from "./files";

describe("the CSV", () => {
  it("has bare numbers under one row of headings", () => {
    expect(scheduleCsv(resultOf("deposit=10000&rate=12&term=2"))).toBe(
      "Month,Starting balance,Interest,Ending balance\r\n" +
        "1,10000.00,100.00,10100.00\r\n" +
        "2,10100.00,101.00,10201.00\r\n",
    );
  });

  it("adds dates and payouts where there are any", () => {
    const query = "deposit=36500&rate=10&term=2&opened=2025-01-31&payout=monthly";
    expect(parse(scheduleCsv(resultOf(query)), { columns: true })).toMatchObject([
      { Date: "2025-02-28", Days: "28", "Paid out": "280.00", "Ending balance": "36500.00" },
      { Date: "2025-03-31", Days: "31", "Paid out": "310.00", "Ending balance": "36500.00" },
    ]);
  });
});

describe("the calendar file, read by ical.js", () => {
  const query = "deposit=10000&rate=4&term=12&opened=2025-12-31&steps=3:5,6:6";
  const link = `https://cd.example/results?${query}`;
  const read = () =>
    ICAL.Component.fromString(
      maturityEvent(resultOf(query), "2026-12-31", link),
    ).getFirstSubcomponent("vevent");

  it("holds an all-day event with its title and link intact", () => {
    const event = new ICAL.Event(read());
    expect([event.startDate, event.endDate].map(String)).toEqual(["2026-12-31", "2027-01-01"]);
    expect(event.summary).toBe("$10,000 CD matures");
    expect(event.description.split("\n").at(-1)).toBe(link);
  });

  it("reminds a week before", () => {
    const trigger = read().getFirstSubcomponent("valarm").getFirstPropertyValue("trigger");
    expect(trigger.toSeconds()).toBe(-7 * 24 * 60 * 60);
  });

  it("writes that week by the grammar of RFC 5545, section 3.3.6, which ical.js does not check", () => {
    const time = "T(\\d+H(\\d+M(\\d+S)?)?|\\d+M(\\d+S)?|\\d+S)";
    const duration = new RegExp(`^TRIGGER:[+-]?P(\\d+D(${time})?|${time}|\\d+W)\\r$`, "m");
    expect(maturityEvent(resultOf(query), "2026-12-31", link)).toMatch(duration);
    expect("TRIGGER:-P1WT\r").not.toMatch(duration);
  });

  it("is the same event each time it is downloaded", () => {
    expect(read().getFirstPropertyValue("uid")).toBe(read().getFirstPropertyValue("uid"));
  });
});
