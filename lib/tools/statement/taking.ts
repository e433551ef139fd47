import type { IsoDate } from "../../cd/dates";
import { MOST_LINES } from "../../cd/statement/statement";
import { list, longDate, money, plural } from "../../format";
import { tidied } from "../../query/controls";
import type { Texts } from "../../query/fields";
import { Reader } from "../../query/reader";
import { withoutRows } from "../../query/row-edits";
import { readPaste } from "./paste";
import { BALANCE, creditControls, FROM, LINES, MOVED, statementTool } from "./tool";

export interface Taken {
  changes: Texts;
  /** All that was taken, worked out and left out. */
  report: string;
  /** A day on which money moved, after which more credits can be checked by themselves. */
  resumesAfter?: IsoDate;
}

const MOST_QUOTED = 3;

function leftOut(skipped: readonly string[]): string | false {
  const quoted = skipped.slice(0, MOST_QUOTED).map((line) => `“${line.slice(0, 60)}”`);
  const more = skipped.length > MOST_QUOTED ? [`${skipped.length - MOST_QUOTED} more`] : [];
  return skipped.length > 0 && `Left out: ${list([...quoted, ...more])}.`;
}

/** What a paste does to the form. A start that the saver typed stands, unless the paste shows another. */
export function takePaste(text: string, typed: Texts, after?: IsoDate): Taken {
  const reader = new Reader(typed);
  const own = { balance: reader.optional(BALANCE), from: reader.optional(FROM) };
  const pasted = readPaste(text, own.from, after);
  const [oldest] = pasted.credits;
  if (!oldest) {
    const report =
      "No credit found. Each needs a date and an amount. If the dates have no year, enter the date of the balance.";
    return { changes: {}, report };
  }

  const sameBalance = !pasted.balance || !own.balance || pasted.balance.eq(own.balance);
  const keepsDate = pasted.workedBack && sameBalance && own.from && own.from < oldest.date;
  const from = keepsDate ? own.from : pasted.from;
  const { moved } = pasted;
  const credits = pasted.credits.slice(0, MOST_LINES);
  const start = {
    [BALANCE.name]:
      pasted.balance?.toFixed(2) ?? (pasted.restarted ? "" : (typed[BALANCE.name] ?? "")),
    [FROM.name]: from ?? (pasted.balance ? "" : (typed[FROM.name] ?? "")),
  };
  const sentences = [
    credits.length < pasted.credits.length
      ? `Took the oldest ${MOST_LINES} of ${pasted.credits.length} credits.`
      : `Took ${plural(credits.length, "credit")}.`,
    pasted.balance &&
      (pasted.workedBack
        ? `The balance before the first works out at ${money(pasted.balance)}.`
        : `They start from ${money(pasted.balance)}.`),
    pasted.restarted &&
      from &&
      `Money had moved before the credit of ${longDate(from)}, so the check starts after it.`,
    !start[BALANCE.name] && "Enter the balance before the first.",
    pasted.workedBack &&
      !keepsDate &&
      (from
        ? `We took the first to cover a whole period, from ${longDate(from)}. Change that date if it did not.`
        : "Enter the date from which the first was earned."),
    moved && `Money moved in or out on ${longDate(moved)}.`,
    leftOut(pasted.skipped),
  ];
  return {
    changes: tidied(statementTool.fields, {
      ...withoutRows(LINES, typed),
      ...creditControls(credits),
      ...start,
      [MOVED.name]: moved ?? "",
    }),
    report: sentences.filter(Boolean).join(" "),
    resumesAfter:
      moved && credits.filter(({ date }) => date > moved).length > 1 ? moved : undefined,
  };
}
