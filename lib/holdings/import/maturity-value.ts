import { toDayNumber, type IsoDate } from "../../cd/dates";
import { comesTo, hasComeTo, isSimpleTotal, UNCREDITED_DAYS } from "../../cd/portfolio/growth";
import { dollars } from "../../format";
import { dateIn } from "../../query/dates";
import type { Texts } from "../../query/fields";
import { hasSize } from "../crediting";
import { quotedIn } from "../held";
import { amountIn, parseHolding } from "../holding";
import { dayOfBalance } from "./balance-day";
import type { Cells } from "./cells";
import { rowId, type Context } from "./context";
import { askPayout } from "./earning";

// A sheet's own value at maturity is never taken. Where it differs from ours, the row may have been misread.

/** A term in months is a few days more or less than its share of a year. */
const SPARE_DAYS = 3;

function askSimple(stated: string, context: Context): Texts {
  const row = context.row.number;
  const answer = context.guesses.ask({
    id: "simple",
    row,
    field: "compounding",
    message: `${stated} at maturity is the deposit with simple interest. What do such CDs do?`,
    choices: [
      { value: "compound", label: "They compound, and that figure is an estimate" },
      { value: "simple", label: "They pay simple interest at maturity" },
      { value: "sent", label: "They send me their interest along the way" },
    ],
  });
  if (answer === "sent")
    return askPayout(rowId("simple", context), `Row ${row} does not compound.`, context);
  return answer === "simple" ? { kind: "rate", compounding: "none" } : {};
}

/** What the value at maturity changes in a row, or nothing if the saver will correct the row. */
export function weighMaturityValue(
  cells: Cells,
  texts: Texts,
  context: Context,
): Texts | undefined {
  const { atMaturity: written = "" } = cells;
  const stated = amountIn(written);
  const cd = stated && parseHolding(texts).input;
  const start = cd?.asOf ?? cd?.opened;
  if (!stated || !cd || !start || start >= cd.matures || hasSize(cd)) return {};

  const terms = quotedIn(cd);
  const daysFrom = (day: IsoDate): number => toDayNumber(cd.matures) - toDayNumber(day);
  const fitsFrom = (day: IsoDate, uncredited: number): boolean =>
    hasComeTo(stated, terms, daysFrom(day) + uncredited, uncredited + SPARE_DAYS);
  const lag = UNCREDITED_DAYS[cd.compounding === "quarterly" ? "quarter" : "month"];
  if (fitsFrom(start, cd.asOf ? lag : 0)) return {};

  const row = context.row.number;
  if (stated.eq(terms.deposit)) {
    const sign = `Row ${row} is worth only its deposit at maturity.`;
    return askPayout(rowId("not grown", context), sign, context);
  }
  if (isSimpleTotal(stated, terms, daysFrom(start))) {
    if (cd.compounding === "none") return {};
    if (!cd.compounding && !cd.asOf) return askSimple(written, context);
  }
  const ours = dollars(comesTo(terms, daysFrom(start)).round());
  const mayBeBalance = !cd.asOf && fitsFrom(dateIn(cells.asOf) ?? context.today, lag);
  const answer = context.guesses.ask({
    id: rowId("at maturity", context),
    row,
    field: "deposit",
    message: `Row ${row} has ${written} at maturity, but its amount, percent and dates give about ${ours}. Which is right?`,
    choices: [
      { value: "terms", label: `About ${ours}` },
      ...(mayBeBalance
        ? [{ value: "balance", label: `${written}, since its amount is what it is worth now` }]
        : []),
      { value: "stated", label: `${written}, and I will correct the row` },
    ],
  });
  if (answer === "stated") return undefined;
  return answer === "balance" ? { asOf: dayOfBalance(cells, context) } : {};
}
