import { readDescription } from "../../query/descriptions";
import type { Texts } from "../../query/fields";
import { readNumber } from "../../query/numbers";
import { attempt } from "../../query/text";
import { PRICE } from "../../tools/brokered/fields";
import type { Cells } from "./cells";
import { commonTexts } from "./common-texts";
import type { Context, Verdict } from "./context";
import { securityIn } from "./securities";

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
export function brokersRow(cells: Cells, context: Context): Verdict {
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
