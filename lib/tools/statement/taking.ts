import { MOST_LINES } from "../../cd/statement/statement";
import { list, longDate, money, plural } from "../../format";
import { tidied } from "../../query/controls";
import type { Texts } from "../../query/fields";
import { Reader } from "../../query/reader";
import { withoutRows } from "../../query/row-edits";
import { moveControls, MOVES } from "./moves";
import { readPaste } from "./paste";
import { BALANCE, creditControls, FROM, LINES, statementTool } from "./tool";

export interface Taken {
  changes: Texts;
  /** All that was taken, worked out and left out. */
  remarks: Remark[];
}

interface Remark {
  text: string;
  /** The controls that it speaks of. It is out of date once one of them is changed. */
  about: string[];
}

function remark(text: string | false | undefined, ...about: string[]): Remark[] {
  return text ? [{ text, about }] : [];
}

/** What is still to be said of a paste, now that the form holds `controls`. */
export function reportOf({ changes, remarks }: Taken, controls: Texts = changes): string {
  return remarks
    .filter(({ about }) => about.every((name) => controls[name] === changes[name]))
    .map(({ text }) => text)
    .join(" ");
}

const MOST_QUOTED = 3;

/** The reader works in small letters. */
function spelledAsIn(text: string, line: string): string {
  return line.replace(
    /[a-z]+/g,
    (word) => new RegExp(`(?<![a-z])${word}(?![a-z])`, "i").exec(text)?.[0] ?? word,
  );
}

function leftOut(skipped: readonly string[], text: string): string | false {
  const quoted = skipped
    .slice(0, MOST_QUOTED)
    .map((line) => spelledAsIn(text, line))
    .map((line) => `“${line.replace(/^(.{30,60})\s.{10,}$/, "$1…").slice(0, 80)}”`);
  const more = skipped.length > MOST_QUOTED ? [`${skipped.length - MOST_QUOTED} more`] : [];
  return skipped.length > 0 && `Left out: ${list([...quoted, ...more])}.`;
}

/** What a paste does to the form. A start that the saver typed stands, unless the paste shows another. */
export function takePaste(text: string, typed: Texts): Taken {
  const reader = new Reader(typed);
  const own = { balance: reader.optional(BALANCE), from: reader.optional(FROM) };
  const pasted = readPaste(text, own.from);
  const [oldest] = pasted.credits;
  if (!oldest) {
    const report = `No credit found. Each needs a line of its own, with a date and then an amount.${own.from ? "" : " If the dates have no year, enter the date of the balance."}`;
    return { changes: {}, remarks: remark(report) };
  }

  const sameBalance = !pasted.balance || !own.balance || pasted.balance.eq(own.balance);
  const keepsDate = pasted.workedBack && sameBalance && own.from && own.from < oldest.date;
  const from = keepsDate ? own.from : pasted.from;
  const credits = pasted.credits.slice(0, MOST_LINES);
  const start = {
    [BALANCE.name]: pasted.balance?.toFixed(2) ?? typed[BALANCE.name] ?? "",
    [FROM.name]: from ?? (pasted.balance ? "" : (typed[FROM.name] ?? "")),
  };
  const moves = pasted.moves.filter(({ date }) => date > (from ?? ""));
  const unlisted = pasted.unlisted.map(({ amount }) => ({ amount }));
  const rowOf = (index: number): string[] => MOVES.columns.map(({ name }) => name + (index + 1));
  const remarks = [
    remark(
      credits.length < pasted.credits.length
        ? `Took the oldest ${MOST_LINES} of ${pasted.credits.length} credits.`
        : `Took ${plural(credits.length, "credit")}${moves.length > 0 ? ` and ${plural(moves.length, "other transaction")}` : ""}.`,
    ),
    remark(
      pasted.balance
        ? pasted.workedBack
          ? `The balance before the first works out at ${money(pasted.balance)}.`
          : `They start from ${money(pasted.balance)}.`
        : !own.balance && "Enter the balance before the first.",
      BALANCE.name,
    ),
    remark(
      pasted.workedBack &&
        !keepsDate &&
        (from
          ? `We took the first to cover a whole period, from ${longDate(from)}. Change that date if it did not.`
          : "Enter the date from which the first was earned."),
      FROM.name,
    ),
    ...moves.map(({ date, size, amount }, index) =>
      remark(
        size &&
          !amount &&
          `It does not say whether the ${money(size)} of ${longDate(date)} went in or out.`,
        ...rowOf(index),
      ),
    ),
    ...pasted.unlisted.map(({ date, amount }, index) =>
      remark(
        `The balances show ${money(amount.abs())} going ${amount.lt(0) ? "out" : "in"} before the credit of ${longDate(date)}. Enter its day.`,
        ...rowOf(moves.length + index),
      ),
    ),
    remark(leftOut(pasted.skipped, text)),
  ];
  return {
    changes: tidied(statementTool.fields, {
      ...withoutRows(LINES, typed),
      ...withoutRows(MOVES, typed),
      ...creditControls(credits),
      ...start,
      ...moveControls([...moves, ...unlisted].slice(0, MOVES.most)),
    }),
    remarks: remarks.flat(),
  };
}
