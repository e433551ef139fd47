import { Decimal } from "../../cd/decimal";
import { money, shortDate } from "../../format";
import { atBalance } from "../held";
import type { Holding } from "../holding";
import { lastMoveOf, type Balance } from "../last-move";
import { beforeMove } from "./interest-so-far";
import { movementBetween } from "./moved-money";

// A mistyped balance looks like money that moved, and a later one like money that moved back.

export interface TurnedBack {
  question: string;
  hint: string;
  /** The CD as it was before the balance that is in doubt. */
  earlier: Holding;
}

/** Nothing, unless a later balance turns back the last move that the list's CD has. */
export function turnedBack(listed: Holding, later: Balance): TurnedBack | undefined {
  const move = lastMoveOf(listed);
  const back = move && movementBetween(listed, atBalance(listed, later));
  if (!move || !back) return undefined;
  const earlier = beforeMove(listed, move);
  if (back.wasAdded === movementBetween(earlier, atBalance(listed, move.to))?.wasAdded)
    return undefined;
  return {
    question: `Was ${money(new Decimal(move.to.deposit))} on ${shortDate(move.to.asOf)} right?`,
    hint: `If it was, money was ${back.wasAdded ? "taken out before that day and added" : "added before that day and taken out"} after it.`,
    earlier,
  };
}
