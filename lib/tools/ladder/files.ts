import type { LadderResult } from "../../cd/planning/ladder";
import { calendarFile } from "../../exports/icalendar";
import { maturityEvents } from "../../exports/maturity";
import { NEEDS_DATE, uidsOf } from "../../exports/reminders";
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
        : maturityEvents({
            name: `${dollars(deposit)} CD (ladder rung ${index + 1})`,
            matures: maturity,
            words: `At ${yieldPercent(apy)} APY it comes to ${money(finalBalance)}.`,
            footer: link,
            uid: uidsOf(`${link}#${index + 1}`),
          }),
    );
    return reminders.length > 0 ? calendarFile(reminders) : NEEDS_DATE;
  },
};
