import { readNumber } from "../../query/numbers";
import { amountIn } from "../holding";
import type { Cells } from "./cells";
import { headingOf, rowId, type Context } from "./context";

// A brokered CD pays, and is insured, on its face value. A sheet may give its market value or its cost instead.

/** Brokers sell CDs in lots of this much. */
const LOT = 1000;

/** An order ticket counts CDs in lots. The value beside the quantity gives that away, and so does less than one lot. */
export function quantityOf(
  { deposit = "", balance = "" }: Cells,
  { row, guesses }: Context,
): string {
  const [quantity, value] = [deposit, balance].map((text) => readNumber(text.replace("$", "")));
  if (!quantity || !(value ? value.gt(quantity.times(100)) : quantity.lt(LOT))) return deposit;
  const message = `Is a quantity of ${deposit} in units of $1,000 of face value?`;
  return guesses.whether(
    { id: "lots", row: row.number, field: "deposit", message },
    "Yes",
    "No, $1",
    true,
  )
    ? `${quantity.toFixed()}k`
    : deposit;
}

const SAYS_FACE = /\b(face|par|quantity|qty|shares)\b/i;
const SAYS_WORTH = /value|balance/i;

function isInLots(text?: string): boolean {
  return amountIn(text)?.mod(LOT).isZero() ?? false;
}

/** The face value of a row that has this amount, or nothing if the saver will enter it. */
export function faceOf(
  amount: string | undefined,
  { deposit, atMaturity }: Cells,
  context: Context,
): string | undefined {
  const heading = headingOf(deposit ? "deposit" : "balance", context);
  const figure = amountIn(amount);
  if (!amount || !figure || SAYS_FACE.test(heading)) return amount;
  const rival = isInLots(atMaturity) && !amountIn(atMaturity)?.eq(figure) && atMaturity;
  if (isInLots(amount) && !(rival && SAYS_WORTH.test(heading))) return amount;
  const row = context.row.number;
  const answer = context.guesses.ask({
    id: rival ? "face at maturity" : rowId("face", context),
    row,
    field: "deposit",
    message: `${amount} may be a market value or a cost. What is the face value, which the bank repays${rival ? ", of such CDs" : ""}?`,
    choices: [
      { value: "amount", label: rival ? `The amount, as ${amount}` : amount },
      ...(rival ? [{ value: "rival", label: `The value at maturity, as ${rival}` }] : []),
      { value: "other", label: "Another amount, which I will enter" },
    ],
    likely: rival ? "rival" : "amount",
  });
  if (answer === "other") return undefined;
  return answer === "rival" && rival ? rival : amount;
}
