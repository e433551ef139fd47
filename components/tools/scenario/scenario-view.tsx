import type { ReactElement } from "react";
import type { Result } from "@/lib/cd/calculate";
import { money, percent, plural, shortDate, yieldPercent } from "@/lib/format";
import { incomeVaries } from "@/lib/tools/scenario/words";
import type { View, ViewProps } from "../../form/workbench";
import { Figures } from "../../ui/figures";
import { AsApy } from "./as-apy";
import { GrowthChart } from "./growth-chart";
import { ScheduleTables } from "./schedule-tables";
import { taxHelper } from "./tax-helper";
import { WorkedFormula } from "./worked-formula";

export function ScenarioAnswer({ result }: Pick<ViewProps<Result>, "result">): ReactElement {
  const { terms, income, calendar } = result;
  const taxed = terms.federal.plus(terms.state).gt(0);
  const stepped = terms.steps.length > 0;
  const rateLabel = stepped
    ? "First rate"
    : terms.kind === "apy"
      ? "Equivalent rate"
      : "Interest rate";
  return (
    <>
      <Figures
        of={{
          [terms.addition ? "Put in, in all" : "Principal"]: money(result.deposited),
          Interest: money(result.interest),
          [stepped ? "Blended APY" : "APY"]: yieldPercent(result.apy),
          [rateLabel]: percent(result.rate),
          Matures: calendar && shortDate(calendar.maturity),
          Length: calendar && plural(calendar.days, "day"),
          "Smallest payment": income && incomeVaries(income) && money(income.lowest),
          "Largest payment": income && incomeVaries(income) && money(income.highest),
          "First, short payment": income?.first && money(income.first),
          "Last, short payment": income?.last && money(income.last),
          Tax: taxed && money(result.tax),
          "Interest after tax": taxed && money(result.afterTaxInterest),
          "In today’s dollars": terms.inflation.gt(0) && money(result.realValue),
        }}
      />
      <GrowthChart result={result} />
    </>
  );
}

export function ScenarioDetails({ result }: Pick<ViewProps<Result>, "result">): ReactElement {
  return (
    <div className="columns">
      <section>
        <h2>How it is worked out</h2>
        <WorkedFormula result={result} />
      </section>
      <section>
        <h2>The schedule</h2>
        <ScheduleTables result={result} />
      </section>
    </div>
  );
}

/** What every calculator shows, wherever it stands. */
export const scenarioView: View<Result> = {
  Answer: ScenarioAnswer,
  extras: {
    federal: taxHelper,
    percent: (form) => <AsApy form={form} terms={form.answer?.result.terms} showsInterest />,
  },
};
