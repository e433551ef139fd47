import type { LadderResult } from "../../cd/planning/ladder";
import { calendarFile, DECIDE_IN_TIME } from "../../exports/icalendar";
import { NEEDS_DATE, uidOf } from "../../exports/reminders";
import { dollars, money, yieldPercent } from "../../format";
import type { ToolFile } from "../endpoint";

export const LADDER_CALENDAR: ToolFile<LadderResult> = {
  extension: "ics",
  type: "text/calendar",
  filename: "cd-ladder.ics",
  summary: "Every rung's maturity date, each with a reminder",
  needs: ["opened"],
  write({ rungs }, link) {
    const reminders = rungs.flatMap(({ maturity, deposit, apy, finalBalance }, index) =>
      maturity === undefined
        ? []
        : {
            uid: uidOf(`${link}#${index + 1}`),
            date: maturity,
            title: `${dollars(deposit)} CD matures (ladder rung ${index + 1})`,
            description: `At ${yieldPercent(apy)} APY it comes to ${money(finalBalance)}. ${DECIDE_IN_TIME}\n${link}`,
            daysOfNotice: 7,
          },
    );
    return reminders.length > 0 ? calendarFile(reminders) : NEEDS_DATE;
  },
};
