"use client";

import type { ReactElement } from "react";
import type { Result } from "@/lib/cd/calculate";
import { saveLink } from "@/lib/tools/scenario/save-link";
import { scenarioTool } from "@/lib/tools/scenario/tool";
import { Workbench, type View, type WorkbenchProps } from "../../form/workbench";
import { ScenarioDetails, scenarioView } from "./scenario-view";

function resultsLink(target?: string): View<Result>["Links"] {
  return function ResultsLink({ query }) {
    return (
      <>
        <a href={`/results?${query}`} target={target}>
          Full results
        </a>
        {!target && <a href={saveLink(query)}>Save to my CDs</a>}
      </>
    );
  };
}

const VIEWS = {
  /** At the top of a page that is about the calculator. */
  lead: { ...scenarioView, Links: resultsLink(), Details: ScenarioDetails },
  /** In the middle of an article. */
  inline: { ...scenarioView, Links: resultsLink() },
  /** In a frame on another site. */
  embed: { ...scenarioView, Links: resultsLink("_blank") },
} satisfies Record<string, View<Result>>;

interface CalculatorProps extends Pick<WorkbenchProps, "start"> {
  place: keyof typeof VIEWS;
}

export default function Calculator({ start, place }: CalculatorProps): ReactElement {
  return (
    <Workbench
      tool={scenarioTool}
      view={VIEWS[place]}
      start={start}
      place={place === "lead" ? "page" : "article"}
      action={place === "embed" ? "/embed" : undefined}
    />
  );
}

export function InlineCalculator({ start }: WorkbenchProps): ReactElement {
  return <Calculator start={start} place="inline" />;
}
