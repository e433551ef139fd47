"use client";

import type { ReactElement } from "react";
import type { Goal as GoalInput, GoalResult } from "@/lib/cd/planning/goal";
import { money } from "@/lib/format";
import { toControls } from "@/lib/query/controls";
import type { Texts } from "@/lib/query/fields";
import { goalTool } from "@/lib/tools/goal/tool";
import { ADDITION, DEPOSIT, LAST_ADDITION, PERCENT, TERM } from "@/lib/tools/scenario/fields";
import { scenarioTool } from "@/lib/tools/scenario/tool";
import { linkTo } from "@/lib/tools/tool";
import type { FormState } from "../../form/form-state";
import { Workbench, type View, type ViewProps, type WorkbenchProps } from "../../form/workbench";
import { AsApy } from "../scenario/as-apy";
import { ScenarioAnswer, ScenarioDetails } from "../scenario/scenario-view";
import { taxHelper } from "../scenario/tax-helper";

const UNKNOWNS = {
  deposit: { field: DEPOSIT, step: "a cent less" },
  rate: { field: PERCENT, step: "0.001 point less" },
  apy: { field: PERCENT, step: "0.001 point less" },
  term: { field: TERM, step: "a month less" },
  addition: { field: ADDITION, step: "a cent less" },
};

function Answer({ result: { goal, result, status } }: ViewProps<GoalResult>): ReactElement | null {
  if (status !== "solved") return null;
  return (
    <>
      <p className="hint">{`That ends at ${money(result.finalBalance)}, and ${UNKNOWNS[goal.solve].step} falls short.`}</p>
      <ScenarioAnswer result={result} />
    </>
  );
}

const view: View<GoalResult> = {
  Answer,
  Links: ({ result: { result, status } }) =>
    status === "solved" && (
      <a href={linkTo(scenarioTool, result.terms)}>This CD in the calculator</a>
    ),
  Details: ({ result: { result, status } }) =>
    status === "solved" && <ScenarioDetails result={result} />,
  extras: {
    federal: taxHelper,
    percent: (form) => <AsApy form={form} terms={form.answer?.result.goal.terms} />,
  },
};

/** When another unknown is chosen, the last answer fills the fields that come back. A deposit that meets the target would leave nothing to add. */
function keepAnswer(
  { solve }: Texts,
  { answer, pending }: FormState<GoalInput, GoalResult>,
): Texts {
  if (!solve) return {};
  // While a search runs, the answer on the page is of an earlier key.
  const last = pending ? goalTool.compute(pending) : answer?.result;
  if (!last || (solve === "addition" && last.goal.solve === "deposit")) return {};
  const fields = last.goal.fromNothing
    ? [DEPOSIT, ADDITION, LAST_ADDITION]
    : [UNKNOWNS[last.goal.solve].field];
  return toControls(fields, scenarioTool.write(last.result.terms));
}

export function Goal(props: WorkbenchProps): ReactElement {
  return <Workbench tool={goalTool} view={view} {...props} alsoChange={keepAnswer} />;
}
