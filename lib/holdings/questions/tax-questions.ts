import { endDate } from "../../cd/dates";
import { days } from "../../cd/duration";
import { ask, type Answer, type Asking } from "./asking";
import { holdingWords } from "../reconcile/change-words";
import { isUntaxed } from "../crediting";
import type { Holding } from "../holding";
import { ownedAnew } from "./passing-questions";
import { ME } from "../people";
import { ownedLike } from "../reconcile/renewals";

// An IRA's money can reach a new CD in ways that no file shows: closed early, out of a broker, or
// newly paid in. So a saver who has one is asked about each new CD, unless the file marks them all.

/** The time for rolling an IRA's money over (IRS Publication 590). */
const ROLLOVER = days(60);

/** The ids of the rows that may be untaxed for all that the file says. A broker names each account, and `sourced` are those whose money is known. */
export function mayBeUntaxed(
  rows: readonly Holding[],
  sourced: readonly string[],
  holdings: readonly Holding[],
): string[] {
  const marked = rows.filter(isUntaxed);
  const lacked = holdings.filter(
    (old) =>
      isUntaxed(old) &&
      !old.listed &&
      !marked.some(({ matures, closed }) => matures === old.matures && !closed),
  );
  // A sheet that marks its IRAs may have lost the mark of one that moved.
  const mayHaveMoved = ({ opened, asOf = "" }: Holding): boolean =>
    lacked.some(({ closed }) => !closed || (opened ?? asOf) <= endDate(closed, ROLLOVER));
  return rows
    .filter((row) => !(row.ownership ?? row.listed) && !sourced.includes(row.id))
    .filter((row) => marked.length === 0 || mayHaveMoved(row))
    .map(({ id }) => id);
}

function accountWords({ owners = ME, untaxed }: Holding): string {
  return `${owners === ME ? "my" : `${owners}’s`} ${untaxed ? "HSA" : "IRA"}`;
}

/** Each new CD, in the account that the saver says it is in. */
export function* taxQuestions(
  rows: readonly Holding[],
  unmarked: readonly string[],
  holdings: readonly Holding[],
): Asking<Holding[]> {
  const told = [...rows];
  const untaxed = holdings.filter(isUntaxed);
  if (untaxed.length === 0) return told;
  const kind = untaxed.some((each) => each.untaxed) ? "an IRA or an HSA" : "an IRA";
  const open = rows.filter(({ id }) => unmarked.includes(id));
  for (const [index, row] of open.entries()) {
    const yeses = untaxed
      .map((old) => ownedLike(row, old))
      .filter(isUntaxed)
      .map((owned): Answer<Holding> => [`Yes, in ${accountWords(owned)}`, owned]);
    const others = open.length - index - 1;
    const rest = others > 1 ? `are the ${others} other new CDs` : "is the other new CD";
    const forAll: Answer<"none">[] = others > 0 ? [[`No, nor ${rest}`, "none"]] : [];
    const answer = yield* ask<Holding | "another" | "taxed" | "none">(row.id, {
      question: `Is this CD in ${kind}?`,
      facts: `${holdingWords(row)}. The file does not say.`,
      answers: [
        ...yeses,
        [yeses[0] ? "Yes, in another account" : "Yes", "another"],
        ["No, it is taxed", "taxed"],
        ...forAll,
      ],
    });
    if (answer === "none") break;
    if (answer === "taxed") continue;
    const start = { ...row, ownership: "retirement" } as const;
    told[rows.indexOf(row)] = answer === "another" ? yield* ownedAnew(row, start) : answer;
  }
  return told;
}
