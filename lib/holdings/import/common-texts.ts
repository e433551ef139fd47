import type { Texts } from "../../query/fields";
import type { Cells } from "./cells";
import type { Context } from "./context";
import { heirsIn, ownersIn, ownershipIn, ownershipOfNames } from "./ownership";
import type { Role } from "./roles";
import { ACCOUNT_NUMBER, isBrokers, type TableRow } from "./tables";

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
export function commonTexts(
  cells: Cells,
  { row, conventions, guesses, table }: Context,
  remarked: Texts = {},
): Texts {
  const { bank, rate, opened, matures, term, compounding, payout, grace, note } = cells;
  const owners = ownersIn(cells, row, table);
  const account = accountOf(cells, row);
  const headingOf = (role: Role): string => table.headings[conventions.roles.indexOf(role)] ?? "";
  // The yield beside a coupon is not what the CD pays.
  const isCoupon = rate && (remarked.brokered || /coupon|cpn/i.test(headingOf("rate")));
  const apy = isCoupon ? undefined : cells.apy;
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
