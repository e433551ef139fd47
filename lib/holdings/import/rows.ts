import type { IsoDate } from "../../cd/dates";
import { dateIn } from "../../query/dates";
import type { Texts } from "../../query/fields";
import { parseHolding } from "../holding";
import { isShared } from "../people";
import { depositOf, forAllItsCds, isLoneAmount, isWorthNow, weighBalance } from "./amounts";
import { dayOfBalance, statedDay } from "./balance-day";
import { bankOf } from "./bank-names";
import { brokersRow, dayOfFile } from "./brokers-row";
import { cellReader, type Cells } from "./cells";
import { asClosed, isClosed, isOnlyPlanned } from "./closed";
import { DATED_BALANCE } from "./columns";
import { commonTexts } from "./common-texts";
import type { Context, Verdict } from "./context";
import { conventionsOf } from "./conventions";
import { soundsBrokered } from "./earning";
import { faceOf, quantityOf } from "./face-value";
import { gapIn } from "./gaps";
import { ungrouped } from "./groups";
import type { Guesses } from "./guesses";
import { weighMaturityValue } from "./maturity-value";
import { labelOf } from "./named-accounts";
import { withoutKind } from "./ownership";
import { heedRemarks } from "./remarks";
import { isDate } from "./roles";
import { looksLikeTreasury } from "./securities";
import { isBrokers, mayBeCd, SUM, type Table } from "./tables";
import { termByName, timingOf } from "./timing";
import { listsTransactions } from "./transactions";

function isFiller(
  { bank, term, opened, matures, ...rest }: Cells,
  cells: readonly string[],
): boolean {
  const hasDigit = (text = ""): boolean => /\d/.test(text);
  const filled = cells.filter(Boolean);
  if (filled.length < 2 || /\b(sub)?totals?:?$/i.test(bank ?? "")) return true;
  if (filled.length === 2 && DATED_BALANCE.test(filled.join(" "))) return true;
  if ([opened, matures].some(hasDigit) || mayBeCd(cells.filter((cell) => !cell.includes("%"))))
    return false;
  const isSum = cells.some((cell) => SUM.test(cell)) || (!bank && !term);
  return (
    isSum ||
    (![rest.deposit, rest.each, rest.balance, rest.apy, rest.rate, term].some(hasDigit) &&
      !mayBeCd(cells))
  );
}

/** As when a line has other separators than the rest. */
function isInOneCell(cells: readonly string[]): boolean {
  const [cell = "", ...others] = cells.filter(Boolean);
  const figures = cell.split(/[\s;|]+|,(?!\d{3}\b)/).filter((word) => /\d/.test(word));
  return others.length === 0 && figures.length > 2 && cell.includes("%") && figures.some(isDate);
}

/** An unquoted $10,000 becomes two cells, and moves all after it. */
function isSplitAmount({ row: { cells }, table: { headings } }: Context): boolean {
  const spills = headings.length > 0 && cells.slice(headings.length).some(Boolean);
  return spills && /\t\$?\d{1,3}\t\d{3}(\.\d\d)?\t/.test(`\t${cells.join("\t")}\t`);
}

function saversRow(read: Cells, above: string | undefined, context: Context): Verdict {
  const { row, conventions, guesses, table } = context;
  if (isInOneCell(row.cells))
    return {
      fault: "This may be a CD, but it is all in one cell.",
      texts: { note: row.cells.join("") },
    };
  if (isLoneAmount(read, context))
    return {
      fault: "This CD has only its amount.",
      texts: { bank: above, deposit: read.deposit ?? read.balance },
    };
  if (isFiller(read, row.cells)) return "filler";
  if (isSplitAmount(context))
    return {
      fault: "A comma splits an amount over two columns. Write it without, as 10000.",
      texts: {},
    };
  const namedTerm = termByName(read, context);
  const cells = { ...read, term: read.term ?? namedTerm };
  const bank = bankOf(cells, above, row, table, guesses);
  if (bank && looksLikeTreasury(bank))
    return { fault: `“${bank}” looks like a Treasury, not a CD.` };
  const remarks = heedRemarks(cells, context);
  if (remarks.other)
    return {
      fault: `${bank ?? "This row"} is not taken for a CD, going by “${remarks.other.slice(0, 60)}”.`,
    };
  if (isOnlyPlanned(cells, context)) return { fault: `${bank ?? "This CD"} is only planned.` };
  const remarked = {
    ...remarks.texts,
    ...(!remarks.texts.brokered && soundsBrokered(context) && { brokered: "yes" }),
  };
  const stated = commonTexts(cells, context, remarked);
  const texts: Texts = { ...remarked, ...stated, ...timingOf(cells, row.number, guesses) };
  const { isBalance, paying } = weighBalance(cells, texts, context);
  // Either date may follow from a term.
  const dated = parseHolding({ ...texts, deposit: "1" }).input;
  const matures = dateIn(cells.matures) ?? dated?.matures;
  const isDated =
    isBalance ||
    conventions.isBalance ||
    (namedTerm ? isWorthNow(cells, namedTerm, context) : !(texts.opened ?? texts.term));
  const amount = forAllItsCds(isBalance ? cells.balance : depositOf(cells), cells, context);
  // With no value beside it, a small amount has been asked about for the whole table.
  const quantity =
    texts.brokered && cells.balance ? quantityOf({ ...cells, deposit: amount }, context) : amount;
  const whole = {
    note: bank === cells.description ? undefined : cells.description,
    ...texts,
    ...paying,
    bank,
    // No list of words knows every way to say that an owner or a beneficiary has gone.
    unsure: isShared(texts.ownership) && cells.note ? "ownership" : texts.unsure,
    label: labelOf(context),
    owners: withoutKind(texts, cells.ownership !== undefined),
    deposit: texts.brokered ? faceOf(quantity, cells, context) : amount,
    asOf: isDated ? dayOfBalance(cells, context) : undefined,
  };
  if (remarks.isClosed || isClosed(cells, matures, context))
    return asClosed(whole, matures, context);
  const gap = remarks.alters
    ? { cause: `has a note that changes it: “${remarks.alters.slice(0, 80)}”` }
    : gapIn(cells, whole, dated?.opened, context);
  const name = bank ?? "This CD";
  if (gap) return { fault: `${name} ${gap.cause}.`, texts: { ...whole, ...gap.texts } };
  const weighed = weighMaturityValue(cells, whole, context);
  const isUndated = Boolean(weighed?.asOf ?? whole.asOf) && !statedDay(cells, context);
  return weighed
    ? { texts: { ...whole, ...weighed }, isUndated }
    : { fault: `${name} does not come to ${cells.atMaturity} at maturity.`, texts: whole };
}

/** With the roles as the saver's answers have left them. */
export function verdictsOf(
  written: Table,
  guesses: Guesses,
  today: IsoDate,
): { verdicts: Verdict[]; roles: Table["roles"] } {
  if (listsTransactions(written, guesses))
    return { verdicts: written.rows.map(() => "filler"), roles: written.roles };
  const table = ungrouped(written, guesses);
  const fromBroker = isBrokers(table);
  const conventions = conventionsOf(table, guesses, fromBroker);
  const read = cellReader(table, conventions);
  const listed = dayOfFile(table, today);
  let above: string | undefined;
  const verdicts = table.rows.map((row) => {
    const cells = read(row);
    const context = { row, conventions, guesses: guesses.about(row), today, table };
    const verdict = fromBroker
      ? brokersRow(cells, context, listed)
      : saversRow(cells, above, context);
    if (typeof verdict === "object" && verdict.texts) above = verdict.texts.bank;
    return verdict;
  });
  return { verdicts, roles: conventions.roles };
}
