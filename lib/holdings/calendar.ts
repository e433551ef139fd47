import { Decimal } from "../cd/decimal";
import { calendarFile } from "../exports/icalendar";
import { maturityEvents } from "../exports/maturity";
import { dollars, money } from "../format";
import { bankOf } from "./banks";
import { fingerprint } from "./edits";
import type { HeldPosition } from "./held";

const MS_PER_MINUTE = 60_000;

/** Every maturity and grace deadline. Ids follow the CD and not its dates, so a second import updates the first. */
export function holdingsCalendar(positions: readonly HeldPosition[], now: Date): string {
  const sequence = Math.floor(now.getTime() / MS_PER_MINUTE);
  const events = positions.flatMap(
    ({ cd: { holding, graceDays }, matures, graceEnds, finalAmount }) =>
      maturityEvents({
        name: `${bankOf(holding)} CD of ${dollars(new Decimal(holding.deposit))}`,
        matures,
        words: `It pays ${money(finalAmount)}.`,
        grace:
          graceDays > 0
            ? { ends: graceEnds, assumedDays: holding.grace ? undefined : graceDays }
            : "none",
        footer: holding.note,
        uid: (event) => `${fingerprint(holding.id)}-${event}@my-cds.cd-calculator`,
      }),
  );
  return calendarFile(events.map((event) => ({ ...event, sequence })));
}
