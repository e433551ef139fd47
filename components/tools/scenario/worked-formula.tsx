import type { ReactElement } from "react";
import { formulaGap, type Result } from "@/lib/cd/calculate";
import { workingOf } from "@/lib/cd/working";
import { money, moreOrLess } from "@/lib/format";
import { spreadsheetFormula } from "@/lib/spreadsheet-formula";
import { methodSentence } from "@/lib/tools/scenario/words";
import { Equation } from "./math";

function key({ terms }: Result, firstRowOnly: boolean): string {
  const letters = terms.opened
    ? "Here d is a number of days, and B the days that the rate is spread over. "
    : "";
  const derived =
    terms.kind === "apy" && (terms.opened || terms.payout)
      ? "The rate r is the one that gives your APY. "
      : "";
  const first = firstRowOnly
    ? `This is the first ${terms.opened ? "row of the schedule" : "payment"}; the rest follow the same way.`
    : "";
  const added = terms.addition && !firstRowOnly ? "C is the monthly addition. " : "";
  return letters + added + derived + first;
}

export function WorkedFormula({ result }: { result: Result }): ReactElement {
  const { gives, general, worked, value } = workingOf(result);
  const gap = formulaGap(result);
  const note = key(result, gives === "firstInterest");
  return (
    <>
      <Equation
        letter={gives === "balance" ? "A" : "I"}
        general={general}
        worked={worked}
        answer={money(value)}
      />
      {note && <p className="hint">{note}</p>}
      <p>
        {methodSentence(result.terms)}
        {gap &&
          ` That pays ${gap.difference.isZero() ? "the same as" : `${moreOrLess(gap.difference)} than`} the plain formula’s ${money(gap.formulaInterest)}.`}
      </p>
      <p className="hint">
        In a spreadsheet: <code>{spreadsheetFormula(worked, result.terms.rounding === "cut")}</code>
        {value.gte("1e11") && " A spreadsheet keeps 15 digits, so its last ones may differ."}
      </p>
    </>
  );
}
