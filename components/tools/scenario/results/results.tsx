"use client";

import { createContext, use, type ReactElement } from "react";
import type { Result } from "@/lib/cd/calculate";
import { compareLink, matchLink, withdrawalLink } from "@/lib/tools/scenario/carry-over";
import { saveLink } from "@/lib/tools/scenario/save-link";
import { scenarioTool } from "@/lib/tools/scenario/tool";
import { quotedPercent, scenarioQuestion } from "@/lib/tools/scenario/words";
import { Workbench, type View, type ViewProps, type WorkbenchProps } from "../../../form/workbench";
import { ScenarioAnswer, ScenarioDetails, scenarioView } from "../scenario-view";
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
      <div className="columns">
        <Alternatives result={result} />
        <KeepIt result={result} query={query} />
      </div>
    </>
  );
}

/** The query of a popular scenario, whose rate is ours and not the reader's. */
const ExampleQuery = createContext<string | undefined>(undefined);

function Answer({ result, query }: ViewProps<Result>): ReactElement {
  return (
    <>
      {use(ExampleQuery) === query && (
        <p className="hint">{`${quotedPercent(result.terms)} is an example, not an offer. Put in your bank’s.`}</p>
      )}
      <ScenarioAnswer result={result} />
    </>
  );
}

const view: View<Result> = {
  ...scenarioView,
  heading: (result) => (result ? scenarioQuestion(result.terms) : "How much does your CD earn?"),
  Answer,
  Links,
  Details,
};

export function Results({
  start,
  origin,
  example,
}: WorkbenchProps & { origin: string; example?: string }): ReactElement {
  return (
    <SiteOrigin value={origin}>
      <ExampleQuery value={example}>
        <Workbench tool={scenarioTool} view={view} start={start} place="shared" />
      </ExampleQuery>
    </SiteOrigin>
  );
}
