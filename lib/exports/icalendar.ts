import { createEvents, type DateArray } from "ics";
import { toDayNumber, toIsoDate, type IsoDate } from "../cd/dates";
import { plural } from "../format";

/** An all-day event. */
export interface Reminder {
  /** A calendar updates the event that has this id, and does not add another. */
  uid: string;
  date: IsoDate;
  title: string;
  description: string;
  /** For its alarm, if it has one. */
  daysOfNotice?: number;
  /** A calendar takes the higher as the newer. */
  sequence?: number;
}

function dateParts(date: IsoDate): DateArray {
  const [year = 0, month = 0, day = 0] = date.split("-").map(Number);
  return [year, month, day];
}

/** RFC 5545, section 3.1. `ics` counts characters, which may be four octets each. */
const LONGEST_LINE = 75;

function folded(line: string): string {
  const encoder = new TextEncoder();
  let [text, octets] = ["", 0];
  for (const character of line) {
    const { length } = encoder.encode(character);
    if (octets + length > LONGEST_LINE) [text, octets] = [`${text}\r\n `, 1];
    [text, octets] = [text + character, octets + length];
  }
  return text;
}

export function calendarFile(reminders: readonly Reminder[]): string {
  const { value, error } = createEvents(
    reminders.map(({ date, daysOfNotice, ...event }) => ({
      ...event,
      start: dateParts(date),
      end: dateParts(toIsoDate(toDayNumber(date) + 1)),
      transp: "TRANSPARENT",
      alarms:
        daysOfNotice === undefined
          ? []
          : [
              {
                action: "display",
                description: `${event.title} in ${plural(daysOfNotice, "day")}`,
                // In hours: `ics` ends a duration of whole days or weeks with a T that RFC 5545 forbids.
                trigger: { hours: daysOfNotice * 24, before: true },
              },
            ],
    })),
    { productId: "cd-calculator" },
  );
  if (!value) throw error;
  return value
    .replace(/\r\n[\t ]/g, "")
    .split("\r\n")
    .map(folded)
    .join("\r\n");
}
