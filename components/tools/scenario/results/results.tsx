"use client";

import type { ReactElement } from "react";
import type { Result } from "@/lib/cd/calculate";
import { compareLink, matchLink, withdrawalLink } from "@/lib/tools/scenario/carry-over";
import { saveLink } from "@/lib/tools/scenario/save-link";
import { scenarioTool } from "@/lib/tools/scenario/tool";
import { scenarioQuestion } from "@/lib/tools/scenario/words";
import { Workbench, type View, type ViewProps, type WorkbenchProps } from "../../../form/workbench";
import { ScenarioDetails, scenarioView } from "../scenario-view";
import { Alternatives } from "./alternatives";
import { KeepIt, SiteOrigin } from "./keep-it";

function Links({ result, query }: ViewProps<Result>): ReactElement {
  return (
    <>
      <a href={saveLink(query)}>Save to my CDs</a>
      {/* These tools follow a single deposit. */}
      {!result.terms.addition && (
        <>
          <a href={withdrawalLink(result)}>Withdraw early</a>
          <a href={compareLink(result)}>Compare</a>
          <a href={matchLink(result)}>Bank paid something else?</a>
        </>
      )}
    </>
  );
}

function Details({ result, query }: ViewProps<Result>): ReactElement {
  return (
    <>
      <ScenarioDetails result={result} />
      <Alternatives result={result} />
      <KeepIt result={result} query={query} />
    </>
  );
}

const view: View<Result> = {
  ...scenarioView,
  heading: (result) => (result ? scenarioQuestion(result.terms) : "How much does your CD earn?"),
  Links,
  Details,
};

export function Results({ start, origin }: WorkbenchProps & { origin: string }): ReactElement {
  return (
    <SiteOrigin value={origin}>
      <Workbench tool={scenarioTool} view={view} start={start} place="shared" />
    </SiteOrigin>
  );
}
