import { useState, type ReactElement } from "react";
import { MOST_LINES } from "@/lib/cd/statement/statement";
import { list, money, plural, shortDate } from "@/lib/format";
import { writeMoney } from "@/lib/query/numbers";
import { withoutRows } from "@/lib/query/row-edits";
import { readPaste, type Pasted } from "@/lib/tools/statement/paste";
import { creditControls, LINES } from "@/lib/tools/statement/tool";
import type { Binding } from "../../form/field-control";
import { FieldFrame } from "../../form/field-frame";

/** Fills in the credits, and the starting balance if the text gives one. It has no name, so no link carries it. */
export default function PasteBox({ form }: { form: Binding }): ReactElement {
  const [pasted, setPasted] = useState<Pasted>();

  const take = (text: string): void => {
    const found = readPaste(text);
    setPasted(text.trim() ? found : undefined);
    if (found.credits.length === 0) return;
    const credits = found.credits.slice(0, MOST_LINES);
    const start = found.start && {
      balance: writeMoney(found.start.balance),
      from: found.start.from,
    };
    form.change(
      { ...withoutRows(LINES, form.controls), ...creditControls(credits), ...start },
      true,
    );
  };

  return (
    <FieldFrame
      label="Transactions"
      hint="Newest or oldest first"
      after={
        <p className="hint" role="status">
          {pasted && report(pasted)}
        </p>
      }
    >
      {(control) => (
        <textarea rows={4} onChange={({ target }) => take(target.value)} {...control} />
      )}
    </FieldFrame>
  );
}

function report({ credits, start, skipped }: Pasted): string {
  if (credits.length === 0)
    return "No credit found. Each needs a date with its year, and an amount.";
  const taken =
    credits.length > MOST_LINES
      ? `the oldest ${MOST_LINES} of ${credits.length} credits`
      : plural(credits.length, "credit");
  const from = start
    ? `, after a balance of ${money(start.balance)} on ${shortDate(start.from)}.`
    : ". Check the starting balance and its date.";
  const left =
    skipped.length > 0
      ? ` Left out: ${list(skipped.slice(0, 3).map((line) => `“${line.slice(0, 60)}”`))}${skipped.length > 3 ? `, and ${skipped.length - 3} more` : ""}.`
      : "";
  return `Took ${taken}${from}${left}`;
}
