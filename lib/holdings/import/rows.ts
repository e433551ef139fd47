import type { IsoDate } from "../../cd/dates";
import { readDescription } from "../../query/descriptions";
import type { Texts } from "../../query/fields";
import { readNumber } from "../../query/numbers";
import { attempt } from "../../query/text";
import { PRICE } from "../../tools/brokered/fields";
import { depositOf, takesBalance } from "./amounts";
import { bankOf } from "./bank-names";
import { cellReader, type Cells } from "./cells";
import { isClosed } from "./closed";
import type { Context } from "./context";
import { conventionsOf } from "./conventions";
import { gapIn } from "./gaps";
import type { Guesses } from "./guesses";
import { heirsIn, ownersIn, ownershipIn, ownershipOfNames } from "./ownership";
import { heedRemarks, labelsOf } from "./remarks";
import type { Role } from "./roles";
import { looksLikeTreasury, securityIn } from "./securities";
import { ACCOUNT_NUMBER, isBrokers, mayBeCd, type Table, type TableRow } from "./tables";
import { timingOf } from "./timing";

/** What one row is: a CD, one that cannot be read, another holding, or a total or a remark. */
export type Verdict = { texts: Texts } | { fault: string; texts?: Texts } | "other" | "filler";

/** Enough of a number to tell accounts apart, and no more, since the list is copied and passed on. */
function accountOf({ account }: Cells, { title = "" }: TableRow): string | undefined {
  const digits = account ?? ACCOUNT_NUMBER.exec(title)?.[1];
  return digits && `account …${digits.slice(-4)}`;
}

/** "Positions for account Roth IRA ...123 as of noon" names a Roth IRA, and so does "Roth IRAs". */
function kindOfAccountIn(title: string): string {
  return title
    .slice(0, 200)
    .replace(/^.*for account\W+| as of.*/gi, "")
    .replace(/\W*\d*$/, "");
}

const A_KIND = /type|ownership|registration|category/i;

/** What every kind of row says in the same way. */
function commonTexts(
  cells: Cells,
  { row, conventions, guesses, table }: Context,
  remarked: Texts = {},
): Texts {
  const { bank, apy, rate, opened, matures, term, compounding, payout, grace, note } = cells;
  const owners = ownersIn(cells, row, table);
  const account = accountOf(cells, row);
  const headingOf = (role: Role): string => table.headings[conventions.roles.indexOf(role)] ?? "";
  const namesKind = isBrokers(table) || A_KIND.test(headingOf("ownership"));
  const stated = ownershipIn(
    cells.ownership ?? "",
    row.number,
    guesses,
    namesKind ? "kind" : "label",
  );
  const isAccountsTitle = /for account/i.test(row.title ?? "");
  const owned = stated.ownership
    ? stated
    : ownershipIn(
        kindOfAccountIn(row.title ?? ""),
        row.number,
        guesses,
        isAccountsTitle ? "kind" : "label",
      );
  const texts = {
    ...{ bank, opened, matures, compounding, grace, owners, note, account },
    payout: conventions.keepsInterest ? undefined : payout,
    // Banks move a maturity off a weekend, so two dates need no term. `timingOf` asks about one far from them.
    term: opened && matures ? undefined : term,
    percent: apy ?? rate,
    kind: (apy ?? rate) && (apy && !conventions.isRate ? "apy" : "rate"),
    unsure: owners && "owners",
    ...(!cells.ownership && !remarked.ownership && !owned.ownership && ownershipOfNames(owners)),
    ...owned,
    ...(owned.ownership !== "retirement" && heirsIn(cells, row.number, guesses)),
  };
  return Object.fromEntries(Object.entries(texts).filter(([, text]) => text));
}

/** An order ticket counts CDs in thousands, and the value beside the quantity gives that away. */
function faceOf({ deposit = "", balance = "" }: Cells, { row, guesses }: Context): string {
  const [quantity, value] = [deposit, balance].map((text) => readNumber(text.replace("$", "")));
  if (!quantity || !value?.gt(quantity.times(100))) return deposit;
  const message = `A quantity of ${deposit} is worth ${balance}. Is each one $1,000 of face value?`;
  return guesses.whether(
    { id: "lots", row: row.number, field: "deposit", message },
    "Yes",
    "No, $1",
    true,
  )
    ? `${quantity.toFixed()}k`
    : deposit;
}

/** In a broker's file the coupon and the maturity are most often inside the description. */
function brokersRow(cells: Cells, context: Context): Verdict {
  const { description = "" } = cells;
  const { row, guesses } = context;
  const quoted = `“${description.slice(0, 80)}”`;
  const security = securityIn(
    description,
    row.cells,
    Boolean((cells.apy ?? cells.rate) && cells.matures),
  );
  if (security === "other") return cells.deposit ? "other" : "filler";
  const question = {
    id: `security ${description}`,
    row: row.number,
    field: "bank",
    message: `Is ${quoted} a CD?`,
  };
  if (
    security === "doubtful" &&
    !guesses.whether(question, "Yes, a CD", "No, a bond: leave it out", false)
  )
    return { fault: `${quoted} may be a bond.` };

  const described = readDescription(description);
  const texts: Texts = {
    bank: described?.name ?? description,
    payout: described?.payout,
    opened: described?.issued,
    matures: described?.matures,
    ...commonTexts(cells, context),
    // A broker's yield is not what the CD pays.
    ...(cells.rate && { percent: cells.rate, kind: "rate" }),
    ...(described && { percent: described.coupon.toFixed(), kind: "rate" }),
    deposit: faceOf(cells, context),
    price: attempt(() => PRICE.read(cells.price ?? "").toFixed()),
    brokered: "yes",
  };
  return texts.percent && texts.matures
    ? { texts }
    : { fault: `${quoted} does not give a coupon and a maturity date.` };
}

const SUM = /^(grand |sub-?)?totals?\b|\btotals?:?$|^(sum|average|avg|weighted)\b/i;

function isFiller(
  { bank, term, opened, matures, ...rest }: Cells,
  cells: readonly string[],
): boolean {
  const hasDigit = (text = ""): boolean => /\d/.test(text);
  if (cells.filter(Boolean).length < 2 || /\btotals?:?$/i.test(bank ?? "")) return true;
  if ([opened, matures].some(hasDigit) || mayBeCd(cells.filter((cell) => !cell.includes("%"))))
    return false;
  const isSum = cells.some((cell) => SUM.test(cell)) || (!bank && !term);
  return (
    isSum ||
    (![rest.deposit, rest.each, rest.balance, rest.apy, rest.rate, term].some(hasDigit) &&
      !mayBeCd(cells))
  );
}

function saversRow(cells: Cells, above: string | undefined, context: Context): Verdict {
  const { row, conventions, guesses, today, table } = context;
  if (isFiller(cells, row.cells)) return "filler";
  const bank = bankOf(cells, above, row, table, guesses);
  if (bank && looksLikeTreasury(bank))
    return { fault: `“${bank}” looks like a Treasury, not a CD.` };
  const labels = labelsOf(table, conventions.roles, row);
  const remarks = heedRemarks(cells, labels, row.number, guesses);
  if (remarks.other) return { fault: `“${remarks.other.slice(0, 60)}” is not taken for a CD.` };
  const stated = commonTexts(cells, context, remarks.texts);
  const texts: Texts = { ...remarks.texts, ...stated, ...timingOf(cells, row.number, guesses) };
  const isBalance = takesBalance(cells, texts, row.number, guesses, today);
  const isDated = isBalance || conventions.isBalance || !(texts.opened ?? texts.term);
  const whole = {
    note: bank === cells.description ? undefined : cells.description,
    ...texts,
    bank,
    deposit: isBalance ? cells.balance : depositOf(cells),
    asOf: isDated ? (cells.asOf ?? today) : undefined,
    closed: remarks.isClosed || isClosed(cells, row.number, guesses, today) ? today : undefined,
  };
  if (whole.closed) return { texts: whole };
  const gap = remarks.alters
    ? { cause: `has a note for you to enter: “${remarks.alters.slice(0, 80)}”` }
    : gapIn(cells, whole, context);
  return gap
    ? { fault: `${bank ?? "This CD"} ${gap.cause}.`, texts: { ...whole, ...gap.texts } }
    : { texts: whole };
}

/** With the roles as the saver's answers have left them. */
export function verdictsOf(
  table: Table,
  guesses: Guesses,
  today: IsoDate,
): { verdicts: Verdict[]; roles: Table["roles"] } {
  const fromBroker = isBrokers(table);
  const conventions = conventionsOf(table, guesses, fromBroker);
  const read = cellReader(table, conventions);
  let above: string | undefined;
  const verdicts = table.rows.map((row) => {
    const context = { row, conventions, guesses, today, table };
    const verdict = fromBroker
      ? brokersRow(read(row), context)
      : saversRow(read(row), above, context);
    if (typeof verdict === "object" && verdict.texts) above = verdict.texts.bank;
    return verdict;
  });
  return { verdicts, roles: conventions.roles };
}
