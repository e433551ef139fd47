import { endDate, toDayNumber, yearOf, type IsoDate } from "../dates";
import { sum, type Decimal } from "../decimal";
import { days } from "../duration";
import { periodRows, type CalendarYear, type Row } from "../rows";
import { buildSchedule, interestAt } from "../schedule";
import type { Terms } from "../terms";

// What a CD paid before it was sold, or before its amount changed.

type Dated = Terms & { opened: IsoDate };

/** A payment on the day itself is still on this amount. */
export interface Size {
  amount: Decimal;
  until: IsoDate;
}

function creditsOf(terms: Terms): Row[] {
  return periodRows({ terms, schedule: buildSchedule(terms) });
}

export function creditedBy(credits: readonly Row[], day: IsoDate): CalendarYear[] {
  return credits.flatMap(({ date, interest }) =>
    date && date <= day ? { year: yearOf(toDayNumber(date)), interest } : [],
  );
}

/** Interest since the last credit, which a buyer pays, or a bank that closes the CD. */
export function accruedOn(terms: Dated, day: IsoDate): CalendarYear[] {
  const held = toDayNumber(day) - toDayNumber(terms.opened);
  if (held <= 0 || day >= endDate(terms.opened, terms.term)) return [];
  const accrued = interestAt(buildSchedule(terms, days(held)).end, terms.deposit).minus(
    sum(creditedBy(creditsOf(terms), day).map(({ interest }) => interest)),
  );
  return accrued.gt(0) ? [{ year: yearOf(toDayNumber(day)), interest: accrued }] : [];
}

interface Past {
  credits: Row[];
  taxable: CalendarYear[];
  /** Only later payments are on today's amount. */
  until: IsoDate;
}

/** As Form 1099-INT has it: a seller's accrued interest is income, and a buyer's next payment counts whole. */
export function pastOf(terms: Dated, sizes: readonly Size[], since: IsoDate = ""): Past {
  const past: Past = { credits: [], taxable: [], until: since };
  for (const [index, { amount, until }] of sizes.entries()) {
    if (until <= past.until) continue;
    const credits = creditsOf({ ...terms, deposit: amount }).filter(
      ({ date = "" }) => date > past.until && date <= until,
    );
    const sold = amount.minus(sizes[index + 1]?.amount ?? terms.deposit);
    past.credits.push(...credits);
    past.taxable.push(
      ...creditedBy(credits, until),
      ...(sold.gt(0) ? accruedOn({ ...terms, deposit: sold }, until) : []),
    );
    past.until = until;
  }
  return past;
}
