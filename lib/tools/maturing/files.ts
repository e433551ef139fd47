import type { MaturingResult } from "../../cd/planning/maturing";
import { USUAL_GRACE_DAYS } from "../../cd/portfolio/position";
import { calendarFile } from "../../exports/icalendar";
import { maturityEvents } from "../../exports/maturity";
import { uidsOf } from "../../exports/reminders";
import { dollars } from "../../format";
import type { ToolFile } from "../endpoint";
import { gainSentence } from "./words";

export const DEADLINE_CALENDAR: ToolFile<MaturingResult> = {
  extension: "ics",
  type: "text/calendar",
  filename: "cd-deadline.ics",
  summary: "The maturity date and the last safe day, with reminders",
  needs: ["matures"],
  write(result, link) {
    const {
      maturing: { balance, matures, graceDays },
      actBy,
    } = result;
    if (!matures || !actBy)
      return { field: "matures", message: "A reminder needs the maturity date" };
    return calendarFile(
      maturityEvents({
        name: `${dollars(balance)} CD`,
        matures,
        words: gainSentence(result),
        grace: { ends: actBy, assumedDays: graceDays === undefined ? USUAL_GRACE_DAYS : undefined },
        footer: link,
        uid: uidsOf(link),
      }),
    );
  },
};
