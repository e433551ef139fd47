import { businessDayBy } from "../cd/business-days";
import { endDate, type IsoDate } from "../cd/dates";
import { days } from "../cd/duration";
import { longDate, plural } from "../format";
import type { Reminder } from "./icalendar";

const NOTICE_DAYS = 7;

const DECIDE_IN_TIME =
  "Check the date with your bank, and decide before the grace period ends, or the CD may renew.";

export interface Maturity {
  /** "$10,000 CD". */
  name: string;
  matures: IsoDate;
  /** What it pays, as a sentence. */
  words: string;
  /** Absent where the grace period is unknown, and `"none"` where there is none. */
  grace?: { ends: IsoDate; assumedDays?: number } | "none";
  /** A note or a link, on a line of its own. */
  footer?: string;
  uid: (event: "matures" | "soon" | "grace" | "open") => string;
}

/** Calendar apps may drop an imported alarm, so each warning is an event of its own. */
export function maturityEvents({ name, matures, words, grace, footer, uid }: Maturity): Reminder[] {
  const described = (text: string): string => [text, footer].filter(Boolean).join("\n");
  const events = [
    {
      uid: uid("matures"),
      date: matures,
      title: `${name} matures`,
      description: described(grace === "none" ? words : `${words} ${DECIDE_IN_TIME}`),
      daysOfNotice: NOTICE_DAYS,
    },
    {
      uid: uid("soon"),
      date: endDate(matures, days(-NOTICE_DAYS)),
      title: `In a week: ${name} matures`,
      description: described(`On ${longDate(matures)}. ${words}`),
    },
  ];
  if (typeof grace !== "object") return events;
  const assumed = grace.assumedDays
    ? `The grace period is assumed to be ${plural(grace.assumedDays, "day")}. `
    : "";
  const open = businessDayBy(grace.ends);
  const deadline = {
    uid: uid("grace"),
    date: grace.ends,
    title: `Last safe day to decide: ${name}`,
    description: described(`${assumed}After today, leaving may cost a penalty.`),
    daysOfNotice: 2,
  };
  const beforeClosing = {
    uid: uid("open"),
    date: open,
    title: `Last business day to decide: ${name}`,
    description: described(`Banks may be closed on the last safe day, ${longDate(grace.ends)}.`),
  };
  return [...events, deadline, ...(open < grace.ends ? [beforeClosing] : [])];
}
